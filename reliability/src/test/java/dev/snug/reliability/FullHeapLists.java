package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.runtime.sort.Sorting;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;

/** The part of {@link FullHeap} for lists, deques and queues. */
final class FullHeapLists {
  private static final int COUNT = 20_000;

  @SuppressWarnings("UnusedVariable")
  private static Object ballast;

  private FullHeapLists() {}

  static void run() {
    Kind.all().stream().filter(Kind::scans).forEach(FullHeapLists::fill);
    sortWithNoRoom();
    sortFractionsWithNoRoom();
    trimARingWithNoRoom();
  }

  private static void fill(Kind kind) {
    Collection<Object> elements = kind.filled(0).keys;
    ballast = new byte[6 << 20];
    int count = 0;
    try {
      for (; ; count++) {
        elements.add(kind.entry(count));
      }
    } catch (OutOfMemoryError expected) {
      ballast = null;
    }
    assertTrue(count > 10_000, "The heap is too small to show anything");
    assertEquals(count, elements.size());
    int next = 0;
    for (Object element : elements) {
      assertEquals(kind.entry(next++), element);
    }
  }

  /** Tells whether an action finished with a full heap. */
  static boolean withNoRoom(Runnable action) {
    try {
      try {
        while (true) {
          ballast = new Object[] {ballast, new byte[8_192]};
        }
      } catch (OutOfMemoryError expected) {
        action.run();
        return true;
      }
    } catch (OutOfMemoryError expected) {
      return false;
    } finally {
      ballast = null;
    }
  }

  private static void sortWithNoRoom() {
    List<Integer> numbers = Kind.scrambled(COUNT);
    LongArrayList longs = new LongArrayList();
    TradeArrayList trades = new TradeArrayList();
    for (int i = 0; i < COUNT; i++) {
      longs.add(Keys.random(i));
      trades.add(Kind.trade(numbers.get(i)));
    }
    // From JDK 22 on, the JDK's own sort needs a little heap to link itself on its first use.
    long[] sorted = longs.toArray();
    Arrays.sort(sorted);
    LongArrayList roomy = new LongArrayList(longs);
    roomy.sort();
    assertArrayEquals(sorted, roomy.toArray());
    assertTrue(withNoRoom(longs::sort), "primitives sort in place if they must");
    assertArrayEquals(sorted, longs.toArray());
    TradeArrayList before = new TradeArrayList(trades);
    assertFalse(withNoRoom(trades::sortByPrice));
    assertEquals(before, trades);
  }

  /** Their ranks would need an array of their own. */
  private static void sortFractionsWithNoRoom() {
    double[] doubles = new double[COUNT];
    float[] floats = new float[COUNT];
    for (int i = 0; i < COUNT; i++) {
      doubles[i] = i % 100 == 0 ? Double.NaN : (int) Keys.random(i) % 1_000 * 0.5;
      floats[i] = (float) -doubles[i];
    }
    double[] sortedDoubles = doubles.clone();
    float[] sortedFloats = floats.clone();
    Arrays.sort(sortedDoubles);
    Arrays.sort(sortedFloats);
    assertTrue(withNoRoom(() -> Sorting.sort(doubles, COUNT)));
    assertTrue(withNoRoom(() -> Sorting.sort(floats, COUNT)));
    assertArrayEquals(sortedDoubles, doubles);
    assertArrayEquals(sortedFloats, floats);
  }

  private static void trimARingWithNoRoom() {
    LongArrayDeque deque = new LongArrayDeque(2 * COUNT);
    for (int i = 0; i < COUNT / 2; i++) {
      deque.addLast(i);
      deque.addFirst(~i);
    }
    LongArrayDeque before = new LongArrayDeque(deque);
    assertFalse(withNoRoom(deque::trim));
    assertEquals(before, deque);
  }
}
