package dev.snug.benchmarks.programs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.snug.examples.life.Cell;
import dev.snug.examples.life.Life;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;

/** The programs on {@code java.util}. */
final class OnJdk extends Library {
  @Override
  long countSkewed(Inputs in) {
    HashMap<Integer, Integer> counts = keep(new HashMap<>());
    for (int pass = 0; pass < Rules.PASSES; pass++) {
      for (int key : in.skewed) {
        counts.merge(key, 1, Integer::sum);
      }
    }
    counts.forEach((key, count) -> sum += (long) count * count + key);
    return sum;
  }

  @Override
  long join(Inputs in) {
    HashMap<Integer, Integer> index = keep(new HashMap<>());
    return Algorithms.join(in, index::put, index::getOrDefault);
  }

  @Override
  long memoise(Inputs in) {
    HashMap<Long, Integer> lengths = keep(new HashMap<>());
    return Algorithms.memoise(in, lengths::put, n -> lengths.getOrDefault(n, 0)) + lengths.size();
  }

  @Override
  long search(Inputs in) {
    return Algorithms.search(in, () -> keep(new HashSet<Long>())::add);
  }

  @Override
  long adjacency(Inputs in) {
    HashMap<Integer, HashSet<Integer>> neighbours = keep(new HashMap<>());
    for (int vertex = 0; vertex < in.vertices; vertex++) {
      neighbours.put(vertex, new HashSet<>());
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
        () -> keep(new HashMap<Integer, Integer>()),
        (counts, key) -> counts.merge(key, 1, Integer::sum),
        (counts, key) -> counts.size() + 31 * counts.getOrDefault(key, 0));
  }

  @Override
  long window(Inputs in) {
    HashMap<Integer, Integer> counts = keep(new HashMap<>());
    return Algorithms.window(
        in,
        key -> counts.merge(key, 1, Integer::sum),
        key -> counts.computeIfPresent(key, (same, count) -> count == 1 ? null : count - 1),
        counts::size);
  }

  @Override
  long smallSets(Inputs in) {
    List<HashSet<Integer>> sets =
        keep(Algorithms.smallSets(in, HashSet::new, HashSet<Integer>::add));
    return Algorithms.askSets(in, sets, (set, key) -> set.contains(key) ? 1 : 0);
  }

  @Override
  long countWords(Inputs in) {
    HashMap<String, Integer> counts = keep(new HashMap<>());
    Algorithms.cutWords(in, word -> counts.merge(word, 1, Integer::sum));
    counts.forEach((word, count) -> sum += (long) count * word.length());
    return sum + counts.size();
  }

  @Override
  long cache(Inputs in) {
    LinkedHashMap<Long, long[]> cache = keep(new LinkedHashMap<>(16, 0.75f, true));
    long total = 0;
    for (long key : in.skewed) {
      long[] value = cache.get(key);
      if (value == null) {
        if (cache.size() == in.cache) {
          cache.remove(cache.keySet().iterator().next());
        }
        value = Rules.load(key);
        cache.put(key, value);
        total++;
      }
      total += value[0];
    }
    return total;
  }

  @Override
  long life(Inputs in) {
    HashSet<Cell> live = new HashSet<>();
    Rules.acorn().forEach(live::add);
    for (int i = 0; i < in.generations; i++) {
      live = step(live);
    }
    kept = live;
    return Rules.digest(live);
  }

  private static HashSet<Cell> step(HashSet<Cell> live) {
    HashMap<Cell, Integer> neighbours = new HashMap<>(Life.NEIGHBOURHOOD * live.size() * 4 / 3);
    live.forEach(
        cell -> {
          for (Cell offset : Life.AROUND) {
            neighbours.merge(cell.plus(offset), 1, Integer::sum);
          }
        });
    HashSet<Cell> next = new HashSet<>(live.size() * 4 / 3);
    neighbours.forEach(
        (cell, count) -> {
          if (count == 3 || (count == 2 && live.contains(cell))) {
            next.add(cell);
          }
        });
    return next;
  }

  @Override
  long trigrams(Inputs in) {
    HashMap<Integer, Integer> totals = new HashMap<>();
    HashMap<Integer, HashSet<Integer>> holders = new HashMap<>();
    for (int file = 0; file < Math.min(in.trigramFiles, in.sources.files().size()); file++) {
      String text = in.sources.files().get(file);
      HashMap<Integer, Integer> counts = new HashMap<>();
      for (int at = 0; at + 3 <= text.length(); at++) {
        counts.merge(Rules.trigram(text, at), 1, Integer::sum);
      }
      int id = file;
      counts.forEach(
          (trigram, count) -> {
            totals.merge(trigram, count, Integer::sum);
            holders.computeIfAbsent(trigram, absent -> new HashSet<>()).add(id);
          });
    }
    kept = List.of(totals, holders);
    totals.forEach(
        (trigram, count) -> sum += (long) count * requireNonNull(holders.get(trigram)).size());
    return sum;
  }

  @Override
  long totalByKey(Readings readings) {
    HashMap<Long, Totals.Mutable> totals = keep(new HashMap<>());
    for (int i = 0; i < readings.keys().length; i++) {
      Totals.Mutable held = totals.get(readings.keys()[i]);
      if (held == null) {
        held = new Totals.Mutable();
        totals.put(readings.keys()[i], held);
      }
      held.add(readings.values()[i]);
    }
    totals.values().forEach(each -> sum += each.digest());
    return sum;
  }

  @Override
  long countLines(Lines lines) {
    HashMap<String, int[]> counts = keep(new HashMap<>());
    for (int line = 0; line < lines.count(); line++) {
      counts.computeIfAbsent(lines.string(line), absent -> new int[1])[0]++;
    }
    counts.values().forEach(count -> sum += (long) count[0] * count[0]);
    return sum;
  }

  @Override
  long totalByName(Lines rows) {
    HashMap<String, Totals.Mutable> totals = keep(new HashMap<>());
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
    totals.values().forEach(each -> sum += each.digest());
    return sum;
  }
}
