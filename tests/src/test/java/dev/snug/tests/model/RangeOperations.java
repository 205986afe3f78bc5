package dev.snug.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Lists;
import dev.snug.tests.support.Dynamic;
import dev.snug.tests.support.Fn;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/** A sorted container's ranges of keys and its two-way cursor, against a {@code TreeMap}. */
final class RangeOperations {
  private RangeOperations() {}

  private interface OnRange {
    void run(Object from, Object to, List<Map.Entry<Object, Object>> entries);
  }

  static void addTo(Operations all) {
    all.query(
        "countInRange", c -> range(c, (from, to, inside) -> c.expect(inside.size(), from, to)));
    all.query(
        "forEachInRange",
        c ->
            range(
                c,
                (from, to, inside) -> TraversalOperations.visit(c, inside, c::arguments, from, to),
                (Fn) arguments -> null));
    all.write(
        "removeInRange",
        c ->
            range(
                c,
                (from, to, inside) -> {
                  c.expect(inside.size(), from, to);
                  inside.forEach(entry -> c.model().remove(entry.getKey()));
                }));
    all.query(
        "cursorAt",
        c -> {
          Object key = c.key();
          NavigableMap<Object, Object> tree = c.model().tree();
          wander(c, c.invoke(key), tree.headMap(key, true).size() - 1, tree.headMap(key).size());
        });
  }

  private static void range(Call c, OnRange operation, Object... rest) {
    List<Object> bounds = Arrays.asList(c.key(), c.key());
    bounds.sort(c.subject().order());
    Object from = bounds.get(0);
    Object to = bounds.get(1);
    if (c.subject().order().compare(from, to) != 0) {
      c.expectThrows(IllegalArgumentException.class, Lists.asList(to, from, rest).toArray());
    }
    NavigableMap<Object, Object> tree = c.model().tree();
    operation.run(
        from, to, c.model().entries().subList(tree.headMap(from).size(), tree.headMap(to).size()));
  }

  /** Moves a cursor, mostly one way, given the indices that a first step back or on would reach. */
  static void wander(Call c, Object cursor, int previous, int next) {
    String getKey = c.subject().isMap() ? "key" : "element";
    assertEquals(c.isReadOnly(), Dynamic.overloads(cursor.getClass(), "remove").isEmpty());
    assertThrows(IllegalStateException.class, () -> Dynamic.call(cursor, getKey));
    List<Map.Entry<Object, Object>> entries = c.model().entries();
    boolean mostlyOn = c.random().nextBoolean();
    for (int steps = 2 * entries.size() + 4; steps > 0; steps--) {
      boolean on = mostlyOn == (c.random().nextInt(5) != 0);
      int index = on ? next : previous;
      boolean found = index >= 0 && index < entries.size();
      assertEquals(found, Dynamic.call(cursor, on ? "moveNext" : "movePrevious"));
      previous = Math.max(index - 1, -1);
      next = Math.min(index + 1, entries.size());
      if (!found) {
        assertThrows(IllegalStateException.class, () -> Dynamic.call(cursor, getKey));
        continue;
      }
      Object key = entries.get(index).getKey();
      assertEquals(key, Dynamic.call(cursor, getKey));
      if (c.subject().isMap()) {
        assertEquals(c.model().get(key), Dynamic.call(cursor, "value"));
      }
      int choice = c.isReadOnly() ? -1 : c.random().nextInt(6);
      if (choice == 0) {
        Dynamic.call(cursor, "remove");
        c.model().remove(entries.remove(index).getKey());
        next = index;
      } else if (choice == 1 && c.subject().isMap()) {
        Object value = c.value();
        Dynamic.call(cursor, "setValue", value);
        c.model().put(key, value);
      }
    }
  }
}
