package dev.snug.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.runtime.DoubleAction;
import dev.snug.runtime.IntAction;
import dev.snug.runtime.LongAction;
import dev.snug.tests.support.Handle;
import dev.snug.tests.support.Subject;
import dev.snug.tests.support.Subjects;
import dev.snug.tests.types.IntArraySet;
import dev.snug.tests.types.IntIntSortedMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Random;
import java.util.Set;
import java.util.Spliterator;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What the views promise beyond Guava's suites. */
class ViewsTest {
  @TestFactory
  Stream<DynamicTest> entriesAreDistinctAndFollowTheirKeys() {
    return Subjects.each(
        subject -> subject.isMap() && subject.hasManyKeys(),
        subject -> {
          Handle handle = subject.filled(10);
          List<Map.Entry<Object, Object>> before = handle.entries();
          List<Map.Entry<Object, Object>> entries = new ArrayList<>(handle.map().entrySet());
          Map.Entry<Object, Object> removed = entries.get(0);
          Map.Entry<Object, Object> moved = entries.get(5);
          handle.remove(removed.getKey());
          handle.fill(10, 100);
          assertEquals(before, entries);

          assertEquals(before.get(5).getValue(), moved.setValue(subject.valueSample(50)));
          assertEquals(subject.valueSample(50), handle.call("get", moved.getKey()));
          handle.put(moved.getKey(), subject.valueSample(51));
          assertEquals(subject.valueSample(51), moved.getValue());

          List<Map.Entry<Object, Object>> now = handle.entries();
          removed.setValue(subject.valueSample(52));
          assertEquals(now, handle.entries());
        });
  }

  @TestFactory
  Stream<DynamicTest> aSortedSpliteratorReportsItsComparator() {
    return Subjects.each(
        Subject::isSorted,
        subject -> {
          NavigableSet<Object> keys = (NavigableSet<Object>) subject.filled(30).keySet();
          for (NavigableSet<Object> view : List.of(keys, keys.descendingSet())) {
            assertTrue(
                view.spliterator().hasCharacteristics(Spliterator.SORTED | Spliterator.SIZED));
            assertEquals(view.comparator(), view.spliterator().getComparator());
            assertEquals(new ArrayList<>(view), view.parallelStream().toList());
            assertEquals(new ArrayList<>(keys), view.stream().sorted(subject.order()).toList());
            List<Object> byOwnOrder = new ArrayList<>(keys);
            byOwnOrder.sort(view.comparator());
            assertEquals(byOwnOrder, new ArrayList<>(view));
          }
        });
  }

  /** Ranges of ranges, with bounds that are present, absent, equal, backwards and out of range. */
  @TestFactory
  Stream<DynamicTest> nestedRangesAgreeWithTreeSet() {
    return Subjects.each(
        Subject::isSorted,
        subject -> {
          Random random = new Random(1);
          for (int trial = 0; trial < 150; trial++) {
            int size = trial % 10 == 0 ? 200 : 5;
            Supplier<Object> key = () -> subject.key().sample(random.nextInt(size + size / 2));
            Handle handle = subject.filled(size);
            TreeSet<Object> model = new TreeSet<>(subject.order());
            model.addAll(handle.keySet());
            NavigableSet<Object> expected = model;
            NavigableSet<Object> actual = (NavigableSet<Object>) handle.keySet();
            for (int depth = 0; depth < 3; depth++) {
              UnaryOperator<NavigableSet<Object>> narrow = narrowing(random, key.get(), key.get());
              try {
                expected = narrow.apply(expected);
              } catch (IllegalArgumentException e) {
                NavigableSet<Object> view = actual;
                assertThrows(IllegalArgumentException.class, () -> narrow.apply(view));
                continue;
              }
              actual = narrow.apply(actual);
              Object probe = key.get();
              assertEquals(answers(expected, probe), answers(actual, probe));
            }
            Set<Object> doomed = new HashSet<>(Stream.generate(key).limit(size).toList());
            assertEquals(expected.removeIf(doomed::contains), actual.removeIf(doomed::contains));
            assertEquals(new ArrayList<>(model), handle.keys());
            expected.clear();
            actual.clear();
            assertEquals(new ArrayList<>(model), handle.keys());
          }
        });
  }

  private static UnaryOperator<NavigableSet<Object>> narrowing(
      Random random, Object from, Object to) {
    boolean fromInclusive = random.nextBoolean();
    boolean toInclusive = random.nextBoolean();
    return switch (random.nextInt(4)) {
      case 0 -> set -> set.headSet(to, toInclusive);
      case 1 -> set -> set.tailSet(from, fromInclusive);
      case 2 -> set -> set.subSet(from, fromInclusive, to, toInclusive);
      default -> NavigableSet::descendingSet;
    };
  }

  private static List<Object> answers(NavigableSet<Object> set, Object key) {
    return Arrays.asList(
        new ArrayList<>(set),
        set.size(),
        set.contains(key),
        set.lower(key),
        set.floor(key),
        set.ceiling(key),
        set.higher(key));
  }

  @Test
  void aRangeRefusesAKeyOutsideItAndSeesLaterChanges() {
    IntIntSortedMap map = new IntIntSortedMap();
    NavigableMap<Integer, Integer> range = map.asMap().subMap(10, true, 20, false);
    map.set(10, 1);
    map.set(20, 2);
    assertThrows(IllegalArgumentException.class, () -> range.put(20, 3));
    assertThrows(IllegalArgumentException.class, () -> range.merge(9, 3, Integer::sum));
    assertThrows(IllegalArgumentException.class, () -> range.putAll(Map.of(20, 3)));
    assertNull(range.remove(20));
    assertEquals(Map.of(10, 1), range);
    assertEquals(Map.of(10, 1, 20, 2), map.asMap());
  }

  @Test
  void aListIsLiveAndItsSubListsFailAfterAChange() {
    IntArraySet set = IntArraySet.of(3, 1, 2);
    List<Integer> list = set.asList();
    List<Integer> part = list.subList(1, 3);
    Iterator<Integer> iterator = list.iterator();
    set.remove(3);
    assertEquals(List.of(1, 2), list);
    assertThrows(ConcurrentModificationException.class, () -> part.get(0));
    assertThrows(ConcurrentModificationException.class, iterator::next);
  }

  @Test
  void anActionIsAConsumerOfBoxesToo() {
    List<Object> seen = new ArrayList<>();
    List.of(1).forEach((IntAction) seen::add);
    List.of(2L).forEach((LongAction) seen::add);
    List.of(3.0).forEach((DoubleAction) seen::add);
    assertEquals(List.of(1, 2L, 3.0), seen);
  }
}
