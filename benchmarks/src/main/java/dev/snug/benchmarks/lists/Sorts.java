package dev.snug.benchmarks.lists;

import dev.snug.benchmarks.contestants.Quote;
import dev.snug.benchmarks.contestants.QuoteArrayList;
import dev.snug.benchmarks.harness.Entrant;
import dev.snug.benchmarks.harness.Player;
import dev.snug.benchmarks.harness.Race;
import dev.snug.benchmarks.harness.Scramble;
import dev.snug.benchmarks.harness.Trial;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Sorts of random and of sorted primitives, and of records by one component. */
final class Sorts {
  private static final String RANDOM_INTS = "Sorting random `int`s";
  private static final String SORTED_INTS = "Sorting sorted `int`s";
  private static final String RANDOM_LONGS = "Sorting random `long`s";

  static final Race<Work> PRIMITIVES =
      Work.race(
          "sort",
          List.of(RANDOM_INTS, SORTED_INTS, RANDOM_LONGS),
          List.of(
              Entrant.snug(() -> Sorts::lists),
              Entrant.peer("java.util", () -> arrays(Arrays::sort, Arrays::sort)),
              Entrant.peer("fastutil", () -> arrays(IntArrays::radixSort, LongArrays::radixSort))));

  static final Race<Work> RECORDS =
      Work.race(
          "records",
          List.of("Sorting `Quote`s by price"),
          List.of(
              Entrant.snug(() -> Sorts::flatQuotes),
              Entrant.peer("java.util", () -> Sorts::quoteObjects),
              Entrant.expert("By hand", () -> Sorts::parallelArrays)));

  private Sorts() {}

  private static Trial lists(Work work, int step) {
    if (work.title().equals(RANDOM_LONGS)) {
      return work.onEach(
          first -> LongArrayList.of(longs(work, first)),
          list -> {
            list.sort();
            return list.get(work.size() / 3);
          });
    }
    return work.onEach(
        first -> IntArrayList.of(ints(work, first)),
        list -> {
          list.sort();
          return list.get(work.size() / 3);
        });
  }

  private static Player<Work> arrays(Consumer<int[]> sortInts, Consumer<long[]> sortLongs) {
    return (work, step) ->
        work.title().equals(RANDOM_LONGS)
            ? work.onEach(
                first -> longs(work, first),
                array -> {
                  sortLongs.accept(array);
                  return array[work.size() / 3];
                })
            : work.onEach(
                first -> ints(work, first),
                array -> {
                  sortInts.accept(array);
                  return array[work.size() / 3];
                });
  }

  private static Trial flatQuotes(Work work, int step) {
    return work.onEach(
        first -> QuoteArrayList.copyOf(quotes(work, first)),
        list -> {
          list.sortByPrice();
          return list.getSize(work.size() / 3);
        });
  }

  private static Trial quoteObjects(Work work, int step) {
    return work.onEach(
        first -> new ArrayList<>(quotes(work, first)),
        list -> {
          list.sort((a, b) -> Long.compare(a.price(), b.price()));
          return list.get(work.size() / 3).size();
        });
  }

  /** Prices in one array, sizes and venues packed in another, and fastutil's sort of both. */
  private static Trial parallelArrays(Work work, int step) {
    return work.onEach(
        first ->
            new long[][] {
              longs(work, first),
              work.from(first).mapToLong(i -> (long) i << 32 | (i & 15)).toArray()
            },
        columns -> {
          LongArrays.radixSort(columns[0], columns[1]);
          return columns[1][work.size() / 3] >> 32;
        });
  }

  private static int[] ints(Work work, int first) {
    boolean sorted = work.title().equals(SORTED_INTS);
    return work.from(first).map(i -> sorted ? i : Scramble.toInt(i)).toArray();
  }

  private static long[] longs(Work work, int first) {
    return work.from(first).mapToLong(Scramble::toLong).toArray();
  }

  private static List<Quote> quotes(Work work, int first) {
    return work.from(first).mapToObj(i -> new Quote(Scramble.toLong(i), i, i & 15)).toList();
  }
}
