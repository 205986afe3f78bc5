package dev.snug.runtime;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/**
 * The type that a lambda gets as the argument of {@link DoubleCollection#forEach}. It is more
 * specific than both kinds of consumer, so that the call is neither ambiguous nor boxed.
 */
@FunctionalInterface
public interface DoubleAction extends DoubleConsumer, Consumer<Double> {
  @Override
  default void accept(Double element) {
    accept(element.doubleValue());
  }
}
