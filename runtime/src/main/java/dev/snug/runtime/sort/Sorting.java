package dev.snug.runtime.sort;

import java.util.Arrays;

/**
 * Sorts primitives in place, as their wrappers compare, by {@code Radix} or by the JDK. The JDK
 * counts {@code byte}s, {@code short}s and {@code char}s itself.
 */
public final class Sorting {
  /** From 22 on, HotSpot sorts with vector instructions on this one platform. */
  private static final boolean JDK_HAS_VECTORS = jdkHasVectors();

  private Sorting() {}

  private static boolean jdkHasVectors() {
    String version = System.getProperty("java.specification.version", "");
    return version.length() == 2
        && version.compareTo("22") >= 0
        && "amd64".equals(System.getProperty("os.arch"))
        && "Linux".equals(System.getProperty("os.name"));
  }

  private static boolean suitsRadix(int count) {
    return count >= Radix.FEW && !JDK_HAS_VECTORS;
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
    if (suitsRadix(count)) {
      try {
        Radix.sort(array, count);
        return;
      } catch (OutOfMemoryError e) {
        // The JDK's sort needs no second array.
      }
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
    if (suitsRadix(count)) {
      try {
        Radix.sort(array, count, 0);
        return;
      } catch (OutOfMemoryError e) {
        // The JDK's sort needs no second array.
      }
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
    if (suitsRadix(count)) {
      try {
        sortByRanks(array, count);
        return;
      } catch (OutOfMemoryError e) {
        // The JDK's sort needs no second array.
      }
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
    if (suitsRadix(count)) {
      try {
        sortByRanks(array, count);
        return;
      } catch (OutOfMemoryError e) {
        // The JDK's sort needs no second array.
      }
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
