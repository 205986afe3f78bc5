package dev.snug.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import com.google.common.collect.ObjectArrays;
import dev.snug.tests.support.Dynamic;
import dev.snug.tests.support.Fn;
import dev.snug.tests.support.Kind.Storage;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.BaseStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The methods that visit every entry: by callback, by iterator or cursor, or into an array. */
final class TraversalOperations {
  private TraversalOperations() {}

  static void addTo(Operations all) {
    all.query("forEach", c -> visit(c, c.model().entries(), c::arguments));
    all.query("forEachReverse", c -> visit(c, Lists.reverse(c.model().entries()), c::arguments));
    all.query(
        "forEachKey",
        c -> visit(c, c.model().entries(), e -> Collections.singletonList(e.getKey())));
    all.query(
        "forEachValue",
        c -> visit(c, c.model().entries(), e -> Collections.singletonList(e.getValue())));
    all.query("anyMatch", c -> match(c, Stream::anyMatch));
    all.query("allMatch", c -> match(c, Stream::allMatch));
    all.query("noneMatch", c -> match(c, Stream::noneMatch));
    all.query("count", c -> match(c, (entries, test) -> (int) entries.filter(test).count()));
    all.query("toArray", c -> array(c, c.model().keys()));
    all.query("keys", c -> array(c, c.model().keys()));
    all.query("values", c -> array(c, c.model().values()));
    all.query("forEachWhile", TraversalOperations::stopEarly);
    all.query("keySet", c -> part(c, c.model().keys(), c.key()));
    all.query("valueCollection", c -> part(c, c.model().values(), c.value()));
    all.query("entries", TraversalOperations::entries);
    all.query("stream", c -> split(c, ((BaseStream<?, ?>) c.invoke()).spliterator()));
    all.query("spliterator", c -> split(c, (Spliterator<?>) c.invoke()));
    all.query("iterator", TraversalOperations::iterate);
    all.query("cursor", TraversalOperations::moveCursor);
    all.write("removeIf", TraversalOperations::removeIf);
  }

  /** Now and then, the callback removes some of the entries as it is given them. */
  static void visit(
      Call c,
      List<Map.Entry<Object, Object>> entries,
      Function<Map.Entry<Object, Object>, List<Object>> arguments,
      Object... before) {
    int removalsInFour = c.random().nextBoolean() ? 0 : c.random().nextInt(5);
    Iterator<Map.Entry<Object, Object>> expected = entries.iterator();
    Fn callback =
        actual -> {
          Map.Entry<Object, Object> entry = expected.next();
          assertEquals(arguments.apply(entry), Arrays.asList(actual));
          if (c.random().nextInt(4) < removalsInFour) {
            c.handle().remove(entry.getKey());
            c.model().remove(entry.getKey());
          }
          return null;
        };
    c.invoke(ObjectArrays.concat(before, callback));
    assertFalse(expected.hasNext(), "every entry is visited");
  }

  private static void match(
      Call c, BiFunction<Stream<List<Object>>, Predicate<List<Object>>, Object> reduction) {
    Predicate<List<Object>> test = c.predicate();
    c.expect(
        reduction.apply(c.model().entries().stream().map(c::arguments), test),
        (Fn) arguments -> test.test(Arrays.asList(arguments)));
  }

  private static void removeIf(Call c) {
    Predicate<List<Object>> test = c.predicate();
    int before = c.model().size();
    c.model().edit(entries -> entries.removeIf(entry -> test.test(c.arguments(entry))));
    c.expect(c.model().size() != before, (Fn) arguments -> test.test(Arrays.asList(arguments)));
  }

  private static void split(Call c, Spliterator<?> spliterator) {
    assertEquals(c.model().size(), spliterator.getExactSizeIfKnown());
    assertEquals(c.subject().isOrdered(), spliterator.hasCharacteristics(Spliterator.ORDERED));
    List<Object> actual = new ArrayList<>();
    spliterator.forEachRemaining(actual::add);
    assertEquals(
        c.model().keys().stream().map(Dynamic::widen).toList(),
        actual.stream().map(Dynamic::widen).toList());
  }

  private static void iterate(Call c) {
    Iterator<?> iterator = (Iterator<?>) c.invoke();
    // Both next() and, for a primitive, its unboxed form.
    List<Method> steps =
        Arrays.stream(c.method().getReturnType().getMethods())
            .filter(method -> method.getName().startsWith("next"))
            .sorted(Comparator.comparing(Method::toString))
            .toList();
    assertEquals(
        c.subject().key().is(Storage.PRIMITIVE),
        steps.stream().anyMatch(method -> method.getReturnType().isPrimitive()));
    for (Object key : c.model().keys()) {
      assertTrue(iterator.hasNext());
      assertEquals(key, Dynamic.invoke(steps.get(c.random().nextInt(steps.size())), iterator));
      if (c.random().nextInt(4) != 0) {
        continue;
      }
      if (c.isReadOnly()) {
        assertThrows(UnsupportedOperationException.class, iterator::remove);
      } else {
        iterator.remove();
        c.model().remove(key);
      }
    }
    assertFalse(iterator.hasNext());
    assertThrows(NoSuchElementException.class, iterator::next);
  }

  private static void moveCursor(Call c) {
    if (c.subject().isSorted()) {
      RangeOperations.wander(c, c.invoke(), -1, 0);
      return;
    }
    Object cursor = c.invoke();
    Set<String> names =
        Dynamic.publicMethods(cursor.getClass()).stream()
            .map(method -> method.getName().replaceFirst("^(get|set)(?!Value$).*", "$1"))
            .map(name -> name.startsWith("addTo") ? "set" : name)
            .filter(name -> !name.equals("get") && (c.isReadOnly() || !name.equals("set")))
            .collect(Collectors.toSet());
    assertEquals(
        c.isReadOnly()
            ? Set.of("moveNext", "moveTo", "key", "value")
            : Set.of("moveNext", "moveTo", "moveToOrPut", "key", "value", "setValue", "remove"),
        names);
    for (Map.Entry<Object, Object> entry : c.model().entries()) {
      assertEquals(true, Dynamic.call(cursor, "moveNext"));
      assertEquals(entry.getKey(), Dynamic.call(cursor, "key"));
      assertEquals(entry.getValue(), Dynamic.call(cursor, "value"));
      int choice = c.isReadOnly() ? -1 : c.random().nextInt(4);
      if (choice == 0) {
        Dynamic.call(cursor, "remove");
        c.model().remove(entry.getKey());
      } else if (choice == 1) {
        Object value = c.value();
        Dynamic.call(cursor, "setValue", value);
        c.model().put(entry.getKey(), value);
      }
    }
    assertEquals(false, Dynamic.call(cursor, "moveNext"));
    assertEquals(false, Dynamic.call(cursor, "moveNext"));
  }

  private static void array(Call c, List<Object> expected) {
    if (c.method().getParameterCount() == 0) {
      assertEquals(expected, Dynamic.elements(c.invoke()));
      return;
    }
    Object[] given = new Comparable<?>[c.random().nextInt(2 * expected.size() + 1)];
    Arrays.fill(given, "old");
    Object[] model = expected.toArray(given.clone());
    Object[] actual = (Object[]) c.invoke((Object) given);
    assertEquals(Arrays.asList(model), Arrays.asList(actual));
    assertEquals(given.getClass(), actual.getClass());
    assertEquals(given.length >= expected.size(), actual == given);
  }

  private static void stopEarly(Call c) {
    int wanted = 1 + c.random().nextInt(c.model().size() + 2);
    List<List<Object>> seen = new ArrayList<>();
    c.expect(
        wanted > c.model().size(),
        (Fn) arguments -> seen.add(Arrays.asList(arguments)) && seen.size() < wanted);
    assertEquals(c.model().entries().stream().limit(wanted).map(c::arguments).toList(), seen);
  }

  private static void part(Call c, List<Object> expected, Object sought) {
    Iterable<?> view = (Iterable<?>) c.invoke();
    assertEquals(expected, Lists.newArrayList(view));
    assertEquals(expected.toString(), view.toString());
    assertEquals(expected.size(), view.spliterator().getExactSizeIfKnown());
    boolean isKeys = c.method().getName().equals("keySet");
    assertEquals(isKeys, view.spliterator().hasCharacteristics(Spliterator.DISTINCT));
    assertTrue(isKeys || !view.spliterator().hasCharacteristics(Spliterator.SORTED));
    assertThrows(UnsupportedOperationException.class, view.iterator()::remove);
    boolean present = isKeys ? c.model().contains(sought) : expected.contains(sought);
    if (view instanceof Collection<?> boxed) {
      assertEquals(present, boxed.contains(sought));
      return;
    }
    assertEquals(present, Dynamic.call(view, "contains", sought));
    assertEquals(
        List.of(expected.size(), expected.isEmpty()),
        List.of(Dynamic.call(view, "size"), Dynamic.call(view, "isEmpty")));
    assertEquals(expected, Dynamic.elements(Dynamic.call(view, "toArray")));
    List<Object> seen = new ArrayList<>();
    view.forEach(seen::add);
    assertEquals(expected, seen);
  }

  private static void entries(Call c) {
    List<Object> kept = Lists.newArrayList((Iterable<?>) c.invoke());
    assertEquals(kept, c.model().entries());
    assertTrue(kept.stream().skip(1).noneMatch(entry -> entry.equals(kept.get(0))));
    assertEquals(c.model().entries().hashCode(), kept.hashCode());
    assertEquals(c.model().entries().toString(), kept.toString());
    assertEquals(c.model().keys(), kept.stream().map(entry -> Dynamic.call(entry, "key")).toList());
    assertEquals(
        c.model().values(), kept.stream().map(entry -> Dynamic.call(entry, "value")).toList());
  }
}
