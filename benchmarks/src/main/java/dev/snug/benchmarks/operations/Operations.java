package dev.snug.benchmarks.operations;

import dev.snug.benchmarks.harness.Entrant.Role;
import dev.snug.benchmarks.harness.Figures;
import dev.snug.benchmarks.harness.Job;
import dev.snug.benchmarks.harness.Markdown;
import dev.snug.benchmarks.harness.Race;
import dev.snug.benchmarks.harness.Standings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Each operation of the sets and maps, on its own.
 *
 * @param sizes the sizes to measure, or none for each suite's own
 */
public record Operations(List<Integer> sizes) implements Job<Task> {
  @Override
  public List<Race<Task>> races() {
    return Suites.ALL.stream().map(suite -> suite.race(sizes)).toList();
  }

  @Override
  public void report(Standings<Task> standings, Markdown out) {
    Figures<Task> times = standings.times();
    Figures<Task> bytes = standings.bytes();
    Map<String, List<Task>> rows = group(times.tasks(), Task::row);
    startTable("Against the best peer", out);
    rows.forEach(
        (row, tasks) ->
            row(
                row,
                tasks,
                some -> times.ratio(some, Role.PEER),
                some -> bytes.ratio(some, Role.PEER),
                out));
    out.paragraph(times.noise());
    for (String other : times.names(times.tasks(), Role.EXPERT, Role.COMMIT)) {
      startTable("Against " + other, out);
      rows.forEach(
          (row, tasks) -> {
            if (!Double.isNaN(times.ratio(tasks, other))) {
              row(
                  row,
                  tasks,
                  some -> times.ratio(some, other),
                  some -> bytes.ratio(some, other),
                  out);
            }
          });
    }
    for (String commit : times.names(times.tasks(), Role.COMMIT)) {
      out.table(1, List.of("The mean of each container", commit));
      group(times.tasks(), Task::container)
          .forEach(
              (name, tasks) -> out.row(List.of(name, Markdown.ratio(times.ratio(tasks, commit)))));
    }
  }

  private static Map<String, List<Task>> group(List<Task> tasks, Function<Task, String> by) {
    return tasks.stream()
        .collect(Collectors.groupingBy(by, LinkedHashMap::new, Collectors.toList()));
  }

  private static void startTable(String title, Markdown out) {
    List<String> headings = new ArrayList<>(List.of(title));
    Stream.of(Operation.values()).forEach(operation -> headings.add(operation.label()));
    headings.addAll(List.of("mean", "bytes"));
    out.table(1, headings);
  }

  private static void row(
      String title,
      List<Task> tasks,
      ToDoubleFunction<List<Task>> time,
      ToDoubleFunction<List<Task>> bytes,
      Markdown out) {
    List<String> cells = new ArrayList<>(List.of(title));
    tasks.forEach(task -> cells.add(Markdown.ratio(time.applyAsDouble(List.of(task)))));
    // Iteration is left out, since a lead of ten times there would hide a loss in everything else.
    List<Task> byKey =
        tasks.stream().filter(task -> task.operation() != Operation.ITERATE).toList();
    cells.add(Markdown.ratio(time.applyAsDouble(byKey)));
    List<Task> weighed =
        tasks.stream().filter(task -> task.operation() == Operation.BUILD).toList();
    cells.add(Markdown.ratio(bytes.applyAsDouble(weighed)));
    out.row(cells);
  }
}
