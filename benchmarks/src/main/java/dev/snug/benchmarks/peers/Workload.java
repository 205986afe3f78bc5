package dev.snug.benchmarks.peers;

import java.util.List;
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
  /** With fewer queries, the branch predictor learns them. */
  static final int QUERIES = 1 << 20;

  /** How many sizes stand for one, so that no table is caught at a lucky load. */
  static final int STEPS = 4;

  /** Returns the size at one step of the doubling that begins at {@code size}. */
  static int sizeAt(int size, int step) {
    return (int) Math.round(size * Math.pow(2, (double) step / STEPS));
  }

  static <K> List<Workload<K>> acrossDoubling(Keys<K> keys, int size) {
    K sequence = keys.at(IntStream.range(0, sizeAt(size, STEPS - 1) + QUERIES).toArray());
    return IntStream.range(0, STEPS)
        .mapToObj(step -> of(keys, sequence, sizeAt(size, step), QUERIES))
        .toList();
  }

  static <K> Workload<K> single(Keys<K> keys, int size, int queries) {
    return of(keys, keys.at(IntStream.range(0, size + queries).toArray()), size, queries);
  }

  private static <K> Workload<K> of(Keys<K> keys, K sequence, int n, int queries) {
    SplittableRandom random = new SplittableRandom(n);
    return new Workload<>(
        n,
        sequence,
        keys.at(random.ints(queries, 0, n).toArray()),
        keys.at(random.ints(queries, n, n + Math.max(n, 1_000)).toArray()),
        keys.at(random.doubles(queries).mapToInt(u -> (int) Math.pow(n + 1, u) - 1).toArray()),
        keys.at(random.ints(queries, 0, 2 * n).toArray()));
  }
}
