package dev.snug.reliability;

import dev.snug.runtime.Container;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Ordinary loops that take linear time on {@code java.util}, give or take a logarithm. Each has a
 * name, prepares containers of n entries, and returns work of about n operations.
 */
public final class Loops implements Supplier<Map<String, IntFunction<Runnable>>> {
  private final Map<String, IntFunction<Runnable>> loops = new LinkedHashMap<>();

  @Override
  public Map<String, IntFunction<Runnable>> get() {
    sortedWrites();
    sortedBatches();
    insertion();
    packed("in no order", PackedIntMap::new);
    packed("in insertion order", PackedIntOrderedMap::new);
    for (Kind kind : Kind.all()) {
      anyLayout(kind);
    }
    add(
        "a small set without a large one",
        n -> DoubleHashSet.of(IntStream.range(0, n).asDoubleStream().toArray()),
        (seen, i) -> DoubleHashSet.of(i).removeAll(seen));
    add(
        "the first of dense keys around zero",
        n -> {
          LongIntMap map = new LongIntMap();
          IntStream.range(0, n).forEach(i -> map.put(i % 2 == 0 ? i / 2 : ~(i / 2), i));
          return map;
        },
        (map, i) -> map.anyMatch((key, value) -> true));
    totals();
    return loops;
  }

  private <T> void add(String name, IntFunction<T> prepare, ObjIntConsumer<T> step) {
    loops.put(
        name,
        n -> {
          T prepared = prepare.apply(n);
          return () -> IntStream.range(0, n).forEach(i -> step.accept(prepared, i));
        });
  }

  private void totals() {
    add(
        "totals under ids and a few other keys",
        n -> new LongPairMap().cursor(),
        (at, i) -> {
          at.moveToOrPut(i % 1_000 == 999 ? Keys.random(i) : i, new Pair(0, 0));
          at.addToB(i);
        });
    loops.put(
        "wide entries copied in the order of their hashes",
        n -> {
          LongPairMap map = new LongPairMap();
          IntStream.range(0, n).forEach(i -> map.set(Keys.random(i), new Pair(i, i)));
          return () -> map.forEach(new LongPairMap()::set);
        });
  }

  /** One full run, with room for other keys between its own. */
  private static LongIntSortedMap sorted(int n) {
    LongIntSortedMap map = new LongIntSortedMap(n);
    IntStream.range(0, n).forEach(i -> map.append((long) i << 32, i));
    return map;
  }

  private static int anyIndex(Container container, int i) {
    return Math.floorMod(Keys.random(i), container.size());
  }

  private void sortedWrites() {
    add("random puts", n -> new LongIntSortedMap(), (map, i) -> map.put(Keys.random(i), i));
    add(
        "random puts up to the capacity",
        LongIntSortedMap::new,
        (map, i) -> map.put(Keys.random(i), i));
    add(
        "puts in one place up to the capacity",
        LongIntSortedMap::new,
        (map, i) -> map.put(i % 2 == 0 ? Long.MIN_VALUE + i : Long.MAX_VALUE - i, i));
    add(
        "random puts, descending",
        n -> new LongIntDescendingMap(),
        (map, i) -> map.put(Keys.random(i), i));
    add("ascending puts, descending", n -> new LongIntDescendingMap(), (map, i) -> map.put(i, i));
    add("random removals", Loops::sorted, (map, i) -> map.removeAt(anyIndex(map, i)));
    add(
        "churn at the capacity",
        Loops::sorted,
        (map, i) -> {
          map.removeAt(anyIndex(map, i));
          map.put((((long) map.size() / 2) << 32) + i + 1, i);
        });
    add(
        "every second entry removed through a cursor",
        n -> sorted(n).cursor(),
        (cursor, i) -> {
          if (cursor.moveNext() && i % 2 == 0) {
            cursor.remove();
          }
        });
    add(
        "short ranges and positions among pages",
        Loops::sorted,
        (map, i) -> {
          long key = map.keyAt(anyIndex(map, i));
          map.put(key + 1, map.countInRange(0, key) + map.indexOfKey(key));
          map.forEachInRange(key, key + 2, (k, v) -> {});
          map.cursorAt(key).movePrevious();
          map.removeInRange(key + 1, key + 2);
        });
  }

  private void sortedBatches() {
    add(
        "addAll of one at the front",
        n -> new DoubleSortedSet(),
        (set, i) -> set.addAll(new double[] {-i}));
    add(
        "putAll of one on the view",
        Loops::sorted,
        (map, i) -> map.asMap().putAll(Map.of(-1L - i, i)));
    add(
        "removeAll of the first two",
        n -> sorted(2 * n),
        (map, i) -> map.removeAll(new long[] {map.keyAt(0), map.keyAt(1)}));
    add(
        "removeAll of the first and the last",
        n -> sorted(2 * n),
        (map, i) -> map.removeAll(List.of(map.firstKey(), map.lastKey())));
    add(
        "removeIf on the view of the first two",
        n -> sorted(2 * n),
        (map, i) -> map.asMap().headMap(map.keyAt(1), true).keySet().removeIf(key -> true));
    add(
        "mergeAll of one",
        Loops::sorted,
        (map, i) -> map.mergeAll(LongIntSortedMap.copyOf(Map.of(-1L - i, i)), Integer::sum));
    loops.put(
        "one mergeAll that adds and removes in turn",
        n -> {
          TradeStringSortedMap map = new TradeStringSortedMap();
          TradeStringSortedMap other = new TradeStringSortedMap();
          for (int i = 0; i < n; i++) {
            map.append(Kind.trade(2 * i), "");
            other.append(Kind.trade(i), "");
          }
          return () -> map.mergeAll(other, (held, given) -> null);
        });
  }

  private static DoubleArraySet ordered(int n) {
    return DoubleArraySet.of(IntStream.range(0, n + 2).asDoubleStream().toArray());
  }

  private void insertion() {
    add(
        "the second element removed by a new iterator",
        Loops::ordered,
        (set, i) -> {
          Iterator<Double> elements = set.iterator();
          elements.next();
          elements.next();
          elements.remove();
        });
    add(
        "the last but one removed, and a step back over the gap",
        Loops::ordered,
        (set, i) -> {
          set.removeAt(set.size() - 2);
          ListIterator<Double> elements = set.asList().listIterator(set.size());
          elements.previous();
          elements.previous();
        });
    add(
        "the first match, far from a hole",
        n -> {
          DoubleArraySet set = ordered(n);
          set.removeAt(n);
          return set;
        },
        (set, i) -> set.anyMatch(element -> true));
    add("addAt before the last", Loops::ordered, (set, i) -> set.addAt(set.size() - 1, -1 - i));
  }

  private void packed(String order, Supplier<Container> empty) {
    String start = "too long for a slot ";
    IntFunction<Subject> shortKeys =
        n -> {
          Subject subject = new Subject(empty.get());
          IntStream.range(0, n).forEach(i -> subject.put("k" + i, i));
          return subject;
        };
    add(
        "one long key that comes and goes among short ones, " + order,
        shortKeys,
        (subject, i) -> {
          subject.put(start + i, i);
          subject.keys.remove(start + i);
        });
    add(
        "a window of long keys that slides, " + order,
        n -> {
          Subject subject = new Subject(empty.get());
          IntStream.range(0, n).forEach(i -> subject.put(start + i, i));
          subject.container.trim();
          return subject;
        },
        (subject, i) -> {
          subject.keys.remove(start + i);
          subject.put(start + ~i, i);
        });
    add(
        "copies of a map that once held a huge key, " + order,
        n -> {
          Subject subject = shortKeys.apply(1);
          subject.put("x".repeat(n), n);
          subject.keys.remove("x".repeat(n));
          return subject.container;
        },
        (map, i) -> Subject.copy(map));
  }

  private void anyLayout(Kind kind) {
    add(
        kind + ": ensureCapacity before each add",
        n -> kind.filled(0),
        (subject, i) -> {
          subject.container.ensureCapacity(i + 1);
          kind.add(subject, i);
        });
    // Where keys are ordered by their own code, that may not be what equals says.
    if (kind.type() != ObjectTradeSortedMap.class) {
      add(
          kind + ": a small container without a large collection",
          n -> List.of(kind.filled(n).keys, new HashSet<>(kind.filled(n).keys)),
          (seen, i) -> kind.filled(1).keys.removeAll(seen.get(i % 2)));
    }
  }

  /** Work on a container that has room for n entries, and holds one. */
  public static final class OnceLarge implements Supplier<Map<String, IntFunction<Runnable>>> {
    @Override
    public Map<String, IntFunction<Runnable>> get() {
      Map<String, IntFunction<Runnable>> work = new LinkedHashMap<>();
      for (Kind kind : Kind.all()) {
        work.put(kind + ": clear", n -> nearlyEmpty(kind, n)::clear);
        work.put(
            kind + ": copy",
            n -> {
              Container original = nearlyEmpty(kind, n);
              return () -> Subject.copy(original);
            });
      }
      work.put(
          "IdIntMap: clear",
          n -> {
            IdIntMap map = new IdIntMap(n);
            map.put(Keys.random(n), 1);
            return map::clear;
          });
      return work;
    }

    private static Container nearlyEmpty(Kind kind, int n) {
      Subject subject = kind.filled(1);
      subject.container.ensureCapacity(n);
      return subject.container;
    }
  }
}
