package dev.snug.benchmarks.programs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.carrotsearch.hppc.IntHashSet;
import com.carrotsearch.hppc.IntIntHashMap;
import com.carrotsearch.hppc.IntObjectHashMap;
import com.carrotsearch.hppc.LongHashSet;
import com.carrotsearch.hppc.LongIntHashMap;
import com.carrotsearch.hppc.LongObjectHashMap;
import com.carrotsearch.hppc.ObjectHashSet;
import com.carrotsearch.hppc.ObjectIntHashMap;
import com.carrotsearch.hppc.ObjectObjectHashMap;
import com.carrotsearch.hppc.procedures.IntIntProcedure;
import com.carrotsearch.hppc.procedures.IntProcedure;
import com.carrotsearch.hppc.procedures.LongObjectProcedure;
import com.carrotsearch.hppc.procedures.ObjectIntProcedure;
import com.carrotsearch.hppc.procedures.ObjectObjectProcedure;
import com.carrotsearch.hppc.procedures.ObjectProcedure;
import dev.snug.examples.life.Cell;
import dev.snug.examples.life.Life;
import java.util.List;

/** The programs on HPPC. */
final class OnHppc extends Library {
  @Override
  long countSkewed(Inputs in) {
    IntIntHashMap counts = keep(new IntIntHashMap());
    for (int pass = 0; pass < Rules.PASSES; pass++) {
      for (int key : in.skewed) {
        counts.addTo(key, 1);
      }
    }
    counts.forEach((IntIntProcedure) (key, count) -> sum += (long) count * count + key);
    return sum;
  }

  @Override
  long join(Inputs in) {
    IntIntHashMap index = keep(new IntIntHashMap());
    return Algorithms.join(in, index::put, index::getOrDefault);
  }

  @Override
  long memoise(Inputs in) {
    LongIntHashMap lengths = keep(new LongIntHashMap());
    return Algorithms.memoise(in, lengths::put, n -> lengths.getOrDefault(n, 0)) + lengths.size();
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
          .forEach(
              (IntProcedure)
                  to -> sum += requireNonNull(neighbours.get(to)).contains(from) ? 1_000 : 1);
    }
    return sum;
  }

  @Override
  long baskets(Inputs in) {
    return Algorithms.baskets(
        in,
        () -> keep(new IntIntHashMap()),
        (counts, key) -> counts.addTo(key, 1),
        (counts, key) -> counts.size() + 31 * counts.getOrDefault(key, 0));
  }

  @Override
  long window(Inputs in) {
    IntIntHashMap counts = keep(new IntIntHashMap());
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
    List<IntHashSet> sets = keep(Algorithms.smallSets(in, IntHashSet::new, IntHashSet::add));
    return Algorithms.askSets(in, sets, (set, key) -> set.contains(key) ? 1 : 0);
  }

  @Override
  long countWords(Inputs in) {
    ObjectIntHashMap<String> counts = keep(new ObjectIntHashMap<>());
    Algorithms.cutWords(in, word -> counts.addTo(word, 1));
    counts.forEach(
        (ObjectIntProcedure<String>) (word, count) -> sum += (long) count * word.length());
    return sum + counts.size();
  }

  @Override
  long cache(Inputs in) {
    LongIntHashMap places = new LongIntHashMap();
    Recency recency = new Recency(in.cache);
    kept = List.of(places, recency);
    return recency.serve(
        in.skewed, places::put, key -> places.getOrDefault(key, -1), places::remove);
  }

  @Override
  long life(Inputs in) {
    ObjectHashSet<Cell> live = new ObjectHashSet<>();
    Rules.acorn().forEach(live::add);
    for (int i = 0; i < in.generations; i++) {
      live = step(live);
    }
    kept = live;
    return Rules.digest(List.of(live.toArray(Cell.class)));
  }

  private static ObjectHashSet<Cell> step(ObjectHashSet<Cell> live) {
    ObjectIntHashMap<Cell> neighbours = new ObjectIntHashMap<>(Life.NEIGHBOURHOOD * live.size());
    live.forEach(
        (ObjectProcedure<Cell>)
            cell -> {
              for (Cell offset : Life.AROUND) {
                neighbours.addTo(cell.plus(offset), 1);
              }
            });
    ObjectHashSet<Cell> next = new ObjectHashSet<>(live.size());
    neighbours.forEach(
        (ObjectIntProcedure<Cell>)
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
        counts.addTo(Rules.trigram(text, at), 1);
      }
      int id = file;
      counts.forEach(
          (IntIntProcedure)
              (trigram, count) -> {
                totals.addTo(trigram, count);
                IntHashSet files = holders.get(trigram);
                if (files == null) {
                  files = new IntHashSet();
                  holders.put(trigram, files);
                }
                files.add(id);
              });
    }
    kept = List.of(totals, holders);
    totals.forEach(
        (IntIntProcedure)
            (trigram, count) -> sum += (long) count * requireNonNull(holders.get(trigram)).size());
    return sum;
  }

  @Override
  long totalByKey(Readings readings) {
    LongObjectHashMap<Totals.Mutable> totals = keep(new LongObjectHashMap<>());
    for (int i = 0; i < readings.keys().length; i++) {
      Totals.Mutable held = totals.get(readings.keys()[i]);
      if (held == null) {
        held = new Totals.Mutable();
        totals.put(readings.keys()[i], held);
      }
      held.add(readings.values()[i]);
    }
    totals.forEach((LongObjectProcedure<Totals.Mutable>) (key, each) -> sum += each.digest());
    return sum;
  }

  @Override
  long countLines(Lines lines) {
    ObjectIntHashMap<String> counts = keep(new ObjectIntHashMap<>());
    for (int line = 0; line < lines.count(); line++) {
      counts.addTo(lines.string(line), 1);
    }
    counts.forEach((ObjectIntProcedure<String>) (line, count) -> sum += (long) count * count);
    return sum;
  }

  @Override
  long totalByName(Lines rows) {
    ObjectObjectHashMap<String, Totals.Mutable> totals = keep(new ObjectObjectHashMap<>());
    rows.parse(
        (utf8, from, to, number) -> {
          String name = new String(utf8, from, to - from, UTF_8);
          Totals.Mutable held = totals.get(name);
          if (held == null) {
            held = new Totals.Mutable();
            totals.put(name, held);
          }
          held.add(Totals.tenths(number));
        });
    totals.forEach(
        (ObjectObjectProcedure<String, Totals.Mutable>) (name, each) -> sum += each.digest());
    return sum;
  }
}
