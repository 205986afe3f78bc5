package dev.snug.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.runtime.paged.SmallPages;
import dev.snug.tests.support.Handle;
import dev.snug.tests.support.Subject;
import dev.snug.tests.support.Subjects;
import dev.snug.tests.types.IntSortedSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** When a sorted container has pages, and that it is right in either form and between them. */
class PagesTest {
  private static final int MANY = 20_000;

  private static IntSortedSet paged() {
    IntSortedSet set = new IntSortedSet();
    new Random(1).ints(MANY).forEach(set::add);
    assertTrue(SmallPages.isPaged(set));
    return set;
  }

  @Test
  void writesAtTheEndsAndInBulkLeaveOneRun() {
    IntSortedSet set = IntSortedSet.of(new Random(1).ints(MANY, 0, 1 << 20).toArray());
    set.addAll(new Random(2).ints(MANY, 0, 1 << 20).toArray());
    set.removeIf(element -> element % 3 == 0);
    for (int i = 1; i < MANY; i++) {
      set.add(-i);
      set.append((1 << 20) + i);
    }
    set.removeRange(MANY, 2 * MANY);
    set.removeFirst();
    set.removeLast();
    assertFalse(SmallPages.isPaged(set));
  }

  @Test
  void aSmallSetStaysOneRun() {
    IntSortedSet set = new IntSortedSet(MANY);
    new Random(1).ints(4_000).forEach(set::add);
    assertFalse(SmallPages.isPaged(set));
  }

  @Test
  void trimReturnsToOneRunEvenIfItFreesNothing() {
    IntSortedSet set = paged();
    List<Integer> elements = new ArrayList<>(set.asList());
    assertTrue(set.trim() > 0);
    assertFalse(SmallPages.isPaged(set));

    set.add(set.removeAt(MANY / 2));
    assertTrue(SmallPages.isPaged(set));
    assertEquals(0, set.trim());
    assertFalse(SmallPages.isPaged(set));
    assertEquals(elements, set.asList());
  }

  @Test
  void pagesMergeIntoOneRunWhereNothingMayShrink() {
    IntSortedSet set = paged();
    set.ensureCapacity(set.capacity());
    while (set.size() > 20) {
      set.removeAt(set.size() / 3);
    }
    assertFalse(SmallPages.isPaged(set));
  }

  /** Insertions in one place use pages up soonest. */
  @TestFactory
  Stream<DynamicTest> agreesWithATreeUnderWavesOfWritesInOnePlace() {
    return Subjects.each(
        Subject::smallPages,
        subject -> {
          List<Object> keys =
              IntStream.range(0, 1_500)
                  .mapToObj(subject.key()::sample)
                  .sorted(subject.order())
                  .toList();
          waves(subject.create(), keys);
          waves(subject.create(keys.size()), keys);
        });
  }

  private static void waves(Handle handle, List<Object> keys) {
    Subject subject = handle.subject();
    TreeMap<Object, Object> model = new TreeMap<>(subject.order());
    Random random = new Random(subject.toString().hashCode());
    int changesOfForm = 0;
    for (int wave = 0; wave < 60; wave++) {
      boolean wasPaged = SmallPages.isPaged(handle.container());
      int from = random.nextInt(keys.size());
      List<Object> part =
          new ArrayList<>(keys.subList(from, from + random.nextInt(keys.size() - from)));
      if (random.nextBoolean()) {
        Collections.shuffle(part, random);
      }
      int choice = wave % 15 == 14 ? -1 : random.nextInt(5);
      if (choice < 0) {
        handle.call(
            "removeRange",
            Math.min(1, model.size()),
            Math.max(Math.min(1, model.size()), model.size() - 1));
        model
            .keySet()
            .retainAll(model.isEmpty() ? Set.of() : List.of(model.firstKey(), model.lastKey()));
      } else if (choice == 0) {
        part.forEach(handle::remove);
        part.forEach(model::remove);
      } else if (choice == 1) {
        Object to = keys.get(from + part.size() / 16);
        handle.call("removeInRange", keys.get(from), to);
        model.subMap(keys.get(from), to).clear();
      } else {
        for (Object key : part) {
          Object value = subject.valueSample(random.nextInt(100));
          handle.put(key, value);
          model.put(key, value);
        }
      }
      compare(model, handle);
      changesOfForm += wasPaged == SmallPages.isPaged(handle.container()) ? 0 : 1;
    }
    assertTrue(changesOfForm >= 4, changesOfForm + " changes of form");
  }

  private static void compare(NavigableMap<Object, Object> model, Handle handle) {
    assertEquals(new ArrayList<>(model.entrySet()), handle.entries());
    boolean isMap = handle.subject().isMap();
    int index = 0;
    for (Object key : model.keySet()) {
      assertEquals(key, handle.call(isMap ? "keyAt" : "valueAt", index));
      assertEquals(index++, handle.call(isMap ? "indexOfKey" : "indexOf", key));
    }
  }
}
