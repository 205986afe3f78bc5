package dev.snug.runtime.linear;

/** How many cells a {@link LinearTable} has for how many entries. It is always a power of two. */
final class Cells {
  /** The cells of a table that has no arrays of its own. A search needs two to shift into. */
  static final int NONE = 2;

  static final int MAX_SIZE = (1 << 30) / 8 * 5;

  /** Growing costs a table up to this size more than collisions do. */
  private static final int SMALL = 32;

  private Cells() {}

  /**
   * How many entries a table takes before it grows: 5 in 8, or if small 3 in 4. Each key that is
   * not in its home costs a mispredicted branch, and their share is half the load. A lower load
   * takes as long, since fewer of the cells are in the caches.
   */
  static int capacityOf(int cells) {
    return cells <= SMALL ? cells / 4 * 3 : cells / 8 * 5;
  }

  /** The smallest table that takes this many entries before it grows. */
  static int toHold(int entries) {
    int cells = 4;
    while (capacityOf(cells) < entries) {
      cells *= 2;
    }
    return cells;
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
