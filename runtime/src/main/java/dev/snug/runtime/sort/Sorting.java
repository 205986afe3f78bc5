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

  /**
   * Sorts {@code int}s.
   *
   * @param array the array
   * @param count how many elements to sort, from the first
   */
  public static void sort(int[] array, int count) {
    if (count >= Radix.FEW && !JDK_HAS_VECTORS) {
      int sorted = 1;
      while (sorted < count && array[sorted - 1] <= array[sorted]) {
        sorted++;
      }
      try {
        if (sorted < count) {
          Radix.sort(array, count);
        }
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
    if (count >= Radix.FEW && !JDK_HAS_VECTORS) {
      int sorted = 1;
      while (sorted < count && array[sorted - 1] <= array[sorted]) {
        sorted++;
      }
      try {
        if (sorted < count) {
          Radix.sort(array, count, 0);
        }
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
    if (count < Radix.FEW || JDK_HAS_VECTORS) {
      Arrays.sort(array, 0, count);
      return;
    }
    int[] ranks = new int[count];
    for (int i = 0; i < count; i++) {
      ranks[i] = Ranks.of(array[i]);
    }
    sort(ranks, count);
    for (int i = 0; i < count; i++) {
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
    if (count < Radix.FEW || JDK_HAS_VECTORS) {
      Arrays.sort(array, 0, count);
      return;
    }
    long[] ranks = new long[count];
    for (int i = 0; i < count; i++) {
      ranks[i] = Ranks.of(array[i]);
    }
    sort(ranks, count);
    for (int i = 0; i < count; i++) {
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
