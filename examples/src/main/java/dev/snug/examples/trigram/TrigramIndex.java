package dev.snug.examples.trigram;

import dev.snug.GenerateArraySet;
import dev.snug.GenerateMultimap;
import dev.snug.Order;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Knows which files hold each trigram, and so which files may hold a longer text. */
@GenerateArraySet(value = int.class, order = Order.SORTED) // IntSortedSet
@GenerateMultimap(key = int.class, value = int.class) // IntIntMultimap
public class TrigramIndex {
  /** The containers below know a file by its place in this list. */
  private final List<Path> files = new ArrayList<>();

  private final IntLongMap totals = new IntLongMap();
  private final IntIntMultimap holders = new IntIntMultimap();
  private final IntSortedSet unindexed = new IntSortedSet();

  /**
   * Tells whether a file looks compressed or random. Such files would fill the heap with millions
   * of keys, so they are candidates for every query instead.
   */
  public static boolean isNoise(int distinctTrigrams, long bytes) {
    return distinctTrigrams > 200_000 || (bytes > 1_000 && distinctTrigrams > 0.9 * bytes);
  }

  /** Adds a file and returns its length. A file that cannot be read leaves no trace. */
  public long add(Path file) throws IOException {
    IntLongMap counts = new IntLongMap();
    long bytes = Trigrams.count(file, counts);
    int id = files.size();
    files.add(file);
    totals.mergeAll(counts, Long::sum);
    if (isNoise(counts.size(), bytes)) {
      unindexed.add(id);
    } else {
      counts.forEachKey(trigram -> holders.put(trigram, id));
    }
    return bytes;
  }

  /** Returns how many files have been added. */
  public int fileCount() {
    return files.size();
  }

  /** Returns how many different trigrams the files hold. */
  public int distinctTrigrams() {
    return totals.size();
  }

  /** Returns how often a trigram occurs in all files together. */
  public long occurrences(int trigram) {
    return totals.getOrDefault(trigram, 0);
  }

  /** Returns the files that may hold a text, in the order in which they were added. */
  public List<Path> candidates(byte[] text) {
    IntSortedSet ids = IntSortedSet.collect(IntStream.range(0, files.size()));
    for (int trigram : Trigrams.of(text)) {
      ids.retainAll(holders.get(trigram));
    }
    ids.addAll(unindexed);
    return ids.stream().mapToObj(files::get).toList();
  }
}
