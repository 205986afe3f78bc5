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
public final class CompileTime implements Job<String> {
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

  private static final List<String> MULTIMAPS =
      List.of(
          "GenerateMultimap(key = int.class, value = float.class",
          "GenerateMultimap(value = int.class, distinct = true",
          "GenerateMultimap(key = String.class, value = Object.class",
          "GenerateMultimap(key = long.class, distinct = true");

  private static final String SOURCE =
      """
      package sample;

      @dev.snug.%s, order = dev.snug.Order.%s, name = "Container%3$s")
      record Item%3$s(int x, int y) {}
      """;

  @Override
  public List<Race<String>> races() {
    List<Entrant<String>> entrants =
        List.of(
            Entrant.snug(() -> javac("-processor", "dev.snug.processor.SnugProcessor")),
            Entrant.peer("No processor", () -> javac("-proc:none")));
    List<String> kinds = List.of("sets and maps", "multimaps");
    return List.of(new Race<>("compile", kinds, 1, 0, List.of(), entrants));
  }

  @Override
  public void report(Standings<String> standings, Markdown out) {
    Figures<String> times = standings.times();
    for (String kind : times.tasks()) {
      out.table(1, List.of("javac, for each of " + CONTAINERS + " " + kind, "ms"));
      for (String name : times.names(List.of(kind), Role.values())) {
        double nanos = times.ratio(List.of(kind), name) * times.snug(kind);
        out.row(List.of(name, Markdown.figure(nanos / 1e6)));
      }
    }
    out.paragraph(times.noise());
  }

  private static Player<String> javac(String... options) {
    return (kind, step) -> {
      List<String> requests = kind.equals("multimaps") ? MULTIMAPS : REQUESTS;
      try {
        Path folder = Files.createTempDirectory(Path.of("benchmarks", "target"), "compile");
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "javac").toString());
        command.addAll(
            List.of("-d", folder.toString(), "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(options));
        for (int i = 0; i < CONTAINERS; i++) {
          String source =
              SOURCE.formatted(requests.get(i % requests.size()), ORDERS.get(i % ORDERS.size()), i);
          command.add(Files.writeString(folder.resolve("Item" + i + ".java"), source).toString());
        }
        Path expected =
            folder
                .resolve("sample")
                .resolve(options.length == 1 ? "Item0.class" : "Container0.class");
        return new Trial(CONTAINERS, () -> run(command, expected));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }

  private static long run(List<String> command, Path expected) {
    try {
      Process javac =
          new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
      if (javac.onExit().join().exitValue() != 0) {
        throw new IOException("javac failed");
      }
      if (!Files.exists(expected)) {
        // The processor of an earlier commit ignores an annotation that it does not know.
        throw new NoClassDefFoundError(expected.toString());
      }
      return 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
