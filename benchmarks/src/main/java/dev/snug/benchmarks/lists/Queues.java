package dev.snug.benchmarks.lists;

import dev.snug.benchmarks.harness.Entrant;
import dev.snug.benchmarks.harness.Player;
import dev.snug.benchmarks.harness.Race;
import dev.snug.benchmarks.harness.Scramble;
import dev.snug.benchmarks.harness.Trial;
import dev.snug.benchmarks.lists.Containers.Step;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Priority queues of a steady size, whose first element is removed and added again further on. */
final class Queues {
  static final Race<Work> STEPS =
      Work.race(
          "steps",
          List.of("A queue of `Step(int, int)`s: remove and add"),
          List.of(
              Entrant.snug(() -> cycles(Queues::flatSteps)),
              Entrant.peer("java.util", () -> cycles(Queues::stepObjects)),
              Entrant.expert("By hand", () -> cycles(Queues::packedSteps))));

  static final Race<Work> LONGS =
      Work.race(
          "longs",
          List.of("A queue of `long`s: remove and add"),
          List.of(
              Entrant.snug(() -> cycles(Queues::longs)),
              Entrant.peer("fastutil", () -> cycles(Queues::packedSteps))));

  private Queues() {}

  /** Times the cycle of a queue that has been filled to a size. */
  private static Player<Work> cycles(IntFunction<IntToLongFunction> filled) {
    return (work, step) -> {
      IntToLongFunction cycle = filled.apply(work.size());
      return new Trial(
          Work.ELEMENTS,
          () -> {
            long sum = 0;
            for (int i = 0; i < Work.ELEMENTS; i++) {
              sum += cycle.applyAsLong(delay(work.size() + i));
            }
            return sum;
          });
    };
  }

  private static int delay(int i) {
    return Scramble.toInt(i) >>> 12;
  }

  private static IntToLongFunction flatSteps(int size) {
    Steps queue = new Steps();
    IntStream.range(0, size).forEach(i -> queue.add(new Step(delay(i), i)));
    return delay -> {
      Step first = queue.removeFirst();
      queue.add(new Step(first.distance() + delay, first.node()));
      return first.node();
    };
  }

  private static IntToLongFunction stepObjects(int size) {
    PriorityQueue<Step> queue =
        new PriorityQueue<>(
            (a, b) ->
                a.distance() != b.distance()
                    ? Integer.compare(a.distance(), b.distance())
                    : Integer.compare(a.node(), b.node()));
    IntStream.range(0, size).forEach(i -> queue.add(new Step(delay(i), i)));
    return delay -> {
      Step first = queue.remove();
      queue.add(new Step(first.distance() + delay, first.node()));
      return first.node();
    };
  }

  /** A step is a {@code long} with the distance in its upper half. */
  private static IntToLongFunction packedSteps(int size) {
    LongHeapPriorityQueue queue = new LongHeapPriorityQueue();
    IntStream.range(0, size).forEach(i -> queue.enqueue((long) delay(i) << 32 | i));
    return delay -> {
      long first = queue.dequeueLong();
      queue.enqueue(first + ((long) delay << 32));
      return (int) first;
    };
  }

  private static IntToLongFunction longs(int size) {
    LongPriorityQueue queue = new LongPriorityQueue();
    IntStream.range(0, size).forEach(i -> queue.add((long) delay(i) << 32 | i));
    return delay -> {
      long first = queue.removeFirst();
      queue.add(first + ((long) delay << 32));
      return (int) first;
    };
  }
}
