package dev.snug.benchmarks.costs;

import dev.snug.benchmarks.costs.ScalingCases.Case;
import dev.snug.benchmarks.harness.Figures;
import dev.snug.benchmarks.harness.Fork;
import dev.snug.benchmarks.harness.Markdown;
import dev.snug.benchmarks.harness.Outcome;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;

/** Shows that ten times the elements cost no more than the stated complexity. */
public class Scaling {
  static final int SMALL = 20_000;
  static final int LARGE = 10 * SMALL;

  /**
   * How far past its complexity a cost may grow, since the larger size falls out of a cache. This
   * is the geometric middle of the way to the next power of n.
   */
  static final double ALLOWANCE = Math.sqrt(10);

  /** Measures every case. */
  public static void run(Fork fork, int rounds, Markdown out) {
    // The first two rounds warm the JIT up.
    Outcome outcome = fork.rounds(Scaling.class, 512, rounds + 2, Map.of());
    out.paragraph("### Scaling");
    out.paragraph(
        "Nanoseconds per element in a set of `int`. The limit is the growth that the stated cost predicts, times √10 for the caches.");
    out.table(
        3,
        List.of(
            "Layout",
            "Work",
            "Stated cost",
            Markdown.count(SMALL),
            Markdown.count(LARGE),
            "Growth",
            "Limit",
            "Holds"));
    for (Case work : ScalingCases.all()) {
      double small = outcome.get(work.id(SMALL));
      double large = outcome.get(work.id(LARGE));
      double limit = work.cost().growth() * ALLOWANCE;
      out.row(
          List.of(
              work.layout(),
              work.name(),
              work.cost().text(),
              Markdown.figure(small),
              Markdown.figure(large),
              Markdown.ratio(large / small),
              Markdown.figure(limit),
              large / small <= limit ? "yes" : "**NO**"));
    }
  }

  /** Times every case at both sizes. */
  @Benchmark
  public void round() {
    for (Case work : ScalingCases.all()) {
      for (int size : new int[] {SMALL, LARGE}) {
        Figures.report(work.id(size), (double) work.task().apply(size).time() / size);
      }
    }
  }
}
