package dev.snug.runtime.paged;

/**
 * A sorted table that is one run while that is cheap, and otherwise a B+ tree in the same arrays.
 *
 * <p><b>Forms.</b> It starts as the run that {@link dev.snug.runtime.SortedTable} describes. The
 * first write that would shift more than 2,048 entries spreads them over <em>pages</em> of 128
 * slots. A <em>leaf</em> holds entries. A <em>branch</em> holds the first keys of other pages, in
 * the array of keys too, so one generated search serves a run, a branch and a leaf. The {@code
 * Directory} counts the entries below each branch's slot, which gives access by index.
 *
 * <p><b>Room.</b> Whatever is done to the whole table, be it growth, shrinking or {@code trim},
 * makes it a run first, and the next long shift brings the pages back. So does running out of pages
 * below the capacity, which therefore allocates nothing. That leaves a twentieth of them free at
 * least, so it costs a constant for each insertion. A table that grew by writes in the middle has
 * half as many slots again as its capacity, and seldom runs out.
 *
 * <p><b>Misses.</b> Counting entries would slow every miss down. So a search that fails returns the
 * complement of the slot after the greatest key below, or of 0 if there is no such key.
 *
 * <p><b>Batches</b> put their writes off only in a run, and only if they have enough of them to pay
 * for a pass over it. Any other is a series of single writes.
 */
public abstract class PagedTable extends PageForms {
  /** Moving this many entries of a run takes about as long as one write to a page. */
  private static final int MOVES_PER_WRITE = 16;

  private boolean defers;

  /** Creates a table with no slots. */
  protected PagedTable() {}

  /**
   * Creates a table with the same slots in use as another.
   *
   * @param other the table to copy
   */
  protected PagedTable(PagedTable other) {
    super(other);
  }

  /**
   * Returns what a search gives for a key that is absent.
   *
   * @param index the index at which the key belongs
   * @return the miss
   */
  protected final int missAt(int index) {
    return index == 0 ? ~0 : ~(slotAt(index - 1) + 1);
  }

  /**
   * Takes a slot for a new entry.
   *
   * @param miss what the search for its key returned
   * @return the slot, which the caller fills
   */
  protected final int claimMissed(int miss) {
    return root == 0 && extendsRun(~miss) ? ~miss : makeWay(miss);
  }

  private int makeWay(int miss) {
    if (root == 0) {
      int index = Math.max(0, ~miss - runStart());
      return isLongShift(index, size - index, 0) ? claimInNewForm(index) : claimSlot(index);
    }
    int leaf = pageOf(Math.max(0, ~miss - 1));
    if (size == capacity() || countOf(leaf) == pageSize()) {
      int index = ~indexOfSlot(miss);
      return size < capacity() && split(leaf) ? claimMissed(missAt(index)) : claimInNewForm(index);
    }
    openInLeaf(leaf, ~miss);
    size++;
    countChange();
    return ~miss;
  }

  private int claimInNewForm(int index) {
    checkNothingPending();
    if (size == capacity()) {
      int grown = grownCapacity(size + 1);
      replaceArrays(grown, 0, grown <= maxSize() / 2 ? grown / 2 : grown / 10);
    }
    leavePages();
    if (isLongShift(index, size - index, 0)) {
      takePages();
    }
    return claimMissed(missAt(index));
  }

  private boolean isLongShift(int before, int after, int removals) {
    return directory != null
        && Math.min(before, after) - longestShift(Directory.bits(directory))
            > (long) removals * MOVES_PER_WRITE;
  }

  private static int longestShift(int bits) {
    return 1 << (2 * bits - 3);
  }

  @Override
  protected final void deleteRange(int from, int to) {
    if (root == 0 && !isLongShift(from, size - to, to - from - 1)) {
      super.deleteRange(from, to);
    } else {
      deleteFromPages(slotAt(from), from, to - from);
    }
  }

  @Override
  protected final void deleteSlot(int slot) {
    if (root == 0) {
      super.deleteSlot(slot);
    } else {
      deleteFromPages(slot, -1, 1);
    }
  }

  /** The index may be unknown if the table has pages, and just one entry goes. */
  private void deleteFromPages(int slot, int index, int count) {
    checkNothingPending();
    countDeletion(slot, count);
    int counted = modCount;
    if (root == 0) {
      takePages();
      slot = slotAt(index);
    }
    while (count > 0 && root != 0) {
      int inLeaf = Math.min(count, endOfRun(slot) - slot);
      closeInLeaf(slot, inLeaf);
      size -= inLeaf;
      count -= inLeaf;
      if (countOf(root) == 1) {
        leavePages();
      }
      slot = count == 0 ? slot : slotAt(index);
    }
    if (count > 0) {
      super.deleteRange(index, index + count);
    }
    shrinkIfSparse();
    // To an iteration, a change of form is part of the removal.
    modCount = counted;
  }

  @Override
  protected final void beginBatch(int writes) {
    beginBatch();
    defers = writes > MOVES_PER_WRITE && writes > size / MOVES_PER_WRITE;
  }

  /**
   * Takes a slot for an entry that is to join by the end of the batch.
   *
   * @param miss what the search for its key returned
   * @return the slot, which the caller fills
   */
  protected final int claimInBatch(int miss) {
    return defers && root == 0 ? stageSlot() : claimMissed(miss);
  }

  @Override
  protected final void discardSlot(int slot) {
    if (defers && root == 0) {
      super.discardSlot(slot);
    } else {
      deleteSlot(slot);
    }
  }

  /** A batch that goes on after this writes singly, or each end would cost a pass. */
  @Override
  protected final void endBatch() {
    defers = false;
    super.endBatch();
  }

  @Override
  protected final void reallocate(int newCapacity, int newStart) {
    replaceArrays(newCapacity, newStart, newCapacity / 10);
  }

  private void replaceArrays(int newCapacity, int newStart, int spareInLeaves) {
    int[] next =
        newCapacity <= 2 * longestShift(Directory.newBits())
            ? null
            : Directory.allocate(newCapacity + spareInLeaves);
    leavePages();
    reallocate(newCapacity, newStart, next == null ? 0 : Directory.slots(next));
    directory = next;
  }

  @Override
  protected final void afterTrim() {
    super.afterTrim();
    leavePages();
  }

  @Override
  protected final void clearSlots() {
    if (root == 0) {
      super.clearSlots();
    } else {
      dropPages(0);
    }
  }
}
