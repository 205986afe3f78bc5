package dev.snug.runtime;

import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;

/** Unboxed streams over a container, which know its size and order and bind to it when they run. */
public final class Streams {
  private Streams() {}

  /**
   * Streams a set of {@code int}s or narrower integers.
   *
   * @param set the set
   * @param elements starts an iteration over it
   * @return the stream
   */
  public static IntStream ofInts(Container set, Supplier<PrimitiveIterator.OfInt> elements) {
    return ofInts(set, elements, true);
  }

  static IntStream ofInts(Container set, Supplier<PrimitiveIterator.OfInt> elements, boolean keys) {
    int flags = flags(set, keys);
    return StreamSupport.intStream(
        () -> Spliterators.spliterator(elements.get(), set.size, flags), flags, false);
  }

  /**
   * Streams a set of {@code long}s.
   *
   * @param set the set
   * @param elements starts an iteration over it
   * @return the stream
   */
  public static LongStream ofLongs(Container set, Supplier<PrimitiveIterator.OfLong> elements) {
    return ofLongs(set, elements, true);
  }

  static LongStream ofLongs(
      Container set, Supplier<PrimitiveIterator.OfLong> elements, boolean keys) {
    int flags = flags(set, keys);
    return StreamSupport.longStream(
        () -> Spliterators.spliterator(elements.get(), set.size, flags), flags, false);
  }

  /**
   * Streams a set of {@code double}s or {@code float}s.
   *
   * @param set the set
   * @param elements starts an iteration over it
   * @return the stream
   */
  public static DoubleStream ofDoubles(
      Container set, Supplier<PrimitiveIterator.OfDouble> elements) {
    return ofDoubles(set, elements, true);
  }

  static DoubleStream ofDoubles(
      Container set, Supplier<PrimitiveIterator.OfDouble> elements, boolean keys) {
    int flags = flags(set, keys);
    return StreamSupport.doubleStream(
        () -> Spliterators.spliterator(elements.get(), set.size, flags), flags, false);
  }

  /** A map's values are neither distinct nor sorted. */
  private static int flags(Container set, boolean keys) {
    return (set.orderCharacteristics() & (keys ? -1 : Spliterator.ORDERED))
        | (keys && !set.allowsDuplicates() ? Spliterator.DISTINCT : 0)
        | Spliterator.NONNULL
        | Spliterator.SIZED
        | Spliterator.SUBSIZED;
  }

  /**
   * Tells whether some elements are a set's, whose {@code contains} need not visit them all.
   *
   * @param elements the elements
   * @return whether they say that they are distinct
   */
  public static boolean areDistinct(Iterable<?> elements) {
    return elements.spliterator().hasCharacteristics(Spliterator.DISTINCT);
  }
}
