package dev.snug.benchmarks.programs;

import dev.snug.benchmarks.harness.Markdown;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Compares the libraries' results. */
record Standings(List<Result> results) {
  /** A ratio of the median turns, and the least and the greatest of the single turns' ratios. */
  record Spread(double ratio, double least, double most) {
    @Override
    public String toString() {
      return "%s (%s–%s)"
          .formatted(Markdown.ratio(ratio), Markdown.ratio(least), Markdown.ratio(most));
    }
  }

  /** The libraries that there is something to compare Snug with. */
  List<Rival> others() {
    List<Rival> measured =
        Rival.ALL.stream()
            .filter(rival -> results.stream().anyMatch(r -> r.library().equals(rival.name())))
            .toList();
    return measured.contains(Rival.SNUG) ? measured.subList(1, measured.size()) : List.of();
  }

  /** A library's time over Snug's, as the geometric mean of some programs. */
  Spread time(List<Program> programs, Rival rival) {
    DoubleSummaryStatistics turns =
        of(programs.get(0), rival)
            .mapToDouble(
                turn ->
                    mean(
                        programs,
                        program ->
                            in(program, rival, turn.turn()) / in(program, Rival.SNUG, turn.turn())))
            .summaryStatistics();
    return new Spread(
        mean(programs, program -> millis(program, rival) / millis(program, Rival.SNUG)),
        turns.getMin(),
        turns.getMax());
  }

  /** The same for the memory that the containers keep. */
  double memory(List<Program> programs, Rival rival) {
    return mean(programs, program -> bytes(program, rival) / bytes(program, Rival.SNUG));
  }

  void write(Markdown out) {
    out.paragraph("### Whole programs");
    out.paragraph(
        "Each library's time ÷ Snug's, with the range over the turns, and then its memory ÷ Snug's.");
    List<String> headings = new ArrayList<>(List.of("Program", "Snug"));
    others().forEach(rival -> headings.add(rival.label()));
    out.table(1, headings);
    if (others().isEmpty()) {
      return;
    }
    for (Program program : Program.ALL) {
      row(
          out,
          program.title(),
          String.format(
              Locale.ROOT,
              "%,.0f ms; %,.0f KB",
              millis(program, Rival.SNUG),
              Math.ceil(bytes(program, Rival.SNUG) / 1e3)),
          List.of(program));
    }
    row(out, "Geometric mean", "", Program.ALL);
  }

  private void row(Markdown out, String title, String own, List<Program> programs) {
    List<String> cells = new ArrayList<>(List.of(title, own));
    for (Rival rival : others()) {
      Spread time = time(programs, rival);
      cells.add(
          (time.ratio() < 0.995 ? "**" + time + "**" : time)
              + "; "
              + Markdown.figure(memory(programs, rival)));
    }
    out.row(cells);
  }

  private double millis(Program program, Rival rival) {
    double[] turns = of(program, rival).mapToDouble(Result::millis).sorted().toArray();
    return (turns[turns.length / 2] + turns[(turns.length - 1) / 2]) / 2;
  }

  private double in(Program program, Rival rival, int turn) {
    return of(program, rival)
        .filter(result -> result.turn() == turn)
        .findFirst()
        .orElseThrow()
        .millis();
  }

  private double bytes(Program program, Rival rival) {
    return of(program, rival).mapToLong(Result::bytes).max().orElseThrow();
  }

  private Stream<Result> of(Program program, Rival rival) {
    return results.stream()
        .filter(r -> r.program().equals(program.name()) && r.library().equals(rival.name()));
  }

  private static double mean(List<Program> programs, ToDoubleFunction<Program> ratio) {
    return Math.exp(programs.stream().mapToDouble(ratio).map(Math::log).average().orElseThrow());
  }
}
