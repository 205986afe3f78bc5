package dev.snug.benchmarks.lists;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * One piece of work at one size.
 *
 * @param elements how many elements the work handles
 * @param prepare makes the input, which is not timed, and returns the work, which gives a digest
 */
record Trial(String name, int size, int elements, Supplier<LongSupplier> prepare) {
  /** Every trial handles about so many elements, which is more than a branch predictor learns. */
  static final int ELEMENTS = 1_000_000;

  /** Work that needs no new input, and is repeated up to {@link #ELEMENTS} and beyond. */
  static Trial repeated(String name, int size, LongSupplier work) {
    int times = 8 * ELEMENTS / size;
    return new Trial(
        name,
        size,
        times * size,
        () ->
            () -> {
              long sum = 0;
              for (int i = 0; i < times; i++) {
                sum += work.getAsLong();
              }
              return sum;
            });
  }

  /** Work that uses up its input, and is done on so many different ones. */
  static <T> Trial consuming(String name, int size, IntFunction<T> input, ToLongFunction<T> work) {
    return new Trial(
        name,
        size,
        ELEMENTS,
        () -> {
          List<T> inputs =
              IntStream.range(0, ELEMENTS / size).mapToObj(i -> input.apply(i * size)).toList();
          return () -> inputs.stream().mapToLong(work).sum();
        });
  }
}
