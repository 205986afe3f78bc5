package dev.snug.benchmarks.operations;

import dev.snug.benchmarks.contestants.Contestant;
import dev.snug.benchmarks.harness.Entrant;
import dev.snug.benchmarks.harness.Player;
import dev.snug.benchmarks.harness.Race;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * One container, the keys and sizes to measure it at, and who takes part.
 *
 * @param <K> an array of keys
 */
final class Suite<K> {
  /** From here on a container with an object for each key and value takes minutes. */
  private static final int LARGE = 1_000_000;

  private final String name;
  private final String container;
  private final Map<String, Keys<K>> patterns = new HashMap<>();
  private final Map<String, List<Integer>> sizes = new LinkedHashMap<>();
  private final List<Entrant<Task>> entrants = new ArrayList<>();

  Suite(String name, String container, Supplier<Contestant<?, K>> snug) {
    this.name = name;
    this.container = container;
    entrants.add(Entrant.snug(player(snug)));
  }

  Suite<K> random(Keys<K> keys, Integer... at) {
    return keys("", keys, at);
  }

  Suite<K> keys(String pattern, Keys<K> keys, Integer... at) {
    patterns.put(pattern, keys);
    sizes.put(pattern, List.of(at));
    return this;
  }

  Suite<K> peer(String called, Supplier<Contestant<?, K>> contestant) {
    entrants.add(Entrant.peer(called, player(contestant)));
    return this;
  }

  Suite<K> jdk(Supplier<Contestant<?, K>> contestant) {
    entrants.add(Entrant.peer("java.util", player(contestant)).only(task -> task.size() < LARGE));
    return this;
  }

  Suite<K> expert(String called, Supplier<Contestant<?, K>> contestant) {
    entrants.add(Entrant.expert(called, player(contestant)));
    return this;
  }

  private Supplier<Player<Task>> player(Supplier<Contestant<?, K>> contestant) {
    return () -> new Runner<>(contestant.get(), patterns);
  }

  /** The race at some sizes, or at the suite's own if none is given. */
  Race<Task> race(List<Integer> wanted) {
    List<Task> tasks = new ArrayList<>();
    sizes.forEach(
        (pattern, own) -> {
          for (int size : wanted.isEmpty() ? own : wanted) {
            for (Operation operation : Operation.values()) {
              tasks.add(new Task(container, pattern, size, operation));
            }
          }
        });
    return new Race<>(name, tasks, Workload.STEPS, 2, Race.STEADY, entrants);
  }
}
