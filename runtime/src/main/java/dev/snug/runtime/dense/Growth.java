package dev.snug.runtime.dense;

/** How the arrays of these layouts grow. */
final class Growth {
  /** A little under {@code Integer.MAX_VALUE}, which some VMs refuse. */
  static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

  private static final int FIRST = 8;

  /** Up to here the capacity doubles, since copying costs more than the unused room. */
  private static final int DOUBLING = 1 << 20;

  private Growth() {}

  /** The capacity that follows another, and is no less than what is needed. */
  static int next(int capacity, int needed) {
    long wanted = (long) capacity + Math.max(capacity >>> 1, Math.min(capacity, DOUBLING));
    return (int) Math.min(Math.max(wanted, Math.max(needed, FIRST)), Integer.MAX_VALUE);
  }

  /** A sum that stays beyond every limit in place of overflowing. */
  static int needed(int size, int more) {
    return (int) Math.min((long) size + more, Integer.MAX_VALUE);
  }
}
