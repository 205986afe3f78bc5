package dev.snug.benchmarks.programs;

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
import org.openjdk.jol.info.GraphStats;

/**
 * The whole programs. A library runs them all in one JVM, as an application would.
 *
 * @param sources the folder or zip file of Java sources that some programs read
 * @param chart where to draw the results
 */
public record Programs(Path sources, Path chart) implements Job<Program> {
  /** Returns the running JDK's own sources if they are installed, and else this folder. */
  public static Path defaultSources() {
    Path zip = Path.of(System.getProperty("java.home"), "lib", "src.zip");
    return Files.exists(zip) ? zip : Path.of(".");
  }

  @Override
  public List<Race<Program>> races() {
    List<Entrant<Program>> entrants =
        List.of(
            Entrant.snug(() -> player(new OnSnug())),
            Entrant.peer("fastutil", () -> player(new OnFastutil())),
            Entrant.peer("Eclipse", () -> player(new OnEclipse())),
            Entrant.peer("HPPC", () -> player(new OnHppc())),
            Entrant.peer("java.util", () -> player(new OnJdk())),
            Entrant.expert("By hand", () -> player(new ByHand()))
                .only(program -> program.kind() != Program.Kind.SWAPPED));
    return List.of(
        new Race<>("programs", Program.ALL, Inputs.SIZES, Inputs.SIZES, List.of(), entrants));
  }

  private Player<Program> player(Library library) {
    try {
      return new Runner(library, Inputs.acrossDoubling(Sources.read(sources)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private record Runner(Library library, List<Inputs> sizes) implements Player<Program> {
    @Override
    public Trial prepare(Program program, int step) {
      library.kept = List.of();
      library.sum = 0;
      return new Trial(1, () -> program.body().applyAsLong(library, sizes.get(step)));
    }

    @Override
    public double weigh(Program program, int step) {
      long unused = prepare(program, step).work().getAsLong();
      return (double) GraphStats.parseInstance(library.kept).totalSize();
    }
  }

  @Override
  public void report(Standings<Program> standings, Markdown out) throws IOException {
    table(standings.times(), "ms", 1e6, out);
    out.paragraph(standings.times().noise());
    if (!standings.bytes().tasks().isEmpty()) {
      table(standings.bytes(), "KB", 1e3, out);
      Chart.draw(standings, chart);
    }
  }

  private static void table(Figures<Program> figures, String unit, double scale, Markdown out) {
    List<String> others = figures.names(Program.ALL, Role.PEER, Role.EXPERT, Role.COMMIT);
    List<String> headings = new ArrayList<>(List.of("Program", "Snug, " + unit));
    headings.addAll(others);
    out.table(1, headings);
    Program.rows()
        .forEach(
            (title, programs) -> {
              List<String> cells = new ArrayList<>(List.of(title));
              cells.add(
                  programs.size() == 1
                      ? Markdown.figure(figures.snug(programs.get(0)) / scale)
                      : "");
              others.forEach(name -> cells.add(Markdown.ratio(figures.ratio(programs, name))));
              out.row(cells);
            });
  }
}
