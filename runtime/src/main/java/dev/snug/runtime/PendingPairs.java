package dev.snug.runtime;

import java.io.InvalidObjectException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What {@link PendingEntries} is to a map, for a multimap. Its distinct values may lack their
 * fields too, so it is always filled anew when the whole graph has been read.
 *
 * @param <K> the boxed type of the keys
 * @param <V> that of the values
 */
public final class PendingPairs<K extends @Nullable Object, V extends @Nullable Object> {
  private final MultiTable multimap;
  private final Map<K, ? extends Collection<V>> view;
  private final BiConsumer<K, V> put;
  private final List<K> keys = new ArrayList<>();
  private final List<V> values = new ArrayList<>();
  private int keyCount;
  private boolean allAdded;

  /**
   * Starts with no pairs.
   *
   * @param multimap the multimap
   * @param view its {@code asMap()}
   * @param put its {@code put}
   */
  public PendingPairs(
      MultiTable multimap, Map<K, ? extends Collection<V>> view, BiConsumer<K, V> put) {
    this.multimap = multimap;
    this.view = view;
    this.put = put;
  }

  /**
   * Keeps a pair for later.
   *
   * @param key the key
   * @param value the value
   */
  public void add(K key, V value) {
    keys.add(key);
    values.add(value);
  }

  void addEarly(int distinctKeys) {
    keyCount = distinctKeys;
    try {
      allAdded = addAll();
    } catch (RuntimeException e) {
      // If the fault is real, it will recur in settle.
      allAdded = false;
    }
  }

  void settle(EntryReader reader) throws InvalidObjectException {
    try {
      if (allAdded) {
        // What is in the multimap now counts, since its owner may have changed it.
        keys.clear();
        values.clear();
        keyCount = multimap.keyCount();
        view.forEach((key, group) -> group.forEach(value -> add(key, value)));
      }
      multimap.clear();
      addAll();
      reader.checkAllAdded(keyCount);
      MultiTable.checkAdded(multimap.size == values.size());
    } catch (RuntimeException e) {
      throw reader.invalid(e);
    }
  }

  private boolean addAll() {
    for (int i = 0; i < keys.size(); i++) {
      put.accept(keys.get(i), values.get(i));
    }
    return multimap.size == values.size() && multimap.keyCount() == keyCount;
  }
}
