package dev.snug.runtime;

/** A pass over a range of a {@link Sequence}'s indices, in either direction. */
final class RangeWalk extends Walk {
  private final boolean descending;

  /** The index of the next entry. */
  private int next;

  RangeWalk(Sequence table, int from, int count, boolean descending) {
    super(table);
    this.descending = descending;
    remaining = count;
    next = descending ? from + count - 1 : from;
  }

  @Override
  protected boolean advance() {
    if (!beginStep()) {
      return false;
    }
    Sequence table = (Sequence) container;
    slot = descending ? table.slotBefore(next--, slot) : table.slotAfter(next++, slot);
    return true;
  }

  @Override
  protected void resume() {
    if (!descending) {
      next--;
    }
  }

  @Override
  protected int modCount() {
    return container.modCount();
  }
}
