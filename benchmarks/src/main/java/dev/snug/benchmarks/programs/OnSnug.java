package dev.snug.benchmarks.programs;

import static java.util.Objects.requireNonNull;

import dev.snug.benchmarks.contestants.QuoteArrayList;
import dev.snug.examples.life.CellHashSet;
import dev.snug.examples.life.Life;
import dev.snug.examples.paths.Dijkstra;
import dev.snug.examples.paths.EdgeArrayList;
import dev.snug.examples.paths.Grid;
import java.util.List;

/** The programs on Snug. */
final class OnSnug extends Library {
  @Override
  long countSkewed(Inputs in) {
    IntIntMap counts = keep(new IntIntMap());
    for (int pass = 0; pass < Rules.PASSES; pass++) {
      for (int key : in.skewed) {
        counts.addTo(key, 1);
      }
    }
    counts.forEach((key, count) -> sum += (long) count * count + key);
    return sum;
  }

  @Override
  long join(Inputs in) {
    IntIntMap index = keep(new IntIntMap());
    return Algorithms.join(in, index::put, index::getOrDefault);
  }

  @Override
  long memoise(Inputs in) {
    LongIntMap lengths = keep(new LongIntMap());
    return Algorithms.memoise(in, lengths::put, n -> lengths.getOrDefault(n, 0)) + lengths.size();
  }

  @Override
  long search(Inputs in) {
    return Algorithms.search(in, () -> keep(new LongHashSet())::add);
  }

  @Override
  long adjacency(Inputs in) {
    IntObjectMap<IntHashSet> neighbours = keep(new IntObjectMap<>());
    for (int vertex = 0; vertex < in.vertices; vertex++) {
      neighbours.set(vertex, new IntHashSet());
    }
    for (int i = 0; i < in.edges.length; i += 2) {
      requireNonNull(neighbours.get(in.edges[i])).add(in.edges[i + 1]);
    }
    for (int vertex = 0; vertex < in.vertices; vertex++) {
      int from = vertex;
      requireNonNull(neighbours.get(from))
          .forEach(to -> sum += requireNonNull(neighbours.get(to)).contains(from) ? 1_000 : 1);
    }
    return sum;
  }

  @Override
  long baskets(Inputs in) {
    return Algorithms.baskets(
        in,
        () -> keep(new IntIntMap()),
        (counts, key) -> counts.addTo(key, 1),
        (counts, key) -> counts.size() + 31 * counts.getOrDefault(key, 0));
  }

  @Override
  long window(Inputs in) {
    IntIntMap counts = keep(new IntIntMap());
    return Algorithms.window(
        in,
        key -> counts.addTo(key, 1),
        key -> {
          if (counts.addTo(key, -1) == 0) {
            counts.remove(key);
          }
        },
        counts::size);
  }

  @Override
  long smallSets(Inputs in) {
    List<IntArraySet> sets = keep(Algorithms.smallSets(in, IntArraySet::new, IntArraySet::add));
    return Algorithms.askSets(in, sets, (set, key) -> set.contains(key) ? 1 : 0);
  }

  @Override
  long countWords(Inputs in) {
    StringIntMap counts = keep(new StringIntMap());
    Algorithms.cutWords(in, word -> counts.addTo(word, 1));
    counts.forEach((word, count) -> sum += (long) count * word.length());
    return sum + counts.size();
  }

  @Override
  long cache(Inputs in) {
    LongObjectOrderedMap<long[]> cache = keep(new LongObjectOrderedMap<>());
    long total = 0;
    for (long key : in.skewed) {
      long[] value = cache.getAndMoveToLast(key);
      if (value == null) {
        if (cache.size() == in.cache) {
          cache.removeAt(0);
        }
        value = Rules.load(key);
        cache.set(key, value);
        total++;
      }
      total += value[0];
    }
    return total;
  }

  @Override
  long life(Inputs in) {
    CellHashSet live = Life.run(Rules.acorn(), in.generations);
    kept = live;
    return Rules.digest(live);
  }

  @Override
  long trigrams(Inputs in) {
    IntIntMap totals = new IntIntMap();
    IntObjectMap<IntHashSet> holders = new IntObjectMap<>();
    for (int file = 0; file < Math.min(in.trigramFiles, in.sources.files().size()); file++) {
      String text = in.sources.files().get(file);
      IntIntMap counts = new IntIntMap();
      for (int at = 0; at + 3 <= text.length(); at++) {
        counts.addTo(Rules.trigram(text, at), 1);
      }
      int id = file;
      counts.forEach(
          (trigram, count) -> {
            totals.addTo(trigram, count);
            holders.computeIfAbsent(trigram, absent -> new IntHashSet()).add(id);
          });
    }
    kept = List.of(totals, holders);
    totals.forEach(
        (trigram, count) -> sum += (long) count * requireNonNull(holders.get(trigram)).size());
    return sum;
  }

  @Override
  long paths(Inputs in) {
    EdgeArrayList edges = keep(new EdgeArrayList());
    Grid.edges(in.gridSide, edges::add);
    return Rules.digest(Dijkstra.distances(edges, in.gridSide * in.gridSide, 0));
  }

  @Override
  long book(Inputs in) {
    QuoteArrayList quotes = keep(new QuoteArrayList());
    for (int i = 0; i < in.quotes; i++) {
      quotes.add(Rules.quote(i));
    }
    quotes.sortByPrice();
    long total = 0;
    for (int venue = 0; venue < Rules.VENUES; venue++) {
      long bought = 0;
      for (int i = 0; i < quotes.size() && bought < 200L * in.quotes; i++) {
        if (quotes.getVenue(i) != venue) {
          bought += quotes.getSize(i);
          total += quotes.getPrice(i) * quotes.getSize(i);
        }
      }
    }
    return total;
  }

  @Override
  long totalByKey(Readings readings) {
    LongTotalsMap totals = keep(new LongTotalsMap());
    LongTotalsMap.Cursor at = totals.cursor();
    for (int i = 0; i < readings.keys().length; i++) {
      int value = readings.values()[i];
      at.moveToOrPut(readings.keys()[i], Totals.EMPTY);
      at.setMin(Math.min(at.getMin(), value));
      at.setMax(Math.max(at.getMax(), value));
      at.setSum(at.getSum() + value);
      at.setCount(at.getCount() + 1);
    }
    totals.forEachValue(each -> sum += each.digest());
    return sum;
  }

  @Override
  long countWordSlices(Inputs in) {
    StringIntMap counts = keep(new StringIntMap());
    StringIntMap.Slices slices = counts.slices();
    for (int file = 0; file < in.sources.files().size(); file++) {
      String text = in.sources.files().get(file);
      int[] bounds = in.sources.bounds().get(file);
      for (int i = 0; i < bounds.length; i += 2) {
        slices.addTo(text, bounds[i], bounds[i + 1], 1);
      }
    }
    counts.forEach((word, count) -> sum += (long) count * word.length());
    return sum + counts.size();
  }

  @Override
  long countLines(Lines lines) {
    PackedIntMap counts = keep(new PackedIntMap());
    PackedIntMap.Slices slices = counts.slices();
    for (int line = 0; line < lines.count(); line++) {
      slices.addTo(lines.utf8(), lines.start(line), lines.ends()[line], 1);
    }
    counts.forEachValue(count -> sum += (long) count * count);
    return sum;
  }

  @Override
  long totalByName(Lines rows) {
    StringTotalsMap totals = keep(new StringTotalsMap());
    StringTotalsMap.Cursor at = totals.cursor();
    rows.parse(
        (utf8, from, to, number) -> {
          int value = Totals.tenths(number);
          at.moveToOrPut(utf8, from, to, Totals.EMPTY);
          at.setMin(Math.min(at.getMin(), value));
          at.setMax(Math.max(at.getMax(), value));
          at.setSum(at.getSum() + value);
          at.setCount(at.getCount() + 1);
        });
    totals.forEachValue(each -> sum += each.digest());
    return sum;
  }
}
