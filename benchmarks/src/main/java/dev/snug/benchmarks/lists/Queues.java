package dev.snug.benchmarks.lists;

import dev.snug.benchmarks.harness.Scramble;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Priority queues of a steady size, whose first element is removed and added again further on. */
final class Queues {
  private static final List<Integer> SIZES = List.of(1_000, 100_000, 1_000_000);

  static final List<Runner> STEPS =
      List.of(
          Runner.at(
              "Snug",
              SIZES,
              size ->
                  steps(
                      size,
                      () -> {
                        Steps queue = new Steps();
                        IntStream.range(0, size)
                            .forEach(i -> queue.add(new Containers.Step(delay(i), i)));
                        return i -> {
                          Containers.Step first = queue.removeFirst();
                          queue.add(new Containers.Step(first.distance() + delay(i), first.node()));
                          return first.node();
                        };
                      })),
          Runner.at(
              "`PriorityQueue`",
              SIZES,
              size ->
                  steps(
                      size,
                      () -> {
                        PriorityQueue<Containers.Step> queue =
                            new PriorityQueue<>(
                                (a, b) ->
                                    a.distance() != b.distance()
                                        ? Integer.compare(a.distance(), b.distance())
                                        : Integer.compare(a.node(), b.node()));
                        IntStream.range(0, size)
                            .forEach(i -> queue.add(new Containers.Step(delay(i), i)));
                        return i -> {
                          Containers.Step first = queue.remove();
                          queue.add(new Containers.Step(first.distance() + delay(i), first.node()));
                          return first.node();
                        };
                      })));

  static final List<Runner> LONGS =
      List.of(
          Runner.at(
              "Snug",
              SIZES,
              size ->
                  longs(
                      size,
                      () -> {
                        LongPriorityQueue queue = new LongPriorityQueue();
                        IntStream.range(0, size).forEach(i -> queue.add(delay(i)));
                        return i -> {
                          long first = queue.removeFirst();
                          queue.add(first + delay(i));
                          return (int) first;
                        };
                      })),
          Runner.at(
              "fastutil",
              SIZES,
              size ->
                  longs(
                      size,
                      () -> {
                        LongHeapPriorityQueue queue = new LongHeapPriorityQueue();
                        IntStream.range(0, size).forEach(i -> queue.enqueue(delay(i)));
                        return i -> {
                          long first = queue.dequeueLong();
                          queue.enqueue(first + delay(i));
                          return (int) first;
                        };
                      })));

  private Queues() {}

  private static int delay(int i) {
    return Scramble.toInt(i) >>> 12;
  }

  private static List<Trial> steps(int size, Supplier<IntUnaryOperator> filled) {
    return trial("A queue of `Step(int, int)`s: remove and add", size, filled);
  }

  private static List<Trial> longs(int size, Supplier<IntUnaryOperator> filled) {
    return trial("A queue of `long`s: remove and add", size, filled);
  }

  private static List<Trial> trial(String name, int size, Supplier<IntUnaryOperator> filled) {
    return List.of(
        new Trial(
            name,
            size,
            Trial.ELEMENTS,
            () -> {
              IntUnaryOperator cycle = filled.get();
              return () -> {
                long sum = 0;
                for (int i = 0; i < Trial.ELEMENTS; i++) {
                  sum += cycle.applyAsInt(size + i);
                }
                return sum;
              };
            }));
  }
}
