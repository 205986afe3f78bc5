package dev.snug.runtime.linear;

import dev.snug.runtime.Hashing;
import java.util.stream.IntStream;

/** Looks into a {@link LinearTable}. */
public final class LinearProbes {
  private LinearProbes() {}

  /** How far the entry in a slot is from its home. */
  public static int distanceOf(LinearTable table, int slot) {
    return (table.homeSlot(table.bitsOfSlot(slot)) - slot) & table.mask;
  }

  /** The sum of that over all entries. */
  public static long distances(LinearTable table) {
    return IntStream.rangeClosed(0, table.mask)
        .filter(slot -> Bitmap.isSet(table.used, slot))
        .mapToLong(slot -> distanceOf(table, slot))
        .sum();
  }

  /** The most slots past its first that a search reads. */
  public static int reach(LinearTable table) {
    return table.reach;
  }

  /** Whether a key's low bits are its home. */
  public static boolean isDense(LinearTable table) {
    return table.multiplier == 1L << table.shift;
  }

  /** Whether the table hashes, and has left its first multiplier. */
  public static boolean hasDefended(LinearTable table) {
    return !isDense(table) && table.capacity() != 0 && table.multiplier != Hashing.multiplier(0);
  }

  /** The number of cells. */
  public static int cells(LinearTable table) {
    return table.mask + 1;
  }

  /** What keys are multiplied by. */
  public static long multiplier(LinearTable table) {
    return table.multiplier;
  }
}
