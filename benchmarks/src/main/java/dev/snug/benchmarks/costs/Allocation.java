package dev.snug.benchmarks.costs;

import static java.util.Objects.requireNonNull;

import dev.snug.benchmarks.contestants.Cell;
import dev.snug.benchmarks.contestants.CellIntMap;
import dev.snug.benchmarks.contestants.CellIntOrderedMap;
import dev.snug.benchmarks.contestants.CellIntSortedMap;
import dev.snug.benchmarks.contestants.LongQuoteMap;
import dev.snug.benchmarks.contestants.LongQuoteOrderedMap;
import dev.snug.benchmarks.contestants.LongQuoteSortedMap;
import dev.snug.benchmarks.contestants.Quote;
import dev.snug.benchmarks.harness.Markdown;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.ObjIntConsumer;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Bytes allocated by an operation on flat records, as JMH's GC profiler counts them. */
@State(Scope.Thread)
public class Allocation {
  private static final List<String> OPERATIONS =
      List.of("hit", "miss", "update", "component read", "merge", "cursor");

  /** HashMap is here to show that the profiler sees allocation where there is some. */
  private static final List<Row> ROWS =
      List.of(
          new Row("NONE", 1_000),
          new Row("NONE", 500_000),
          new Row("INSERTION", 1_000),
          new Row("SORTED", 1_000),
          new Row("HashMap", 1_000));

  private static final Quote NO_QUOTE = new Quote(0, 0, 0);

  private record Row(String layout, int size) {}

  /** Functions of the number of an entry. Each of the first two makes a new cell. */
  private record Calls(
      IntToLongFunction get,
      IntToLongFunction update,
      IntToLongFunction read,
      IntToLongFunction merge,
      IntToLongFunction seek) {}

  @Param("NONE")
  public String layout = "";

  @Param("1000")
  public int size;

  @Param("hit")
  public String operation = "";

  private IntToLongFunction call;
  private int first;
  private int next;

  /** Measures every operation in every layout. */
  public static void run(Markdown out) throws RunnerException {
    out.paragraph(
        "Bytes per operation on `Cell → int` with a `new Cell(x, y)` argument, and on `long → Quote` per price read, per `merge`, and per seek that updates a component.");
    List<String> headings = new ArrayList<>(List.of("Layout", "Entries"));
    headings.addAll(OPERATIONS);
    out.table(1, headings);
    for (Row row : ROWS) {
      List<String> cells = new ArrayList<>(List.of(row.layout, Markdown.count(row.size)));
      for (String operation : OPERATIONS) {
        Map<String, String> parameters =
            Map.of("layout", row.layout, "size", String.valueOf(row.size), "operation", operation);
        double bytes = bytes(Allocation.class, parameters);
        cells.add(Markdown.figure(bytes));
      }
      out.row(cells);
    }
    Loops.run(out);
  }

  /** What one operation of a benchmark allocates once it is compiled. */
  static double bytes(Class<?> benchmark, Map<String, String> parameters) throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark.getName() + "."))
            .forks(1)
            // The thread waits for its compilations, so that a short warm-up is enough.
            .jvmArgs("-Xbatch")
            .warmupIterations(3)
            .warmupTime(TimeValue.milliseconds(250))
            .measurementIterations(1)
            .measurementTime(TimeValue.milliseconds(400))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    parameters.forEach(options::param);
    RunResult result = new Runner(options.build()).runSingle();
    return requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm")).getScore();
  }

  /** Fills the maps, and picks the operation. */
  @Setup
  public void setUp() {
    Calls calls =
        switch (layout) {
          case "NONE" -> hashed();
          case "INSERTION" -> ordered();
          case "SORTED" -> sorted();
          default -> boxed();
        };
    first = operation.equals("miss") ? size : 0;
    call =
        switch (operation) {
          case "hit", "miss" -> calls.get;
          case "update" -> calls.update;
          case "merge" -> calls.merge;
          case "cursor" -> calls.seek;
          default -> calls.read;
        };
  }

  /** Does the operation on the next entry. */
  @Benchmark
  public long operate() {
    next = next + 1 == size ? 0 : next + 1;
    return call.applyAsLong(first + next);
  }

  private Calls hashed() {
    CellIntMap cells = new CellIntMap();
    LongQuoteMap quotes = new LongQuoteMap();
    LongQuoteMap.Cursor at = quotes.cursor();
    fill(cells::set, (quote, i) -> quotes.set(i, quote));
    return new Calls(
        i -> cells.getOrDefault(cell(i), 0),
        i -> cells.addTo(cell(i), 1),
        i -> quotes.getPrice(i, 0),
        i -> requireNonNull(quotes.merge(i, new Quote(1, 1, 0), Allocation::plus)).price(),
        i -> {
          at.moveToOrPut(i, NO_QUOTE);
          at.setPrice(at.getPrice() + 1);
          return at.getPrice();
        });
  }

  private Calls ordered() {
    CellIntOrderedMap cells = new CellIntOrderedMap();
    LongQuoteOrderedMap quotes = new LongQuoteOrderedMap();
    LongQuoteOrderedMap.Cursor at = quotes.cursor();
    fill(cells::set, (quote, i) -> quotes.set(i, quote));
    return new Calls(
        i -> cells.getOrDefault(cell(i), 0),
        i -> cells.addTo(cell(i), 1),
        i -> quotes.getPrice(i, 0),
        i -> requireNonNull(quotes.merge(i, new Quote(1, 1, 0), Allocation::plus)).price(),
        i -> {
          at.moveToOrPut(i, NO_QUOTE);
          at.setPrice(at.getPrice() + 1);
          return at.getPrice();
        });
  }

  private Calls sorted() {
    CellIntSortedMap cells = new CellIntSortedMap();
    LongQuoteSortedMap quotes = new LongQuoteSortedMap();
    LongQuoteSortedMap.Cursor at = quotes.cursor();
    fill(cells::set, (quote, i) -> quotes.set(i, quote));
    return new Calls(
        i -> cells.getOrDefault(cell(i), 0),
        i -> cells.addTo(cell(i), 1),
        i -> quotes.getPrice(i, 0),
        i -> requireNonNull(quotes.merge(i, new Quote(1, 1, 0), Allocation::plus)).price(),
        i -> {
          at.moveToOrPut(i, NO_QUOTE);
          at.setPrice(at.getPrice() + 1);
          return at.getPrice();
        });
  }

  private Calls boxed() {
    Map<Cell, Integer> cells = new HashMap<>();
    Map<Long, Quote> quotes = new HashMap<>();
    fill(cells::put, (quote, i) -> quotes.put((long) i, quote));
    IntToLongFunction merge =
        i -> quotes.merge((long) i, new Quote(1, 1, 0), Allocation::plus).price();
    return new Calls(
        i -> cells.getOrDefault(cell(i), 0),
        i -> cells.merge(cell(i), 1, Integer::sum),
        i -> quotes.getOrDefault((long) i, NO_QUOTE).price(),
        merge,
        merge);
  }

  private void fill(ObjIntConsumer<Cell> cells, ObjIntConsumer<Quote> quotes) {
    for (int i = 0; i < size; i++) {
      cells.accept(cell(i), i);
      quotes.accept(new Quote(i, i, i), i);
    }
  }

  private static Quote plus(Quote held, Quote given) {
    return new Quote(held.price() + given.price(), held.size() + given.size(), held.venue());
  }

  private static Cell cell(int i) {
    return new Cell(i >> 5, i & 31);
  }
}
