package dev.snug.runtime.linear;

/** Which slots of a {@link LinearTable} are in use, a bit for each. */
final class Bitmap {
  private Bitmap() {}

  /** Has room for the slot after the cells too. */
  static long[] allocate(int cells) {
    return new long[(cells >>> 6) + 1];
  }

  static boolean isSet(long[] bits, int slot) {
    return (bits[slot >>> 6] & 1L << slot) != 0;
  }

  /** Returns the slot. */
  static int set(long[] bits, int slot) {
    bits[slot >>> 6] |= 1L << slot;
    return slot;
  }

  static void clear(long[] bits, int slot) {
    bits[slot >>> 6] &= ~(1L << slot);
  }

  /** How far below a cell the nearest unused one in the same word is, or 64 if there is none. */
  static int distanceInWord(long[] bits, int cell) {
    return Long.numberOfLeadingZeros(~bits[cell >>> 6] << ~cell);
  }

  /** The nearest unused cell at or below this one, going on from the top. There must be one. */
  static int unusedFrom(long[] bits, int cell, int mask) {
    int distance;
    while ((distance = distanceInWord(bits, cell)) == 64) {
      cell = ((cell & -64) - 1) & mask;
    }
    return cell - distance;
  }
}
