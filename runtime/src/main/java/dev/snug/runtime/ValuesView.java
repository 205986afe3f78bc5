package dev.snug.runtime;

import java.util.AbstractList;
import java.util.AbstractSet;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * The values of one key of a multimap. The generated subclass reads them.
 *
 * @param <V> their boxed type
 */
public abstract class ValuesView<V extends @Nullable Object> implements Iterable<V> {
  private static final int SPLITS = Spliterator.ORDERED | Spliterator.SIZED | Spliterator.SUBSIZED;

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
    return Collections.unmodifiableList(new AsList(-1));
  }

  /**
   * Returns the values as text, as a list prints them.
   *
   * @return the text
   */
  @Override
  public final String toString() {
    return new AsList(-1).toString();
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
    return StreamSupport.intStream(() -> new Indices(0, size(), size()), SPLITS, false);
  }

  private void checkCount(int count) {
    if (size() != count) {
      throw new ConcurrentModificationException();
    }
  }

  private final class Indices implements Spliterator.OfInt {
    private int from;
    private final int to;
    private final int count;

    Indices(int from, int to, int count) {
      this.from = from;
      this.to = to;
      this.count = count;
    }

    @Override
    public boolean tryAdvance(IntConsumer action) {
      checkCount(count);
      if (from == to) {
        return false;
      }
      action.accept(from++);
      return true;
    }

    @Override
    public Spliterator.@Nullable OfInt trySplit() {
      int start = from;
      from = (from + to) >>> 1;
      return start == from ? null : new Indices(start, from, count);
    }

    @Override
    public long estimateSize() {
      return (long) to - from;
    }

    @Override
    public int characteristics() {
      return SPLITS;
    }
  }

  /** Its sublists and list iterators go by index, and so are of a twin that insists on a count. */
  private final class AsList extends AbstractList<V> implements RandomAccess {
    /** How many values there must be, or -1 for any number. */
    private final int count;

    AsList(int count) {
      this.count = count;
    }

    @Override
    public int size() {
      if (count >= 0) {
        checkCount(count);
      }
      return ValuesView.this.size();
    }

    @Override
    public V get(int index) {
      if (count >= 0) {
        checkCount(count);
      }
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

    @Override
    public ListIterator<V> listIterator(int index) {
      return count < 0 ? new AsList(size()).listIterator(index) : super.listIterator(index);
    }

    @Override
    public List<V> subList(int from, int to) {
      return count < 0 ? new AsList(size()).subList(from, to) : super.subList(from, to);
    }

    @Override
    public Spliterator<V> spliterator() {
      return Spliterators.spliterator(this, Spliterator.ORDERED);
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
