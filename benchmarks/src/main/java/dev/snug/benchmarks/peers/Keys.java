package dev.snug.benchmarks.peers;

import dev.snug.benchmarks.harness.Scramble;
import java.util.Arrays;

/**
 * An endless sequence of distinct keys.
 *
 * @param <K> an array of them
 */
interface Keys<K> {
  Keys<int[]> RANDOM_INTS = indices -> Arrays.stream(indices).map(Scramble::toInt).toArray();
  Keys<int[]> CONSECUTIVE_INTS = indices -> indices;
  Keys<long[]> RANDOM_LONGS =
      indices -> Arrays.stream(indices).mapToLong(Scramble::toLong).toArray();
  Keys<long[]> CONSECUTIVE_LONGS = indices -> Arrays.stream(indices).asLongStream().toArray();
  Keys<String[]> RANDOM_STRINGS = Keys::strings;

  /** Returns the keys at some places in the sequence. */
  K at(int[] indices);

  /**
   * Strings of about 13 letters and digits. Each call makes its own, so a query equals the stored
   * key without being the same object. Their hash codes are cached.
   */
  private static String[] strings(int[] indices) {
    String[] made = new String[Arrays.stream(indices).max().orElse(0) + 1];
    String[] keys = new String[indices.length];
    for (int i = 0; i < keys.length; i++) {
      int index = indices[i];
      if (made[index] == null) {
        made[index] = Long.toUnsignedString(Scramble.toLong(index), Character.MAX_RADIX);
        int unused = made[index].hashCode();
      }
      keys[i] = made[index];
    }
    return keys;
  }
}
