package dev.snug.runtime;

import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;

/**
 * Some {@code double}s, to be read without boxing. Every container of them is one, whichever module
 * generated it, and so are its read-only view and such keys and values of a map.
 */
@SuppressWarnings({"overloads", "FunctionalInterfaceClash"}) // A lambda always picks the action.
public interface DoubleCollection extends Iterable<Double> {
  /**
   * Returns the number of elements.
   *
   * @return the size
   */
  int size();

  /**
   * Tells whether there are no elements.
   *
   * @return whether the size is zero
   */
  boolean isEmpty();

  /**
   * Tells whether an element is present.
   *
   * @param element the element
   * @return whether it is
   */
  boolean contains(double element);

  @Override
  PrimitiveIterator.OfDouble iterator();

  /**
   * Streams the elements, in iteration order.
   *
   * @return a sequential stream
   */
  DoubleStream stream();

  /**
   * Copies the elements, in iteration order.
   *
   * @return a new array
   */
  double[] toArray();

  /**
   * Runs an action on each element.
   *
   * @param action what to do
   */
  void forEach(DoubleConsumer action);

  /**
   * Does the same. A lambda or a method reference comes here.
   *
   * @param action what to do
   */
  default void forEach(DoubleAction action) {
    forEach((DoubleConsumer) action);
  }

  /**
   * Does the same with an object that is both kinds of consumer, as fastutil's are.
   *
   * @param <C> its class
   * @param action what to do
   */
  @SuppressWarnings("ExtendsObject") // It makes the erasure differ from the others'.
  default <C extends Object & DoubleConsumer & Consumer<? super Double>> void forEach(C action) {
    forEach((DoubleConsumer) action);
  }

  @Override
  default void forEach(Consumer<? super Double> action) {
    forEach((DoubleConsumer) action::accept);
  }

  @Override
  default Spliterator.OfDouble spliterator() {
    return stream().spliterator();
  }
}
