package dev.snug.benchmarks.harness;

import dev.snug.benchmarks.harness.Entrant.Role;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Each entrant's time, or bytes, for each task. Every mean is geometric, and a figure that was not
 * measured is NaN.
 */
public final class Figures<T> {
  private record Column(String name, Role role) {}

  /** A figure for each step of each heat. */
  private final Map<T, Map<Column, List<Double>>> samples = new LinkedHashMap<>();

  void add(T task, List<Entrant<T>> entrants, double[] figures) {
    for (int i = 0; i < figures.length; i++) {
      if (!Double.isNaN(figures[i])) {
        Column column = new Column(entrants.get(i).name(), entrants.get(i).role());
        samples
            .computeIfAbsent(task, absent -> new LinkedHashMap<>())
            .computeIfAbsent(column, absent -> new ArrayList<>())
            .add(figures[i]);
      }
    }
  }

  /** Returns the tasks that were measured. */
  public List<T> tasks() {
    return List.copyOf(samples.keySet());
  }

  /** Returns the names of those who took part in any of some tasks, role by role. */
  public List<String> names(Collection<T> tasks, Role... roles) {
    return Stream.of(roles)
        .flatMap(role -> tasks.stream().flatMap(this::columns).filter(each -> each.role == role))
        .map(Column::name)
        .distinct()
        .toList();
  }

  /** Returns Snug's figure, which is the mean of its two entries. */
  public double snug(T task) {
    return mean(names(List.of(task), Role.SNUG, Role.CONTROL), name -> of(task, name));
  }

  /** Returns the entrant in a role that has the least figure. */
  public Optional<String> best(T task, Role role) {
    return names(List.of(task), role).stream()
        .min(Comparator.comparingDouble(name -> of(task, name)));
  }

  /** Returns an entrant's figure divided by Snug's, as the mean of some tasks. */
  public double ratio(Collection<T> tasks, String name) {
    return mean(tasks, task -> of(task, name) / snug(task));
  }

  /** Returns the same for whichever entrant in a role is best at each task. */
  public double ratio(Collection<T> tasks, Role role) {
    return mean(
        tasks, task -> best(task, role).map(name -> ratio(List.of(task), name)).orElse(Double.NaN));
  }

  /** Says how far Snug's two entries differed. */
  public String noise() {
    ToDoubleFunction<T> apart =
        task -> ratio(List.of(task), Role.CONTROL) / ratio(List.of(task), Role.SNUG);
    double[] singly = tasks().stream().mapToDouble(apart).map(Figures::percent).sorted().toArray();
    return "Snug's two entries differed by %s%% on the mean. On a single figure they typically differed by %s%%, and at most by %s%%."
        .formatted(
            Markdown.figure(percent(mean(tasks(), apart))),
            Math.round(singly[singly.length / 2]),
            Math.round(singly[singly.length - 1]));
  }

  /** Returns a line for each task and entrant, with its figure. */
  public List<String> lines() {
    return tasks().stream()
        .flatMap(
            task -> columns(task).map(each -> task + "\t" + each.name + "\t" + of(task, each.name)))
        .toList();
  }

  private Stream<Column> columns(T task) {
    return samples.getOrDefault(task, Map.of()).keySet().stream();
  }

  private double of(T task, String name) {
    return samples.getOrDefault(task, Map.of()).entrySet().stream()
        .filter(entry -> entry.getKey().name.equals(name))
        .mapToDouble(entry -> mean(entry.getValue(), Double::doubleValue))
        .findFirst()
        .orElse(Double.NaN);
  }

  private static double percent(double ratio) {
    return 100 * (Math.max(ratio, 1 / ratio) - 1);
  }

  private static <E> double mean(Collection<E> all, ToDoubleFunction<E> figure) {
    return Math.exp(all.stream().mapToDouble(figure).map(Math::log).average().orElse(Double.NaN));
  }
}
