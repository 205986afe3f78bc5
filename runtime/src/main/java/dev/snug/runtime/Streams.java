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
    int flags = flags(set);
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
    int flags = flags(set);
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
    int flags = flags(set);
    return StreamSupport.doubleStream(
        () -> Spliterators.spliterator(elements.get(), set.size, flags), flags, false);
  }

  private static int flags(Container set) {
    return set.orderCharacteristics()
        | (set.allowsDuplicates() ? 0 : Spliterator.DISTINCT)
        | Spliterator.NONNULL
        | Spliterator.SIZED
        | Spliterator.SUBSIZED;
  }
}
