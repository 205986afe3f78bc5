package dev.snug.tests.elements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.runtime.Container;
import dev.snug.tests.support.Dynamic;
import dev.snug.tests.support.Fn;
import dev.snug.tests.support.Kind;
import dev.snug.tests.types.Fraction;
import dev.snug.tests.types.FractionArrayList;
import dev.snug.tests.types.ObjectPriorityQueue;
import dev.snug.tests.types.Tripwire;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What lists, deques and queues do when the user's code throws or changes them, or gives null. */
class FailureTest {
  private static final Set<Kind> TRIPPING =
      Set.of(Kind.COLLIDER, Kind.VERSION, Kind.FRACTION, Kind.TICKET);
  private static final int SIZE = 40;

  private static Fn tripping(Bag bag) {
    return arguments -> {
      Tripwire.touch();
      return bag.kind().order().compare(arguments[1], arguments[0]);
    };
  }

  private static List<List<Object>> singleWrites(Bag bag) {
    Object first = bag.kind().sample(2);
    Object middle = bag.kind().sample(SIZE / 2);
    List<List<Object>> calls =
        new ArrayList<>(
            List.of(
                List.of("add", first), List.of("add", middle), List.of("removeElement", middle)));
    if (bag.isList()) {
      calls.addAll(
          List.of(
              List.of("sort"),
              List.of("sort", tripping(bag)),
              List.of("removeAt", 3),
              List.of("set", 3, first),
              List.of("removeLast")));
    } else {
      calls.add(List.of("removeFirst"));
      calls.add(bag.isQueue() ? List.of("replaceFirst", middle) : List.of("removeLast"));
    }
    return calls;
  }

  @TestFactory
  Stream<DynamicTest> aFailedWriteOrSortChangesNothing() {
    return Bag.each(
        bag ->
            TRIPPING.contains(bag.kind())
                && (bag.kind() != Kind.VERSION || bag.isList() || bag.isQueue()),
        bag -> {
          int failures = 0;
          for (List<Object> call : singleWrites(bag)) {
            Container container = bag.filled(SIZE);
            List<Object> before = bag.contents(container);
            Object[] arguments = call.subList(1, call.size()).toArray();
            for (int passing = 0;
                Tripwire.trips(
                    passing, () -> Dynamic.call(container, (String) call.get(0), arguments));
                passing++) {
              assertEquals(before, bag.contents(container), call::toString);
              failures++;
            }
          }
          assertTrue(failures > 0);
        });
  }

  @TestFactory
  Stream<DynamicTest> aFailedBulkRemovalKeepsWhatItDidNotPick() {
    return Bag.each(
        bag -> TRIPPING.contains(bag.kind()),
        bag -> {
          List<Object> wanted = bag.contents(bag.filled(SIZE / 2));
          Fn unwanted =
              arguments -> {
                Tripwire.touch();
                return !wanted.contains(arguments[0]);
              };
          for (int passing = 0; ; passing += 7) {
            Container container = bag.filled(SIZE);
            boolean failed =
                Tripwire.trips(passing, () -> Dynamic.call(container, "removeIf", unwanted));
            bag.assertHolds(bag.model(bag.contents(container)), container);
            assertTrue(bag.contents(container).containsAll(wanted));
            if (!failed) {
              assertEquals(wanted.size(), container.size());
              return;
            }
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> anotherChangeInACallbackIsNoticed() {
    return Bag.each(
        bag -> true,
        bag -> {
          Object element = bag.kind().sample(1);
          Map<String, Object> results =
              new HashMap<>(
                  Map.of("forEach", 0, "removeIf", true, "anyMatch", false, "count", true));
          if (bag.isList()) {
            results.putAll(Map.of("sort", 1, "replaceAll", element, "forEachReverse", 0));
          }
          results.forEach(
              (name, result) -> {
                Container container = bag.filled(9);
                Collection<Object> model = bag.model(bag.contents(container));
                Fn adding =
                    Fn.running(
                        () -> assertEquals(model.add(element), bag.view(container).add(element)),
                        result);
                assertThrows(
                    ConcurrentModificationException.class,
                    () -> Dynamic.call(container, name, adding),
                    name);
                bag.assertHolds(model, container);
              });
          Container container = bag.filled(9);
          Iterator<?> iterator = (Iterator<?>) Dynamic.call(container, "iterator");
          Dynamic.call(container, "removeElement", element);
          assertThrows(ConcurrentModificationException.class, iterator::next);
        });
  }

  @TestFactory
  Stream<DynamicTest> nullIsRefusedAndAbsent() {
    return Bag.each(
        bag -> !bag.allowsNull(),
        bag -> {
          Container container = bag.filled(8);
          Collection<Object> model = bag.model(bag.contents(container));
          Collection<Object> view = bag.view(container);
          assertThrows(NullPointerException.class, () -> view.add(null));
          if (view instanceof List<Object> list) {
            assertThrows(NullPointerException.class, () -> list.set(1, null));
            assertThrows(
                NullPointerException.class, () -> list.addAll(1, Arrays.asList(list.get(0), null)));
          } else if (view instanceof Deque<Object> deque) {
            assertThrows(NullPointerException.class, () -> deque.addFirst(null));
          }
          assertFalse(view.contains(null) || view.remove(null));
          bag.assertHolds(model, container);
        });
  }

  @Test
  void theConstructorChecksEachComponentThatIsWritten() {
    FractionArrayList list = FractionArrayList.of(new Fraction(1, 2));
    assertThrows(IllegalArgumentException.class, () -> list.setDenominator(0, 0));
    assertThrows(IllegalArgumentException.class, () -> list.add(1, -1));
    list.setNumerator(0, 4);
    assertEquals(List.of(new Fraction(2, 1)), list.asList());
  }

  @Test
  void aQueueRefusesItsFirstElementIfThatHasNoOrder() {
    ObjectPriorityQueue<Object> queue = new ObjectPriorityQueue<>();
    assertThrows(ClassCastException.class, () -> queue.add(new Object()));
    assertTrue(queue.isEmpty());
  }
}
