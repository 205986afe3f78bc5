package dev.snug.runtime.indexed;

import dev.snug.runtime.Index;
import java.util.Objects;

/**
 * The upkeep of an {@link OrderedTable}: closing its holes, rebuilding its index, and moving it to
 * other arrays. None of it changes the order.
 */
public abstract class MaintainedSlots extends OrderedSlots {
  /** Runs that average fewer entries are moved sooner one by one than by {@code arraycopy}. */
  private static final int SHORT_RUN = 8;

  private static final Rebuild<MaintainedSlots> REBUILD =
      new Rebuild<MaintainedSlots>() {
        @Override
        boolean linkSlots(MaintainedSlots table, HashIndex index) {
          return table.linkSlots(index);
        }

        @Override
        void rehashTexts(MaintainedSlots table, long former) {
          table.rehashTexts(former);
          OrderedIndex index = Objects.requireNonNull(table.index);
          index.stale = index.stale.afterNewHashes();
        }
      };

  MaintainedSlots() {}

  /**
   * Links the slots from 0 to the size, until one fails.
   *
   * @param index an empty index
   * @return whether none failed
   */
  protected abstract boolean linkSlots(HashIndex index);

  /**
   * Renews the kept hashes, now that strings are hashed in another way. Runs no user code.
   *
   * @param former the multiplier that strings were hashed with, or 0 if by their hash codes
   */
  protected void rehashTexts(long former) {}

  /**
   * Returns the most entries that the table holds without an index.
   *
   * @return 16, or fewer where a scan calls {@code equals} on each key
   */
  protected int scanLimit() {
    return Capacities.SMALL;
  }

  @Override
  public final int capacity() {
    return index == null ? smallCapacityOf(slotCount()) : index.capacity;
  }

  /**
   * Tells whether {@link #makeRoom} must come before the next insertion.
   *
   * @return whether the table is full, or has no place left at its end
   */
  protected final boolean needsRoom() {
    OrderedIndex index = this.index;
    return index == null ? size == capacity() : size == index.capacity || index.isAtLimit();
  }

  /** Grows the table or closes its holes, which may change how it hashes. */
  protected final void makeRoom() {
    OrderedIndex index = this.index;
    if (index == null || size == index.capacity) {
      resize(
          size < scanLimit()
              ? Capacities.afterSmall(size, scanLimit())
              : withinLimit(size + 1, Capacities.after(size, keepsHashes())));
    } else if (index.isLogged()) {
      index.closeLog();
    } else if (index.hasHoles(size)) {
      reindex();
    } else {
      // A queue: all entries move alike, and one pass over the cells follows them.
      index.shiftSlots(index.head, index.end, -index.head);
      closeHoles(index);
    }
  }

  @Override
  protected final void resize(int capacity) {
    OrderedIndex old = index;
    OrderedIndex next = capacity <= scanLimit() ? null : newIndex(capacity);
    boolean moved = old != null && (next == null ? straighten(old) : closeGaps(old));
    countChange();
    try {
      reallocateSlots(next == null ? smallSlotsFor(capacity) : next.slotCount(), 0, 0, size);
      if (next != null) {
        next.inherit(old, size);
      }
      index = next;
    } finally {
      // Where there was no memory for the arrays, this repairs the old index.
      if (moved || old == null || next == null || next.cellCount() != old.cellCount()) {
        reindex();
      }
    }
  }

  /** Allocates all that a capacity needs beside the arrays. Nothing changes yet. */
  private OrderedIndex newIndex(int capacity) {
    OrderedIndex old = index;
    OrderedIndex next = new Index();
    int cells = Capacities.cellsFor(capacity, keepsHashes());
    if (old != null && old.cellCount() == cells) {
      next.takeCells(old, false);
    } else {
      next.allocateCells(cells, keepsHashes(), hasHints(), old == null ? next : old);
    }
    next.allocateOrder(capacity, keepsHashes(), old != null && old.isLogged());
    for (int slot = 0; old == null && keepsHashes() && slot < size; slot++) {
      next.hashes[slot] = hashCodeOfSlot(slot);
    }
    return next;
  }

  @Override
  protected final int capacityFor(int entries) {
    return entries <= Capacities.SMALL ? smallCapacityOf(smallSlotsFor(entries)) : entries;
  }

  @Override
  protected final void keepCapacity(int capacity) {
    if (index != null) {
      index.floor = Math.max(index.floor, capacity);
    }
  }

  @Override
  protected final int keptCapacity() {
    return index == null ? 0 : index.floor;
  }

  @Override
  protected final void afterTrim() {
    if (index != null) {
      index.floor = 0;
    }
  }

  /** Moves the entries to the first slots, and makes each findable anew. */
  final void reindex() {
    countChange();
    OrderedIndex index = this.index;
    if (index == null) {
      renewHints(size);
      return;
    }
    closeGaps(index);
    REBUILD.run(this, index);
  }

  /** Makes slots equal indices, and tells whether the cells are now wrong. */
  final boolean straighten(OrderedIndex index) {
    boolean moved = closeGaps(index);
    if (!index.isLogged()) {
      return moved;
    }
    index.closeLog();
    for (int slot = 0; slot < size; slot++) {
      for (int place; (place = index.placeOf(slot)) != slot; ) {
        swapEntries(slot, place);
        index.place(slot, index.placeOf(place));
        index.place(place, place);
      }
    }
    return true;
  }

  /** Moves the entries to the first slots, and tells whether the cells are now wrong. */
  private boolean closeGaps(OrderedIndex index) {
    if (!index.isLogged()) {
      return closeHoles(index);
    }
    if (!index.hasFreeSlots()) {
      return false;
    }
    for (int to = 0, from = size; to < size; to++) {
      if (index.placeOf(to) < 0) {
        while (index.placeOf(from) < 0) {
          from++;
        }
        swapEntries(from, to);
        index.place(to, index.placeOf(from++));
      }
    }
    index.forgetFreeSlots();
    return true;
  }

  /** Does the same where there is no log, and so the entries must stay in order. */
  private boolean closeHoles(OrderedIndex index) {
    if (index.end == size) {
      return false;
    }
    if (index.end - index.head - size > size / SHORT_RUN) {
      for (int base = index.head, to = 0; to < size; base = (base | 63) + 1) {
        for (long left = index.filledFrom(base); left != 0 && to < size; left &= left - 1) {
          swapEntries(base + Long.numberOfTrailingZeros(left), to++);
        }
      }
    } else {
      for (int from = index.head, to = 0; to < size; ) {
        int count = index.nextHole(from, index.end) - from;
        moveEntries(index, from, to, count);
        to += count;
        from = index.placeAfter(from + count - 1);
      }
    }
    releaseSlots(size, index.end);
    index.resetPlaces(size);
    return true;
  }

  final void moveEntries(OrderedIndex index, int from, int to, int count) {
    moveSlots(from, to, count);
    if (keepsHashes()) {
      System.arraycopy(index.hashes, from, index.hashes, to, count);
    }
  }

  @Override
  protected final void swapEntries(int a, int b) {
    swapSlots(a, b);
    if (keepsHashes() && index != null) {
      int[] hashes = index.hashes;
      int hash = hashes[a];
      hashes[a] = hashes[b];
      hashes[b] = hash;
    }
  }
}
