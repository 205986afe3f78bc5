package dev.snug.runtime.view;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** All of a sequence, from last to first. */
final class ReversedScope<K extends @Nullable Object, V extends @Nullable Object>
    extends ViewScope<K, V> {
  ReversedScope(Slots sequence, Entries<K, V> entries) {
    super(sequence, entries);
  }

  /** The same entries the other way round. */
  static <K extends @Nullable Object, V extends @Nullable Object> ViewScope<K, V> opposite(
      ViewScope<K, V> scope) {
    return scope instanceof ReversedScope
        ? new ViewScope<>(scope.container, scope.entries)
        : new ReversedScope<>(scope.container, scope.entries);
  }

  /** Moves an entry to one end of a view in insertion order, or changes nothing. */
  static void moveToEnd(ViewScope<?, ?> scope, int slot, boolean first) {
    scope.container.moveToEnd(slot, first != (scope instanceof ReversedScope));
  }

  /**
   * Adds an absent key at one end of such a view, or changes nothing. It comes last in the
   * container, and moving it from there neither allocates nor runs the user's code.
   */
  static <K extends @Nullable Object, V extends @Nullable Object> void addAtEnd(
      ViewScope<K, V> scope, K key, V value, boolean first) {
    scope.put(key, value);
    moveToEnd(scope, scope.container.slotAt(scope.container.size() - 1), first);
  }

  @Override
  Route route() {
    return new Route(container, 0, container.size(), true);
  }

  @Override
  void removeSteps(BitSet steps) {
    walk().removeSteps(steps);
  }
}
