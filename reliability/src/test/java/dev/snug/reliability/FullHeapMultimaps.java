package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.runtime.MultiTable;
import java.util.Collection;

/** The part of {@link FullHeap} for multimaps. */
final class FullHeapMultimaps {
  @SuppressWarnings("UnusedVariable")
  private static Object ballast;

  private FullHeapMultimaps() {}

  static void run() {
    for (MultiKind<?, ?, ?> kind : MultiKind.all()) {
      // What fails to grow is the table of keys or the pool, the pool, a new group, or one group.
      for (int valuesOfAKey : new int[] {1, 20, 40, Integer.MAX_VALUE}) {
        fill(kind, valuesOfAKey);
      }
    }
    writeWithNoRoom();
  }

  private static void fill(MultiKind<?, ?, ?> kind, int valuesOfAKey) {
    MultiTable multimap = kind.empty();
    ballast = new byte[6 << 20];
    int count = 0;
    try {
      for (; ; count++) {
        kind.put(multimap, count / valuesOfAKey, count);
      }
    } catch (OutOfMemoryError expected) {
      ballast = null;
    }
    assertTrue(count > 5_000, "The heap is too small to show anything");
    assertEquals(count, multimap.size());
    assertEquals((count - 1) / valuesOfAKey + 1, multimap.keyCount());
    for (int next = 0; next < count; ) {
      Collection<?> values = kind.view(multimap).get(kind.key().apply(next / valuesOfAKey));
      for (Object value : values) {
        assertEquals(kind.value().apply(next++), value);
      }
    }
  }

  private static void writeWithNoRoom() {
    LongLongMultimap multimap = new LongLongMultimap();
    for (int i = 0; i < 40_000; i++) {
      multimap.put(i < 30_000 ? i / 3 : -1 - i / 100, -i);
    }
    LongLongMultimap before = new LongLongMultimap(multimap);
    new LongLongMultimap(multimap).sortValues();
    assertFalse(FullHeapLists.withNoRoom(multimap::trim));
    assertFalse(FullHeapLists.withNoRoom(multimap::sortValues));
    assertEquals(before, multimap);

    // Groups would move to the pool, and the pool to a smaller one.
    Runnable removals =
        () -> {
          for (int i = 0; i < 40_000; i++) {
            if (i % 100 != 0) {
              multimap.remove(i < 30_000 ? i / 3 : -1 - i / 100, -i);
            }
          }
        };
    assertTrue(FullHeapLists.withNoRoom(removals));
    before.removeIf((key, value) -> value % 100 != 0);
    assertEquals(before, multimap);
  }
}
