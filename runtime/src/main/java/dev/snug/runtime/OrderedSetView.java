package dev.snug.runtime;

import org.jspecify.annotations.Nullable;

/**
 * What a {@code SequencedSet} needs beyond its default methods. Only a generated subclass can name
 * that interface, since the runtime is Java 8.
 *
 * @param <E> the boxed element type
 */
public abstract class OrderedSetView<E extends @Nullable Object> extends KeySetView<E> {
  /**
   * Creates the view.
   *
   * @param set the set
   * @param boxing its elements as objects
   */
  protected OrderedSetView(InsertionTable set, Boxing<E, Void> boxing) {
    super(new ViewScope<>(set, boxing), true);
  }

  /**
   * Creates the reverse of a view.
   *
   * @param other the view
   */
  protected OrderedSetView(OrderedSetView<E> other) {
    super(ReversedScope.opposite(other.keys), true);
  }

  /**
   * Makes an element the first, adding it if it is absent.
   *
   * @param element the element
   */
  public final void addFirst(E element) {
    add(element);
    ReversedScope.moveToEnd(keys, element, true);
  }

  /**
   * Makes an element the last, adding it if it is absent.
   *
   * @param element the element
   */
  public final void addLast(E element) {
    add(element);
    ReversedScope.moveToEnd(keys, element, false);
  }
}
