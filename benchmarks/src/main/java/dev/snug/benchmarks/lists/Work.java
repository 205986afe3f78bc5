package dev.snug.benchmarks.lists;

import dev.snug.benchmarks.harness.Entrant;
import dev.snug.benchmarks.harness.Race;
import dev.snug.benchmarks.harness.Trial;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/** One piece of work on lists, deques or queues of one size. */
record Work(String title, int size) {
  /** A trial handles at least so many elements, which is more than a branch predictor learns. */
  static final int ELEMENTS = 250_000;

  private static final List<Integer> SIZES = List.of(1_000, 1_000_000);

  /** A race of each kind of work at each size. */
  static Race<Work> race(String name, List<String> titles, List<Entrant<Work>> entrants) {
    List<Work> tasks =
        titles.stream()
            .flatMap(title -> SIZES.stream().map(size -> new Work(title, size)))
            .toList();
    return new Race<>(name, tasks, 1, 6, Race.STEADY, entrants);
  }

  /** A trial of quick work that needs no new input. */
  Trial repeated(LongSupplier work) {
    int times = 32 * ELEMENTS / size;
    return new Trial(
        (long) times * size,
        () -> {
          long sum = 0;
          for (int i = 0; i < times; i++) {
            sum += work.getAsLong();
          }
          return sum;
        });
  }

  /** A trial of work on different inputs, each made from the number of its first element. */
  <T> Trial onEach(IntFunction<T> input, ToLongFunction<T> work) {
    int times = Math.max(1, ELEMENTS / size);
    List<T> inputs = IntStream.range(0, times).mapToObj(i -> input.apply(i * size)).toList();
    return new Trial((long) times * size, () -> inputs.stream().mapToLong(work).sum());
  }

  /** The numbers of the elements of one input. */
  IntStream from(int first) {
    return IntStream.range(first, first + size);
  }
}
