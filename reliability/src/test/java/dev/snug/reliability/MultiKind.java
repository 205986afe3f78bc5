package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.snug.runtime.MultiTable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** A class of multimaps, in which each number stands for a key, or for a value. */
record MultiKind<M extends MultiTable, K, V>(
    Supplier<M> create,
    Put<M, K, V> put,
    Put<M, K, V> remove,
    Function<M, Map<K, ? extends Collection<V>>> asMap,
    IntFunction<K> key,
    IntFunction<V> value) {
  /** A write of one pair. */
  interface Put<M, K, V> {
    boolean apply(M multimap, K key, V value);
  }

  static List<MultiKind<?, ?, ?>> all() {
    IntFunction<Long> number = Keys::random;
    IntFunction<String> text = i -> "-".repeat(i % 20) + i;
    return List.of(
        new MultiKind<LongLongMultimap, Long, Long>(
            LongLongMultimap::new,
            LongLongMultimap::put,
            LongLongMultimap::remove,
            LongLongMultimap::asMap,
            number,
            number),
        new MultiKind<LongLongOrderedDistinctMultimap, Long, Long>(
            LongLongOrderedDistinctMultimap::new,
            LongLongOrderedDistinctMultimap::put,
            LongLongOrderedDistinctMultimap::remove,
            LongLongOrderedDistinctMultimap::asMap,
            number,
            number),
        new MultiKind<LongTradeSortedMultimap, Long, Trade>(
            LongTradeSortedMultimap::new,
            LongTradeSortedMultimap::put,
            LongTradeSortedMultimap::remove,
            LongTradeSortedMultimap::asMap,
            number,
            Kind::trade),
        new MultiKind<StringStringDistinctMultimap, String, String>(
            StringStringDistinctMultimap::new,
            StringStringDistinctMultimap::put,
            StringStringDistinctMultimap::remove,
            StringStringDistinctMultimap::asMap,
            text,
            text),
        new MultiKind<ObjectObjectDistinctMultimap<String, String>, String, String>(
            ObjectObjectDistinctMultimap::new,
            ObjectObjectDistinctMultimap::put,
            ObjectObjectDistinctMultimap::remove,
            ObjectObjectDistinctMultimap::asMap,
            text,
            text));
  }

  static List<MultiKind<?, ?, ?>> withSnapshots() {
    return all().stream().filter(kind -> !kind.toString().startsWith("Object")).toList();
  }

  /**
   * Half the pairs go to one key, a quarter to the next, and so on, and some to keys of their own.
   */
  private static int keyOf(int pair) {
    return pair % 5 == 4 ? pair + 32 : Integer.numberOfTrailingZeros(pair + 1);
  }

  @SuppressWarnings("unchecked") // Tests pass what this kind has made, or a copy.
  boolean put(MultiTable multimap, int keyNumber, int valueNumber) {
    return put.apply((M) multimap, key.apply(keyNumber), value.apply(valueNumber));
  }

  @SuppressWarnings("unchecked")
  boolean remove(MultiTable multimap, int keyNumber, int valueNumber) {
    return remove.apply((M) multimap, key.apply(keyNumber), value.apply(valueNumber));
  }

  @SuppressWarnings("unchecked")
  Map<K, ? extends Collection<V>> view(Object multimap) {
    return asMap.apply((M) multimap);
  }

  MultiTable empty() {
    return create.get();
  }

  MultiTable filled(int pairs) {
    M multimap = create.get();
    for (int pair = 0; pair < pairs; pair++) {
      put(multimap, keyOf(pair), pair);
    }
    return multimap;
  }

  /** Asserts that a multimap is as {@link #filled} makes it, and that it can be written. */
  void assertWorks(Object read, int pairs) {
    MultiTable multimap = (MultiTable) read;
    assertHolds(multimap, pairs);
    for (int pair = pairs; pair < pairs + 100; pair++) {
      put(multimap, keyOf(pair), pair);
    }
    assertHolds(multimap, pairs + 100);
  }

  private void assertHolds(MultiTable multimap, int pairs) {
    Map<K, List<V>> expected = new HashMap<>();
    for (int pair = 0; pair < pairs; pair++) {
      expected
          .computeIfAbsent(key.apply(keyOf(pair)), absent -> new ArrayList<>())
          .add(value.apply(pair));
    }
    assertEquals(pairs, multimap.size());
    assertEquals(expected.size(), multimap.keyCount());
    expected.forEach((each, values) -> assertEquals(values, List.copyOf(view(multimap).get(each))));
  }

  @Override
  public String toString() {
    return create.get().getClass().getSimpleName();
  }
}
