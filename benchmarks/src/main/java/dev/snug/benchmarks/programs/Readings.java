package dev.snug.benchmarks.programs;

import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;

/** Numbers to total, each with the key of its sensor. */
@SuppressWarnings("ArrayRecordComponent") // An input, which is never compared or printed.
record Readings(long[] keys, int[] values) {
  static Readings of(int count, int sensors, IntToLongFunction keyOf, SplittableRandom random) {
    return new Readings(
        random.ints(count, 0, sensors).mapToLong(keyOf).toArray(),
        random.ints(count, -999, 1_000).toArray());
  }
}
