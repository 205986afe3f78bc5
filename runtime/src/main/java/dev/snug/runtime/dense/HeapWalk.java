package dev.snug.runtime.dense;

import dev.snug.runtime.Walk;

/** A pass over a {@link HeapTable}, as that class describes it. */
public class HeapWalk extends Walk {
  private final HeapTable heap;
  private int reached = -1;

  /** The slot to visit before any further one, or -1. */
  private int passedOver = -1;

  /**
   * Starts before the first element.
   *
   * @param heap the queue to walk
   */
  protected HeapWalk(HeapTable heap) {
    super(heap);
    this.heap = heap;
  }

  @Override
  protected final boolean advance() {
    if (!beginStep()) {
      return false;
    }
    endStep(passedOver < 0 ? ++reached : passedOver);
    passedOver = -1;
    return true;
  }

  @Override
  protected final void resume() {
    passedOver = heap.slotPassedOver(reached);
  }
}
