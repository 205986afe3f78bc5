package dev.snug.runtime;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** All of a {@link Sequence}, from last to first. */
final class ReversedScope<K extends @Nullable Object, V extends @Nullable Object>
    extends ViewScope<K, V> {
  ReversedScope(Sequence sequence, Boxing<K, V> boxing) {
    super(sequence, boxing);
  }

  /** The same entries the other way round. */
  static <K extends @Nullable Object, V extends @Nullable Object> ViewScope<K, V> opposite(
      ViewScope<K, V> scope) {
    return scope instanceof ReversedScope
        ? new ViewScope<>(scope.container, scope.boxing)
        : new ReversedScope<>((Sequence) scope.container, scope.boxing);
  }

  /** Moves a key that is present to one end of a view of an {@link InsertionTable}. */
  static void moveToEnd(ViewScope<?, ?> scope, @Nullable Object key, boolean first) {
    InsertionTable table = (InsertionTable) scope.container;
    int slot = scope.find(key);
    if (first == (scope instanceof ReversedScope)) {
      table.moveSlotToLast(slot);
    } else if (slot != table.slotAt(0)) {
      table.moveSlotToLast(slot);
      table.moveLastTo(0);
      table.countChange();
    }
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
