package dev.snug.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Collections2;
import dev.snug.tests.types.IntSortedSet;
import dev.snug.tests.types.ObjectObjectSortedMap;
import dev.snug.tests.types.ObjectSortedSet;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A sorted container puts off the work of a bulk write, and user code may run in between. */
class SortedBatchTest {
  @Test
  void aSourceThatWritesToTheSetIsRefusedAndLosesNothing() {
    IntSortedSet set = new IntSortedSet();
    var source =
        Collections2.transform(
            IntStream.rangeClosed(1, 100).boxed().toList(),
            element -> {
              set.add(-element);
              return element;
            });

    assertThrows(ConcurrentModificationException.class, () -> set.addAll(source));
    assertEquals(List.of(-1, 1), set.asList());
  }

  @Test
  void aShortSourceIsAddedOneByOneAndMayWrite() {
    IntSortedSet set = new IntSortedSet();
    set.addAll(Collections2.transform(List.of(1, 2), element -> set.add(-element) ? element : 0));

    assertEquals(List.of(-2, -1, 1, 2), set.asList());
  }

  @Test
  void aMergeFunctionThatChangesTheOtherMapRemovesNothing() {
    Map<String, String> entries = Map.of("a", "1", "b", "2");
    ObjectObjectSortedMap<String, String> map = ObjectObjectSortedMap.copyOf(entries);
    ObjectObjectSortedMap<String, String> other = ObjectObjectSortedMap.copyOf(entries);

    assertThrows(
        ConcurrentModificationException.class,
        () ->
            map.mergeAll(
                other,
                (held, given) -> {
                  other.remove("a");
                  return null;
                }));
    assertEquals(entries, map.asMap());
  }

  @Test
  void aComparatorThatAddsWhileTheFirstKeyIsCheckedIsCaught() {
    AtomicReference<Runnable> once = new AtomicReference<>();
    ObjectSortedSet<String> set =
        new ObjectSortedSet<>(
            (a, b) -> {
              once.getAndSet(() -> {}).run();
              return a.compareTo(b);
            });
    once.set(() -> set.add("a"));

    assertThrows(ConcurrentModificationException.class, () -> set.add("b"));
    assertEquals(List.of("a"), set.asList());
  }

  @Test
  void theCurrentElementMayBeRemovedByABulkMethod() {
    List<Integer> all = IntStream.range(0, 500).boxed().toList();
    IntSortedSet set = IntSortedSet.copyOf(all);
    List<Integer> seen = new ArrayList<>();

    set.forEach(
        element -> {
          seen.add(element);
          set.removeAll(new int[] {element});
        });

    assertEquals(all, seen);
    assertTrue(set.isEmpty());
  }
}
