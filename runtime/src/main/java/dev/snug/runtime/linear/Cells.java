package dev.snug.runtime.linear;

/** How many cells a {@link LinearTable} has for how many entries. It is always a power of two. */
final class Cells {
  /** The cells of a table that has no arrays of its own. A search needs two to shift into. */
  static final int NONE = 2;

  /** The limit of a table whose entries are not wide. */
  static final int MAX_SIZE = (1 << 30) / 8 * 5;

  /** Growing costs a table up to this size more than collisions do. */
  private static final int SMALL = 32;

  /** Marks a {@link WideTable}. A test for that class itself would keep it in every shrunk app. */
  interface Wide {}

  private Cells() {}

  /**
   * How many entries a table takes before it grows: 5 in 8, or 3 in 4 if it is small or a {@link
   * WideTable}. Each key that is not in its home costs a mispredicted branch, and their share is
   * half the load. A lower load takes as long, since fewer of the cells are in the caches. The
   * largest table goes on to the limit.
   */
  static int capacityOf(int cells, LinearTable table) {
    if (cells <= SMALL) {
      return cells / 4 * 3;
    }
    int limit = table.maxSize();
    return cells > limit ? limit : table instanceof Wide ? cells / 4 * 3 : cells / 8 * 5;
  }

  /** The smallest table that takes this many entries before it grows. */
  static int toHold(int entries, LinearTable table) {
    int cells = 4;
    while (capacityOf(cells, table) < entries) {
      cells *= 2;
    }
    return cells;
  }

  /**
   * How much strain each entry is allowed. A random key adds about 1.3 at a load of 5 in 8, 5 at 3
   * in 4, and 12 at 13 in 16.
   */
  static byte allowance(int cells, int capacity) {
    if (capacity <= cells / 8 * 5) {
      return 3;
    }
    return (byte) (capacity <= cells / 4 * 3 ? 10 : 32);
  }

  /** The smallest table that this many entries can be squeezed into: 13 in 16. */
  static int toSqueeze(int entries) {
    int cells = entries == 0 ? NONE : 4;
    while (cells * 13L / 16 < entries) {
      cells *= 2;
    }
    return cells;
  }
}
