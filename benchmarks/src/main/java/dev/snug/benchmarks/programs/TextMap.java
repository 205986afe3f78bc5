package dev.snug.benchmarks.programs;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A fastutil map that is asked about a range of bytes with no allocation, unless the key is new.
 */
final class TextMap {
  final Object2IntOpenHashMap<Key> map = new Object2IntOpenHashMap<>();

  private Key probe = new Key();

  void increment(byte[] text, int from, int to) {
    if (map.addTo(probe.at(text, from, to), 1) == 0) {
      leaveProbeInMap();
    }
  }

  /** Numbers the keys as they come. */
  int number(byte[] text, int from, int to) {
    int number = map.getOrDefault(probe.at(text, from, to), -1);
    if (number < 0) {
      number = map.size();
      map.put(probe, number);
      leaveProbeInMap();
    }
    return number;
  }

  private void leaveProbeInMap() {
    probe.bytes = Arrays.copyOfRange(probe.bytes, probe.from, probe.to);
    probe.from = 0;
    probe.to = probe.bytes.length;
    probe = new Key();
  }

  static final class Key {
    private static final byte[] NONE = {};

    private byte[] bytes = NONE;
    private int from;
    private int to;
    private int hash;

    private Key at(byte[] text, int start, int end) {
      int sum = 0;
      for (int i = start; i < end; i++) {
        sum = 31 * sum + text[i];
      }
      bytes = text;
      from = start;
      to = end;
      hash = sum;
      return this;
    }

    int length() {
      return to - from;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && hash == key.hash
          && Arrays.equals(bytes, from, to, key.bytes, key.from, key.to);
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
