package dev.snug.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.tests.support.Handle;
import dev.snug.tests.support.Kind;
import dev.snug.tests.support.Subject;
import dev.snug.tests.support.Subjects;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Sizing, growing and shrinking. */
class CapacityTest {
  private static boolean hasUnlimitedKeys(Subject subject) {
    return subject.key().count() > 1 << 16 && subject.key() != Kind.COLLIDER;
  }

  @TestFactory
  Stream<DynamicTest> theExpectedSizeFitsWithoutGrowth() {
    return Subjects.each(
        subject -> {
          assertEquals(0, subject.create().capacity());
          for (int size = 0; size <= Math.min(110, subject.key().count()); size++) {
            assertFits(subject, size);
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> aLargeExpectedSizeFitsToo() {
    return Subjects.each(
        subject -> subject.key() == Kind.INT && subject.isSet(),
        subject -> {
          for (int size : new int[] {32_768, 32_769, 327_680, 327_681}) {
            Handle handle = subject.create(size);
            int capacity = handle.capacity();
            IntStream.range(0, size).forEach(handle.keySet()::add);
            assertEquals(size, handle.size());
            assertEquals(capacity, handle.capacity());
          }
        });
  }

  private static void assertFits(Subject subject, int size) {
    Handle handle = subject.create(size);
    int capacity = handle.capacity();
    assertEquals(size, handle.fill(0, size).size());
    assertEquals(capacity, handle.capacity());
  }

  @TestFactory
  Stream<DynamicTest> anImpossibleSizeIsRefusedWithTheLimit() {
    return Subjects.each(
        subject -> {
          for (int size : new int[] {Integer.MAX_VALUE, -1, Integer.MIN_VALUE}) {
            String message =
                assertThrows(IllegalArgumentException.class, () -> subject.create(size))
                    .getMessage();
            assertTrue(message.matches(".*limit\\D+\\d{7,}.*"), message);
            Handle handle = subject.filled(2);
            assertThrows(
                IllegalArgumentException.class, () -> handle.container().ensureCapacity(size));
            assertEquals(subject.filled(2).entries(), handle.entries());
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> aLookupOfAnAbsentKeyReturnsFromAFullContainer() {
    return Subjects.each(
        Subject::hasManyKeys,
        subject -> {
          for (int size = 0; size <= 56; size++) {
            Handle handle = subject.filled(60);
            List<Object> kept = subject.filled(size).keys();
            if (subject.isSet()) {
              handle.call("retainAll", kept);
            } else {
              handle.keySet().retainAll(kept);
            }
            assertFindsOnly(handle, size);
            handle.container().trim();
            assertFindsOnly(handle, size);
          }
        });
  }

  private static void assertFindsOnly(Handle handle, int size) {
    Set<Object> keys = handle.keySet();
    for (int i = 0; i < 100; i++) {
      assertEquals(i < size, keys.contains(handle.subject().key().sample(i)));
    }
  }

  @TestFactory
  Stream<DynamicTest> spareSlotsAreOutOfBounds() {
    return Subjects.each(
        Subject::isOrdered,
        subject -> {
          for (Handle handle :
              List.of(subject.create(8).fill(0, 2), subject.create(50).fill(0, 2))) {
            for (String method :
                List.of(subject.isMap() ? "keyAt" : "valueAt", "valueAt", "removeAt")) {
              assertThrows(IndexOutOfBoundsException.class, () -> handle.call(method, 2));
              assertThrows(IndexOutOfBoundsException.class, () -> handle.call(method, -1));
            }
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> orderedContainersShrinkUnlessTheUserSetACapacity() {
    return Subjects.each(
        subject -> subject.isOrdered() && subject.hasManyKeys(),
        subject -> {
          Handle ensured = subject.create();
          ensured.container().ensureCapacity(250);
          assertTrue(capacityAfterEmptying(subject.create()) <= 16);
          assertTrue(capacityAfterEmptying(subject.create(250)) >= 250);
          assertTrue(capacityAfterEmptying(ensured) >= 250);
          ensured.container().trim();
          assertTrue(capacityAfterEmptying(ensured) <= 16, "trim forgets the capacity");
        });
  }

  private static int capacityAfterEmptying(Handle handle) {
    handle.fill(0, 256).keys().forEach(handle::remove);
    return handle.capacity();
  }

  @TestFactory
  Stream<DynamicTest> clearKeepsTheStorageAndTrimReleasesIt() {
    return Subjects.each(
        subject -> {
          Handle handle = subject.filled(200);
          int capacity = handle.capacity();
          handle.container().clear();
          assertEquals(capacity, handle.capacity());
          assertEquals(capacity, handle.container().trim());
          assertEquals(0, handle.capacity());
          handle.fill(0, 2).assertConsistent();
        });
  }

  @TestFactory
  Stream<DynamicTest> aSlidingWindowStaysSmallAndComplete() {
    return Subjects.each(
        CapacityTest::hasUnlimitedKeys,
        subject -> {
          for (int width : new int[] {1, 6, 8, 9, 13, 16, 17, 26}) {
            slide(subject, width, 300, 1);
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> aWindowCanSlideForLong() {
    return Subjects.each(
        subject -> subject.key() == Kind.INT && subject.isSet(),
        subject -> {
          for (int width = 1; width <= 30; width++) {
            slide(subject, width, 10_000, 1);
          }
          for (int width : new int[] {7, 104, 1_000, 20_000}) {
            slide(subject, width, 500_000, width);
          }
        });
  }

  private static void slide(Subject subject, int width, int steps, int stepsPerCheck) {
    Handle handle = subject.create();
    Set<Object> keys = handle.keySet();
    Consumer<Object> add =
        subject.isMap() ? key -> handle.put(key, subject.valueSample(0)) : keys::add;
    IntFunction<Object> keyAt = subject.key() == Kind.INT ? i -> i : subject.key()::sample;
    Set<Object> model = subject.isSorted() ? new TreeSet<>(subject.order()) : new LinkedHashSet<>();
    for (int i = 0; i < steps; i++) {
      add.accept(keyAt.apply(i));
      model.add(keyAt.apply(i));
      if (i >= width) {
        assertTrue(keys.remove(keyAt.apply(i - width)));
        model.remove(keyAt.apply(i - width));
      }
      // A map's first table of primitive keys holds 24.
      int first = subject.isOrdered() || subject.isSet() ? 0 : 24;
      assertTrue(handle.capacity() <= Math.max(first, 4 * width + 16), "bounded memory");
      if (i % stepsPerCheck == 0) {
        List<Object> iterated = new ArrayList<>(keys);
        assertEquals(model.size(), iterated.size());
        assertTrue(
            subject.isOrdered()
                ? iterated.equals(new ArrayList<>(model))
                : model.equals(new HashSet<>(iterated)));
      }
    }
  }

  @TestFactory
  Stream<DynamicTest> aFirstRequestIsExactAndLaterOnesAreFew() {
    return Subjects.each(
        subject -> subject.isOrdered() && subject.key().count() > 5_000,
        subject -> {
          Handle handle = subject.filled(100);
          int asked = handle.capacity() + 1;
          handle.container().ensureCapacity(asked);
          assertEquals(asked, handle.capacity());
          Set<Integer> capacities = new HashSet<>();
          for (int i = 100; i < 2_000; i++) {
            handle.container().ensureCapacity(i + 1);
            capacities.add(handle.fill(i, i + 1).capacity());
          }
          assertTrue(capacities.size() < 10, capacities::toString);
        });
  }

  @TestFactory
  Stream<DynamicTest> aCopyOfANearlyEmptyContainerIsSmallAndInTheSameOrder() {
    return Subjects.each(
        subject -> subject.key() != Kind.COLLIDER,
        subject -> {
          for (int size : new int[] {0, 1, 3, 40}) {
            Handle handle = subject.create(50_000).fill(0, Math.min(size, subject.key().count()));
            Handle copy = handle.copy();
            assertEquals(handle.entries(), copy.entries());
            assertTrue(copy.capacity() < 100 || (size > 1 && !subject.isOrdered()));
          }
        });
  }
}
