package dev.snug.benchmarks.programs;

import java.util.List;
import java.util.function.ToLongBiFunction;

/** One of the programs. */
record Program(String name, String title, ToLongBiFunction<Library, Inputs> body) {
  /** In the order in which they run. */
  static final List<Program> ALL =
      List.of(
          new Program("counts", "Counting skewed keys", Library::countSkewed),
          new Program("join", "A join against up to 1.5 million keys, half absent", Library::join),
          new Program("memo", "Memoised recursion", Library::memoise),
          new Program("search", "The visited set of a graph search", Library::search),
          new Program("graph", "Many small sets under consecutive ids", Library::adjacency),
          new Program("baskets", "A new map for every 24 keys", Library::baskets),
          new Program("window", "Counts over a sliding window", Library::window),
          new Program("members", "`contains` on many small sets", Library::smallSets),
          new Program("words", "Counting words", Library::countWords),
          new Program("symbols", "A table of symbols", Library::symbols),
          new Program("cache", "An LRU cache", Library::cache),
          new Program("life", "Life on record keys", Library::life),
          new Program("trigrams", "A trigram index", Library::trigrams),
          new Program("paths", "Shortest paths on a grid", Library::paths),
          new Program("book", "Sorting and scanning quotes", Library::book));

  /** Runs the program at each size, and returns a digest of the results. */
  long run(Library library, List<Inputs> sizes) {
    long answer = 0;
    for (Inputs inputs : sizes) {
      answer = 31 * answer + body.applyAsLong(library, inputs);
    }
    return answer;
  }
}
