package dev.snug.runtime;

/** How large tables are, and how large they may get. */
final class Sizing {
  private static final int MAX_CELLS = 1 << 30;

  /** A little under {@code Integer.MAX_VALUE}, which some VMs refuse. */
  static final int MAX_ARRAY_LENGTH = Integer.MAX_VALUE - 8;

  private static final int FIRST_CAPACITY = 8;

  /** Up to here a list's capacity doubles, since copying costs more than the unused room. */
  private static final int DOUBLING = 1 << 20;

  private Sizing() {}

  /** The most entries of a container whose slots take {@code stride} array elements each. */
  static int maxSize(int stride) {
    return capacityOf(Math.min(MAX_CELLS, Integer.highestOneBit(MAX_ARRAY_LENGTH / stride)));
  }

  /** How many entries a hash table of this many cells takes: 13 in 16. */
  static int capacityOf(int cells) {
    return (int) (cells * 13L / 16);
  }

  /** The smallest hash table that takes this many entries: no cells, or whole groups of them. */
  static int cellsFor(int entries) {
    if (entries == 0) {
      return 0;
    }
    int least = (int) ((entries * 16L + 12) / 13);
    return Math.max(Tags.GROUP, Integer.highestOneBit(least - 1) << 1);
  }

  /** The capacity that a list, a deque or a priority queue grows to from this one. */
  static int after(int capacity) {
    long wanted = (long) capacity + Math.max(capacity >>> 1, Math.min(capacity, DOUBLING));
    return (int) Math.min(Math.max(wanted, FIRST_CAPACITY), Integer.MAX_VALUE);
  }
}
