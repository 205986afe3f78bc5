package dev.snug.runtime;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The keys or the values of a map, where they are {@code int}s. The generated subclass reads them.
 */
public abstract class IntView implements IntCollection {
  private final Container map;
  private final boolean keys;

  /**
   * Creates the view.
   *
   * @param map the map
   * @param keys whether it shows the keys
   */
  protected IntView(Container map, boolean keys) {
    this.map = map;
    this.keys = keys;
  }

  @Override
  public final int size() {
    return map.size;
  }

  @Override
  public final boolean isEmpty() {
    return map.size == 0;
  }

  @Override
  public final IntStream stream() {
    return Streams.ofInts(map, this::iterator, keys);
  }

  @Override
  public final int[] toArray() {
    return stream().toArray();
  }

  @Override
  public final void forEach(IntConsumer action) {
    iterator().forEachRemaining(action);
  }

  @Override
  public final String toString() {
    return Arrays.toString(toArray());
  }
}
