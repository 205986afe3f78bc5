package dev.snug.runtime.linear;

import dev.snug.runtime.Container;

/** The slots of a {@link LinearTable}: where to look for a key, and in which order to visit all. */
public abstract class LinearSlots extends Container {
  /** The bitmap of every table that has no capacity. Never written. */
  static final long[] NONE_USED = {0};

  long[] used = NONE_USED;
  long multiplier;

  /** The number of cells less one. */
  int mask = Cells.NONE - 1;

  /** No entry lies further than this from its home. */
  int reach;

  byte shift = 63;

  LinearSlots() {}

  /**
   * Looks for the key whose bits are zero.
   *
   * @return its slot, or -1 if it is absent
   */
  protected final int findZero() {
    return Bitmap.isSet(used, mask + 1) ? mask + 1 : -1;
  }

  /**
   * Returns the first slot to search.
   *
   * @param bits the key's bits; zero gives a cell too, though that key is never in one
   * @return the slot
   */
  protected final int homeSlot(long bits) {
    return (int) ((bits * multiplier) >>> shift);
  }

  /**
   * Returns the next slot to search.
   *
   * @param slot the slot just searched
   * @return the cell below it, or the highest
   */
  protected final int nextSlot(int slot) {
    return (slot - 1) & mask;
  }

  /**
   * Returns the last slot to search.
   *
   * @param home the first
   * @return the furthest slot that a key with that home can be in
   */
  protected final int lastSlot(int home) {
    return (home - reach) & mask;
  }

  /**
   * Tells whether a gap may still lie in the way of a search for some later entry.
   *
   * @param gap a slot that is being emptied
   * @param slot a slot that is searched after it
   * @return false if no entry from that slot on can have passed the gap
   */
  protected final boolean isInReach(int gap, int slot) {
    return ((gap - slot) & mask) <= reach && gap <= mask;
  }

  /**
   * Tells whether the search for an entry passes a gap.
   *
   * @param bits the entry's key
   * @param slot where it is
   * @param gap a slot that is being emptied
   * @return whether the entry must move there
   */
  protected final boolean passes(long bits, int slot, int gap) {
    return ((homeSlot(bits) - slot) & mask) >= ((gap - slot) & mask);
  }

  /**
   * Returns where an iteration starts. It goes up to the last slot, and then from slot 0 to here.
   *
   * @return 0, unless a run of entries goes on from the lowest cell at the highest; then its end
   */
  protected final int firstBlock() {
    // Dense keys never move, and their run may be as long as the table.
    return reach == 0 || (used[0] & used[mask >>> 6] >>> mask & 1) == 0
        ? 0
        : Bitmap.unusedFrom(used, mask, mask) + 1;
  }

  /**
   * Returns where an iteration goes on.
   *
   * @param block the first of the slots just visited
   * @param first what {@link #firstBlock} returned
   * @return the first of the next slots, or -1 at the end
   */
  protected final int nextBlock(int block, int first) {
    int next = (block | 63) + 1;
    if (block < first) {
      return next < first ? next : -1;
    }
    return next <= mask + 1 ? next : first == 0 ? -1 : 0;
  }

  /**
   * Finds the slots in use in a block of at most 64.
   *
   * @param block the first of them
   * @param first what {@link #firstBlock} returned
   * @return one bit for each slot in use, the lowest for {@code block}
   */
  protected final long usedSlots(int block, int first) {
    long bits = used[block >>> 6] >>> block;
    return block < first && first - block < 64 ? bits & ~(-1L << first) : bits;
  }
}
