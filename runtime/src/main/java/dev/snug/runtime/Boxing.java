package dev.snug.runtime;

import java.util.Collection;
import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A generated container's entries as objects: all that the {@code java.util} views need to know of
 * its types. A set has the value type {@code Void}.
 *
 * @param <K> the boxed key or element type
 * @param <V> the boxed value type
 */
public abstract class Boxing<K extends @Nullable Object, V extends @Nullable Object> {
  /** Creates the adapter. */
  protected Boxing() {}

  /**
   * Returns the key in a slot.
   *
   * @param slot a slot in use
   * @return the key
   */
  protected abstract K key(int slot);

  /**
   * Returns the value in a slot.
   *
   * @param slot a slot in use
   * @return the value; null for a set
   */
  @SuppressWarnings("NullAway") // A map overrides this, and null is the only Void.
  protected V value(int slot) {
    return null;
  }

  /**
   * Replaces the value in a slot of a map.
   *
   * @param slot a slot in use
   * @param value the value; a null that cannot be stored is refused and changes nothing
   */
  protected void setValue(int slot, V value) {
    throw new UnsupportedOperationException();
  }

  /**
   * Looks for any object among the keys.
   *
   * @param key the object, which may be null or of another type
   * @return its slot, or a negative number that means only that it is absent
   */
  protected abstract int find(@Nullable Object key);

  /**
   * Adds a key to a set, or maps it to a value. A null that cannot be stored is refused and changes
   * nothing.
   *
   * @param key the key
   * @param value the value; null for a set
   */
  protected abstract void put(K key, V value);

  /**
   * Does what {@link #put} does, inside a batch of a {@link SortedTable}.
   *
   * @param key the key
   * @param value the value; null for a set
   */
  protected void putInBatch(K key, V value) {
    put(key, value);
  }

  /**
   * Replaces the element in a slot of a list.
   *
   * @param slot a slot in use
   * @param element the element
   */
  protected void replace(int slot, K element) {
    throw new UnsupportedOperationException();
  }

  /**
   * Inserts an element into a list, or at the front of a deque.
   *
   * @param index the index that it is to have
   * @param element the element
   */
  protected void insert(int index, K element) {
    throw new UnsupportedOperationException();
  }

  /**
   * Inserts elements into a list, all or none.
   *
   * @param index the index that the first is to have
   * @param elements the elements
   */
  protected void insertAll(int index, Collection<? extends K> elements) {
    throw new UnsupportedOperationException();
  }

  /**
   * Hashes a key for the {@code hashCode} of a view or an entry.
   *
   * @param key the key
   * @return its hash code, or its hash under the container's {@link Equivalence}
   */
  protected int hash(K key) {
    return Objects.hashCode(key);
  }

  /**
   * Tells whether the container takes two keys for the same just if they are equal.
   *
   * @return false if an equivalence or an order may say otherwise
   */
  protected boolean usesEquals() {
    return false;
  }

  /**
   * Looks for a key in a {@link SortedTable}.
   *
   * @param key the key; null, or an object of another type, is refused
   * @return its index, or {@code -(insertion point) - 1}
   */
  protected int search(K key) {
    throw new UnsupportedOperationException();
  }

  /**
   * Returns the order of a {@link SortedTable}.
   *
   * @return the comparator, or null for the keys' natural order
   */
  protected @Nullable Comparator<? super K> comparator() {
    return null;
  }
}
