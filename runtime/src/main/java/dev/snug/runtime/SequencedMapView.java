package dev.snug.runtime;

import dev.snug.runtime.view.ReversibleEntrySetView;
import dev.snug.runtime.view.ReversibleMapView;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code SequencedMap} needs beyond its default methods, as {@link SequencedSetView} has it.
 *
 * @param <K> the boxed key type
 * @param <V> the boxed value type
 */
public abstract class SequencedMapView<K extends @Nullable Object, V extends @Nullable Object>
    extends ReversibleMapView<K, V> {
  /**
   * Creates the view.
   *
   * @param map the map
   * @param boxing its entries as objects
   */
  protected SequencedMapView(Sequence map, Boxing<K, V> boxing) {
    super(ViewBridge.slots(map), ViewBridge.entries(boxing));
  }

  /**
   * Creates the reverse of a view.
   *
   * @param other the view
   */
  protected SequencedMapView(SequencedMapView<K, V> other) {
    super(other);
  }

  /**
   * Gives a key a value, and makes it the first.
   *
   * @param key the key
   * @param value the value
   * @return the previous value, or null
   */
  public final @Nullable V putFirst(K key, V value) {
    return putAtEnd(key, value, true);
  }

  /**
   * Gives a key a value, and makes it the last.
   *
   * @param key the key
   * @param value the value
   * @return the previous value, or null
   */
  public final @Nullable V putLast(K key, V value) {
    return putAtEnd(key, value, false);
  }

  /**
   * What the map's {@code sequencedEntrySet} needs beyond its default methods. The JDK's own set
   * hands out copies of the first and last entries, which cannot write to the map.
   *
   * @param <K> the boxed key type
   * @param <V> the boxed value type
   */
  public abstract static class EntrySet<K extends @Nullable Object, V extends @Nullable Object>
      extends ReversibleEntrySetView<K, V> {
    /**
     * Creates the view.
     *
     * @param map the view whose entries it shows, in the same direction
     */
    protected EntrySet(SequencedMapView<K, V> map) {
      super(map);
    }
  }
}
