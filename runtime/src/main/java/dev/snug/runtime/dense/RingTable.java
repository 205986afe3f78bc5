package dev.snug.runtime.dense;

/**
 * The layout of a deque: the elements start at any slot, and go on at slot 0 after the last. The
 * capacity need not be a power of two, so {@link #trim} leaves no room.
 */
public abstract class RingTable extends DenseTable {
  /** What a step of the head adds to {@link #modCount()}: no few other changes add up to this. */
  private static final int HEAD_STEP = 0x9e3779b1;

  /** The slot of the first element. */
  private int head;

  /** Creates a deque with no slots. */
  protected RingTable() {}

  /**
   * Takes a slot after the last.
   *
   * @return the slot, which the caller fills
   */
  protected final int claimLast() {
    if (size == capacity()) {
      makeRoom(1);
    }
    return slotAt(size++);
  }

  /**
   * Takes a slot before the first.
   *
   * @return the slot, which the caller fills
   */
  protected final int claimFirst() {
    if (size == capacity()) {
      makeRoom(1);
    }
    size++;
    moveHead((head == 0 ? capacity() : head) - 1);
    return head;
  }

  /**
   * Returns where the first element is.
   *
   * @return its slot
   */
  protected final int firstSlot() {
    return head;
  }

  /** Removes the first element, which exists. */
  protected final void deleteFirst() {
    int slot = head;
    releaseSlots(slot, slot + 1);
    if (++slot == capacity()) {
      modCount += HEAD_STEP * slot;
      slot = 0;
    }
    head = slot;
    size--;
  }

  /**
   * Removes the last element.
   *
   * @param slot where it is
   */
  protected final void deleteLast(int slot) {
    releaseSlots(slot, slot + 1);
    lowerSize(1);
    countRemoval(slot);
  }

  @Override
  protected final int modCount() {
    return modCount + PER_ELEMENT * size + HEAD_STEP * head;
  }

  @Override
  protected final int checkOnlyRemoved(int slot, int expected) {
    boolean wasFirst =
        modCount() == expected + HEAD_STEP - PER_ELEMENT && (slot + 1) % capacity() == head;
    return wasFirst ? modCount() : super.checkOnlyRemoved(slot, expected);
  }

  /** Leaves {@link #modCount()} as it is. */
  private void moveHead(int slot) {
    modCount += HEAD_STEP * (head - slot);
    head = slot;
  }

  @Override
  protected final int slotAt(int index) {
    int slot = head + index;
    // The sum may have overflowed, which the difference undoes.
    return slot < 0 || slot >= capacity() ? slot - capacity() : slot;
  }

  @Override
  protected final int indexOfSlot(int slot) {
    return slot < 0 ? -1 : slot >= head ? slot - head : slot - head + capacity();
  }

  @Override
  protected final int endOfRun(int slot) {
    return slot + Math.min(capacity() - slot, size - indexOfSlot(slot));
  }

  @Override
  protected final void deleteSlot(int slot) {
    int index = indexOfSlot(slot);
    closeGap(index, index + 1);
    countRemoval(slot);
  }

  @Override
  protected final void deleteRange(int from, int to) {
    closeGap(from, to);
    countChange();
  }

  /** Moves whichever side is shorter. */
  private void closeGap(int from, int to) {
    int count = to - from;
    if (from < size - to) {
      moveIndices(0, count, from);
      releaseIndices(0, count);
      moveHead(slotAt(count));
    } else {
      moveIndices(to, from, size - to);
      releaseIndices(size - count, count);
    }
    lowerSize(count);
  }

  /** In pieces that wrap on neither side, and in the order that overwrites none too soon. */
  @Override
  final void moveIndices(int from, int to, int count) {
    while (count > 0) {
      int piece;
      if (to < from) {
        piece = Math.min(count, capacity() - Math.max(slotAt(from), slotAt(to)));
        moveSlots(slotAt(from), slotAt(to), piece);
        from += piece;
        to += piece;
      } else {
        piece = Math.min(count, 1 + Math.min(slotAt(from + count - 1), slotAt(to + count - 1)));
        moveSlots(slotAt(from + count - piece), slotAt(to + count - piece), piece);
      }
      count -= piece;
    }
  }

  private void releaseIndices(int from, int count) {
    int slot = slotAt(from);
    int piece = Math.min(count, capacity() - slot);
    releaseSlots(slot, slot + piece);
    releaseSlots(0, count - piece);
  }

  @Override
  protected final void resize(int capacity) {
    int old = capacity();
    int upper = old - head;
    if (size > upper && capacity > old) {
      reallocateSlots(capacity, 0, 0, old);
      moveSlots(head, capacity - upper, upper);
      releaseSlots(head, Math.min(old, capacity - upper));
      moveHead(capacity - upper);
      countChange();
      return;
    }
    if (size > upper) {
      unwrap(upper);
    }
    reallocateSlots(capacity, head, 0, size);
    moveHead(0);
    countChange();
  }

  /** Makes the elements one run in place, so that they are all there if no new array can be had. */
  private void unwrap(int upper) {
    int lower = size - upper;
    moveSlots(head, lower, upper);
    releaseSlots(size, capacity());
    reverseSlots(0, lower);
    reverseSlots(lower, size);
    reverseSlots(0, size);
    moveHead(0);
    countChange();
  }

  @Override
  protected final void clearSlots() {
    releaseIndices(0, size);
    moveHead(0);
    lowerSize(size);
  }
}
