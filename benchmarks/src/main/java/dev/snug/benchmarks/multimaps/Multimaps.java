package dev.snug.benchmarks.multimaps;

import dev.snug.benchmarks.harness.Entrant;
import dev.snug.benchmarks.harness.Entrant.Role;
import dev.snug.benchmarks.harness.Figures;
import dev.snug.benchmarks.harness.Job;
import dev.snug.benchmarks.harness.Markdown;
import dev.snug.benchmarks.harness.Player;
import dev.snug.benchmarks.harness.Race;
import dev.snug.benchmarks.harness.Standings;
import dev.snug.examples.book.OrderBook;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Multimaps and the order book, against fastutil, under default JVM flags. */
public final class Multimaps implements Job<Task> {
  private static final Task BOOK = new Task("The order book", Shape.SMALL, true);

  @Override
  public List<Race<Task>> races() {
    return List.of(
        race("values", tasks("`int`s"), OnSnug.Ints::new, OnFastutil.Ints::new),
        race("links", tasks("Records"), OnSnug.Links::new, OnFastutil.Links::new),
        race("distinct", tasks("Distinct `int`s"), OnSnug.Distinct::new, OnFastutil.Distinct::new),
        race(
            "book",
            List.of(BOOK),
            () -> new Books(OrderBook::new),
            () -> new Books(FastutilBook::new)));
  }

  private static List<Task> tasks(String kind) {
    return Stream.of(Shape.values())
        .flatMap(shape -> Stream.of(new Task(kind, shape, true), new Task(kind, shape, false)))
        .toList();
  }

  private static Race<Task> race(
      String name, List<Task> tasks, Supplier<Player<Task>> snug, Supplier<Player<Task>> peer) {
    return new Race<>(
        name, tasks, 3, 2, List.of(), List.of(Entrant.snug(snug), Entrant.peer("fastutil", peer)));
  }

  @Override
  public void report(Standings<Task> standings, Markdown out) {
    Figures<Task> times = standings.times();
    out.table(
        2,
        List.of(
            "Values",
            "Spread",
            "Build, ns",
            "Read, ns",
            "Build",
            "Read",
            "Memory",
            "After `trim`"));
    List<Task> builds =
        times.tasks().stream().filter(task -> task.builds() && !task.equals(BOOK)).toList();
    for (String kind : builds.stream().map(Task::kind).distinct().toList()) {
      List<Task> ofKind = builds.stream().filter(task -> task.kind().equals(kind)).toList();
      ofKind.forEach(task -> out.row(row(task.shape().title, List.of(task), standings)));
      out.row(row("Mean of the large three", ofKind.subList(1, ofKind.size()), standings));
    }
    if (times.tasks().contains(BOOK)) {
      out.table(1, List.of("Program", "Snug, ns for an order", "Time", "Memory"));
      out.row(
          List.of(
              BOOK.kind(),
              Markdown.figure(times.snug(BOOK)),
              Markdown.ratio(times.ratio(List.of(BOOK), Role.PEER)),
              Markdown.ratio(standings.bytes().ratio(List.of(BOOK), Role.PEER))));
    }
    out.paragraph(times.noise());
  }

  private static List<String> row(String title, List<Task> builds, Standings<Task> standings) {
    List<Task> reads =
        builds.stream().map(task -> new Task(task.kind(), task.shape(), false)).toList();
    Figures<Task> times = standings.times();
    boolean isMean = builds.size() > 1;
    return List.of(
        builds.get(0).kind(),
        title,
        isMean ? "" : Markdown.figure(times.snug(builds.get(0))),
        isMean ? "" : Markdown.figure(times.snug(reads.get(0))),
        Markdown.ratio(times.ratio(builds, Role.PEER)),
        Markdown.ratio(times.ratio(reads, Role.PEER)),
        Markdown.ratio(standings.bytes().ratio(builds, Role.PEER)),
        Markdown.ratio(standings.bytes().ratio(reads, Role.PEER)));
  }
}
