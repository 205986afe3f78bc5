package dev.snug.benchmarks.contestants;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.LinkedHashSet;

/** Sets of {@code int} with an order. An update adds an element that is present. */
public final class IntSets {
  private IntSets() {}

  /** Snug's array set. */
  public static final class Snug extends Contestant<IntArraySet, int[]> {
    @Override
    IntArraySet create() {
      return new IntArraySet();
    }

    @Override
    void insert(IntArraySet set, int[] keys, int i) {
      set.add(keys[i]);
    }

    @Override
    long get(IntArraySet set, int[] keys, int i) {
      return set.contains(keys[i]) ? 1 : ABSENT;
    }

    @Override
    void update(IntArraySet set, int[] keys, int i) {
      set.add(keys[i]);
    }

    @Override
    void remove(IntArraySet set, int[] keys, int i) {
      set.remove(keys[i]);
    }

    @Override
    void iterate(IntArraySet set) {
      set.forEach((int element) -> sum += element);
    }
  }

  /** The JDK's linked set. */
  public static final class Jdk extends Contestant<LinkedHashSet<Integer>, int[]> {
    @Override
    LinkedHashSet<Integer> create() {
      return new LinkedHashSet<>();
    }

    @Override
    void insert(LinkedHashSet<Integer> set, int[] keys, int i) {
      set.add(keys[i]);
    }

    @Override
    long get(LinkedHashSet<Integer> set, int[] keys, int i) {
      return set.contains(keys[i]) ? 1 : ABSENT;
    }

    @Override
    void update(LinkedHashSet<Integer> set, int[] keys, int i) {
      set.add(keys[i]);
    }

    @Override
    void remove(LinkedHashSet<Integer> set, int[] keys, int i) {
      set.remove(keys[i]);
    }

    @Override
    void iterate(LinkedHashSet<Integer> set) {
      for (int element : set) {
        sum += element;
      }
    }
  }

  /** fastutil's linked set. */
  public static final class FastutilLinked extends Contestant<IntLinkedOpenHashSet, int[]> {
    @Override
    IntLinkedOpenHashSet create() {
      return new IntLinkedOpenHashSet();
    }

    @Override
    void insert(IntLinkedOpenHashSet set, int[] keys, int i) {
      set.add(keys[i]);
    }

    @Override
    long get(IntLinkedOpenHashSet set, int[] keys, int i) {
      return set.contains(keys[i]) ? 1 : ABSENT;
    }

    @Override
    void update(IntLinkedOpenHashSet set, int[] keys, int i) {
      set.add(keys[i]);
    }

    @Override
    void remove(IntLinkedOpenHashSet set, int[] keys, int i) {
      set.remove(keys[i]);
    }

    @Override
    void iterate(IntLinkedOpenHashSet set) {
      set.forEach((int element) -> sum += element);
    }
  }
}
