package dev.snug.runtime.indexed;

import dev.snug.runtime.Hashing;
import org.jspecify.annotations.Nullable;

/** The steps of a search in either indexed table. A table of a few entries has no index. */
final class Search {
  private Search() {}

  static long multiplier(@Nullable HashIndex index) {
    return index == null ? Hashing.FIRST_MULTIPLIER : index.multiplier();
  }

  static boolean hashesText(@Nullable HashIndex index) {
    return index != null && index.hashesText();
  }

  /** Without an index, the probes are the slots in use. */
  static int nextProbe(@Nullable HashIndex index, int size, long hash, int probe) {
    if (index == null) {
      return probe < size ? probe : -1;
    }
    return index.nextProbe(hash, probe);
  }

  static int slotOfProbe(@Nullable HashIndex index, long hash, int probe) {
    return index == null ? probe : index.slotOfProbe(hash, probe);
  }
}
