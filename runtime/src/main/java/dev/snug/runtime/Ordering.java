package dev.snug.runtime;

import dev.snug.runtime.sort.Ranks;
import org.jspecify.annotations.Nullable;

/**
 * Comparisons that give a mask and not a branch, for a binary search whose every step would be
 * mispredicted half the time. Each orders as the wrapper class's {@code compare} does.
 */
public final class Ordering {
  private Ordering() {}

  /**
   * Compares two {@code boolean}s.
   *
   * @param a one
   * @param b another
   * @return -1 if {@code a} is below {@code b}, else 0
   */
  public static int below(boolean a, boolean b) {
    return !a && b ? -1 : 0;
  }

  /**
   * Compares two {@code int}s, or anything narrower.
   *
   * @param a one
   * @param b another
   * @return -1 if {@code a} is below {@code b}, else 0
   */
  public static int below(int a, int b) {
    return (int) (((long) a - b) >> 63);
  }

  /**
   * Compares two {@code long}s.
   *
   * @param a one
   * @param b another
   * @return -1 if {@code a} is below {@code b}, else 0
   */
  public static int below(long a, long b) {
    // The difference has the right sign unless it overflowed, which takes operands of unlike sign.
    long difference = a - b;
    return (int) ((difference ^ ((a ^ b) & (difference ^ a))) >> 63);
  }

  /**
   * Compares two {@code long}s, and if they are equal two more.
   *
   * @param a one
   * @param b another
   * @param thenA what goes with the one
   * @param thenB what goes with the other
   * @return -1 if the first pair is below the second, else 0
   */
  public static int below(long a, long b, long thenA, long thenB) {
    // A subtraction with the borrow of the second pair, whose overflow is mended as above.
    long difference = a - b + below(thenA, thenB);
    return (int) ((difference ^ ((a ^ b) & (difference ^ a))) >> 63);
  }

  /**
   * Compares two {@code float}s.
   *
   * @param a one
   * @param b another
   * @return -1 if {@code a} is below {@code b}, else 0
   */
  public static int below(float a, float b) {
    return below(Ranks.of(a), Ranks.of(b));
  }

  /**
   * Compares two {@code double}s.
   *
   * @param a one
   * @param b another
   * @return -1 if {@code a} is below {@code b}, else 0
   */
  public static int below(double a, double b) {
    return below(Ranks.of(a), Ranks.of(b));
  }

  /**
   * Compares two references in a record, in their natural order with null first.
   *
   * @param a one
   * @param b another
   * @return negative, zero or positive, as a comparator does
   */
  @SuppressWarnings("unchecked") // The processor has seen that their type compares to itself.
  public static int nullsFirst(@Nullable Object a, @Nullable Object b) {
    return a == null || b == null
        ? Boolean.compare(a != null, b != null)
        : ((Comparable<Object>) a).compareTo(b);
  }
}
