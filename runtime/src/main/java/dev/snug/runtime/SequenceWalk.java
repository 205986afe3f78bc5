package dev.snug.runtime;

import org.jspecify.annotations.Nullable;

/** A pass over a {@link Sequence}, from first to last. */
public class SequenceWalk extends Walk {
  private @Nullable Holes holes;

  /** The first slot that may hold the next entry. */
  private int next;

  /**
   * Starts before the first entry.
   *
   * @param sequence the container to walk
   */
  protected SequenceWalk(Sequence sequence) {
    super(sequence);
    seek(sequence);
  }

  @Override
  protected final boolean advance() {
    if (!beginStep()) {
      return false;
    }
    slot = holes == null ? next : holes.skipUp(next);
    next = slot + 1;
    return true;
  }

  @Override
  final void resume() {
    seek((Sequence) container);
  }

  private void seek(Sequence sequence) {
    if (remaining != 0) {
      holes = sequence.holes();
      next = sequence.slotAt(sequence.size - remaining);
    }
  }
}
