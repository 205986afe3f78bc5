package dev.snug.runtime.linear;

import dev.snug.runtime.Walk;

/** A pass over a {@link LinearTable}, in the order of its blocks. */
public class LinearWalk extends Walk {
  private final LinearSlots table;
  private final int first;
  private int block;

  /** The slots from {@link #block} that are in use and not yet visited. */
  private long used;

  /**
   * Starts before the first entry.
   *
   * @param table the table to walk
   */
  protected LinearWalk(LinearSlots table) {
    super(table);
    this.table = table;
    first = table.firstBlock();
    block = first;
    used = table.usedSlots(block, first);
  }

  @Override
  protected final boolean advance() {
    if (!beginStep()) {
      return false;
    }
    while (used == 0) {
      block = table.nextBlock(block, first);
      used = table.usedSlots(block, first);
    }
    endStep(block + Long.numberOfTrailingZeros(used));
    used &= used - 1;
    return true;
  }
}
