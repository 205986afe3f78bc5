package dev.snug.runtime;

import java.io.InvalidObjectException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Deserialised entries whose keys are references. In a cyclic graph such a key may not have its
 * fields yet, and then hashes or compares wrongly, or throws. So the entries are added at once, for
 * the sake of an owner's {@code readObject}, and checked when the whole graph has been read.
 *
 * @param <K> the key type
 * @param <V> the boxed value type
 */
public final class PendingEntries<K extends @Nullable Object, V extends @Nullable Object> {
  private final Boxing<K, V> boxing;
  private final List<K> keys = new ArrayList<>();
  private final List<V> values = new ArrayList<>();
  private boolean allAdded;

  /**
   * Starts with no entries.
   *
   * @param boxing the adapter of the container that they are for
   */
  public PendingEntries(Boxing<K, V> boxing) {
    this.boxing = boxing;
  }

  /**
   * Keeps an entry for later.
   *
   * @param key the key
   * @param value the value; null for a set
   */
  public void add(K key, V value) {
    keys.add(key);
    values.add(value);
  }

  void addEarly(Container container) {
    try {
      addAll();
      allAdded = container.size == keys.size();
    } catch (RuntimeException e) {
      // If the fault is real, it will recur in settle.
      allAdded = false;
    }
    if (allAdded) {
      keys.clear();
      values.clear();
    }
  }

  void settle(Container container, EntryReader reader) throws InvalidObjectException {
    try {
      // A queue has no search that would show whether its order has changed.
      if (allAdded && !container.allowsDuplicates() && allFindable(container)) {
        return;
      }
      // What is in the container now counts, since its owner may have changed it.
      for (Walk walk = container.walk(); allAdded && walk.advance(); ) {
        add(boxing.key(walk.slot), boxing.value(walk.slot));
      }
      container.clear();
      addAll();
    } catch (RuntimeException e) {
      throw reader.invalid(e);
    }
    reader.checkAllAdded(keys.size());
  }

  private boolean allFindable(Container container) {
    for (Walk walk = container.walk(); walk.advance(); ) {
      if (boxing.find(boxing.key(walk.slot)) != walk.slot) {
        return false;
      }
    }
    return true;
  }

  private void addAll() {
    for (int i = 0; i < keys.size(); i++) {
      boxing.put(keys.get(i), values.get(i));
    }
  }
}
