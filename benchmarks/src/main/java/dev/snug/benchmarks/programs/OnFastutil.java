package dev.snug.benchmarks.programs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.snug.examples.life.Cell;
import dev.snug.examples.life.Life;
import dev.snug.examples.paths.Step;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import it.unimi.dsi.fastutil.objects.ObjectHeapPriorityQueue;
import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.util.List;

/** The programs on fastutil. */
class OnFastutil extends Library {
  @Override
  long countSkewed(Inputs in) {
    Int2IntOpenHashMap counts = keep(new Int2IntOpenHashMap());
    for (int pass = 0; pass < Rules.PASSES; pass++) {
      for (int key : in.skewed) {
        counts.addTo(key, 1);
      }
    }
    counts.forEach((int key, int count) -> sum += (long) count * count + key);
    return sum;
  }

  @Override
  long join(Inputs in) {
    Int2IntOpenHashMap index = keep(new Int2IntOpenHashMap());
    return Algorithms.join(in, index::put, index::getOrDefault);
  }

  @Override
  long memoise(Inputs in) {
    Long2IntOpenHashMap lengths = keep(new Long2IntOpenHashMap());
    return Algorithms.memoise(in, lengths::put, n -> lengths.getOrDefault(n, 0)) + lengths.size();
  }

  @Override
  long search(Inputs in) {
    return Algorithms.search(in, () -> keep(new LongOpenHashSet())::add);
  }

  @Override
  long adjacency(Inputs in) {
    Int2ObjectOpenHashMap<IntOpenHashSet> neighbours = keep(new Int2ObjectOpenHashMap<>());
    for (int vertex = 0; vertex < in.vertices; vertex++) {
      neighbours.put(vertex, new IntOpenHashSet());
    }
    for (int i = 0; i < in.edges.length; i += 2) {
      requireNonNull(neighbours.get(in.edges[i])).add(in.edges[i + 1]);
    }
    for (int vertex = 0; vertex < in.vertices; vertex++) {
      int from = vertex;
      requireNonNull(neighbours.get(from))
          .forEach(
              (int to) -> sum += requireNonNull(neighbours.get(to)).contains(from) ? 1_000 : 1);
    }
    return sum;
  }

  @Override
  long baskets(Inputs in) {
    return Algorithms.baskets(
        in,
        () -> keep(new Int2IntOpenHashMap()),
        (counts, key) -> counts.addTo(key, 1),
        (counts, key) -> counts.size() + 31 * counts.getOrDefault(key, 0));
  }

  @Override
  long window(Inputs in) {
    Int2IntOpenHashMap counts = keep(new Int2IntOpenHashMap());
    return Algorithms.window(
        in,
        key -> counts.addTo(key, 1),
        key -> {
          if (counts.addTo(key, -1) == 1) {
            counts.remove(key);
          }
        },
        counts::size);
  }

  @Override
  long smallSets(Inputs in) {
    List<IntOpenHashSet> sets =
        keep(Algorithms.smallSets(in, IntOpenHashSet::new, IntOpenHashSet::add));
    return Algorithms.askSets(in, sets, (set, key) -> set.contains(key) ? 1 : 0);
  }

  @Override
  long countWords(Inputs in) {
    Object2IntOpenHashMap<String> counts = keep(new Object2IntOpenHashMap<>());
    Algorithms.cutWords(in, word -> counts.addTo(word, 1));
    counts.forEach((String word, int count) -> sum += (long) count * word.length());
    return sum + counts.size();
  }

  @Override
  long cache(Inputs in) {
    Long2ObjectLinkedOpenHashMap<long[]> cache = keep(new Long2ObjectLinkedOpenHashMap<>());
    long total = 0;
    for (long key : in.skewed) {
      long[] value = cache.getAndMoveToLast(key);
      if (value == null) {
        if (cache.size() == in.cache) {
          cache.removeFirst();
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
    ObjectOpenHashSet<Cell> live = new ObjectOpenHashSet<>();
    Rules.acorn().forEach(live::add);
    for (int i = 0; i < in.generations; i++) {
      live = step(live);
    }
    kept = live;
    return Rules.digest(live);
  }

  private static ObjectOpenHashSet<Cell> step(ObjectOpenHashSet<Cell> live) {
    Object2IntOpenHashMap<Cell> neighbours =
        new Object2IntOpenHashMap<>(Life.NEIGHBOURHOOD * live.size());
    live.forEach(
        cell -> {
          for (Cell offset : Life.AROUND) {
            neighbours.addTo(cell.plus(offset), 1);
          }
        });
    ObjectOpenHashSet<Cell> next = new ObjectOpenHashSet<>(live.size());
    neighbours.forEach(
        (Cell cell, int count) -> {
          if (count == 3 || (count == 2 && live.contains(cell))) {
            next.add(cell);
          }
        });
    return next;
  }

  @Override
  long trigrams(Inputs in) {
    Int2IntOpenHashMap totals = new Int2IntOpenHashMap();
    Int2ObjectOpenHashMap<IntOpenHashSet> holders = new Int2ObjectOpenHashMap<>();
    for (int file = 0; file < Math.min(in.trigramFiles, in.sources.files().size()); file++) {
      String text = in.sources.files().get(file);
      Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
      for (int at = 0; at + 3 <= text.length(); at++) {
        counts.addTo(Rules.trigram(text, at), 1);
      }
      int id = file;
      counts.forEach(
          (int trigram, int count) -> {
            totals.addTo(trigram, count);
            holders.computeIfAbsent(trigram, (int absent) -> new IntOpenHashSet()).add(id);
          });
    }
    kept = List.of(totals, holders);
    totals.forEach(
        (int trigram, int count) ->
            sum += (long) count * requireNonNull(holders.get(trigram)).size());
    return sum;
  }

  @Override
  long paths(Inputs in) {
    ObjectHeapPriorityQueue<Step> queue = new ObjectHeapPriorityQueue<>(OnObjects.NEAREST);
    return OnObjects.paths(in, keep(objectList()), queue::enqueue, queue::dequeue, queue::size);
  }

  @Override
  <T> List<T> objectList() {
    return new ObjectArrayList<>();
  }

  @Override
  long totalByKey(Readings readings) {
    Long2ObjectOpenHashMap<Totals.Mutable> totals = keep(new Long2ObjectOpenHashMap<>());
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
    Object2IntOpenHashMap<String> counts = keep(new Object2IntOpenHashMap<>());
    for (int line = 0; line < lines.count(); line++) {
      counts.addTo(lines.string(line), 1);
    }
    counts.values().forEach((int count) -> sum += (long) count * count);
    return sum;
  }

  @Override
  long totalByName(Lines rows) {
    Object2ObjectOpenHashMap<String, Totals.Mutable> totals =
        keep(new Object2ObjectOpenHashMap<>());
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
