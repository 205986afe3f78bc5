package dev.snug.runtime.sort;

/** Turns floating-point numbers into integers that order as the wrappers' {@code compare} does. */
public final class Ranks {
  private Ranks() {}

  /**
   * Ranks a {@code float}.
   *
   * @param number the number
   * @return its rank, which is the greatest for every NaN
   */
  public static int of(float number) {
    return flip(Float.floatToIntBits(number));
  }

  /**
   * Ranks a {@code double}.
   *
   * @param number the number
   * @return its rank, which is the greatest for every NaN
   */
  public static long of(double number) {
    return flip(Double.doubleToLongBits(number));
  }

  /** Flips a negative number's magnitude, which turns bits into a rank and back. */
  static int flip(int bits) {
    return bits ^ (bits >> 31 >>> 1);
  }

  /**
   * Turns the bits of a {@code double} into its rank, and back.
   *
   * @param bits the one
   * @return the other
   */
  public static long flip(long bits) {
    return bits ^ (bits >> 63 >>> 1);
  }
}
