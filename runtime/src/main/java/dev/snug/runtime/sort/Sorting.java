package dev.snug.runtime.sort;

import java.io.FileInputStream;
import java.io.IOException;
import java.util.Arrays;

/**
 * Sorts primitives in place, as their wrappers compare, by {@code Radix} or by the JDK. The JDK
 * counts {@code byte}s, {@code short}s and {@code char}s itself.
 */
public final class Sorting {
  /** 1 where the JDK's sort beats radix, -1 where it does not, and 0 until that has been asked. */
  private static int jdkWins;

  private Sorting() {}

  private static boolean suitsRadix(int count) {
    if (count >= Radix.FEW && jdkWins == 0) {
      String version = System.getProperty("java.specification.version", "");
      jdkWins = sortsWithAvx512(version, "/proc/cpuinfo") ? 1 : -1;
    }
    return count >= Radix.FEW && jdkWins < 0;
  }

  /**
   * HotSpot sorts with AVX-512 only on Linux: on Intel's processors from JDK 22, and on AMD's from
   * JDK 25 and Zen 5, the first with VP2INTERSECT. With AVX2 alone it takes longer than radix for
   * {@code int}s, and eight times as long for {@code long}s. No API tells which it is.
   */
  @SuppressWarnings("DefaultCharset") // It is UTF-8 from JDK 18 on.
  static boolean sortsWithAvx512(String version, String cpuInfo) {
    if (version.length() != 2 || version.compareTo("22") < 0) {
      return false;
    }
    try (FileInputStream in = new FileInputStream(cpuInfo)) {
      byte[] start = new byte[4096];
      String cpu = in.read(start) < 0 ? "" : new String(start);
      return cpu.contains("GenuineIntel")
          ? cpu.contains("avx512dq")
          : cpu.contains("avx512_vp2intersect") && version.compareTo("25") >= 0;
    } catch (IOException | SecurityException e) {
      return false;
    }
  }

  /**
   * Sorts {@code int}s.
   *
   * @param array the array
   * @param count how many elements to sort, from the first
   */
  public static void sort(int[] array, int count) {
    int sorted = 1;
    while (sorted < count && array[sorted - 1] <= array[sorted]) {
      sorted++;
    }
    if (sorted >= count) {
      return;
    }
    try {
      if (suitsRadix(count)) {
        Radix.sort(array, count);
        return;
      }
    } catch (OutOfMemoryError e) {
      // The JDK's sort needs no second array.
    }
    Arrays.sort(array, 0, count);
  }

  /**
   * Sorts {@code long}s.
   *
   * @param array the array
   * @param count how many elements to sort, from the first
   */
  public static void sort(long[] array, int count) {
    int sorted = 1;
    while (sorted < count && array[sorted - 1] <= array[sorted]) {
      sorted++;
    }
    if (sorted >= count) {
      return;
    }
    try {
      if (suitsRadix(count)) {
        Radix.sort(array, count, 0);
        return;
      }
    } catch (OutOfMemoryError e) {
      // The JDK's sort needs no second array.
    }
    Arrays.sort(array, 0, count);
  }

  /**
   * Sorts {@code float}s.
   *
   * @param array the array
   * @param count how many elements to sort, from the first
   */
  public static void sort(float[] array, int count) {
    try {
      if (suitsRadix(count)) {
        sortByRanks(array, count);
        return;
      }
    } catch (OutOfMemoryError e) {
      // The JDK's sort needs no second array.
    }
    Arrays.sort(array, 0, count);
  }

  private static void sortByRanks(float[] array, int count) {
    int[] ranks = new int[count];
    for (int i = 0; i < count; i++) {
      ranks[i] = Ranks.of(array[i]);
    }
    sort(ranks, count);
    // NaNs share one rank, the last. They are moved, so that each keeps its bits.
    int numbers = count;
    for (int i = count - 1; numbers > 0 && ranks[numbers - 1] == Ranks.of(Float.NaN); i--) {
      if (Float.isNaN(array[i])) {
        array[--numbers] = array[i];
      }
    }
    for (int i = 0; i < numbers; i++) {
      array[i] = Float.intBitsToFloat(Ranks.flip(ranks[i]));
    }
  }

  /**
   * Sorts {@code double}s.
   *
   * @param array the array
   * @param count how many elements to sort, from the first
   */
  public static void sort(double[] array, int count) {
    try {
      if (suitsRadix(count)) {
        sortByRanks(array, count);
        return;
      }
    } catch (OutOfMemoryError e) {
      // The JDK's sort needs no second array.
    }
    Arrays.sort(array, 0, count);
  }

  private static void sortByRanks(double[] array, int count) {
    long[] ranks = new long[count];
    for (int i = 0; i < count; i++) {
      ranks[i] = Ranks.of(array[i]);
    }
    sort(ranks, count);
    // NaNs share one rank, the last. They are moved, so that each keeps its bits.
    int numbers = count;
    for (int i = count - 1; numbers > 0 && ranks[numbers - 1] == Ranks.of(Double.NaN); i--) {
      if (Double.isNaN(array[i])) {
        array[--numbers] = array[i];
      }
    }
    for (int i = 0; i < numbers; i++) {
      array[i] = Double.longBitsToDouble(Ranks.flip(ranks[i]));
    }
  }

  /**
   * Sorts {@code boolean}s.
   *
   * @param array the array
   * @param count how many elements to sort, from the first
   */
  public static void sort(boolean[] array, int count) {
    int falses = 0;
    for (int i = 0; i < count; i++) {
      falses += array[i] ? 0 : 1;
    }
    Arrays.fill(array, 0, falses, false);
    Arrays.fill(array, falses, count, true);
  }
}
