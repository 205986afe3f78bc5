package dev.snug.benchmarks.storage;

import dev.snug.GenerateArrayList;
import dev.snug.GeneratePrimitiveMap;
import java.io.Serializable;

/** A record of two words, which a peer can store only because it is serializable. */
@GeneratePrimitiveMap(key = long.class)
@GenerateArrayList
record Quote(long price, int size, int venue) implements Serializable {
  static Quote of(int i) {
    return new Quote(i, i & 1023, i & 15);
  }
}
