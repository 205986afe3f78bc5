package dev.snug.benchmarks.programs;

import java.util.function.LongConsumer;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;

/** The list that an LRU cache needs beside a map, in a library that has no linked one. */
final class Recency {
  private final long[] keys;
  private final long[][] values;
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

  /** Runs the cache, given the methods of a map from each key to its place. */
  long serve(
      int[] requests, Algorithms.LongPut places, LongToIntFunction find, LongConsumer remove) {
    long total = 0;
    int used = 0;
    for (int key : requests) {
      int place = find.applyAsInt(key);
      if (place < 0) {
        if (used < sentinel) {
          place = used++;
        } else {
          place = newer[sentinel];
          remove.accept(keys[place]);
        }
        places.put(key, place);
        keys[place] = key;
        values[place] = Rules.load(key);
        total++;
      }
      touch(place);
      total += values[place][0];
    }
    return total;
  }

  /** Makes a place the newest. */
  private void touch(int place) {
    newer[older[place]] = newer[place];
    older[newer[place]] = older[place];
    older[place] = older[sentinel];
    newer[place] = sentinel;
    newer[older[sentinel]] = place;
    older[sentinel] = place;
  }
}
