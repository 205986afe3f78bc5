package dev.snug.runtime;

import dev.snug.runtime.view.ReversibleSetView;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code SequencedSet} needs beyond its default methods. Only a generated subclass can name
 * that interface, since the runtime is Java 8.
 *
 * @param <E> the boxed element type
 */
public abstract class SequencedSetView<E extends @Nullable Object> extends ReversibleSetView<E> {
  /**
   * Creates the view.
   *
   * @param set the set
   * @param boxing its elements as objects
   */
  protected SequencedSetView(Sequence set, Boxing<E, Void> boxing) {
    super(ViewBridge.slots(set), ViewBridge.entries(boxing));
  }

  /**
   * Creates the reverse of a view.
   *
   * @param other the view
   */
  protected SequencedSetView(SequencedSetView<E> other) {
    super(other);
  }

  /**
   * Makes an element the first, adding it if it is absent.
   *
   * @param element the element
   */
  public final void addFirst(E element) {
    moveToEnd(element, true);
  }

  /**
   * Makes an element the last, adding it if it is absent.
   *
   * @param element the element
   */
  public final void addLast(E element) {
    moveToEnd(element, false);
  }
}
