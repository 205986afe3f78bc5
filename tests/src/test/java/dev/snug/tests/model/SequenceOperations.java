package dev.snug.tests.model;

import com.google.common.collect.Lists;
import dev.snug.tests.support.Fn;
import dev.snug.tests.support.Kind;
import dev.snug.tests.support.Kind.Storage;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/**
 * What only ordered and sorted containers have, against an {@code ArrayList} or a {@code TreeMap}.
 */
final class SequenceOperations {
  private SequenceOperations() {}

  static void addTo(Operations all) {
    all.query("indexOf", SequenceOperations::indexOf);
    all.query("indexOfKey", SequenceOperations::indexOf);
    all.query("indexOfValue", SequenceOperations::indexOfValue);
    all.query("keyAt", c -> at(c, i -> c.expect(c.model().keys().get(i), i)));
    all.query(
        "valueAt",
        c ->
            at(
                c,
                i ->
                    c.expect(
                        (c.subject().isMap() ? c.model().values() : c.model().keys()).get(i), i)));
    all.write("setValueAt", SequenceOperations::setValueAt);
    all.write("removeAt", c -> at(c, i -> removeAt(c, i)));
    all.write("removeRange", SequenceOperations::removeRange);
    all.write("truncate", SequenceOperations::truncate);
    addEnds(all, "first", "removeFirst", size -> 0);
    addEnds(all, "last", "removeLast", size -> size - 1);

    all.write("addAt", SequenceOperations::addAt);
    all.write("indexOrAdd", SequenceOperations::indexOrAdd);
    all.write("moveToLast", SequenceOperations::moveToLast);
    all.write("getAndMoveToLast", SequenceOperations::getAndMoveToLast);
    all.write("sort", SequenceOperations::sort);
    all.write("reverse", c -> reorder(c, Collections::reverse));
    all.write("shuffle", SequenceOperations::shuffle);

    addNeighbours(all, "floor", NavigableMap::floorKey);
    addNeighbours(all, "ceiling", NavigableMap::ceilingKey);
    addNeighbours(all, "lower", NavigableMap::lowerKey);
    addNeighbours(all, "higher", NavigableMap::higherKey);
    all.query("binarySearch", SequenceOperations::binarySearch);
    all.query(
        "comparator",
        c -> c.expect(c.subject().hasComparator() ? c.subject().key().order() : null));
  }

  private static void addEnds(Operations all, String read, String remove, IntUnaryOperator index) {
    Function<Call, Object> end = c -> c.model().keys().get(index.applyAsInt(c.model().size()));
    Consumer<Call> query =
        c -> {
          if (c.model().size() == 0) {
            c.expectThrows(NoSuchElementException.class);
          } else {
            c.expect(end.apply(c));
          }
        };
    all.query(read, query);
    all.query(read + "Key", query);
    all.query(
        read + "OrDefault",
        c -> c.withKey(key -> c.expect(c.model().size() == 0 ? key : end.apply(c), key)));
    all.write(
        remove,
        query.andThen(
            c -> {
              if (c.model().size() != 0) {
                c.model().remove(end.apply(c));
              }
            }));
  }

  /** Runs an operation on an index in bounds, or expects the method to refuse one that is not. */
  private static void at(Call c, IntConsumer operation, Object... rest) {
    within(c, c.model().size(), operation, rest);
  }

  private static void within(Call c, int bound, IntConsumer operation, Object... rest) {
    int index = c.index(bound);
    if (index >= 0 && index < bound) {
      operation.accept(index);
    } else {
      c.expectThrows(IndexOutOfBoundsException.class, Lists.asList(index, rest).toArray());
    }
  }

  private static int position(Call c, Object key) {
    return c.subject().isSorted()
        ? Collections.binarySearch(c.model().keys(), key, c.subject().order())
        : c.model().indexOf(key);
  }

  private static void indexOf(Call c) {
    Object key = c.key();
    c.expectWithKey(position(c, key), key);
  }

  private static void indexOfValue(Call c) {
    Object value = c.likelyValue(c.key());
    c.expect(c.model().values().indexOf(value), value);
  }

  private static void setValueAt(Call c) {
    Object value = c.value();
    at(
        c,
        index -> {
          Object previous =
              c.model().apply(c.model().keys().get(index), (map, k) -> map.put(k, value));
          c.expect(c.method().getReturnType() == void.class ? null : previous, index, value);
        },
        value);
  }

  private static void removeAt(Call c, int index) {
    Object key = c.model().keys().get(index);
    c.expect(c.subject().isSet() ? key : null, index);
    c.model().remove(key);
  }

  private static void removeRange(Call c) {
    int from = c.index(c.model().size() + 1);
    int to = c.index(c.model().size() + 1);
    if (from < 0 || from > to || to > c.model().size()) {
      c.expectThrows(IndexOutOfBoundsException.class, from, to);
    } else {
      reorder(c, entries -> entries.subList(from, to).clear(), from, to);
    }
  }

  private static void truncate(Call c) {
    int size = c.index(c.model().size() + 1);
    if (size < 0) {
      c.expectThrows(IllegalArgumentException.class, size);
    } else {
      reorder(c, list -> list.subList(Math.min(size, list.size()), list.size()).clear(), size);
    }
  }

  private static void addAt(Call c) {
    Object key = c.key();
    within(
        c,
        c.model().size() + 1,
        index -> {
          boolean absent = !c.model().contains(key);
          c.expect(absent, index, key);
          if (absent) {
            c.model().edit(entries -> entries.add(index, new SimpleImmutableEntry<>(key, null)));
          }
        },
        key);
  }

  private static void getAndMoveToLast(Call c) {
    Object key = c.key();
    int index = c.model().indexOf(key);
    if (c.primitiveValues()) {
      Object ifAbsent = c.value();
      c.expectWithKey(index >= 0 ? c.model().get(key) : ifAbsent, key, ifAbsent);
    } else {
      c.expectWithKey(index >= 0 ? c.model().get(key) : null, key);
    }
    if (index >= 0) {
      c.model().edit(entries -> entries.add(entries.remove(index)));
    }
  }

  private static void moveToLast(Call c) {
    Object key = c.key();
    int index = c.model().indexOf(key);
    c.expectWithKey(index >= 0, key);
    if (index >= 0) {
      c.model().edit(entries -> entries.add(entries.remove(index)));
    }
  }

  private static void reorder(
      Call c, Consumer<List<Map.Entry<Object, Object>>> change, Object... arguments) {
    c.invoke(arguments);
    c.model().edit(change);
  }

  private static void sort(Call c) {
    if (c.method().getParameterCount() == 1) {
      // Many keys compare as equal, so that the sort must be stable.
      Comparator<Object> order = Comparator.comparing(key -> String.valueOf(key).hashCode() % 5);
      Fn comparator = arguments -> order.compare(arguments[0], arguments[1]);
      reorder(c, entries -> entries.sort(Map.Entry.comparingByKey(order)), comparator);
      return;
    }
    Kind key = c.subject().key();
    if (key.is(Storage.REFERENCE)) {
      // Null has no place in the natural order.
      c.handle().remove(null);
      c.model().remove(null);
    }
    Comparator<Object> natural = (key.needsComparator() ? Kind.STRING : key).order();
    reorder(c, entries -> entries.sort(Map.Entry.comparingByKey(natural)));
  }

  private static void shuffle(Call c) {
    long seed = c.random().nextLong();
    reorder(c, entries -> Collections.shuffle(entries, new Random(seed)), new Random(seed));
  }

  private static void addNeighbours(
      Operations all,
      String name,
      BiFunction<NavigableMap<Object, Object>, Object, Object> search) {
    all.query(
        name + "Index",
        c -> {
          Object key = c.key();
          Object found = search.apply(c.model().tree(), key);
          c.expectWithKey(found == null ? -1 : c.model().indexOf(found), key);
        });
    Consumer<Call> neighbour =
        c -> {
          Object key = c.key();
          Object ifAbsent = c.key();
          Object found = search.apply(c.model().tree(), key);
          c.expect(found == null ? ifAbsent : c.model().form(found), key, ifAbsent);
        };
    all.query(name, neighbour);
    all.query(name + "Key", neighbour);
  }

  private static void indexOrAdd(Call c) {
    Object key = c.key();
    c.model().put(key, null);
    c.expectWithKey(c.model().indexOf(key), key);
  }

  private static void binarySearch(Call c) {
    Object key = c.key();
    c.expect(position(c, key), (Fn) element -> c.subject().order().compare(element[0], key));
  }
}
