package dev.snug.benchmarks.lists;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** A contestant in one of the {@link Races}. */
record Runner(String name, Supplier<List<Trial>> trials) {
  /** One whose trials are the same at each of some sizes. */
  static Runner at(String name, List<Integer> sizes, IntFunction<List<Trial>> trials) {
    return new Runner(
        name, () -> sizes.stream().flatMap(size -> trials.apply(size).stream()).toList());
  }
}
