package dev.snug.benchmarks.operations;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * The keys for one size. They are the same for every contestant, and on every run.
 *
 * @param sequence distinct keys in the order of insertion; a container starts with the first ones
 * @param present queries for keys in the container, in random order
 * @param absent queries for other keys, in random order
 * @param skewed queries for keys in the container, mostly the first ones
 * @param half queries of which half are for keys in the container
 */
record Workload<K>(int size, K sequence, K present, K absent, K skewed, K half) {
  /** Several times more than a branch predictor can learn. */
  static final int QUERIES = 1 << 18;

  /** How many sizes stand for one. */
  static final int STEPS = 3;

  /** The workload at one step of the doubling that begins at {@code size}. */
  static <K> Workload<K> of(Keys<K> keys, int size, int step) {
    int n = (int) Math.round(size * Math.pow(2, (double) step / STEPS));
    SplittableRandom random = new SplittableRandom(n);
    return new Workload<>(
        n,
        keys.at(IntStream.range(0, n + QUERIES).toArray()),
        keys.at(random.ints(QUERIES, 0, n).toArray()),
        keys.at(random.ints(QUERIES, n, n + Math.max(n, 1_000)).toArray()),
        keys.at(random.doubles(QUERIES).mapToInt(u -> (int) Math.pow(n + 1, u) - 1).toArray()),
        keys.at(random.ints(QUERIES, 0, 2 * n).toArray()));
  }
}
