package dev.snug.runtime;

/**
 * Where to look first in an {@link InsertionTable} that is too small for an index. A scan would end
 * at a place that the processor cannot predict; with these nearly every search reads one key or
 * none.
 *
 * <p>A <em>filter</em> of two bits a key turns away most absent keys before any array is read. The
 * <em>hints</em> lie after the keys in their array, which costs no other object. A quarter of its
 * elements hold eight <em>cells</em> each. A key's hash picks a cell, whose four bits are the slot
 * of the last key that picked it, or 0. The array's last element has a bit for each cell that two
 * keys picked, and only there does a search go on to scan.
 */
abstract class HintedSlots extends Sequence {
  int filter;

  HintedSlots() {}

  /**
   * Returns the number of slots in the arrays.
   *
   * @return their length in slots
   */
  protected abstract int slotCount();

  /**
   * Hashes the key in a slot.
   *
   * @param slot a slot in use
   * @return its 64-bit hash under the present multiplier; for a reference, its 31-bit hash code
   */
  protected abstract long hashOfSlot(int slot);

  /**
   * Tells whether a small table keeps hints after its keys, which takes keys of one {@code int} or
   * {@code long}.
   *
   * @return false if it is always scanned
   */
  protected boolean hasHints() {
    return false;
  }

  /**
   * Reads hints from the array of keys.
   *
   * @param element an index past the capacity
   * @return what {@link #writeHints} put there
   */
  protected int readHints(int element) {
    return 0;
  }

  /**
   * Writes hints to the array of keys.
   *
   * @param element an index past the capacity
   * @param hints what to write
   */
  protected void writeHints(int element, int hints) {}

  /**
   * Tests a key against the filter of a small table that has hints.
   *
   * @param hash the key's hash
   * @return false if it is absent
   */
  protected final boolean mayHold(long hash) {
    return (filter >>> (int) (hash >>> 40) & filter >>> (int) (hash >>> 35) & 1) != 0;
  }

  /**
   * Returns the slot to search first for a key that the table {@link #mayHold}.
   *
   * @param hash the key's hash
   * @return a slot in use
   */
  protected final int hintedSlot(long hash) {
    int cell = cellOf(hash);
    return readHints(elementOf(cell)) >>> (cell << 2) & 15;
  }

  /**
   * Tells whether a key that is not in its {@link #hintedSlot} may be in another.
   *
   * @param hash the key's hash
   * @return whether to scan
   */
  protected final boolean sharesHint(long hash) {
    return (readHints(slotCount() - 1) >>> cellOf(hash) & 1) != 0;
  }

  /** How many entries fit in so many slots, beside their hints. */
  final int smallCapacityOf(int slots) {
    return hasHints() ? Math.max(0, slots - 1 - (slots >>> 2)) : slots;
  }

  /** The fewest slots that hold so many entries and their hints. */
  final int smallSlotsFor(int capacity) {
    int slots = capacity != 0 && hasHints() ? Math.max(4, capacity) : capacity;
    while (smallCapacityOf(slots) < capacity) {
      slots++;
    }
    return slots;
  }

  /** Notes a key whose slot is after those of all others. */
  final void hint(int slot, long hash) {
    if (!hasHints()) {
      return;
    }
    filter |= 1 << (int) (hash >>> 40) | 1 << (int) (hash >>> 35);
    int cell = cellOf(hash);
    int earlier = hintedSlot(hash);
    writeHints(elementOf(cell), readHints(elementOf(cell)) ^ ((earlier ^ slot) << (cell << 2)));
    // A cell that says 0 is free, unless it is the first key's.
    if (earlier != 0 || (slot != 0 && cellOf(hashOfSlot(0)) == cell)) {
      writeHints(slotCount() - 1, readHints(slotCount() - 1) | 1 << cell);
    }
  }

  /** Leaves hints for just the first {@code count} slots. */
  final void renewHints(int count) {
    if (!hasHints()) {
      return;
    }
    filter = 0;
    for (int element = smallCapacityOf(slotCount()); element < slotCount(); element++) {
      writeHints(element, 0);
    }
    for (int slot = 0; slot < count; slot++) {
      hint(slot, hashOfSlot(slot));
    }
  }

  private int cellOf(long hash) {
    return ((int) (hash >>> 48) * (slotCount() & -4)) >>> 15;
  }

  private int elementOf(int cell) {
    return slotCount() - 2 - (cell >>> 3);
  }
}
