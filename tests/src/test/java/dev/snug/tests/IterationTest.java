package dev.snug.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import dev.snug.runtime.Container;
import dev.snug.runtime.IntAction;
import dev.snug.tests.support.Dynamic;
import dev.snug.tests.support.Fn;
import dev.snug.tests.support.Handle;
import dev.snug.tests.support.Subject;
import dev.snug.tests.support.Subjects;
import dev.snug.tests.types.IntArrayDeque;
import dev.snug.tests.types.IntArrayList;
import dev.snug.tests.types.IntArraySet;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Iterators, cursors and callbacks, and what may and may not change under them. */
class IterationTest {
  /** Scanned, and indexed or batched. */
  private static final int[] SIZES = {6, 200};

  private static final List<String> LOOPS =
      List.of("forEach", "forEachKey", "forEachValue", "forEachReverse");

  @TestFactory
  Stream<DynamicTest> aLoopMayRemoveItsCurrentEntryEvenIfThatShrinksTheContainer() {
    return Subjects.each(
        subject -> {
          for (String loop : LOOPS) {
            Handle handle = subject.filled(250);
            if (!handle.has(loop)) {
              continue;
            }
            int capacity = handle.capacity();
            List<Map.Entry<Object, Object>> entries = handle.entries();
            Iterator<Map.Entry<Object, Object>> expected =
                (loop.equals("forEachReverse") ? Lists.reverse(entries) : entries).iterator();
            Object kept = entries.get(entries.size() / 2).getKey();
            Fn remover =
                arguments -> {
                  Map.Entry<Object, Object> entry = expected.next();
                  assertEquals(
                      loop.equals("forEachValue") ? entry.getValue() : entry.getKey(),
                      arguments[0]);
                  if (!entry.getKey().equals(kept)) {
                    handle.remove(entry.getKey());
                  }
                  return null;
                };
            handle.call(loop, remover);
            assertFalse(expected.hasNext(), loop);
            assertEquals(List.of(kept), handle.keys(), loop);
            assertEquals(
                subject.isOrdered() && subject.hasManyKeys(), handle.capacity() < capacity, loop);
          }
        });
  }

  /** Structural changes other than the removal of the first or the last entry. */
  private static Map<String, Consumer<Handle>> changes(Subject subject) {
    Map<String, Consumer<Handle>> changes = new LinkedHashMap<>();
    changes.put("add", handle -> handle.fill(255, 256));
    changes.put("add until it grows", handle -> handle.fill(200, 256));
    changes.put("remove another", handle -> handle.remove(handle.keys().get(2)));
    changes.put(
        "remove the ends",
        handle -> {
          List<Object> keys = handle.keys();
          handle.remove(keys.get(0));
          handle.remove(keys.get(keys.size() - 1));
        });
    changes.put(
        "remove one and add one",
        handle -> {
          handle.remove(handle.keys().get(0));
          handle.fill(255, 256);
        });
    changes.put("clear", handle -> handle.container().clear());
    changes.put("ensureCapacity", handle -> handle.container().ensureCapacity(1000));
    if (subject.isInsertion()) {
      changes.put("reverse", handle -> handle.call("reverse"));
      changes.put("moveToLast", handle -> handle.call("moveToLast", handle.keys().get(2)));
    }
    return changes;
  }

  @TestFactory
  Stream<DynamicTest> anyOtherChangeInACallbackThrows() {
    return Subjects.each(
        Subject::hasManyKeys,
        subject -> {
          for (int size : SIZES) {
            Handle original = subject.filled(size);
            Callbacks.of(subject)
                .forEach(
                    (name, caller) ->
                        changes(subject)
                            .forEach(
                                (what, change) -> {
                                  Handle handle = original.copy();
                                  Handle changedAlone = original.copy();
                                  change.accept(changedAlone);
                                  String label = what + " inside " + name + " at size " + size;
                                  assertThrows(
                                      ConcurrentModificationException.class,
                                      () -> caller.accept(handle, () -> change.accept(handle)),
                                      label);
                                  assertEquals(
                                      new HashSet<>(changedAlone.entries()),
                                      new HashSet<>(handle.entries()),
                                      label);
                                  handle.assertConsistent();
                                }));
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> aChangeInTheLastCallOfALoopThrowsToo() {
    return Subjects.each(
        subject -> {
          Handle handle = subject.filled(1);
          Fn adder = Fn.running(() -> handle.fill(1, 2), null);
          assertThrows(ConcurrentModificationException.class, () -> handle.call("forEach", adder));
        });
  }

  @TestFactory
  Stream<DynamicTest> anIteratorOrCursorFailsAfterAChangeFromElsewhere() {
    return Subjects.each(
        Subject::hasManyKeys,
        subject ->
            changes(subject)
                .forEach(
                    (what, change) -> {
                      Handle handle = subject.filled(20);
                      Object walk = handle.call(subject.isMap() ? "cursor" : "iterator");
                      String step = subject.isMap() ? "moveNext" : "next";
                      Dynamic.call(walk, step);
                      change.accept(handle);
                      assertThrows(
                          ConcurrentModificationException.class,
                          () -> Dynamic.call(walk, "remove"),
                          what);
                      assertThrows(
                          ConcurrentModificationException.class,
                          () -> Dynamic.call(walk, step),
                          what);
                    }));
  }

  @TestFactory
  Stream<DynamicTest> removingBeforeTheFirstEntryOrTwiceIsRefused() {
    return Subjects.each(
        subject -> {
          Handle handle = subject.filled(2);
          Object walk = handle.call(subject.isMap() ? "cursor" : "iterator");
          assertThrows(IllegalStateException.class, () -> Dynamic.call(walk, "remove"));
          Dynamic.call(walk, subject.isMap() ? "moveNext" : "next");
          Dynamic.call(walk, "remove");
          assertThrows(IllegalStateException.class, () -> Dynamic.call(walk, "remove"));
          if (subject.isMap()) {
            assertThrows(IllegalStateException.class, () -> Dynamic.call(walk, "key"));
            assertThrows(
                IllegalStateException.class,
                () -> Dynamic.call(walk, "setValue", subject.valueSample(0)));
          }
          assertEquals(1, handle.size());
        });
  }

  /** Full tables of many different keys, so that some have probes that wrap around. */
  @TestFactory
  Stream<DynamicTest> aCursorThatRemovesAndSetsSeesEachEntryOnce() {
    return Subjects.each(
        subject -> subject.isMap() && subject.hasManyKeys(),
        subject -> {
          for (int first = 0; first < 200; first += 5) {
            Handle handle = subject.create(26).fill(first, first + 26);
            Map<Object, Object> expected = new HashMap<>();
            Set<Object> unseen = new HashSet<>(handle.keys());
            Object cursor = handle.call("cursor");
            for (int i = first; (Boolean) Dynamic.call(cursor, "moveNext"); i++) {
              Object key = Dynamic.call(cursor, "key");
              assertTrue(unseen.remove(key));
              if (i % 2 == 0) {
                Dynamic.call(cursor, "remove");
              } else {
                Dynamic.call(cursor, "setValue", subject.valueSample(i));
                expected.put(key, subject.valueSample(i));
              }
            }
            assertEquals(Set.of(), unseen);
            assertEquals(expected, handle.map());
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> nestedLoopsAreIndependent() {
    return Subjects.each(
        subject -> {
          Handle handle = subject.filled(20);
          List<List<Object>> pairs = new ArrayList<>();
          handle.call(
              "forEach",
              (Fn)
                  outer ->
                      handle.call("forEach", (Fn) inner -> pairs.add(List.of(outer[0], inner[0]))));
          assertEquals(Lists.cartesianProduct(handle.keys(), handle.keys()), pairs);

          Set<Object> view = handle.keySet();
          List<List<Object>> iterated = new ArrayList<>();
          view.forEach(outer -> view.forEach(inner -> iterated.add(List.of(outer, inner))));
          assertEquals(pairs, iterated);
        });
  }

  @TestFactory
  Stream<DynamicTest> aValueMayBeReplacedDuringALoop() {
    return Subjects.each(
        Subject::isMap,
        subject -> {
          // Full, so that a write that made room before it looked for the key would be noticed.
          Handle handle = subject.filled(26);
          handle.container().trim();
          Object value = subject.valueSample(0);
          handle.call("forEachKey", (Fn) key -> handle.call("put", key[0], value));
          assertEquals(Set.of(value), new HashSet<>(handle.map().values()));
        });
  }

  @TestFactory
  Stream<DynamicTest> aCopyHasTheSameOrder() {
    return Subjects.each(
        Subject::isOrdered,
        subject -> {
          Handle handle = subject.filled(60);
          handle.remove(handle.keys().get(1));
          assertEquals(handle.entries(), handle.copy().entries());
        });
  }

  /** An iteration tells from one count whether just its current entry has gone. */
  @Test
  void noNumberOfAdditionsHidesTheRemovalOfANeighbour() {
    for (int added = 1; added <= 600; added++) {
      for (int current = 1; current <= 4; current++) {
        int[] more = IntStream.range(100, 100 + added).toArray();
        int at = current;
        IntArrayList list = IntArrayList.of(0, 1, 2, 3, 4, 5);
        assertNoticed(
            list, list::forEach, at, () -> list.removeElement(0), () -> list.addAll(more));
        IntArrayDeque deque = IntArrayDeque.of(-1, 0, 1, 2, 3, 4, 5);
        assertNoticed(
            deque, deque::forEach, at, () -> deque.removeElement(0), () -> deque.addAll(more));
        IntArraySet set = IntArraySet.of(0, 1, 2, 3, 4, 5);
        assertNoticed(set, set::forEach, at, () -> set.remove(0), () -> set.addAll(more));
      }
    }
  }

  private static void assertNoticed(
      Container container, Consumer<IntAction> loop, int current, Runnable remove, Runnable add) {
    container.ensureCapacity(1_000);
    assertThrows(
        ConcurrentModificationException.class,
        () ->
            loop.accept(
                element -> {
                  if (element == current && container.size() < 8) {
                    remove.run();
                    add.run();
                  }
                }));
  }
}
