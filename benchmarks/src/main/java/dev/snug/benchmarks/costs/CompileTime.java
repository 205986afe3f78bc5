package dev.snug.benchmarks.costs;

import dev.snug.benchmarks.harness.Entrant;
import dev.snug.benchmarks.harness.Entrant.Role;
import dev.snug.benchmarks.harness.Figures;
import dev.snug.benchmarks.harness.Job;
import dev.snug.benchmarks.harness.Markdown;
import dev.snug.benchmarks.harness.Player;
import dev.snug.benchmarks.harness.Race;
import dev.snug.benchmarks.harness.Standings;
import dev.snug.benchmarks.harness.Trial;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What generating and compiling containers adds to a run of javac in a new JVM, as under Maven. */
public final class CompileTime implements Job<Integer> {
  private static final int CONTAINERS = 100;
  private static final List<String> ORDERS = List.of("NONE", "INSERTION", "SORTED");

  /** Sets and maps of primitives, flat records and references, in turn. */
  private static final List<String> REQUESTS =
      List.of(
          "GeneratePrimitiveMap(key = int.class, value = float.class",
          "GenerateArraySet(value = long.class",
          "GeneratePrimitiveMap(value = int.class",
          "GeneratePrimitiveMap(key = String.class, value = Object.class",
          "GeneratePrimitiveMap(key = long.class");

  private static final String SOURCE =
      """
      package sample;

      @dev.snug.%s, order = dev.snug.Order.%s, name = "Container%3$s")
      record Item%3$s(int x, int y) {}
      """;

  @Override
  public List<Race<Integer>> races() {
    List<Entrant<Integer>> entrants =
        List.of(
            Entrant.snug(() -> javac("-processor", "dev.snug.processor.SnugProcessor")),
            Entrant.peer("No processor", () -> javac("-proc:none")));
    return List.of(new Race<>("compile", List.of(CONTAINERS), 1, 0, List.of(), entrants));
  }

  @Override
  public void report(Standings<Integer> standings, Markdown out) {
    Figures<Integer> times = standings.times();
    out.table(1, List.of("javac, for each of " + CONTAINERS + " sets and maps", "ms"));
    for (String name : times.names(times.tasks(), Role.values())) {
      double nanos = times.ratio(times.tasks(), name) * times.snug(CONTAINERS);
      out.row(List.of(name, Markdown.figure(nanos / 1e6)));
    }
    out.paragraph(times.noise());
  }

  private static Player<Integer> javac(String... options) {
    return (count, step) -> {
      try {
        Path folder = Files.createTempDirectory(Path.of("benchmarks", "target"), "compile");
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "javac").toString());
        command.addAll(
            List.of("-d", folder.toString(), "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(options));
        for (int i = 0; i < count; i++) {
          String source =
              SOURCE.formatted(REQUESTS.get(i % REQUESTS.size()), ORDERS.get(i % ORDERS.size()), i);
          command.add(Files.writeString(folder.resolve("Item" + i + ".java"), source).toString());
        }
        return new Trial(count, () -> run(command));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  private static long run(List<String> command) {
    try {
      Process javac =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      if (javac.onExit().join().exitValue() != 0) {
        throw new IOException("javac failed");
      }
      return 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
