package dev.snug.benchmarks.programs;

import static dev.snug.benchmarks.programs.Program.Kind.RECORDS;
import static dev.snug.benchmarks.programs.Program.Kind.SWAPPED;
import static dev.snug.benchmarks.programs.Program.Kind.TEXT;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongBiFunction;

/** One of the programs. */
record Program(String title, Kind kind, ToLongBiFunction<Library, Inputs> body) {
  /** How much of a program is Snug's own. */
  enum Kind {
    /** It is the same on every library but for the names. */
    SWAPPED("Mean of those that only swap the library"),
    /** It stores records, which the other libraries hold as objects. */
    RECORDS("Mean of those on records"),
    /** It looks text up by slices. */
    TEXT("Mean of those on text");

    private final String meanTitle;

    Kind(String meanTitle) {
      this.meanTitle = meanTitle;
    }
  }

  /** In the order in which they run. */
  static final List<Program> ALL =
      List.of(
          new Program("Counting skewed keys", SWAPPED, Library::countSkewed),
          new Program("A join against up to 1.5 million keys, half absent", SWAPPED, Library::join),
          new Program("Memoised recursion", SWAPPED, Library::memoise),
          new Program("The visited set of a graph search", SWAPPED, Library::search),
          new Program("Many small sets under consecutive ids", SWAPPED, Library::adjacency),
          new Program("A new map for every 24 keys", SWAPPED, Library::baskets),
          new Program("Counts over a sliding window", SWAPPED, Library::window),
          new Program("`contains` on many small sets", SWAPPED, Library::smallSets),
          new Program("Counting words", SWAPPED, Library::countWords),
          new Program("An LRU cache", SWAPPED, Library::cache),
          new Program("A trigram index", SWAPPED, Library::trigrams),
          new Program("Life on record keys", RECORDS, Library::life),
          new Program("Shortest paths on a grid", RECORDS, Library::paths),
          new Program("Sorting and scanning quotes", RECORDS, Library::book),
          new Program(
              "Totals for 400 `long` keys", RECORDS, (on, in) -> on.totalByKey(in.fewSensors)),
          new Program(
              "Totals for 100,000 `long` keys", RECORDS, (on, in) -> on.totalByKey(in.manySensors)),
          new Program("Totals for 100,000 ids", RECORDS, (on, in) -> on.totalByKey(in.sensorIds)),
          new Program("Words cut from a `String`, not packed", TEXT, Library::countWordSlices),
          new Program("Words cut from bytes", TEXT, (on, in) -> on.countLines(in.words)),
          new Program("Paths of 40 bytes", TEXT, (on, in) -> on.countLines(in.paths)),
          new Program("Half a million short ids", TEXT, (on, in) -> on.countLines(in.ids)),
          new Program(
              "Totals for 400 names, with parsing", TEXT, (on, in) -> on.totalByName(in.fewNames)),
          new Program(
              "Totals for 10,000 names, with parsing",
              TEXT,
              (on, in) -> on.totalByName(in.manyNames)));

  /** The rows of the tables and of the chart, each with the programs that it is the mean of. */
  static Map<String, List<Program>> rows() {
    Map<String, List<Program>> rows = new LinkedHashMap<>();
    for (Kind kind : Kind.values()) {
      List<Program> group = ALL.stream().filter(program -> program.kind == kind).toList();
      group.forEach(program -> rows.put(program.title, List.of(program)));
      rows.put(kind.meanTitle, group);
    }
    rows.put("Mean of all", ALL);
    return rows;
  }

  @Override
  public String toString() {
    return title;
  }
}
