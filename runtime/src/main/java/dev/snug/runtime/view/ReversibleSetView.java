package dev.snug.runtime.view;

import org.jspecify.annotations.Nullable;

/** A set in insertion order, in either direction. */
public abstract class ReversibleSetView<E extends @Nullable Object> extends KeySetView<E> {
  protected ReversibleSetView(Slots set, Entries<E, Void> entries) {
    super(new ViewScope<>(set, entries), true);
  }

  /** Creates the reverse of a view. */
  protected ReversibleSetView(ReversibleSetView<E> other) {
    super(ReversedScope.opposite(other.keys), true);
  }

  /** Makes a key the first or the last of this view, adding it if it is absent. */
  @SuppressWarnings("NullAway") // Null is the only Void.
  protected final void moveToEnd(E key, boolean first) {
    int slot = keys.find(key);
    if (slot < 0) {
      ReversedScope.addAtEnd(keys, key, null, first);
    } else {
      ReversedScope.moveToEnd(keys, slot, first);
    }
  }
}
