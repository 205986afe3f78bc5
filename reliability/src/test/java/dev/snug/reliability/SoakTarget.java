package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.snug.reliability.Soak.Layout;
import dev.snug.runtime.Container;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongToIntFunction;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.LongStream;

/** The map that a {@link Soak} runs on. The last two are null where a layout lacks them. */
record SoakTarget(
    Container container,
    Call getOrDefault,
    Call put,
    Call addTo,
    LongPredicate remove,
    Supplier<long[]> keys,
    IntToLongFunction keyAt,
    LongToIntFunction indexOfKey) {
  static final int ABSENT = -1;

  /** A method that takes a key and an int. */
  interface Call {
    int apply(long key, int value);
  }

  static SoakTarget of(Layout layout) {
    if (layout == Layout.UNORDERED) {
      LongQuadMap map = new LongQuadMap();
      LongQuadMap.Cursor at = map.cursor();
      Call addTo =
          (key, delta) -> {
            at.moveToOrPut(key, new Quad(0, 1, 2, 0));
            at.addToD(delta);
            return (int) at.addToA(delta);
          };
      return wide(
          map, map.asMap(), map::keys, addTo, n -> new Quad(n, 1, 2, n), q -> same(q.a(), q.d()));
    }
    if (layout == Layout.WIDE_LINEAR) {
      LongPairMap map = new LongPairMap();
      LongPairMap.Cursor at = map.cursor();
      Call addTo =
          (key, delta) -> {
            at.moveToOrPut(key, new Pair(0, 0));
            at.addToB(delta);
            return (int) at.addToA(delta);
          };
      return wide(map, map.asMap(), map::keys, addTo, n -> new Pair(n, n), p -> same(p.a(), p.b()));
    }
    if (layout == Layout.DESCENDING) {
      return descending(new LongIntDescendingMap());
    }
    if (layout == Layout.LINEAR) {
      LongIntMap map = new LongIntMap();
      Call put = (key, value) -> map.put(key, value, ABSENT);
      return new SoakTarget(
          map, map::getOrDefault, put, map::addTo, map::remove, map::keys, null, null);
    }
    if (layout == Layout.ORDERED) {
      LongIntOrderedMap map = new LongIntOrderedMap();
      Call put = (key, value) -> map.put(key, value, ABSENT);
      return new SoakTarget(
          map,
          map::getOrDefault,
          put,
          map::addTo,
          map::remove,
          map::keys,
          map::keyAt,
          map::indexOfKey);
    }
    LongIntSortedMap map = new LongIntSortedMap();
    Call put = (key, value) -> map.put(key, value, ABSENT);
    return new SoakTarget(
        map,
        map::getOrDefault,
        put,
        map::addTo,
        map::remove,
        map::keys,
        map::keyAt,
        map::indexOfKey);
  }

  /** Each key is stored as its complement, so that the model's ascending order is the map's. */
  private static SoakTarget descending(LongIntDescendingMap map) {
    return new SoakTarget(
        map,
        (key, ifAbsent) -> map.getOrDefault(~key, ifAbsent),
        (key, value) -> map.put(~key, value, ABSENT),
        (key, delta) -> map.addTo(~key, delta),
        key -> map.remove(~key),
        () -> LongStream.of(map.keys()).map(key -> ~key).toArray(),
        index -> ~map.keyAt(index),
        key -> map.indexOfKey(~key));
  }

  /** A number lies in the first and the last word of a record. */
  private static <V> SoakTarget wide(
      Container container,
      Map<Long, V> map,
      Supplier<long[]> keys,
      Call addTo,
      IntFunction<V> wrap,
      ToIntFunction<V> unwrap) {
    Call get = (key, ifAbsent) -> unwrap.applyAsInt(map.getOrDefault(key, wrap.apply(ifAbsent)));
    Call put =
        (key, value) -> {
          V previous = map.put(key, wrap.apply(value));
          return previous == null ? ABSENT : unwrap.applyAsInt(previous);
        };
    return new SoakTarget(
        container, get, put, addTo, key -> map.remove(key) != null, keys, null, null);
  }

  private static int same(long first, long last) {
    assertEquals(first, last);
    return (int) first;
  }
}
