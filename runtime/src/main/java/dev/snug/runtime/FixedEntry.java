package dev.snug.runtime;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A key and the value that it had, which a generated subclass holds unboxed.
 *
 * @param <K> the boxed key type
 * @param <V> the boxed value type
 */
public abstract class FixedEntry<K extends @Nullable Object, V extends @Nullable Object>
    implements Map.Entry<K, V> {
  /** Creates the entry. */
  protected FixedEntry() {}

  /**
   * Boxes one half. One method for both keeps the generated class small.
   *
   * @param isKey which
   * @return the key or the value
   */
  protected abstract @Nullable Object boxed(boolean isKey);

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // It is the subclass's K.
  public final K getKey() {
    return (K) boxed(true);
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // It is the subclass's V.
  public final V getValue() {
    return (V) boxed(false);
  }

  @Override
  public final V setValue(V value) {
    throw new UnsupportedOperationException("The entry is a copy: write through a cursor");
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Map.Entry
        && Objects.equals(getKey(), ((Map.Entry<?, ?>) other).getKey())
        && Objects.equals(getValue(), ((Map.Entry<?, ?>) other).getValue());
  }

  @Override
  public final int hashCode() {
    return Objects.hashCode(getKey()) ^ Objects.hashCode(getValue());
  }

  @Override
  public final String toString() {
    return getKey() + "=" + getValue();
  }
}
