package dev.snug.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.runtime.Container;
import dev.snug.tests.support.Bytes;
import dev.snug.tests.support.Dynamic;
import dev.snug.tests.support.Handle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** What sets and maps of every layout have, traversals aside. */
final class CommonOperations {
  private CommonOperations() {}

  static void addTo(Operations all) {
    all.query("size", c -> c.expect(c.model().size()));
    all.query("isEmpty", c -> c.expect(c.model().size() == 0));
    all.query("hashCode", c -> c.expect(c.model().hash()));
    all.query("toString", CommonOperations::text);
    all.query("joinToString", c -> c.expect(join(c, ";", "<", ">"), ";", "<", ">"));
    all.query("equals", CommonOperations::equality);
    all.query("capacity", c -> assertTrue((Integer) c.invoke() >= c.model().size()));
    all.query("asReadOnly", c -> assertEquals(c.model().size(), Dynamic.call(c.invoke(), "size")));
    all.query("asSet", CommonOperations::view);
    all.query("asMap", CommonOperations::view);
    all.query("copyOf", CommonOperations::factory);
    all.query("copyOfSorted", CommonOperations::copyOfSorted);
    all.query("of", CommonOperations::factory);
    all.query("writeTo", CommonOperations::writeTo);
    all.write("readFrom", CommonOperations::readFrom);
    all.write("clear", CommonOperations::clear);
    all.write("trim", CommonOperations::trim);
    all.write("ensureCapacity", CommonOperations::ensureCapacity);
    all.write("removeAll", CommonOperations::removeAll);
    all.write("addAll", CommonOperations::putAll);
    all.write("putAll", CommonOperations::putAll);
  }

  private static String join(Call c, String separator, String prefix, String postfix) {
    return c.model().entries().stream()
        .map(entry -> String.valueOf(c.subject().isMap() ? entry : entry.getKey()))
        .collect(Collectors.joining(separator, prefix, postfix));
  }

  private static void text(Call c) {
    String expected = c.subject().isMap() ? join(c, ", ", "{", "}") : join(c, ", ", "[", "]");
    c.expect(expected);
    assertEquals(expected, c.handle().view().toString());
  }

  private static void equality(Call c) {
    Handle other = c.subject().create();
    List<Map.Entry<Object, Object>> entries = c.model().entries();
    Collections.shuffle(entries, c.random());
    entries.forEach(entry -> other.put(entry.getKey(), entry.getValue()));
    Object argument = c.isReadOnly() ? other.call("asReadOnly") : other.container();
    c.expect(true, argument);
    c.expect(false, "another type");
    c.expect(false, (Object) null);

    Object key = c.key();
    Object value = c.value();
    other.put(key, value);
    boolean present = c.model().contains(key);
    c.expect(present && Objects.equals(value, c.model().get(key)), argument);
    if (!present && !entries.isEmpty()) {
      other.remove(entries.get(0).getKey());
      c.expect(false, argument);
    }
  }

  /** Reads through the view, and writes through it unless it is a read-only one. */
  @SuppressWarnings("unchecked") // Only samples of the subject's kinds go in.
  private static void view(Call c) {
    Object view = c.invoke();
    assertEquals(c.model().hash(), view.hashCode());
    Set<Object> keys =
        view instanceof Map<?, ?> map ? (Set<Object>) map.keySet() : (Set<Object>) view;
    assertEquals(c.model().keys(), new ArrayList<>(keys));
    List<Object> some = c.someKeys();
    if (c.isReadOnly()) {
      assertThrows(UnsupportedOperationException.class, () -> keys.removeAll(some));
      return;
    }
    switch (c.random().nextInt(3)) {
      case 0 -> assertEquals(removeFromModel(c, some), keys.removeAll(some));
      case 1 -> {
        Predicate<List<Object>> test = c.predicate();
        Predicate<Object> doomed = key -> test.test(Collections.singletonList(key));
        assertEquals(
            removeFromModel(c, c.model().keys().stream().filter(doomed).toList()),
            keys.removeIf(doomed));
      }
      default -> {
        Map<Object, Object> added = new LinkedHashMap<>();
        some.forEach(key -> added.put(key, c.value()));
        added.forEach(c.model()::put);
        if (view instanceof Map) {
          ((Map<Object, Object>) view).putAll(added);
        } else {
          keys.addAll(some);
        }
      }
    }
  }

  private static void copyOfSorted(Call c) {
    Handle source = c.other(c.someKeys());
    Object sorted = c.subject().isMap() ? source.map() : source.keySet();
    if (c.subject().isDescending()) {
      // The factory reverses its source's comparator.
      sorted =
          sorted instanceof NavigableMap<?, ?> map
              ? map.descendingMap()
              : ((NavigableSet<?>) sorted).descendingSet();
    }
    Handle made = new Handle(c.subject(), (Container) c.invoke(sorted));
    Model expected = new Model(c.subject());
    source.entries().forEach(entry -> expected.put(entry.getKey(), entry.getValue()));
    expected.assertHeldBy(made);
  }

  private static void factory(Call c) {
    Call.Bulk bulk = c.bulk(c.someKeys());
    Handle made = new Handle(c.subject(), (Container) c.invoke(bulk.argument()));
    Model expected = new Model(c.subject().inNaturalOrder());
    bulk.entries().forEach(entry -> expected.put(entry.getKey(), entry.getValue()));
    expected.assertHeldBy(made);
  }

  private static void writeTo(Call c) {
    Handle copy = c.subject().create();
    copy.call("readFrom", Bytes.snapshotOf(c.target()));
    c.model().assertHeldBy(copy);
  }

  private static void readFrom(Call c) {
    Handle other = c.other(c.someKeys());
    List<Object> arguments = new ArrayList<>(List.of(Bytes.snapshotOf(other.container())));
    if (c.method().getParameterCount() == 2) {
      arguments.add(c.nonNullValue());
    }
    if (c.model().size() != 0) {
      c.expectThrows(IllegalStateException.class, arguments.toArray());
      c.handle().container().clear();
      c.model().edit(List::clear);
    }
    c.invoke(arguments.toArray());
    other.entries().forEach(entry -> c.model().put(entry.getKey(), entry.getValue()));
  }

  private static void clear(Call c) {
    int capacity = c.handle().capacity();
    c.invoke();
    c.model().edit(List::clear);
    assertEquals(capacity, c.handle().capacity());
  }

  private static void trim(Call c) {
    int before = c.handle().capacity();
    Object released = c.invoke();
    assertEquals(before - c.handle().capacity(), released);
    c.expect(0);
  }

  private static void ensureCapacity(Call c) {
    int before = c.handle().capacity();
    int wanted = c.random().nextInt(2 * c.range());
    c.invoke(wanted);
    assertTrue(c.handle().capacity() >= Math.max(before, wanted));
  }

  static boolean removeFromModel(Call c, List<Object> keys) {
    int before = c.model().size();
    keys.forEach(c.model()::remove);
    return c.model().size() != before;
  }

  private static void removeAll(Call c) {
    List<Object> keys = c.someKeys();
    c.expect(removeFromModel(c, keys), c.bulk(keys).argument());
  }

  private static void putAll(Call c) {
    Call.Bulk bulk = c.bulk(c.someKeys());
    int before = c.model().size();
    bulk.entries().forEach(entry -> c.model().put(entry.getKey(), entry.getValue()));
    c.expect(c.subject().isMap() ? null : c.model().size() != before, bulk.argument());
  }
}
