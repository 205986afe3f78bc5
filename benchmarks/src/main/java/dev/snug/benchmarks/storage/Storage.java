package dev.snug.benchmarks.storage;

import dev.snug.benchmarks.harness.Entrant;
import dev.snug.benchmarks.harness.Entrant.Role;
import dev.snug.benchmarks.harness.Figures;
import dev.snug.benchmarks.harness.Job;
import dev.snug.benchmarks.harness.Markdown;
import dev.snug.benchmarks.harness.Player;
import dev.snug.benchmarks.harness.Race;
import dev.snug.benchmarks.harness.Standings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Saving and loading, to and from a file in memory where the system has a folder for that. */
public final class Storage implements Job<Storage.Task> {
  /** Writing or reading one container. */
  public record Task(String title, int size, boolean writes) {}

  private final List<Integer> sizes;

  /** Measures at these sizes, or if there are none at three million entries. */
  public Storage(List<Integer> sizes) {
    this.sizes = sizes.isEmpty() ? List.of(3_000_000) : sizes;
  }

  @Override
  public List<Race<Task>> races() {
    return List.of(
        race(
            "serial",
            "`long → int`, Java serialisation",
            file -> Transfers.ints(file, true),
            "fastutil",
            Transfers::intsOnFastutil),
        race(
            "ints",
            "`long → int`, snapshot",
            file -> Transfers.ints(file, false),
            "fastutil",
            Transfers::intsOnFastutil),
        race(
            "quotes",
            "`long → Quote`, snapshot",
            Transfers::quotes,
            "fastutil",
            Transfers::quotesOnFastutil),
        race(
            "names",
            "Packed `String → int`, snapshot",
            Transfers::names,
            "fastutil",
            Transfers::namesOnFastutil),
        race(
            "list",
            "A list of `Quote`s, snapshot",
            file -> Transfers.list(file, false),
            "A loop by hand",
            file -> Transfers.list(file, true)));
  }

  private Race<Task> race(
      String name,
      String title,
      Function<Path, Player<Task>> snug,
      String peerName,
      Function<Path, Player<Task>> peer) {
    List<Task> tasks =
        sizes.stream()
            .flatMap(size -> Stream.of(new Task(title, size, true), new Task(title, size, false)))
            .toList();
    List<Entrant<Task>> entrants =
        List.of(
            Entrant.snug(() -> snug.apply(file())),
            Entrant.peer(peerName, () -> peer.apply(file())));
    return new Race<>(name, tasks, 1, 2, List.of(), entrants);
  }

  private static Path file() {
    Path memory = Path.of("/dev/shm");
    Path folder = Files.isWritable(memory) ? memory : Path.of(System.getProperty("java.io.tmpdir"));
    Path file = folder.resolve("snug-benchmark-" + ProcessHandle.current().pid());
    file.toFile().deleteOnExit();
    return file;
  }

  @Override
  public void report(Standings<Task> standings, Markdown out) {
    Figures<Task> times = standings.times();
    out.table(2, List.of("Work", "Against", "Entries", "Write, ns", "Read, ns", "Write", "Read"));
    for (Task write : times.tasks().stream().filter(Task::writes).toList()) {
      Task read = new Task(write.title(), write.size(), false);
      out.row(
          List.of(
              write.title(),
              times.best(write, Role.PEER).orElse(""),
              Markdown.count(write.size()),
              Markdown.figure(times.snug(write)),
              Markdown.figure(times.snug(read)),
              Markdown.ratio(times.ratio(List.of(write), Role.PEER)),
              Markdown.ratio(times.ratio(List.of(read), Role.PEER))));
    }
    out.paragraph(times.noise());
  }
}
