package dev.snug.runtime;

import java.util.AbstractList;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import java.util.Set;
import java.util.Spliterator;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The values of one key of a multimap. The generated subclass reads them.
 *
 * @param <V> their boxed type
 */
public abstract class ValuesView<V extends @Nullable Object> implements Iterable<V> {
  /** Creates the view. */
  protected ValuesView() {}

  /**
   * Returns the number of values.
   *
   * @return the size, which is 0 while the key is absent
   */
  public abstract int size();

  /**
   * Tells whether the key is absent.
   *
   * @return whether the size is zero
   */
  public final boolean isEmpty() {
    return size() == 0;
  }

  /**
   * Returns a live, read-only list that boxes.
   *
   * @return the view
   */
  public List<V> asList() {
    return Collections.unmodifiableList(new AsList());
  }

  /**
   * Returns the values as text, as a list prints them.
   *
   * @return the text
   */
  @Override
  public final String toString() {
    return new AsList().toString();
  }

  /**
   * Returns the value at an index, which it checks.
   *
   * @param index the position among the values
   * @return the value
   */
  protected abstract V boxed(int index);

  /**
   * Tells whether any object is among the values.
   *
   * @param object the object
   * @return whether it is
   */
  protected abstract boolean holds(@Nullable Object object);

  /**
   * Returns a live, read-only set of values that are distinct.
   *
   * @return the view
   */
  protected final Set<V> distinctValues() {
    return Collections.unmodifiableSet(new AsSet());
  }

  /**
   * Streams the indices that there are when the stream runs, and fails if their number changes.
   *
   * @return the stream
   */
  protected final IntStream indices() {
    int[] count = new int[1];
    return StreamSupport.intStream(
            () -> {
              count[0] = size();
              return IntStream.range(0, count[0]).spliterator();
            },
            Spliterator.ORDERED | Spliterator.SIZED | Spliterator.SUBSIZED,
            false)
        .map(
            index -> {
              if (size() != count[0]) {
                throw new ConcurrentModificationException();
              }
              return index;
            });
  }

  private final class AsList extends AbstractList<V> implements RandomAccess {
    @Override
    public int size() {
      return ValuesView.this.size();
    }

    @Override
    public V get(int index) {
      return boxed(index);
    }

    @Override
    public boolean contains(@Nullable Object object) {
      return holds(object);
    }

    @Override
    public Iterator<V> iterator() {
      return ValuesView.this.iterator();
    }
  }

  private final class AsSet extends AbstractSet<V> {
    @Override
    public int size() {
      return ValuesView.this.size();
    }

    @Override
    public boolean contains(@Nullable Object object) {
      return holds(object);
    }

    @Override
    public Iterator<V> iterator() {
      return ValuesView.this.iterator();
    }
  }
}
