package dev.snug.benchmarks.programs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.snug.benchmarks.contestants.Quote;
import dev.snug.benchmarks.harness.Scramble;
import dev.snug.examples.life.Life;
import dev.snug.examples.paths.Grid;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleHeapIndirectPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.List;

/**
 * The programs on records and text as an expert writes them on fastutil, with no object for each
 * entry: records packed into a {@code long} or spread over parallel arrays, and text looked up with
 * a key that is used again.
 */
final class ByHand extends OnFastutil {
  private static final long[] AROUND =
      Life.AROUND.stream().mapToLong(cell -> pack(cell.x(), cell.y())).toArray();

  /** The sum of two packed cells is their packed sum. */
  private static long pack(int x, int y) {
    return ((long) x << 32) + y;
  }

  @Override
  long life(Inputs in) {
    LongOpenHashSet live = new LongOpenHashSet();
    for (var cell : Rules.acorn()) {
      live.add(pack(cell.x(), cell.y()));
    }
    for (int i = 0; i < in.generations; i++) {
      live = step(live);
    }
    return keep(live).longStream().map(Scramble::toLong).sum();
  }

  private static LongOpenHashSet step(LongOpenHashSet live) {
    Long2IntOpenHashMap neighbours = new Long2IntOpenHashMap(Life.NEIGHBOURHOOD * live.size());
    live.forEach(
        (long cell) -> {
          for (long offset : AROUND) {
            neighbours.addTo(cell + offset, 1);
          }
        });
    LongOpenHashSet next = new LongOpenHashSet(live.size());
    neighbours.forEach(
        (long cell, int count) -> {
          if (count == 3 || (count == 2 && live.contains(cell))) {
            next.add(cell);
          }
        });
    return next;
  }

  /** Groups the edges by counting, and lowers a node's place in the heap. */
  @Override
  long paths(Inputs in) {
    int nodes = in.gridSide * in.gridSide;
    IntArrayList froms = new IntArrayList();
    IntArrayList tos = new IntArrayList();
    DoubleArrayList given = new DoubleArrayList();
    kept = List.of(froms, tos, given);
    int[] firstEdge = new int[nodes + 1];
    Grid.edges(
        in.gridSide,
        edge -> {
          firstEdge[edge.from()]++;
          froms.add(edge.from());
          tos.add(edge.to());
          given.add(edge.weight());
        });
    for (int node = 0; node < nodes; node++) {
      firstEdge[node + 1] += firstEdge[node];
    }
    int[] targets = new int[tos.size()];
    double[] weights = new double[tos.size()];
    for (int i = 0; i < targets.length; i++) {
      int place = --firstEdge[froms.getInt(i)];
      targets[place] = tos.getInt(i);
      weights[place] = given.getDouble(i);
    }
    double[] distances = new double[nodes];
    Arrays.fill(distances, 1, nodes, Double.POSITIVE_INFINITY);
    DoubleHeapIndirectPriorityQueue queue = new DoubleHeapIndirectPriorityQueue(distances);
    queue.enqueue(0);
    while (!queue.isEmpty()) {
      int node = queue.dequeue();
      for (int i = firstEdge[node]; i < firstEdge[node + 1]; i++) {
        int to = targets[i];
        double distance = distances[node] + weights[i];
        if (distance < distances[to]) {
          distances[to] = distance;
          if (queue.contains(to)) {
            queue.changed(to);
          } else {
            queue.enqueue(to);
          }
        }
      }
    }
    return Rules.digest(distances);
  }

  /** The second array holds a quote's number, which keeps the sort stable, its size and venue. */
  @Override
  long book(Inputs in) {
    LongArrayList prices = new LongArrayList();
    LongArrayList rest = new LongArrayList();
    kept = List.of(prices, rest);
    for (int i = 0; i < in.quotes; i++) {
      Quote quote = Rules.quote(i);
      prices.add(quote.price());
      rest.add((long) i << 32 | (long) quote.size() << 8 | quote.venue());
    }
    LongArrays.radixSort(prices.elements(), rest.elements(), 0, in.quotes);
    long total = 0;
    for (int venue = 0; venue < Rules.VENUES; venue++) {
      long bought = 0;
      for (int i = 0; i < in.quotes && bought < 200L * in.quotes; i++) {
        int sizeAndVenue = (int) rest.getLong(i);
        if ((sizeAndVenue & 255) != venue) {
          bought += sizeAndVenue >>> 8;
          total += prices.getLong(i) * (sizeAndVenue >>> 8);
        }
      }
    }
    return total;
  }

  @Override
  long totalByKey(Readings readings) {
    Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    TotalsTable totals = new TotalsTable();
    kept = List.of(numbers, totals);
    for (int i = 0; i < readings.keys().length; i++) {
      int number = numbers.getOrDefault(readings.keys()[i], -1);
      if (number < 0) {
        number = numbers.size();
        numbers.put(readings.keys()[i], number);
      }
      totals.add(number, readings.values()[i]);
    }
    return totals.digest();
  }

  @Override
  long countWordSlices(Inputs in) {
    TextMap counts = new TextMap();
    kept = counts.map;
    for (int file = 0; file < in.sources.files().size(); file++) {
      byte[] text = in.sources.files().get(file).getBytes(ISO_8859_1);
      int[] bounds = in.sources.bounds().get(file);
      for (int i = 0; i < bounds.length; i += 2) {
        counts.increment(text, bounds[i], bounds[i + 1]);
      }
    }
    counts.map.forEach((TextMap.Key word, int count) -> sum += (long) count * word.length());
    return sum + counts.map.size();
  }

  @Override
  long countLines(Lines lines) {
    TextMap counts = new TextMap();
    kept = counts.map;
    for (int line = 0; line < lines.count(); line++) {
      counts.increment(lines.utf8(), lines.start(line), lines.ends()[line]);
    }
    counts.map.values().forEach((int count) -> sum += (long) count * count);
    return sum;
  }

  @Override
  long totalByName(Lines rows) {
    TextMap names = new TextMap();
    TotalsTable totals = new TotalsTable();
    kept = List.of(names.map, totals);
    rows.parse(
        (utf8, from, to, number) ->
            totals.add(names.number(utf8, from, to), Totals.tenths(number)));
    return totals.digest();
  }

  /** The totals of keys that are numbered as they come, four words for each. */
  private static final class TotalsTable {
    private long[] words = new long[64];
    private int end;

    void add(int number, int value) {
      int at = 4 * number;
      if (at == end) {
        end += 4;
        words = LongArrays.grow(words, end);
        words[at] = value;
        words[at + 1] = value;
      }
      words[at] = Math.min(words[at], value);
      words[at + 1] = Math.max(words[at + 1], value);
      words[at + 2] += value;
      words[at + 3]++;
    }

    long digest() {
      long digest = 0;
      for (int at = 0; at < end; at += 4) {
        digest +=
            new Totals((int) words[at], (int) words[at + 1], words[at + 2], words[at + 3]).digest();
      }
      return digest;
    }
  }
}
