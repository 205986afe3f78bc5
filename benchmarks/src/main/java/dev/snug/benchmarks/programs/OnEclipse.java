package dev.snug.benchmarks.programs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.snug.examples.life.Cell;
import dev.snug.examples.life.Life;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.FastList;
import org.eclipse.collections.impl.map.mutable.UnifiedMap;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.IntObjectHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.LongObjectHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.eclipse.collections.impl.set.mutable.UnifiedSet;
import org.eclipse.collections.impl.set.mutable.primitive.IntHashSet;
import org.eclipse.collections.impl.set.mutable.primitive.LongHashSet;

/** The programs on Eclipse Collections. */
final class OnEclipse extends Library {
  @Override
  long countSkewed(Inputs in) {
    IntIntHashMap counts = keep(new IntIntHashMap());
    for (int pass = 0; pass < Rules.PASSES; pass++) {
      for (int key : in.skewed) {
        counts.addToValue(key, 1);
      }
    }
    counts.forEachKeyValue((key, count) -> sum += (long) count * count + key);
    return sum;
  }

  @Override
  long join(Inputs in) {
    IntIntHashMap index = keep(new IntIntHashMap());
    return Algorithms.join(in, index::put, index::getIfAbsent);
  }

  @Override
  long memoise(Inputs in) {
    LongIntHashMap lengths = keep(new LongIntHashMap());
    return Algorithms.memoise(in, lengths::put, n -> lengths.getIfAbsent(n, 0)) + lengths.size();
  }

  @Override
  long search(Inputs in) {
    return Algorithms.search(in, () -> keep(new LongHashSet())::add);
  }

  @Override
  long adjacency(Inputs in) {
    IntObjectHashMap<IntHashSet> neighbours = keep(new IntObjectHashMap<>());
    for (int vertex = 0; vertex < in.vertices; vertex++) {
      neighbours.put(vertex, new IntHashSet());
    }
    for (int i = 0; i < in.edges.length; i += 2) {
      requireNonNull(neighbours.get(in.edges[i])).add(in.edges[i + 1]);
    }
    for (int vertex = 0; vertex < in.vertices; vertex++) {
      int from = vertex;
      requireNonNull(neighbours.get(from))
          .each(to -> sum += requireNonNull(neighbours.get(to)).contains(from) ? 1_000 : 1);
    }
    return sum;
  }

  @Override
  long baskets(Inputs in) {
    return Algorithms.baskets(
        in,
        () -> keep(new IntIntHashMap()),
        (counts, key) -> counts.addToValue(key, 1),
        (counts, key) -> counts.size() + 31 * counts.getIfAbsent(key, 0));
  }

  @Override
  long window(Inputs in) {
    IntIntHashMap counts = keep(new IntIntHashMap());
    return Algorithms.window(
        in,
        key -> counts.addToValue(key, 1),
        key -> {
          if (counts.addToValue(key, -1) == 0) {
            counts.removeKey(key);
          }
        },
        counts::size);
  }

  @Override
  long smallSets(Inputs in) {
    List<IntHashSet> sets = keep(Algorithms.smallSets(in, IntHashSet::new, IntHashSet::add));
    return Algorithms.askSets(in, sets, (set, key) -> set.contains(key) ? 1 : 0);
  }

  @Override
  long countWords(Inputs in) {
    ObjectIntHashMap<String> counts = keep(new ObjectIntHashMap<>());
    Algorithms.cutWords(in, word -> counts.addToValue(word, 1));
    counts.forEachKeyValue((word, count) -> sum += (long) count * word.length());
    return sum + counts.size();
  }

  @Override
  long cache(Inputs in) {
    LongIntHashMap places = new LongIntHashMap();
    Recency recency = new Recency(in.cache);
    kept = List.of(places, recency);
    return recency.serve(
        in.skewed, places::put, key -> places.getIfAbsent(key, -1), places::removeKey);
  }

  @Override
  long life(Inputs in) {
    UnifiedSet<Cell> live = new UnifiedSet<>();
    Rules.acorn().forEach(live::add);
    for (int i = 0; i < in.generations; i++) {
      live = step(live);
    }
    kept = live;
    return Rules.digest(live);
  }

  private static UnifiedSet<Cell> step(UnifiedSet<Cell> live) {
    ObjectIntHashMap<Cell> neighbours = new ObjectIntHashMap<>(Life.NEIGHBOURHOOD * live.size());
    live.each(
        cell -> {
          for (Cell offset : Life.AROUND) {
            neighbours.addToValue(cell.plus(offset), 1);
          }
        });
    UnifiedSet<Cell> next = new UnifiedSet<>(live.size());
    neighbours.forEachKeyValue(
        (cell, count) -> {
          if (count == 3 || (count == 2 && live.contains(cell))) {
            next.add(cell);
          }
        });
    return next;
  }

  @Override
  long trigrams(Inputs in) {
    IntIntHashMap totals = new IntIntHashMap();
    IntObjectHashMap<IntHashSet> holders = new IntObjectHashMap<>();
    for (int file = 0; file < Math.min(in.trigramFiles, in.sources.files().size()); file++) {
      String text = in.sources.files().get(file);
      IntIntHashMap counts = new IntIntHashMap();
      for (int at = 0; at + 3 <= text.length(); at++) {
        counts.addToValue(Rules.trigram(text, at), 1);
      }
      int id = file;
      counts.forEachKeyValue(
          (trigram, count) -> {
            totals.addToValue(trigram, count);
            holders.getIfAbsentPut(trigram, IntHashSet::new).add(id);
          });
    }
    kept = List.of(totals, holders);
    totals.forEachKeyValue(
        (trigram, count) -> sum += (long) count * requireNonNull(holders.get(trigram)).size());
    return sum;
  }

  @Override
  <T> List<T> objectList() {
    return new FastList<>();
  }

  @Override
  long totalByKey(Readings readings) {
    LongObjectHashMap<Totals.Mutable> totals = keep(new LongObjectHashMap<>());
    for (int i = 0; i < readings.keys().length; i++) {
      totals.getIfAbsentPut(readings.keys()[i], Totals.Mutable::new).add(readings.values()[i]);
    }
    totals.forEachValue(each -> sum += each.digest());
    return sum;
  }

  @Override
  long countLines(Lines lines) {
    ObjectIntHashMap<String> counts = keep(new ObjectIntHashMap<>());
    for (int line = 0; line < lines.count(); line++) {
      counts.addToValue(lines.string(line), 1);
    }
    counts.forEachValue(count -> sum += (long) count * count);
    return sum;
  }

  @Override
  long totalByName(Lines rows) {
    UnifiedMap<String, Totals.Mutable> totals = keep(new UnifiedMap<>());
    rows.parse(
        (utf8, from, to, number) -> {
          String name = new String(utf8, from, to - from, UTF_8);
          totals.getIfAbsentPut(name, Totals.Mutable::new).add(Totals.tenths(number));
        });
    totals.forEachValue(each -> sum += each.digest());
    return sum;
  }
}
