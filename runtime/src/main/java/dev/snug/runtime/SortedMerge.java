package dev.snug.runtime;

import dev.snug.runtime.sort.Permutations;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToLongFunction;

/** Sorts the entries staged in a {@link SortedTable} and merges them in. */
final class SortedMerge {
  private SortedMerge() {}

  /**
   * Of staged entries with equal keys, the first key and the last value stay, as they would one by
   * one. Every comparison and allocation comes before any of the table's own entries moves.
   *
   * @return how many entries joined the table; the duplicates are left in the slots after them
   */
  static int mergeStaged(SortedTable table, int staged) {
    int expected = table.modCount;
    int end = table.slotAt(table.size);
    IntBinaryOperator bySlot =
        (a, b) -> {
          int result = table.compareSlots(a, b);
          table.checkUnchanged(expected);
          return result;
        };
    IntToLongFunction ranks = table.ranksOfSlots();
    int[] sorted =
        Permutations.sorted(
            staged,
            ranks == null ? null : i -> ranks.applyAsLong(end + i),
            (a, b) -> bySlot.applyAsInt(end + a, end + b));
    int distinct = 1;
    for (int i = 1; i < staged; i++) {
      int candidate = sorted[i];
      if (bySlot.applyAsInt(end + sorted[distinct - 1], end + candidate) == 0) {
        table.copyValue(end + candidate, end + sorted[distinct - 1]);
      } else {
        sorted[i] = sorted[distinct];
        sorted[distinct++] = candidate;
      }
    }

    // The entries before the least new key stay where they are.
    int base = firstAbove(table.slotAt(0), end, end + sorted[0], bySlot);
    int moved = end - base;
    int[] order = new int[moved + staged];
    int out = 0;
    int old = base;
    for (int i = 0; i < staged; i++) {
      int stop = i < distinct ? gallop(old, end, end + sorted[i], bySlot) : end;
      while (old < stop) {
        order[out++] = old++ - base;
      }
      order[out++] = moved + sorted[i];
    }
    while (old < end) {
      order[out++] = old++ - base;
    }
    table.applyOrder(order, base);
    return distinct;
  }

  /** As {@link #firstAbove}, in time logarithmic in the distance from {@code from}. */
  private static int gallop(int from, int to, int slot, IntBinaryOperator bySlot) {
    int span = 1;
    while (span <= to - from && bySlot.applyAsInt(from + span - 1, slot) < 0) {
      from += span;
      span <<= 1;
    }
    return firstAbove(from, Math.min(to, from + span - 1), slot, bySlot);
  }

  /** The first slot of a range whose key is above that in {@code slot}, or the range's end. */
  private static int firstAbove(int from, int to, int slot, IntBinaryOperator bySlot) {
    while (from < to) {
      int middle = (from + to) >>> 1;
      if (bySlot.applyAsInt(middle, slot) < 0) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }
}
