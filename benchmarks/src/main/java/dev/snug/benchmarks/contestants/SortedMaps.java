package dev.snug.benchmarks.contestants;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectRBTreeMap;
import java.util.TreeMap;

/** Sorted maps from {@code int} to a reference. An update replaces the value. */
public final class SortedMaps {
  private SortedMaps() {}

  /** Snug's sorted map. */
  public static final class Snug extends Contestant<IntObjectSortedMap<Integer>, int[]> {
    @Override
    IntObjectSortedMap<Integer> create() {
      return new IntObjectSortedMap<>();
    }

    @Override
    void insert(IntObjectSortedMap<Integer> map, int[] keys, int i) {
      map.set(keys[i], Values.of(i));
    }

    @Override
    long get(IntObjectSortedMap<Integer> map, int[] keys, int i) {
      return Values.orAbsent(map.get(keys[i]));
    }

    @Override
    void update(IntObjectSortedMap<Integer> map, int[] keys, int i) {
      map.set(keys[i], Values.of(i));
    }

    @Override
    void remove(IntObjectSortedMap<Integer> map, int[] keys, int i) {
      map.remove(keys[i]);
    }

    @Override
    void iterate(IntObjectSortedMap<Integer> map) {
      map.forEach((key, value) -> sum += (long) key + value);
    }
  }

  /** The JDK's tree. */
  public static final class Jdk extends Contestant<TreeMap<Integer, Integer>, int[]> {
    @Override
    TreeMap<Integer, Integer> create() {
      return new TreeMap<>();
    }

    @Override
    void insert(TreeMap<Integer, Integer> map, int[] keys, int i) {
      map.put(keys[i], Values.of(i));
    }

    @Override
    long get(TreeMap<Integer, Integer> map, int[] keys, int i) {
      return Values.orAbsent(map.get(keys[i]));
    }

    @Override
    void update(TreeMap<Integer, Integer> map, int[] keys, int i) {
      map.put(keys[i], Values.of(i));
    }

    @Override
    void remove(TreeMap<Integer, Integer> map, int[] keys, int i) {
      map.remove(keys[i]);
    }

    @Override
    void iterate(TreeMap<Integer, Integer> map) {
      map.forEach((key, value) -> sum += (long) key + value);
    }
  }

  /** fastutil's red-black tree. */
  public static final class Fastutil extends Contestant<Int2ObjectRBTreeMap<Integer>, int[]> {
    @Override
    Int2ObjectRBTreeMap<Integer> create() {
      return new Int2ObjectRBTreeMap<>();
    }

    @Override
    void insert(Int2ObjectRBTreeMap<Integer> map, int[] keys, int i) {
      map.put(keys[i], Values.of(i));
    }

    @Override
    long get(Int2ObjectRBTreeMap<Integer> map, int[] keys, int i) {
      return Values.orAbsent(map.get(keys[i]));
    }

    @Override
    void update(Int2ObjectRBTreeMap<Integer> map, int[] keys, int i) {
      map.put(keys[i], Values.of(i));
    }

    @Override
    void remove(Int2ObjectRBTreeMap<Integer> map, int[] keys, int i) {
      map.remove(keys[i]);
    }

    @Override
    void iterate(Int2ObjectRBTreeMap<Integer> map) {
      for (Int2ObjectMap.Entry<Integer> entry : map.int2ObjectEntrySet()) {
        sum += (long) entry.getIntKey() + entry.getValue();
      }
    }
  }
}
