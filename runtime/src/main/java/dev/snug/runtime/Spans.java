package dev.snug.runtime;

/**
 * A span is a {@code long} that says where one key's values are.
 *
 * <p>For a block of the pool it has the first slot in its upper half, and the room and the count in
 * its two lowest bytes. So adding 1 to it counts one more value, and 0 is a full block of none. A
 * negative span is the complement of an index in {@link Groups}.
 */
public final class Spans {
  /** The room of the smallest block. */
  static final int LEAST_ROOM = 2;

  /** The room of the largest. With larger ones the pool would be mostly their spare room. */
  static final int MOST_ROOM = 32;

  private Spans() {}

  /** Returns the span of a block. */
  static long ofBlock(int start, int room, int count) {
    return (long) start << Integer.SIZE | room << Byte.SIZE | count;
  }

  /** Returns the span of a group. */
  static long ofGroup(int index) {
    return ~index;
  }

  /** Returns the index of a group. */
  static int group(long span) {
    return ~(int) span;
  }

  /**
   * Returns the first slot of a block, or 0 for a group.
   *
   * @param span where a key's values are
   * @return the slot
   */
  public static int start(long span) {
    return Math.max((int) (span >> Integer.SIZE), 0);
  }

  /** Returns how many values a block has. */
  static int count(long span) {
    return (int) span & 0xff;
  }

  /** Returns how many values fit into a block. */
  static int room(long span) {
    return (int) span >>> Byte.SIZE;
  }

  /**
   * Returns the slot after the last value of a block.
   *
   * @param span where a key's values are
   * @return the slot
   */
  public static int end(long span) {
    return (int) (span >> Integer.SIZE) + count(span);
  }

  /**
   * Tells whether a span is that of a block which has no spare room.
   *
   * @param span where a key's values are
   * @return false for a group
   */
  public static boolean isFull(long span) {
    return span >= 0 && count(span) == room(span);
  }

  /** Returns the room of the least block for some values, which is a power of two. */
  static int roomFor(int count) {
    return Math.max(Integer.highestOneBit(2 * count - 1), LEAST_ROOM);
  }
}
