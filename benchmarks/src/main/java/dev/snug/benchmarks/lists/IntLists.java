package dev.snug.benchmarks.lists;

import com.carrotsearch.hppc.procedures.IntProcedure;
import dev.snug.benchmarks.harness.Entrant;
import dev.snug.benchmarks.harness.Player;
import dev.snug.benchmarks.harness.Race;
import dev.snug.benchmarks.harness.Scramble;
import dev.snug.benchmarks.harness.Trial;
import java.util.List;

/** A list of {@code int}s: adding from the default size, reading at random, and iterating. */
abstract class IntLists<T> implements Player<Work> {
  private static final String ADD = "`int` list: add";
  private static final String AT_RANDOM = "`int` list: get at random";

  static final Race<Work> RACE =
      Work.race(
          "list",
          List.of(ADD, AT_RANDOM, "`int` list: iterate"),
          List.of(
              Entrant.snug(Snug::new),
              Entrant.peer("fastutil", Fastutil::new),
              Entrant.peer("HPPC", Hppc::new)));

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

  private long sumOf(T list) {
    sum = 0;
    iterate(list);
    return sum;
  }

  @Override
  public final Trial prepare(Work work, int step) {
    int size = work.size();
    T list = build(size);
    int[] indices = work.from(0).map(i -> Math.floorMod(Scramble.toInt(i), size)).toArray();
    return switch (work.title()) {
      case ADD -> work.repeated(() -> get(build(size), size / 2));
      case AT_RANDOM -> work.repeated(() -> getAll(list, indices));
      default -> work.repeated(() -> sumOf(list));
    };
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
}
