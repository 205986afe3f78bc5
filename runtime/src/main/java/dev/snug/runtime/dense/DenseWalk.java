package dev.snug.runtime.dense;

import dev.snug.runtime.SequenceWalk;

/** A pass over a list or a deque. */
public class DenseWalk extends SequenceWalk {
  private final DenseTable table;

  /**
   * Starts before the first element.
   *
   * @param table the list or deque to walk
   */
  protected DenseWalk(DenseTable table) {
    super(table);
    this.table = table;
  }

  /** The casts make both calls direct ones, however many classes a program has generated. */
  @Override
  protected final int modCount() {
    return table instanceof ListTable
        ? ((ListTable) table).modCount()
        : ((RingTable) table).modCount();
  }
}
