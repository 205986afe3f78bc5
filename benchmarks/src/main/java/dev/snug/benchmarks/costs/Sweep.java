package dev.snug.benchmarks.costs;

import dev.snug.benchmarks.harness.Figures;
import dev.snug.benchmarks.harness.Fork;
import dev.snug.benchmarks.harness.Markdown;
import dev.snug.benchmarks.harness.Outcome;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Calls every method at two sizes beside {@code java.util}, and lists those that grow faster. */
@State(Scope.Benchmark)
public class Sweep {
  private static final int SMALL = 3_000;
  private static final int LARGE = 10 * SMALL;
  private static final int FEW = 8;
  private static final int CALLS = 500;
  private static final long PATIENCE_NANOS = 2_000_000;

  /** Below this many nanoseconds a call, reflection and the caches decide. */
  private static final double FLOOR = 500;

  /** Whether to take the sets and maps, or else the lists, deques and queues. */
  @Param("true")
  public boolean looksUp;

  private record Case(Counterparts pair, Method method, boolean onceLarge, boolean hugeArgument) {
    String title() {
      return Arrays.stream(method.getParameterTypes())
              .map(Class::getSimpleName)
              .collect(
                  Collectors.joining(", ", "`" + pair.name() + "." + method.getName() + "(", ")`"))
          + (onceLarge ? ", once large" : "")
          + (hugeArgument ? ", huge argument" : "");
    }

    String id(boolean snug, int n) {
      return title() + " " + snug + " " + n;
    }

    /** An argument that Snug must read whole costs its length, whatever the counterpart does. */
    double leastGrowth() {
      boolean readWhole =
          Arrays.asList(method.getParameterTypes()).contains(int[].class)
              || method.getName().matches("(add|put|merge)All(At)?");
      return hugeArgument && readWhole ? (double) LARGE / SMALL : 1;
    }

    /** Both sizes get as many calls, since the first may do all the work. */
    void measure(boolean snug) throws IllegalAccessException {
      int calls = time(snug, LARGE, CALLS, PATIENCE_NANOS);
      time(snug, SMALL, calls, Long.MAX_VALUE);
    }

    private int time(boolean snug, int n, int most, long patience) throws IllegalAccessException {
      Method called = snug ? method : pair.counterpart(method);
      int size = onceLarge ? FEW : n;
      Object container = (snug ? pair.snug() : pair.theirs()).make(n, size);
      // Searching one list for the elements of another is quadratic on both sides.
      int bulk = !hugeArgument ? 1 : pair.looksUp() ? n : n / 10;
      boolean hashed =
          pair.looksUp() || List.of(method.getParameterTypes()).contains(Collection.class);
      Object[][] arguments = Arguments.of(called, pair, size, bulk, hashed, CALLS);
      called.setAccessible(true);
      int calls = 0;
      long elapsed = 0;
      long start = System.nanoTime();
      while (calls < most && elapsed < patience) {
        try {
          called.invoke(container, arguments[calls++]);
        } catch (InvocationTargetException refused) {
          // A refusal, as of an index past the end, has a cost like any other answer.
        }
        elapsed = System.nanoTime() - start;
      }
      Figures.report(id(snug, n), (double) elapsed / calls);
      return calls;
    }
  }

  private static List<Case> cases(boolean looksUp) {
    List<Case> cases = new ArrayList<>();
    for (Counterparts pair :
        Counterparts.all().stream().filter(each -> each.looksUp() == looksUp).toList()) {
      for (Method method : pair.methods()) {
        for (boolean onceLarge : new boolean[] {false, true}) {
          cases.add(new Case(pair, method, onceLarge, false));
          if (Arguments.areBulk(method, pair.api())) {
            cases.add(new Case(pair, method, onceLarge, true));
          }
        }
      }
    }
    return cases;
  }

  /** Measures every case, and lists the suspects. */
  public static void run(Fork fork, int rounds, boolean looksUp, Markdown out) {
    // A compilation that blocks would outweigh these short loops.
    Outcome outcome =
        fork.with("-XX:+BackgroundCompilation")
            .rounds(Sweep.class, 512, rounds + 1, Map.of("looksUp", String.valueOf(looksUp)));
    List<Case> cases = cases(looksUp);
    out.paragraph("### Every method beside java.util");
    out.paragraph(
        "Of "
            + Markdown.count(cases.size())
            + " cases, these grow over √10 times as fast as their counterparts. Nanoseconds per call.");
    out.table(
        1,
        List.of(
            "Call",
            Markdown.count(SMALL),
            Markdown.count(LARGE),
            "java.util, " + Markdown.count(SMALL),
            "java.util, " + Markdown.count(LARGE)));
    for (Case work : cases) {
      double small = outcome.get(work.id(true, SMALL));
      double large = outcome.get(work.id(true, LARGE));
      double theirSmall = outcome.get(work.id(false, SMALL));
      double theirLarge = outcome.get(work.id(false, LARGE));
      if (large > FLOOR
          && large / small
              > Scaling.ALLOWANCE * Math.max(work.leastGrowth(), theirLarge / theirSmall)) {
        out.row(
            List.of(
                work.title(),
                Markdown.figure(small),
                Markdown.figure(large),
                Markdown.figure(theirSmall),
                Markdown.figure(theirLarge)));
      }
    }
  }

  /** Times every case, on both sides and at both sizes. */
  @Benchmark
  public void round() throws IllegalAccessException {
    for (Case work : cases(looksUp)) {
      work.measure(true);
      work.measure(false);
    }
  }
}
