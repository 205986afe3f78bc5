package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.runtime.paged.PageProbes;
import java.util.Map;
import java.util.function.LongPredicate;

/** Runs out of memory in each layout, in a JVM of its own with a small heap. */
final class FullHeap {
  private static final int MEGABYTE = 1 << 20;

  /**
   * One array must fit the old generation, beside the JVM's own objects: more of them on JDK 25.
   */
  private static final int MOST_BALLAST = 8 * MEGABYTE;

  /** Memory that is set aside, and given back so that the checks can run. */
  @SuppressWarnings("UnusedVariable")
  private static Object ballast;

  private FullHeap() {}

  public static void main(String[] args) {
    for (Kind kind : Kind.maps()) {
      fill(kind, 6 * MEGABYTE);
      askForTooMuch(kind);
    }
    // With less and less room, each of the arrays that growth allocates is the one to fail.
    for (int reserved = 11 * MEGABYTE / 2; reserved <= MOST_BALLAST; reserved += MEGABYTE / 2) {
      fill(Kind.named("LongIntMap"), reserved);
      fill(Kind.named("LongVisitMap"), reserved);
      fill(Kind.named("LongIntOrderedMap"), reserved);
      fill(Kind.named("LongIntSortedMap"), reserved);
    }
    LongIntOrderedMap ordered = new LongIntOrderedMap();
    removeWithNoRoomToShrink(new Subject(ordered), ordered::remove);
    LongIntSortedMap sorted = new LongIntSortedMap();
    removeWithNoRoomToShrink(new Subject(sorted), sorted::remove);
    for (int reserved = 5 * MEGABYTE; reserved <= MOST_BALLAST; reserved += MEGABYTE / 2) {
      fillPages(reserved);
    }
    changeFormWithNoRoom();
    fillStore(new Subject(new PackedIntMap()));
    fillStore(new Subject(new PackedIntOrderedMap()));
    FullHeapLists.run();
    FullHeapMultimaps.run();
  }

  /**
   * In pieces, since on JDK 25 the most would not fit the old generation beside the JVM's own
   * objects.
   */
  private static void reserve(int bytes) {
    int piece = MEGABYTE / 2;
    ballast = new byte[bytes / piece][piece];
  }

  /** The slots have room, so it is the bytes of the keys that cannot grow, or be trimmed. */
  private static void fillStore(Subject subject) {
    String start = "x".repeat(1_000);
    subject.container.ensureCapacity(20_000);
    ballast = new byte[6 * MEGABYTE];
    int count = 0;
    try {
      while (true) {
        subject.put(start + count, count);
        count++;
      }
    } catch (OutOfMemoryError expected) {
      assertTrue(count > 1_000 && count < 20_000, count + " keys");
    }
    try {
      while (true) {
        ballast = new Object[] {ballast, new byte[MEGABYTE / 2]};
        subject.keys.remove(start + --count);
        subject.container.trim();
      }
    } catch (OutOfMemoryError expected) {
      ballast = null;
    }
    assertEquals(count, subject.container.size());
    subject.put(start + count, count);
    for (int i = 0; i <= count; i++) {
      assertTrue(subject.entries.contains(Map.entry(start + i, i)));
    }
  }

  private static void fillPages(int reserved) {
    LongIntSortedMap map = new LongIntSortedMap();
    reserve(reserved);
    int count = 0;
    try {
      while (true) {
        map.put(Keys.random(count), count);
        count++;
      }
    } catch (OutOfMemoryError expected) {
      ballast = null;
    }
    assertTrue(count > 10_000, "The heap is too small to show anything");
    assertEquals(count, map.size());
    for (int i = 0; i < count; i++) {
      assertEquals(i, map.valueAt(map.indexOfKey(Keys.random(i))));
    }
  }

  /** A full run takes pages, runs out of them, and merges them into a run again. */
  private static void changeFormWithNoRoom() {
    int count = 50_000;
    LongIntSortedMap map = new LongIntSortedMap(count);
    for (int i = 0; i < count; i++) {
      map.append((long) i << 32, i);
    }
    assertFalse(PageProbes.isPaged(map));
    boolean wasPaged = false;
    try {
      while (true) {
        ballast = new Object[] {ballast, new byte[1_024]};
      }
    } catch (OutOfMemoryError expected) {
      for (int i = 1; i < count / 2; i++) {
        map.remove((2L * i + 1) << 32);
        map.put(((count / 2L) << 32) + i, i);
      }
      wasPaged = PageProbes.isPaged(map);
      map.removeRange(1, map.size() - 1);
      ballast = null;
    }
    assertTrue(wasPaged && !PageProbes.isPaged(map));
    assertEquals(Map.of(0L, 0, (count - 2L) << 32, count - 2), map.asMap());
  }

  /** Every seventh entry is removed on the way, so that growth has holes to deal with. */
  private static void fill(Kind kind, int reserved) {
    Subject subject = kind.filled(0);
    reserve(reserved);
    int count = 0;
    int removedBelow = 0;
    try {
      while (true) {
        kind.add(subject, count);
        count++;
        if (count == removedBelow + 7) {
          subject.keys.remove(kind.keys().apply(removedBelow));
          removedBelow = count;
        }
      }
    } catch (OutOfMemoryError expected) {
      ballast = null;
    }
    assertTrue(count > 10_000, "The heap is too small to show anything");
    assertEquals(count - removedBelow / 7, subject.container.size());
    var iterator = subject.entries.iterator();
    for (int i = 0; i < count; i++) {
      boolean kept = i % 7 != 0 || i >= removedBelow;
      assertEquals(kept, subject.entries.contains(kind.entry(i)));
      if (kept) {
        Object next = iterator.next();
        assertTrue(kind.isOrdered() ? next.equals(kind.entry(i)) : subject.entries.contains(next));
      }
    }
    assertFalse(iterator.hasNext());
    assertFalse(subject.keys.contains(kind.keys().apply(count)));
    assertTrue(subject.keys.remove(kind.keys().apply(1)));
    kind.add(subject, count);
    assertTrue(subject.entries.contains(kind.entry(count)));
    System.out.println(kind + " kept " + subject.container.size() + " entries");
  }

  private static void askForTooMuch(Kind kind) {
    Subject subject = kind.filled(100);
    assertThrows(
        IllegalStateException.class,
        () -> {
          try {
            subject.container.ensureCapacity(200_000_000);
          } catch (OutOfMemoryError expected) {
            // JUnit would throw this on.
            throw new IllegalStateException(expected);
          }
        });
    subject.assertWorks(kind, Kind.scrambled(100));
  }

  private static void removeWithNoRoomToShrink(Subject subject, LongPredicate remove) {
    int count = 50_000;
    for (long key = 0; key < count; key++) {
      subject.put(key, 1);
    }
    int capacity = subject.container.capacity();
    int removed = remove.test(count - 1) ? 1 : 0;
    try {
      while (true) {
        ballast = new Object[] {ballast, new byte[8_192]};
      }
    } catch (OutOfMemoryError expected) {
      for (long key = count - 2L; key >= 100; key--) {
        removed += remove.test(key) ? 1 : 0;
      }
      ballast = null;
    }
    assertEquals(capacity, subject.container.capacity(), "There was room to shrink");
    assertEquals(count - 100, removed);
    for (long key = 0; key < 200; key++) {
      assertEquals(key < 100, subject.keys.contains(key));
    }
    assertTrue(subject.container.trim() > 0);
    assertEquals(100, subject.keys.size());
  }
}
