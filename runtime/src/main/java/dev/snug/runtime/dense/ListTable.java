package dev.snug.runtime.dense;

import dev.snug.runtime.sort.Permutations;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** The layout of a list: each element's slot is its index. */
public abstract class ListTable extends DenseTable {
  /** Creates a list with no slots. */
  protected ListTable() {}

  /**
   * Exchanges two elements.
   *
   * @param a the index of one
   * @param b the index of the other
   * @throws IndexOutOfBoundsException unless both are from 0 to {@code size() - 1}
   */
  public final void swap(int a, int b) {
    swapSlots(checkIndex(a, size), checkIndex(b, size));
  }

  /** Reverses the order of the elements. */
  public final void reverse() {
    reverseSlots(0, size);
    countChange();
  }

  /**
   * Puts the elements in a random order: the one {@code Collections.shuffle} would give.
   *
   * @param random the source of randomness
   */
  public final void shuffle(Random random) {
    checkNotNull(random, "random");
    countChange();
    int expected = modCount();
    for (int slot = size - 1; slot > 0; slot--) {
      int other = random.nextInt(slot + 1);
      checkUnchanged(expected);
      swapSlots(slot, other);
    }
  }

  /**
   * Gives slot {@code i} what slot {@code order[i]} has, or changes nothing.
   *
   * @param order each slot in use, once
   */
  protected abstract void permuteSlots(int[] order);

  /**
   * Sorts the elements, keeping equal ones in their order. If anything throws, nothing changes.
   *
   * @param rank gives a slot a number that does not fall as elements ascend, or is null
   * @param ties compares two slots of equal rank, or is null if their elements are equal
   */
  protected final void sortSlots(
      @Nullable IntToLongFunction rank, @Nullable IntBinaryOperator ties) {
    int expected = modCount();
    permuteSlots(
        Permutations.sorted(
            size,
            rank,
            ties == null
                ? null
                : (a, b) -> {
                  int result = ties.applyAsInt(a, b);
                  checkUnchanged(expected);
                  return result;
                }));
    countChange();
  }

  /**
   * Does the same for references. The JDK's sort loses some if a comparison throws, so it gets a
   * copy.
   *
   * @param elements the list's array
   * @param comparator their order, or null for the natural one
   */
  @SuppressWarnings("unchecked") // The caller's comparator is one of its elements.
  protected final void sortReferences(
      @Nullable Object[] elements, @Nullable Comparator<?> comparator) {
    int expected = modCount();
    Object[] sorted = Arrays.copyOf(elements, size);
    Arrays.sort(sorted, (Comparator<Object>) comparator);
    checkUnchanged(expected);
    System.arraycopy(sorted, 0, elements, 0, size);
    countChange();
  }

  /**
   * Checks a caller's index, where the array's own check will refuse a negative one.
   *
   * @param index the index
   */
  protected final void checkBelowSize(int index) {
    if (index >= size) {
      checkIndex(index, size);
    }
  }

  /**
   * Makes room for an element after the last.
   *
   * @return its slot. The caller fills it and only then raises the size, which is a third quicker
   *     on JDK 25 than the other way round
   */
  protected final int slotAfterLast() {
    int slot = size;
    if (slot == capacity()) {
      makeRoom(1);
    }
    return slot;
  }

  /**
   * Takes a run of slots, which the caller fills, and moves the later elements up.
   *
   * @param index the first of them, at most the size
   * @param count how many
   */
  protected final void claimAt(int index, int count) {
    checkIndex(index, size + 1);
    if (count != 0) {
      makeRoom(count);
      moveSlots(index, index + count, size - index);
      size += count;
    }
  }

  @Override
  protected final int modCount() {
    return modCount + PER_ELEMENT * size;
  }

  @Override
  protected final int slotAt(int index) {
    return index;
  }

  @Override
  protected final int indexOfSlot(int slot) {
    return slot;
  }

  @Override
  protected final void deleteSlot(int slot) {
    lowerSize(1);
    int last = size;
    if (slot != last) {
      moveSlots(slot + 1, slot, last - slot);
    }
    releaseSlots(last, last + 1);
    countRemoval(slot);
  }

  @Override
  protected final void deleteRange(int from, int to) {
    moveSlots(to, from, size - to);
    releaseSlots(size - (to - from), size);
    lowerSize(to - from);
    countChange();
  }

  @Override
  final void moveIndices(int from, int to, int count) {
    moveSlots(from, to, count);
  }

  @Override
  protected final void resize(int capacity) {
    reallocateSlots(capacity, 0, 0, size);
    countChange();
  }

  @Override
  protected final void clearSlots() {
    releaseSlots(0, size);
    lowerSize(size);
  }
}
