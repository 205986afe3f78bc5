package dev.snug.runtime.view;

import org.jspecify.annotations.Nullable;

/** A map in insertion order, in either direction. */
public abstract class ReversibleMapView<K extends @Nullable Object, V extends @Nullable Object>
    extends MapView<K, V> {
  protected ReversibleMapView(Slots map, Entries<K, V> entries) {
    super(new ViewScope<>(map, entries));
  }

  /** Creates the reverse of a view. */
  protected ReversibleMapView(ReversibleMapView<K, V> other) {
    super(ReversedScope.opposite(other.scope));
  }

  /** Makes a key that is present the first or the last of this view. */
  protected final void moveToEnd(K key, boolean first) {
    ReversedScope.moveToEnd(scope, scope.find(key), first);
  }

  /** Puts an entry at one end of this view and returns the previous value, or changes nothing. */
  protected final @Nullable V putAtEnd(K key, V value, boolean first) {
    int slot = scope.find(key);
    if (slot < 0) {
      ReversedScope.addAtEnd(scope, key, value, first);
      return null;
    }
    V previous = scope.entries.value(slot);
    scope.entries.setValue(slot, value);
    try {
      ReversedScope.moveToEnd(scope, slot, first);
    } catch (OutOfMemoryError noLogOfTheOrder) {
      scope.entries.setValue(slot, previous);
      throw noLogOfTheOrder;
    }
    return previous;
  }
}
