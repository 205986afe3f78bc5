package dev.snug.runtime;

import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * The type that a lambda gets as the argument of {@link IntCollection#forEach}. It is more specific
 * than both kinds of consumer, so that the call is neither ambiguous nor boxed.
 */
@FunctionalInterface
public interface IntAction extends IntConsumer, Consumer<Integer> {
  @Override
  default void accept(Integer element) {
    accept(element.intValue());
  }
}
