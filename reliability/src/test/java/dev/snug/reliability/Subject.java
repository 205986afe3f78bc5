package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.runtime.Container;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/** Any generated container, reached through its {@code java.util} view. */
final class Subject {
  final Container container;
  final Collection<Object> keys;

  /** The elements of a set, or the entries of a map. */
  final Collection<?> entries;

  private final Map<Object, Object> map;

  @SuppressWarnings("unchecked") // Tests pass only what the container holds.
  Subject(Object container) {
    this.container = (Container) container;
    Object view = view(container);
    map = view instanceof Map ? (Map<Object, Object>) view : null;
    keys = map == null ? (Collection<Object>) view : map.keySet();
    entries = map == null ? keys : map.entrySet();
  }

  static Container create(Class<? extends Container> type) {
    try {
      return type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type.getName(), e);
    }
  }

  static Container copy(Container original) {
    try {
      return original.getClass().getConstructor(original.getClass()).newInstance(original);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(original.getClass().getName(), e);
    }
  }

  private static Object view(Object container) {
    try {
      Class<?> type = container.getClass();
      return type.getMethod(type.getName().replaceFirst(".*(Map|Set|List|Deque|Queue)$", "as$1"))
          .invoke(container);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(container.getClass().getName(), e);
    }
  }

  void put(Object key, Object value) {
    if (map == null) {
      keys.add(key);
    } else {
      map.put(key, value);
    }
  }

  /** Asserts that iteration and lookup both give just the entries with these numbers. */
  void assertHolds(Kind kind, List<Integer> numbers) {
    List<Integer> order = new ArrayList<>(numbers);
    if (kind.isSorted()) {
      Collections.sort(order);
    }
    List<Object> expected = order.stream().map(kind::entry).toList();
    List<Object> actual = new ArrayList<>(entries);
    assertEquals(expected.size(), container.size());
    assertEquals(expected.size(), actual.size());
    if (kind.isOrdered()) {
      assertEquals(expected, actual);
    } else {
      assertEquals(new HashSet<>(expected), new HashSet<>(actual));
    }
    expected.stream()
        .limit(kind.scans() ? 100 : Long.MAX_VALUE)
        .forEach(entry -> assertTrue(entries.contains(entry), () -> entry + " is not found"));
    if (kind.scans() && !kind.isOrdered()) {
      Queue<?> queue = (Queue<?>) new Subject(copy(container)).keys;
      numbers.stream().sorted().forEach(i -> assertEquals(kind.entry(i), queue.remove()));
    }
  }

  /** Asserts that the container holds these entries, and goes on to grow and shrink correctly. */
  void assertWorks(Kind kind, List<Integer> numbers) {
    assertHolds(kind, numbers);
    List<Integer> model = new ArrayList<>(numbers);
    int first = numbers.isEmpty() ? 0 : Collections.max(numbers) + 1;
    for (int i = first; i < first + 2 * numbers.size() + 40; i++) {
      assertFalse(keys.contains(kind.keys().apply(i)));
      kind.add(this, i);
      model.add(i);
    }
    assertHolds(kind, model);
    model.stream()
        .filter(i -> i % 9 != 0)
        .forEach(i -> assertTrue(keys.remove(kind.keys().apply(i))));
    model.removeIf(i -> i % 9 != 0);
    assertHolds(kind, model);
    container.trim();
    assertHolds(kind, model);
  }
}
