package dev.snug.benchmarks.operations;

import dev.snug.benchmarks.harness.Scramble;
import java.util.Arrays;
import java.util.UUID;
import java.util.function.IntFunction;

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

  /** Rows of 128 cells, with the row in the upper half. */
  Keys<long[]> GRID =
      indices -> Arrays.stream(indices).mapToLong(i -> (long) (i / 128) << 32 | i % 128).toArray();

  Keys<String[]> RANDOM_STRINGS = indices -> shared(indices, String[]::new, Keys::string);

  Keys<UUID[]> RANDOM_UUIDS =
      indices ->
          shared(indices, UUID[]::new, i -> new UUID(Scramble.toLong(i), Scramble.toLong(~i)));

  /** Returns the keys at some places in the sequence. */
  K at(int[] indices);

  /** About 13 letters and digits, with their hash code cached. */
  private static String string(int index) {
    String text = Long.toUnsignedString(Scramble.toLong(index), Character.MAX_RADIX);
    int unused = text.hashCode();
    return text;
  }

  /** Each call makes its own objects, so a query equals the stored key without being the same. */
  private static <T> T[] shared(int[] indices, IntFunction<T[]> array, IntFunction<T> key) {
    T[] made = array.apply(Arrays.stream(indices).max().orElse(0) + 1);
    T[] keys = array.apply(indices.length);
    for (int i = 0; i < keys.length; i++) {
      if (made[indices[i]] == null) {
        made[indices[i]] = key.apply(indices[i]);
      }
      keys[i] = made[indices[i]];
    }
    return keys;
  }
}
