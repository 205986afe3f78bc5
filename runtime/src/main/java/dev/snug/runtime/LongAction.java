package dev.snug.runtime;

import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * The type that a lambda gets as the argument of {@link LongCollection#forEach}. It is more
 * specific than both kinds of consumer, so that the call is neither ambiguous nor boxed.
 */
@FunctionalInterface
public interface LongAction extends LongConsumer, Consumer<Long> {
  @Override
  default void accept(Long element) {
    accept(element.longValue());
  }
}
