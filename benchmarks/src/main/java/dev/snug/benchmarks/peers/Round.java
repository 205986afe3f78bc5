package dev.snug.benchmarks.peers;

import dev.snug.benchmarks.contestants.Contestant;
import java.util.EnumMap;
import java.util.Map;

/** One contestant's pass over the operations at one size. */
final class Round<T, K> {
  /** An operation is timed in this many calls, so that the JIT compiles whole methods for it. */
  private static final int BATCHES = 256;

  /** How many results of each operation are checked. */
  private static final int CHECKED = 4096;

  private final Contestant<T, K> contestant;
  private final Workload<K> work;
  private final int count;
  private final long patienceNanos;
  private final Map<Operation, Double> nanos = new EnumMap<>(Operation.class);
  private long answer;

  /** Holds each container and result, so that the JIT cannot drop the work that made it. */
  private T table;

  private long results;

  /**
   * Prepares a round.
   *
   * @param count how many times to do each operation
   * @param patienceNanos how long an operation may go on before it is cut short of that count
   */
  Round(Contestant<T, K> contestant, Workload<K> work, int count, long patienceNanos) {
    this.contestant = contestant;
    this.work = work;
    this.count = count;
    this.patienceNanos = patienceNanos;
    this.table = contestant.build(work.sequence(), 0, 0);
  }

  private interface Batch {
    void run(int from, int to);
  }

  /**
   * Times the operations. The answer comes from a fixed batch of hits, misses and updates and from
   * a complete iteration, so it is the same wherever an operation is cut short.
   */
  Round<T, K> run() {
    int size = work.size();
    K keys = work.sequence();
    K present = work.present();

    timeBuilds(size, keys);
    timeLookups(Operation.HIT, present);
    timeLookups(Operation.SKEWED, work.skewed());
    timeLookups(Operation.MISS, work.absent());
    timeLookups(Operation.HALF, work.half());
    timeIterations(size);

    contestant.updateAll(table, present, 0, CHECKED);
    note(contestant.getAll(table, present, 0, CHECKED));
    time(Operation.UPDATE, 1, (from, to) -> contestant.updateAll(table, present, from, to));

    int churned =
        time(Operation.CHURN, 1, (from, to) -> contestant.churn(table, keys, from, to, size));
    checkChurn(keys, churned, size);
    return this;
  }

  Map<Operation, Double> nanos() {
    return nanos;
  }

  long answer() {
    return answer;
  }

  private void timeLookups(Operation operation, K queries) {
    note(contestant.getAll(table, queries, 0, CHECKED));
    time(operation, 1, (from, to) -> results += contestant.getAll(table, queries, from, to));
  }

  /** Each build has keys of its own. The last has the first keys, which the queries ask for. */
  private void timeBuilds(int size, K keys) {
    int builds = repeats(size);
    time(
        Operation.BUILD,
        size,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            table = contestant.build(keys, i * size, i * size + size);
          }
        });
    if (builds > 1) {
      table = contestant.build(keys, 0, size);
    }
  }

  private void timeIterations(int size) {
    long before = results;
    int iterations =
        time(
            Operation.ITERATE,
            size,
            (from, to) -> {
              for (int i = from; i < to; i++) {
                results += contestant.sumEntries(table);
              }
            });
    long once = iterations == 1 ? results - before : contestant.sumEntries(table);
    if (results - before != once * iterations) {
      throw new IllegalStateException("Iterations of one container differ");
    }
    note(once);
  }

  /** The keys removed last must be gone, and those inserted last be as in a new container. */
  private void checkChurn(K keys, int churned, int size) {
    int removed = Math.min(churned, CHECKED);
    int end = churned + size;
    int start = end - Math.min(size, removed);
    T fresh = contestant.build(keys, start, end);
    if (contestant.getAll(table, keys, churned - removed, churned) != -removed
        || contestant.getAll(table, keys, start, end)
            != contestant.getAll(fresh, keys, start, end)) {
      throw new IllegalStateException("Churn left the wrong entries at size " + size);
    }
  }

  private int repeats(int weight) {
    return (count + weight - 1) / weight;
  }

  /** Times steps that each count as {@code weight} operations, and returns how many it ran. */
  private int time(Operation operation, int weight, Batch batch) {
    int steps = repeats(weight);
    int stride = Math.max(1, steps / BATCHES);
    int done = 0;
    long elapsed;
    long start = System.nanoTime();
    do {
      int to = Math.min(steps, done + stride);
      batch.run(done, to);
      done = to;
      elapsed = System.nanoTime() - start;
    } while (done < steps && elapsed < patienceNanos);
    nanos.put(operation, (double) elapsed / done / weight);
    return done;
  }

  private void note(long result) {
    answer = answer * 1_000_003 + result;
  }
}
