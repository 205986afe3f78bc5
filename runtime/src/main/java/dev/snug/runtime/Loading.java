package dev.snug.runtime;

import java.io.IOException;
import java.util.Arrays;

/**
 * Fills a multimap from a snapshot, which has all keys with their counts, and then all values. Each
 * key gets its final span at once, with no spare room. The storage grows as the values arrive.
 */
public final class Loading {
  /** What a generated class does to read a snapshot. */
  public interface Reader {
    /**
     * Calls {@link #plan} for each key, and then {@link #next} for each value.
     *
     * @param loading what they are methods of
     * @throws IOException if that fails
     */
    void read(Loading loading) throws IOException;
  }

  private final MultiTable multimap;

  // What the keys have promised.
  private int[] counts = new int[16];
  private int keys;
  private int values;
  private int pooled;
  private int groups;

  // The key whose values are arriving.
  private int key = -1;
  private int left;
  private long span;

  private Loading(MultiTable multimap) {
    this.multimap = multimap;
  }

  /**
   * Fills a multimap, or leaves it empty.
   *
   * @param multimap the multimap
   * @param reader what reads the snapshot
   * @throws IOException if the reader does
   * @throws IllegalStateException if the multimap is not empty
   */
  public static void fill(MultiTable multimap, Reader reader) throws IOException {
    if (!multimap.isEmpty()) {
      throw new IllegalStateException(
          "Only an empty multimap can read a snapshot, and this one has "
              + multimap.size
              + " pairs");
    }
    // The blocks and the groups must come where they are planned.
    multimap.clear();
    boolean hadRoom = multimap.keyTable().capacity() != 0;
    boolean whole = false;
    try {
      Loading loading = new Loading(multimap);
      reader.read(loading);
      multimap.size = loading.values;
      multimap.changes++;
      whole = true;
    } finally {
      if (!whole) {
        multimap.clear();
        if (!hadRoom) {
          multimap.trim();
        }
      }
    }
  }

  /**
   * Takes the count of the next key, and returns the span that its values will have.
   *
   * @param count how many values
   * @return the span
   */
  public long plan(int count) {
    if (count < 1 || count > Sizing.MAX_ARRAY_LENGTH - values) {
      throw new IllegalArgumentException("A key cannot have " + count + " values");
    }
    if (keys == counts.length) {
      counts = Arrays.copyOf(counts, Math.max(multimap.keyTable().capacity(), keys + keys / 2));
    }
    counts[keys++] = count;
    values += count;
    if (count > Spans.MOST_ROOM) {
      return Spans.ofGroup(groups++);
    }
    pooled += count;
    return Spans.ofBlock(pooled - count, count, count);
  }

  /**
   * Returns how many values the keys have promised.
   *
   * @return the count
   */
  public int values() {
    return values;
  }

  /**
   * Makes room for the next value, and returns the span of those that its key has so far.
   *
   * @return that span
   */
  public long next() {
    if (left == 0) {
      startKey();
    } else if (span >= 0) {
      span++;
    }
    left--;
    if (span < 0) {
      Sequence group = multimap.groupAt(span);
      Presizing.makeRoom(group, counts[key], group.size + 1);
    }
    return span;
  }

  private void startKey() {
    left = counts[++key];
    if (left > Spans.MOST_ROOM) {
      span = Spans.ofGroup(multimap.groups.add(multimap.newGroup()));
      return;
    }
    int end = multimap.blocks.end() + left;
    if (end > multimap.blocks.capacity()) {
      Repacking.resize(multimap, Presizing.believed(pooled, end));
    }
    span = Spans.ofBlock(multimap.blocks.takeAtEnd(left), left, 0);
  }
}
