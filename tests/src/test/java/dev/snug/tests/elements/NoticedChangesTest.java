package dev.snug.tests.elements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import dev.snug.runtime.Sequence;
import dev.snug.tests.types.IntArrayDeque;
import dev.snug.tests.types.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Lists and deques tell some changes from their size and first slot, so changes that undo each
 * other must still be noticed, wherever in the array the elements are.
 */
class NoticedChangesTest {
  private static final int CAPACITY = 6;

  private record Change<T>(String name, int leastSize, Consumer<T> action) {
    @Override
    public String toString() {
      return name;
    }
  }

  private static final List<Change<IntArrayDeque>> OF_DEQUES =
      List.of(
          new Change<>("addLast", 0, deque -> deque.addLast(-1)),
          new Change<>("addFirst", 0, deque -> deque.addFirst(-1)),
          new Change<>("removeFirst", 1, IntArrayDeque::removeFirst),
          new Change<>("removeLast", 1, IntArrayDeque::removeLast),
          new Change<>("remove the second", 2, deque -> deque.removeElement(deque.get(1))),
          new Change<>("removeRange", 2, deque -> deque.removeRange(0, 2)),
          new Change<>("truncate", 2, deque -> deque.truncate(deque.size() - 2)),
          new Change<>("clear", 1, IntArrayDeque::clear));

  private static final List<Change<IntArrayList>> OF_LISTS =
      List.of(
          new Change<>("add", 0, list -> list.add(-1)),
          new Change<>("addAt", 0, list -> list.addAt(0, -1)),
          new Change<>("addAll", 0, list -> list.addAll(new int[] {-1, -2})),
          new Change<>("removeAt", 1, list -> list.removeAt(0)),
          new Change<>("removeLast", 1, IntArrayList::removeLast),
          new Change<>("truncate", 2, list -> list.truncate(list.size() - 2)),
          new Change<>("clear", 1, IntArrayList::clear));

  /** Has the numbers from 0, of which the first is in slot {@code head}. */
  private static IntArrayDeque deque(int head, int size) {
    IntArrayDeque deque = new IntArrayDeque(CAPACITY);
    for (int i = 0; i < head; i++) {
      deque.addLast(0);
      deque.removeFirst();
    }
    IntStream.range(0, size).forEach(deque::addLast);
    assertEquals(CAPACITY, deque.capacity());
    return deque;
  }

  /** Makes every run of up to four changes, each of which finds enough elements. */
  private static <T extends Sequence> void assertNoticed(
      Supplier<T> start, List<Change<T>> changes, Function<T, List<Runnable>> watchers) {
    int runs = 0;
    for (int length = 1; length <= 4; length++) {
      for (List<Change<T>> run : Lists.cartesianProduct(Collections.nCopies(length, changes))) {
        T container = start.get();
        List<Runnable> reads = watchers.apply(container);
        if (makes(run, container)) {
          reads.forEach(
              read ->
                  assertThrows(ConcurrentModificationException.class, read::run, run::toString));
          runs++;
        }
      }
    }
    assertTrue(runs > 100);
  }

  private static <T extends Sequence> boolean makes(List<Change<T>> run, T container) {
    for (Change<T> change : run) {
      if (container.size() < change.leastSize()) {
        return false;
      }
      change.action().accept(container);
    }
    return true;
  }

  private static List<Runnable> iterators(IntArrayDeque deque) {
    return List.of(
        deque.iterator()::next,
        deque.asDeque().iterator()::next,
        deque.asDeque().descendingIterator()::next);
  }

  @Test
  void aDequesIteratorsNoticeEveryRunOfChanges() {
    for (int head : new int[] {0, 1, CAPACITY - 1}) {
      for (int size : new int[] {1, 3, CAPACITY}) {
        assertNoticed(() -> deque(head, size), OF_DEQUES, NoticedChangesTest::iterators);
      }
    }
  }

  @Test
  void aListsIteratorsAndRangesNoticeEveryRunOfChanges() {
    for (int size = 1; size <= 3; size++) {
      int[] elements = IntStream.range(0, size).toArray();
      assertNoticed(
          () -> {
            IntArrayList list = new IntArrayList(4 * CAPACITY);
            list.addAll(elements);
            return list;
          },
          OF_LISTS,
          list ->
              List.of(
                  list.iterator()::next,
                  list.asList().listIterator()::next,
                  list.asList().subList(0, 1)::clear));
    }
  }

  @Test
  void aDequeThatHasGoneAllTheWayRoundHasChanged() {
    IntArrayDeque deque = deque(2, 3);
    List<Runnable> reads = iterators(deque);
    for (int i = 0; i < 3 * CAPACITY; i++) {
      deque.addLast(deque.removeFirst());
      reads.forEach(read -> assertThrows(ConcurrentModificationException.class, read::run));
    }
  }

  @Test
  void aCallbackMayRemoveADequesEndOnlyIfThatIsItsElement() {
    for (int head = 0; head < CAPACITY; head++) {
      for (int size = 1; size <= CAPACITY; size++) {
        for (int current = 0; current < size; current++) {
          assertVisits(deque(head, size), current, current == 0, IntArrayDeque::removeFirst);
          assertVisits(deque(head, size), current, current == size - 1, IntArrayDeque::removeLast);
          assertVisits(deque(head, size), current, false, each -> each.add(each.removeFirst()));
          assertVisits(deque(head, size), current, false, each -> each.add(each.removeLast()));
        }
      }
    }
  }

  private static void assertVisits(
      IntArrayDeque deque, int current, boolean allowed, Consumer<IntArrayDeque> change) {
    List<Integer> all = List.copyOf(deque.asDeque());
    List<Integer> visited = new ArrayList<>();
    IntConsumer action =
        element -> {
          visited.add(element);
          if (element == current) {
            change.accept(deque);
          }
        };
    if (allowed) {
      deque.forEach(action);
    } else {
      assertThrows(ConcurrentModificationException.class, () -> deque.forEach(action));
    }
    assertEquals(allowed ? all : all.subList(0, current + 1), visited);
  }

  @Test
  void anIteratorGoesOnAfterItsOwnRemovals() {
    for (int head = 0; head < CAPACITY; head++) {
      IntArrayDeque deque = deque(head, CAPACITY);
      for (Iterator<Integer> each = deque.iterator(); each.hasNext(); ) {
        if (each.next() % 2 == 0) {
          each.remove();
        }
      }
      assertEquals(List.of(1, 3, 5), List.copyOf(deque.asDeque()));
    }
  }
}
