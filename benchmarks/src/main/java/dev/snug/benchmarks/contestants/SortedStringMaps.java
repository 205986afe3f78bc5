package dev.snug.benchmarks.contestants;

import it.unimi.dsi.fastutil.objects.Object2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.objects.Object2ObjectRBTreeMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Sorted maps from {@code String} to a reference. An update replaces the value. */
public final class SortedStringMaps {
  private SortedStringMaps() {}

  /** Returns the JDK's tree. */
  public static Tree jdk() {
    return new Tree(TreeMap::new);
  }

  /** Returns fastutil's red-black tree. */
  public static Tree fastutil() {
    return new Tree(Object2ObjectRBTreeMap::new);
  }

  /** Returns fastutil's AVL tree. */
  public static Tree fastutilAvl() {
    return new Tree(Object2ObjectAVLTreeMap::new);
  }

  /** Snug's sorted map. */
  public static final class Snug extends Contestant<StringObjectSortedMap<Integer>, String[]>
      implements HoldsObjects {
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

  /** A tree of objects, whose best API is that of {@code Map}. */
  public static final class Tree extends Contestant<Map<String, Integer>, String[]>
      implements HoldsObjects {
    private final Supplier<Map<String, Integer>> empty;

    private Tree(Supplier<Map<String, Integer>> empty) {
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
