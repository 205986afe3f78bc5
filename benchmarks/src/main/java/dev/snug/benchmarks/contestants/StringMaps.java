package dev.snug.benchmarks.contestants;

import androidx.collection.MutableScatterMap;
import java.util.Map;
import java.util.function.Supplier;
import kotlin.Unit;

/** Maps from {@code String} to a reference. An update replaces the value. */
public final class StringMaps {
  private StringMaps() {}

  /** Snug's hash table. */
  public static final class Snug extends Contestant<StringObjectMap<Integer>, String[]> {
    @Override
    StringObjectMap<Integer> create() {
      return new StringObjectMap<>();
    }

    @Override
    void insert(StringObjectMap<Integer> map, String[] keys, int i) {
      map.set(keys[i], Values.of(i));
    }

    @Override
    long get(StringObjectMap<Integer> map, String[] keys, int i) {
      return Values.orAbsent(map.get(keys[i]));
    }

    @Override
    void update(StringObjectMap<Integer> map, String[] keys, int i) {
      map.set(keys[i], Values.of(i));
    }

    @Override
    void remove(StringObjectMap<Integer> map, String[] keys, int i) {
      map.remove(keys[i]);
    }

    @Override
    void iterate(StringObjectMap<Integer> map) {
      map.forEach((key, value) -> sum += key.length() + value);
    }
  }

  /** androidx's scatter map. */
  public static final class Androidx
      extends Contestant<MutableScatterMap<String, Integer>, String[]> {
    @Override
    MutableScatterMap<String, Integer> create() {
      return new MutableScatterMap<>();
    }

    @Override
    void insert(MutableScatterMap<String, Integer> map, String[] keys, int i) {
      map.set(keys[i], Values.of(i));
    }

    @Override
    long get(MutableScatterMap<String, Integer> map, String[] keys, int i) {
      return Values.orAbsent(map.get(keys[i]));
    }

    @Override
    void update(MutableScatterMap<String, Integer> map, String[] keys, int i) {
      map.set(keys[i], Values.of(i));
    }

    @Override
    void remove(MutableScatterMap<String, Integer> map, String[] keys, int i) {
      map.remove(keys[i]);
    }

    @Override
    void iterate(MutableScatterMap<String, Integer> map) {
      map.forEach(
          (key, value) -> {
            sum += key.length() + value;
            return Unit.INSTANCE;
          });
    }
  }

  /** Snug's sorted map. */
  public static final class SnugSorted
      extends Contestant<StringObjectSortedMap<Integer>, String[]> {
    @Override
    StringObjectSortedMap<Integer> create() {
      return new StringObjectSortedMap<>();
    }

    @Override
    void insert(StringObjectSortedMap<Integer> map, String[] keys, int i) {
      map.set(keys[i], Values.of(i));
    }

    @Override
    long get(StringObjectSortedMap<Integer> map, String[] keys, int i) {
      return Values.orAbsent(map.get(keys[i]));
    }

    @Override
    void update(StringObjectSortedMap<Integer> map, String[] keys, int i) {
      map.set(keys[i], Values.of(i));
    }

    @Override
    void remove(StringObjectSortedMap<Integer> map, String[] keys, int i) {
      map.remove(keys[i]);
    }

    @Override
    void iterate(StringObjectSortedMap<Integer> map) {
      map.forEach((key, value) -> sum += key.length() + value);
    }
  }

  /** A map of objects, whose best API is that of {@code Map}. */
  public static final class OfObjects extends Contestant<Map<String, Integer>, String[]> {
    private final Supplier<Map<String, Integer>> empty;

    /** Takes the constructor of the map. */
    public OfObjects(Supplier<Map<String, Integer>> empty) {
      this.empty = empty;
    }

    @Override
    Map<String, Integer> create() {
      return empty.get();
    }

    @Override
    void insert(Map<String, Integer> map, String[] keys, int i) {
      map.put(keys[i], Values.of(i));
    }

    @Override
    long get(Map<String, Integer> map, String[] keys, int i) {
      return Values.orAbsent(map.get(keys[i]));
    }

    @Override
    void update(Map<String, Integer> map, String[] keys, int i) {
      map.put(keys[i], Values.of(i));
    }

    @Override
    void remove(Map<String, Integer> map, String[] keys, int i) {
      map.remove(keys[i]);
    }

    @Override
    void iterate(Map<String, Integer> map) {
      map.forEach((key, value) -> sum += key.length() + value);
    }
  }
}
