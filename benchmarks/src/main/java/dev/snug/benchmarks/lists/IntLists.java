package dev.snug.benchmarks.lists;

import com.carrotsearch.hppc.procedures.IntProcedure;
import dev.snug.benchmarks.harness.Scramble;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A list of {@code int}s: adding from the default size, reading at random and in order, and
 * iterating.
 */
abstract class IntLists<T> {
  private static final List<Integer> SIZES = List.of(1_000, 100_000, 1_000_000);

  static final List<Runner> RUNNERS =
      List.of(
          Runner.at("Snug", SIZES, size -> new Snug().trials(size)),
          Runner.at("fastutil", SIZES, size -> new Fastutil().trials(size)),
          Runner.at("HPPC", SIZES, size -> new Hppc().trials(size)),
          Runner.at("Eclipse Collections", SIZES, size -> new Eclipse().trials(size)));

  long sum;

  /** Lets each list escape, as most in a program do. */
  Object kept = this;

  abstract T create();

  abstract void add(T list, int element);

  abstract int get(T list, int index);

  abstract void iterate(T list);

  private T build(int size) {
    T list = create();
    kept = list;
    for (int i = 0; i < size; i++) {
      add(list, i);
    }
    return list;
  }

  private long getAll(T list, int[] indices) {
    long total = 0;
    for (int index : indices) {
      total += get(list, index);
    }
    return total;
  }

  private long getInOrder(T list, int size) {
    long total = 0;
    for (int index = 0; index < size; index++) {
      total += get(list, index);
    }
    return total;
  }

  final List<Trial> trials(int size) {
    T list = build(size);
    int[] indices =
        IntStream.range(0, size).map(i -> Math.floorMod(Scramble.toInt(i), size)).toArray();
    return List.of(
        Trial.repeated("`int` list: add", size, () -> get(build(size), size / 2)),
        Trial.repeated("`int` list: get at random", size, () -> getAll(list, indices)),
        Trial.repeated("`int` list: get in order", size, () -> getInOrder(list, size)),
        Trial.repeated(
            "`int` list: iterate",
            size,
            () -> {
              sum = 0;
              iterate(list);
              return sum;
            }));
  }

  private static final class Snug extends IntLists<IntArrayList> {
    @Override
    IntArrayList create() {
      return new IntArrayList();
    }

    @Override
    void add(IntArrayList list, int element) {
      list.add(element);
    }

    @Override
    int get(IntArrayList list, int index) {
      return list.get(index);
    }

    @Override
    void iterate(IntArrayList list) {
      list.forEach(element -> sum += element);
    }
  }

  private static final class Fastutil extends IntLists<it.unimi.dsi.fastutil.ints.IntArrayList> {
    @Override
    it.unimi.dsi.fastutil.ints.IntArrayList create() {
      return new it.unimi.dsi.fastutil.ints.IntArrayList();
    }

    @Override
    void add(it.unimi.dsi.fastutil.ints.IntArrayList list, int element) {
      list.add(element);
    }

    @Override
    int get(it.unimi.dsi.fastutil.ints.IntArrayList list, int index) {
      return list.getInt(index);
    }

    @Override
    void iterate(it.unimi.dsi.fastutil.ints.IntArrayList list) {
      list.forEach(element -> sum += element);
    }
  }

  private static final class Hppc extends IntLists<com.carrotsearch.hppc.IntArrayList> {
    @Override
    com.carrotsearch.hppc.IntArrayList create() {
      return new com.carrotsearch.hppc.IntArrayList();
    }

    @Override
    void add(com.carrotsearch.hppc.IntArrayList list, int element) {
      list.add(element);
    }

    @Override
    int get(com.carrotsearch.hppc.IntArrayList list, int index) {
      return list.get(index);
    }

    @Override
    void iterate(com.carrotsearch.hppc.IntArrayList list) {
      list.forEach((IntProcedure) element -> sum += element);
    }
  }

  private static final class Eclipse
      extends IntLists<org.eclipse.collections.impl.list.mutable.primitive.IntArrayList> {
    @Override
    org.eclipse.collections.impl.list.mutable.primitive.IntArrayList create() {
      return new org.eclipse.collections.impl.list.mutable.primitive.IntArrayList();
    }

    @Override
    void add(org.eclipse.collections.impl.list.mutable.primitive.IntArrayList list, int element) {
      list.add(element);
    }

    @Override
    int get(org.eclipse.collections.impl.list.mutable.primitive.IntArrayList list, int index) {
      return list.get(index);
    }

    @Override
    void iterate(org.eclipse.collections.impl.list.mutable.primitive.IntArrayList list) {
      list.each(element -> sum += element);
    }
  }
}
