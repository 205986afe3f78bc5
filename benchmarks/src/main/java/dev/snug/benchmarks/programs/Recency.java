package dev.snug.benchmarks.programs;

import java.util.stream.IntStream;

/** The list that an LRU cache needs beside a map, in a library that has no linked one. */
final class Recency {
  final long[] keys;
  final long[][] values;
  private final int[] older;
  private final int[] newer;
  private final int sentinel;

  /** Has places from 0 to {@code size - 1}, none of them in the list. */
  Recency(int size) {
    keys = new long[size];
    values = new long[size][];
    older = IntStream.rangeClosed(0, size).toArray();
    newer = older.clone();
    sentinel = size;
  }

  int oldest() {
    return newer[sentinel];
  }

  /** Makes a place the newest. */
  void touch(int place) {
    newer[older[place]] = newer[place];
    older[newer[place]] = older[place];
    older[place] = older[sentinel];
    newer[place] = sentinel;
    newer[older[sentinel]] = place;
    older[sentinel] = place;
  }
}
