package dev.snug.runtime;

import dev.snug.runtime.paged.SortedMerge;
import java.util.ConcurrentModificationException;
import java.util.Spliterator;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * One run of entries in ascending order, with spare slots on both sides. An insertion or a removal
 * shifts whichever side is shorter. {@link dev.snug.runtime.paged.PagedTable} adds what a large
 * table needs; only the classes that release 0.1.0 generated extend this one directly.
 *
 * <p>A bulk write is a <em>batch</em>, which puts off the shifting: entries to remove are marked,
 * or entries to add are staged after the last, until {@link #endBatch}. Reads see neither, and any
 * other write is refused.
 */
public abstract class SortedTable extends Sequence {
  /** Up to this size, choosing the shorter side to shift costs more than it saves. */
  private static final int SHORT = 64;

  /** The slot of the first entry. */
  private int head;

  private int capacity;

  /** The capacity that the user asked for. */
  private int floor;

  private int staged;

  /** Allocated with the arrays, so that removal need not. Null where shifting is cheap anyway. */
  private @Nullable Marks marks;

  /** Creates a table with no slots. */
  protected SortedTable() {}

  /**
   * Creates a table with the same slots in use as another.
   *
   * @param other the table to copy
   */
  protected SortedTable(SortedTable other) {
    head = other.head;
    capacity = other.capacity;
    marks = Marks.forCapacity(capacity);
    size = other.size;
  }

  @Override
  public final int capacity() {
    return capacity;
  }

  /**
   * Compares the keys in two slots.
   *
   * @param a one slot
   * @param b another
   * @return negative, zero or positive, as a comparator does
   */
  protected abstract int compareSlots(int a, int b);

  /**
   * Copies the value, if there are values, from one slot to another.
   *
   * @param from the slot to read
   * @param to the slot to write
   */
  protected void copyValue(int from, int to) {}

  /**
   * Returns where the run is.
   *
   * @return the slot of its first entry
   */
  protected final int runStart() {
    return head;
  }

  @Override
  protected int slotAt(int index) {
    return head + index;
  }

  @Override
  protected int indexOfSlot(int slot) {
    return slot < 0 ? slot : slot - head;
  }

  /**
   * Takes a slot for a new entry.
   *
   * @param index the index that the entry is to have
   * @return the slot, which the caller fills
   */
  protected final int claimSlot(int index) {
    checkNothingPending();
    boolean front = size > SHORT && index < size - index;
    if (size == capacity || (front ? head == 0 : head + size == slotsFor(capacity))) {
      makeRoom(index, front);
    }
    if (front) {
      moveSlots(head, head - 1, index);
      head--;
    } else if (index < size) {
      moveSlots(head + index, head + index + 1, size - index);
    }
    size++;
    modCount += OTHER_CHANGE;
    return head + index;
  }

  /**
   * Takes a slot if it is the one after the run, and there is room.
   *
   * @param slot the slot, which the caller then fills
   * @return whether it was taken
   */
  protected final boolean extendsRun(int slot) {
    if (slot != head + size || slot >= capacity) {
      return false;
    }
    checkNothingPending();
    size++;
    modCount += OTHER_CHANGE;
    return true;
  }

  private void makeRoom(int index, boolean front) {
    if (size == capacity) {
      int grown = grownCapacity(size + 1);
      int spare = slotsFor(grown) - size;
      // Keys that arrive at one end tend to go on doing so.
      boolean atBack = size <= SHORT || index == size;
      reallocate(grown, atBack ? 0 : index == 0 ? spare : (spare + 1) >>> 1);
    } else {
      int spare = slotsFor(capacity) - size;
      shiftRunTo(size <= SHORT ? 0 : (front ? spare + 1 : spare) >>> 1);
    }
  }

  /** Starts a bulk write, which {@link #endBatch} must end whatever is thrown. */
  protected final void beginBatch() {
    checkNothingPending();
  }

  /**
   * Starts a bulk write whose size is known.
   *
   * @param writes the most entries that it will add or remove
   */
  protected void beginBatch(int writes) {
    beginBatch();
  }

  /**
   * Takes a slot for an entry that is to join at the end of the batch.
   *
   * @return the slot, which the caller fills with a key that is not in the table
   */
  protected final int stageSlot() {
    int count = size + staged;
    if (count == capacity) {
      reallocate(grownCapacity(count + 1), 0);
    } else if (head + count == slotsFor(capacity)) {
      shiftRunTo(0);
    }
    staged++;
    return head + count;
  }

  /**
   * Removes an entry, now or at the end of the batch.
   *
   * @param slot where it is
   */
  protected void discardSlot(int slot) {
    if (marks == null) {
      deleteSlot(slot);
    } else {
      marks.add(slot - head);
    }
  }

  /**
   * Gives a bulk write numbers to sort by, which is quicker than comparing.
   *
   * @return for each slot a number that does not fall as keys ascend, or null if there is none
   */
  protected @Nullable IntToLongFunction ranksOfSlots() {
    return null;
  }

  /** Ends a bulk write. If a comparison throws, the staged entries are dropped. */
  protected void endBatch() {
    if (marks != null && !marks.isEmpty()) {
      removeMarked(marks);
    }
    if (staged != 0) {
      try {
        int added = mergeStaged();
        size += added;
        staged -= added;
        modCount += OTHER_CHANGE;
      } finally {
        releaseSlots(head + size, head + size + staged);
        staged = 0;
      }
      shrinkIfSparse();
    }
  }

  /** Returns how many entries joined the table. */
  private int mergeStaged() {
    int expected = modCount;
    IntBinaryOperator bySlot =
        (a, b) -> {
          int result = compareSlots(a, b);
          checkUnchanged(expected);
          return result;
        };
    SortedMerge merge =
        new SortedMerge(slotAt(0), slotAt(size), staged, bySlot, ranksOfSlots(), this::copyValue);
    applyOrder(merge.order, merge.base);
    return merge.added;
  }

  private void removeMarked(Marks marks) {
    int kept = marks.next(0, size);
    if (marks.next(kept + 1, size) == size) {
      // As a single removal: it shifts the shorter side, and an iteration may allow it.
      marks.clear();
      deleteRange(kept, kept + 1);
      return;
    }
    for (int marked = kept; marked < size; ) {
      int following = marks.next(marked + 1, size);
      int count = following - marked - 1;
      moveSlots(head + marked + 1, head + kept, count);
      kept += count;
      marked = following;
    }
    marks.clear();
    releaseSlots(head + kept, head + size);
    size = kept;
    modCount += OTHER_CHANGE;
    shrinkIfSparse();
  }

  /** Refuses a write from inside a batch's callback, which would overwrite what is pending. */
  protected final void checkNothingPending() {
    if (staged != 0 || (marks != null && !marks.isEmpty())) {
      throw new ConcurrentModificationException();
    }
  }

  @Override
  protected void deleteSlot(int slot) {
    deleteRange(slot - head, slot - head + 1);
  }

  @Override
  protected void deleteRange(int from, int to) {
    checkNothingPending();
    int count = to - from;
    countDeletion(head + from, count);
    if (size > SHORT && from < size - to) {
      moveSlots(head, head + count, from);
      releaseSlots(head, head + count);
      head += count;
    } else {
      moveSlots(head + to, head + from, size - to);
      releaseSlots(head + size - count, head + size);
    }
    size -= count;
    shrinkIfSparse();
  }

  /**
   * Notes the removal of some neighbours.
   *
   * @param slot where the first was
   * @param count how many
   */
  protected final void countDeletion(int slot, int count) {
    if (count == 1) {
      countRemoval(slot);
    } else {
      countChange();
    }
  }

  @Override
  protected final void resize(int capacity) {
    checkNothingPending();
    reallocate(capacity, 0);
  }

  @Override
  protected final void keepCapacity(int capacity) {
    floor = Math.max(floor, capacity);
  }

  @Override
  protected final int keptCapacity() {
    return floor;
  }

  @Override
  protected void afterTrim() {
    floor = 0;
  }

  @Override
  protected void clearSlots() {
    checkNothingPending();
    releaseSlots(head, head + size);
    head = 0;
  }

  @Override
  final int orderCharacteristics() {
    return Spliterator.ORDERED | (this instanceof Descending ? 0 : Spliterator.SORTED);
  }

  /** The spare eighth keeps a full table from shifting everything each time it slides by one. */
  private static int slotsFor(int capacity) {
    return capacity <= SMALL ? capacity : capacity + (capacity >>> 3);
  }

  /**
   * Chooses the capacity to grow to.
   *
   * @param needed how many entries must fit
   * @return the capacity
   */
  protected final int grownCapacity(int needed) {
    return withinLimit(needed, capacity < SMALL ? Math.max(4, 2 * capacity) : capacity / 2 * 3);
  }

  /**
   * Moves the entries to a run in new arrays, or changes nothing.
   *
   * @param newCapacity how many entries they are for
   * @param newHead the slot of the first
   */
  protected void reallocate(int newCapacity, int newHead) {
    reallocate(newCapacity, newHead, 0);
  }

  /**
   * Moves the run to new arrays, or changes nothing.
   *
   * @param newCapacity how many entries they are for
   * @param newHead the slot of the first
   * @param leastSlots how many slots they must have, whatever the run needs
   */
  protected final void reallocate(int newCapacity, int newHead, int leastSlots) {
    Marks newMarks = Marks.forCapacity(newCapacity);
    reallocateSlots(Math.max(slotsFor(newCapacity), leastSlots), head, newHead, size + staged);
    marks = newMarks;
    capacity = newCapacity;
    head = newHead;
    modCount += OTHER_CHANGE;
  }

  /**
   * Moves the run within its arrays.
   *
   * @param newHead the slot of its first entry
   */
  protected final void shiftRunTo(int newHead) {
    int count = size + staged;
    moveSlots(head, newHead, count);
    if (newHead < head) {
      releaseSlots(Math.max(head, newHead + count), head + count);
    } else {
      releaseSlots(head, Math.min(newHead, head + count));
    }
    head = newHead;
    modCount += OTHER_CHANGE;
  }
}
