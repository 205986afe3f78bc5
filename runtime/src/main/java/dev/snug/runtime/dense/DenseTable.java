package dev.snug.runtime.dense;

import dev.snug.runtime.Sequence;
import java.util.BitSet;

/** What lists and deques share: elements side by side, in storage that never shrinks by itself. */
public abstract class DenseTable extends Sequence {
  DenseTable() {}

  @Override
  protected final boolean allowsDuplicates() {
    return true;
  }

  @Override
  protected final int maxSize() {
    return Growth.MAX_ARRAY_LENGTH / slotStride();
  }

  /**
   * Grows, if so many more elements would not fit.
   *
   * @param more how many are coming
   */
  protected final void makeRoom(int more) {
    if (more > capacity() - size) {
      int needed = Growth.needed(size, more);
      resize(withinLimit(needed, Growth.next(capacity(), needed)));
    }
  }

  /** Copies a run of elements from one index to another. */
  abstract void moveIndices(int from, int to, int count);

  @Override
  protected final void deleteSteps(BitSet steps) {
    int kept = steps.nextSetBit(0);
    if (kept < 0) {
      return;
    }
    for (int from = steps.nextClearBit(kept); from < size; ) {
      int next = steps.nextSetBit(from);
      int end = next < 0 ? size : next;
      moveIndices(from, kept, end - from);
      kept += end - from;
      from = steps.nextClearBit(end);
    }
    deleteRange(kept, size);
  }

  /** Reverses what a run of slots holds. */
  final void reverseSlots(int from, int to) {
    while (from < --to) {
      swapSlots(from++, to);
    }
  }
}
