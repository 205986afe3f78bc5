package dev.snug.benchmarks.lists;

import dev.snug.benchmarks.harness.Entrant;
import dev.snug.benchmarks.harness.Player;
import dev.snug.benchmarks.harness.Race;
import dev.snug.benchmarks.harness.Trial;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.List;

/** A deque of {@code int}s as a search uses one: it grows, goes round, and drains. */
abstract class IntDeques<T> implements Player<Work> {
  static final Race<Work> RACE =
      Work.race(
          "deque",
          List.of("`int` deque: fill, go round, drain"),
          List.of(
              Entrant.snug(Snug::new),
              Entrant.peer("fastutil", Fastutil::new),
              Entrant.peer("HPPC", Hppc::new)));

  /** Lets each deque escape, as most in a program do. */
  Object kept = this;

  abstract T create();

  abstract void addLast(T deque, int element);

  abstract int removeFirst(T deque);

  @Override
  public final Trial prepare(Work work, int step) {
    return work.repeated(() -> riseAndFall(work.size()));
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
