package dev.snug.runtime.serial;

import java.io.ObjectInputStream;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * How many bytes of keys all containers together have copied from each stream that has a filter.
 */
final class CopiedBytes {
  private static final Map<ObjectInputStream, long[]> TOTALS = new WeakHashMap<>();

  private CopiedBytes() {}

  /** Returns the stream's new total. */
  static synchronized long add(ObjectInputStream in, int bytes) {
    long[] total = TOTALS.get(in);
    if (total == null) {
      total = new long[1];
      TOTALS.put(in, total);
    }
    total[0] += bytes;
    return total[0];
  }
}
