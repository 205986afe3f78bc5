package dev.snug.benchmarks.operations;

import static dev.snug.benchmarks.operations.Workload.QUERIES;
import static java.util.Objects.requireNonNull;

import dev.snug.benchmarks.contestants.Contestant;
import dev.snug.benchmarks.harness.Player;
import dev.snug.benchmarks.harness.Trial;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** Takes one contestant through the operations. */
final class Runner<T, K> implements Player<Task> {
  /** Queries are made so many to a call, so that the JIT compiles whole methods for them. */
  private static final int BATCH = 1_024;

  /** How many keys are looked up to check an operation that has no result. */
  private static final int CHECKED = 8;

  /** A row's keys, and a container that holds the first of them. */
  private record Bench<T, K>(String row, int step, Workload<K> work, T table) {}

  private final Contestant<T, K> contestant;
  private final Map<String, Keys<K>> patterns;

  private @Nullable Bench<T, K> bench;

  /** Lets each container escape, as most in a program do. */
  @Nullable T built;

  Runner(Contestant<T, K> contestant, Map<String, Keys<K>> patterns) {
    this.contestant = contestant;
    this.patterns = patterns;
  }

  @Override
  public Trial prepare(Task task, int step) {
    Bench<T, K> at = bench(task, step);
    Workload<K> work = at.work;
    return switch (task.operation()) {
      case HIT -> lookups(at, work.present());
      case SKEWED -> lookups(at, work.skewed());
      case MISS -> lookups(at, work.absent());
      case HALF -> lookups(at, work.half());
      case BUILD -> wholes(work.size(), i -> build(work, i * work.size()));
      case UPDATE -> updates(at);
      case CHURN -> churn(work);
      case ITERATE -> wholes(work.size(), i -> contestant.sumEntries(at.table));
    };
  }

  @Override
  public double weigh(Task task, int step) {
    return task.operation() == Operation.BUILD
        ? Footprint.bytesPerEntry(contestant, bench(task, step).work)
        : Double.NaN;
  }

  private Bench<T, K> bench(Task task, int step) {
    if (bench == null || bench.step != step || !bench.row.equals(task.row())) {
      Workload<K> work =
          Workload.of(requireNonNull(patterns.get(task.pattern())), task.size(), step);
      bench =
          new Bench<>(task.row(), step, work, contestant.build(work.sequence(), 0, work.size()));
      // The collector would otherwise move the new keys during somebody's trial.
      System.gc();
    }
    return bench;
  }

  private Trial lookups(Bench<T, K> at, K queries) {
    warmCaches(at.table, queries);
    return batches(from -> contestant.getAll(at.table, queries, from, from + BATCH));
  }

  private Trial updates(Bench<T, K> at) {
    K queries = at.work.present();
    warmCaches(at.table, queries);
    return batches(
        from -> {
          contestant.updateAll(at.table, queries, from, from + BATCH);
          return contestant.getAll(at.table, queries, from, from + CHECKED);
        });
  }

  /** The other entrants' trials have pushed the container out of the caches. */
  private void warmCaches(T table, K queries) {
    for (int from = QUERIES / 2; from < QUERIES; from += BATCH) {
      contestant.getAll(table, queries, from, from + BATCH);
    }
  }

  private long build(Workload<K> work, int first) {
    T table = contestant.build(work.sequence(), first, first + work.size());
    built = table;
    return work.size() < BATCH
        ? 0
        : contestant.getAll(table, work.sequence(), first, first + CHECKED);
  }

  private Trial churn(Workload<K> work) {
    K keys = work.sequence();
    T table = contestant.build(keys, 0, work.size());
    return batches(
        from -> {
          int to = from + BATCH;
          contestant.churn(table, keys, from, to, work.size());
          // The last key removed and the first one left.
          return contestant.getAll(table, keys, to - 1, to + 1);
        });
  }

  private static Trial batches(IntToLongFunction batchFrom) {
    return repeat(QUERIES / BATCH, BATCH, i -> batchFrom.applyAsLong(i * BATCH));
  }

  /** Work on a whole container, done as often as makes up a trial. */
  private static Trial wholes(int size, IntToLongFunction work) {
    return repeat((QUERIES + size - 1) / size, size, work);
  }

  private static Trial repeat(int times, int operationsEach, IntToLongFunction work) {
    return new Trial(
        (long) times * operationsEach,
        () -> {
          long digest = 0;
          for (int i = 0; i < times; i++) {
            digest += work.applyAsLong(i);
          }
          return digest;
        });
  }
}
