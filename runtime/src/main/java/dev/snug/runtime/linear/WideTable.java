package dev.snug.runtime.linear;

/**
 * A {@link LinearTable} whose values take several words. An empty cell costs it more, so it starts
 * smaller and fills further.
 *
 * <p>That would make misses slow, since each cell that a search passes may be a mispredicted
 * branch. So a second bitmap marks the homes that have <em>spilled</em> a key into another cell,
 * about one in eight, and a search that does not find its key at any other home ends there. A mark
 * may outlive its key, which only costs time. It goes when the home is next empty.
 */
public abstract class WideTable extends LinearTable implements Cells.Wide {
  private long[] spilled = NONE_USED;

  /** Creates a table with no capacity. */
  protected WideTable() {}

  /**
   * Creates a table with the same slots in use as another.
   *
   * @param other the table to copy
   */
  protected WideTable(WideTable other) {
    super(other);
    spilled = other.capacity() == 0 ? NONE_USED : other.spilled.clone();
  }

  /**
   * Tells whether a search must go on from a key's home.
   *
   * @param home the first slot to search
   * @return false if no key with that home is in another slot
   */
  protected final boolean hasSpilled(int home) {
    return Bitmap.isSet(spilled, home);
  }

  /** Room for 3 entries and then for 12, which keeps a small map smaller than one of objects. */
  @Override
  protected final int firstCells() {
    return capacity() == 0 ? 4 : 16;
  }

  @Override
  protected final int claimSlot(long bits, int empty) {
    return notePlace(bits, super.claimSlot(bits, empty));
  }

  @Override
  protected final int placeKey(long bits) {
    return notePlace(bits, super.placeKey(bits));
  }

  @Override
  protected final void freeSlot(int slot, int gap) {
    Bitmap.clear(spilled, gap);
    super.freeSlot(slot, gap);
  }

  @Override
  protected final long[] replaceSlots(int slots) {
    long[] none = Bitmap.allocate(slots - 1);
    long[] old = super.replaceSlots(slots);
    spilled = none;
    return old;
  }

  /**
   * A key that gets its home found it empty, so nothing had spilled from there. Dense keys never
   * do.
   */
  private int notePlace(long bits, int slot) {
    if (reach != 0) {
      int home = homeSlot(bits);
      long isAway = -(long) (home ^ slot) >>> 63;
      spilled[home >>> 6] = (spilled[home >>> 6] & ~(1L << home)) | (isAway << home);
    }
    return slot;
  }
}
