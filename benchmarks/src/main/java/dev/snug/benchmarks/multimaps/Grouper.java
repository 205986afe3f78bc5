package dev.snug.benchmarks.multimaps;

import dev.snug.benchmarks.harness.Player;
import dev.snug.benchmarks.harness.Trial;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One entrant's way to group values by key.
 *
 * @param <M> its multimap
 */
abstract class Grouper<M> implements Player<Task> {
  /** A trial has so many small multimaps, which is more than a branch predictor learns. */
  private static final int SMALL_ONES = 100;

  private @Nullable Shape shape;
  private int step;
  private List<int[]> inputs = List.of();
  private List<int[]> queries = List.of();
  private final List<M> built = new ArrayList<>();

  /** Puts under each key a value that is made from the key's index. */
  abstract M build(int[] keys);

  /** Looks each key up, and sums its values. */
  abstract long read(M multimap, int[] keys);

  abstract int keyCount(M multimap);

  /** Releases all spare room. */
  abstract void trim(M multimap);

  private void use(Shape wanted, int wantedStep) {
    if (shape == wanted && step == wantedStep) {
      return;
    }
    shape = wanted;
    step = wantedStep;
    built.clear();
    inputs =
        IntStream.range(0, wanted == Shape.SMALL ? SMALL_ONES : 1)
            .mapToObj(seed -> wanted.keys(wantedStep, seed))
            .toList();
    queries =
        inputs.stream()
            .map(keys -> IntArrays.shuffle(new IntOpenHashSet(keys).toIntArray(), new Random(1)))
            .toList();
  }

  @Override
  public final Trial prepare(Task task, int step) {
    use(task.shape(), step);
    long values = inputs.stream().mapToLong(keys -> keys.length).sum();
    if (task.builds()) {
      built.clear();
    } else if (built.isEmpty()) {
      buildAll();
    }
    // Collecting what the last trial left is not the work of this one.
    System.gc();
    return new Trial(values, task.builds() ? this::buildAll : this::readAll);
  }

  private long buildAll() {
    inputs.forEach(keys -> built.add(build(keys)));
    return built.stream().mapToLong(this::keyCount).sum();
  }

  private long readAll() {
    long sum = 0;
    for (int i = 0; i < built.size(); i++) {
      sum += read(built.get(i), queries.get(i));
    }
    return sum;
  }

  /** Weighs a multimap as it is built, or for the task of reading once it is trimmed. */
  @Override
  public final double weigh(Task task, int step) {
    use(task.shape(), step);
    built.clear();
    long before = Heap.used();
    buildAll();
    if (!task.builds()) {
      built.forEach(this::trim);
    }
    double bytes = (double) (Heap.used() - before);
    built.clear();
    return bytes / inputs.stream().mapToLong(keys -> keys.length).sum();
  }
}
