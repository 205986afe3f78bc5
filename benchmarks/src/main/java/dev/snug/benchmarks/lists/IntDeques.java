package dev.snug.benchmarks.lists;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.List;

/** A deque of {@code int}s as a search uses one: it grows, goes round, and drains. */
abstract class IntDeques<T> {
  private static final List<Integer> SIZES = List.of(1_000, 100_000, 1_000_000);

  static final List<Runner> RUNNERS =
      List.of(
          Runner.at("Snug", SIZES, size -> new Snug().trials(size)),
          Runner.at("fastutil", SIZES, size -> new Fastutil().trials(size)),
          Runner.at("HPPC", SIZES, size -> new Hppc().trials(size)));

  /** Lets each deque escape, as most in a program do. */
  Object kept = this;

  abstract T create();

  abstract void addLast(T deque, int element);

  abstract int removeFirst(T deque);

  final List<Trial> trials(int size) {
    return List.of(
        Trial.repeated("`int` deque: fill, go round, drain", size, () -> riseAndFall(size)));
  }

  private long riseAndFall(int size) {
    T deque = create();
    kept = deque;
    for (int i = 0; i < size; i++) {
      addLast(deque, i);
    }
    for (int i = 0; i < size; i++) {
      addLast(deque, removeFirst(deque) + i);
    }
    long sum = 0;
    for (int i = 0; i < size; i++) {
      sum += removeFirst(deque);
    }
    return sum;
  }

  private static final class Snug extends IntDeques<IntArrayDeque> {
    @Override
    IntArrayDeque create() {
      return new IntArrayDeque();
    }

    @Override
    void addLast(IntArrayDeque deque, int element) {
      deque.addLast(element);
    }

    @Override
    int removeFirst(IntArrayDeque deque) {
      return deque.removeFirst();
    }
  }

  private static final class Fastutil extends IntDeques<IntArrayFIFOQueue> {
    @Override
    IntArrayFIFOQueue create() {
      return new IntArrayFIFOQueue();
    }

    @Override
    void addLast(IntArrayFIFOQueue deque, int element) {
      deque.enqueue(element);
    }

    @Override
    int removeFirst(IntArrayFIFOQueue deque) {
      return deque.dequeueInt();
    }
  }

  private static final class Hppc extends IntDeques<com.carrotsearch.hppc.IntArrayDeque> {
    @Override
    com.carrotsearch.hppc.IntArrayDeque create() {
      return new com.carrotsearch.hppc.IntArrayDeque();
    }

    @Override
    void addLast(com.carrotsearch.hppc.IntArrayDeque deque, int element) {
      deque.addLast(element);
    }

    @Override
    int removeFirst(com.carrotsearch.hppc.IntArrayDeque deque) {
      return deque.removeFirst();
    }
  }
}
