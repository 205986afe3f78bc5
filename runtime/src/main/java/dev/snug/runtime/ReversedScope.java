package dev.snug.runtime;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** All of a {@link Sequence}, from last to first. */
final class ReversedScope<K extends @Nullable Object, V extends @Nullable Object>
    extends ViewScope<K, V> {
  ReversedScope(Sequence sequence, Boxing<K, V> boxing) {
    super(sequence, boxing);
  }

  @Override
  Walk walk() {
    return new RangeWalk((Sequence) container, 0, container.size, true);
  }

  @Override
  void removeSteps(BitSet steps) {
    Container.deleteSteps(walk(), steps);
  }
}
