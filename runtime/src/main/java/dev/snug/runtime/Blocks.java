package dev.snug.runtime;

/**
 * Knows which slots of a pool are taken.
 *
 * <p>A block that is given back goes on a stack for its size. A pool may hold booleans or
 * references, so the stacks cannot be linked through it, and they have a fixed depth so that giving
 * back allocates nothing. A block that finds no place there is waste until the pool is repacked.
 */
final class Blocks {
  private static final int SIZES = Integer.numberOfTrailingZeros(Spans.MOST_ROOM);
  private static final int LEAST_DEPTH = 4;

  /** The stacks get one place deeper for so many slots. */
  private static final int SLOTS_PER_PLACE = 256;

  private final int capacity;
  private final int depth;

  /** For each size the height of its stack, and then the starts of the blocks on it. */
  private final int[] free;

  private int end;
  private int used;

  /** Starts with no slots. */
  Blocks() {
    this(0);
  }

  /** Starts with slots that are all free. */
  Blocks(int capacity) {
    this.capacity = capacity;
    depth = capacity == 0 ? 1 : LEAST_DEPTH + capacity / SLOTS_PER_PLACE;
    free = new int[SIZES * depth];
  }

  /** Returns a copy that has at least as many slots. */
  Blocks withCapacity(int slots) {
    Blocks copy = new Blocks(slots);
    copy.end = end;
    copy.used = used;
    for (int size = 0; size < SIZES; size++) {
      System.arraycopy(free, size * depth, copy.free, size * copy.depth, depth);
    }
    return copy;
  }

  /** Returns how many slots there are. */
  int capacity() {
    return capacity;
  }

  /** Returns the slot from which on none has been taken yet. */
  int end() {
    return end;
  }

  /** Returns how many slots are taken. */
  int used() {
    return used;
  }

  /** Tells whether a block of some room, which is a power of two, can be taken. */
  boolean has(int room) {
    return room <= capacity - end || free[stackOf(room)] != 0;
  }

  /** Takes a block that it {@link #has}, and returns its start. */
  int take(int room) {
    int stack = stackOf(room);
    int height = free[stack];
    if (height == 0) {
      return takeAtEnd(room);
    }
    free[stack] = height - 1;
    used += room;
    return free[stack + height];
  }

  /** Takes a block of any room after all others, where it must fit, and returns its start. */
  int takeAtEnd(int room) {
    used += room;
    end += room;
    return end - room;
  }

  /** Takes back a block of any room, or the last part of one. */
  void giveBack(int start, int room) {
    used -= room;
    if (room == Spans.roomFor(room)) {
      int stack = stackOf(room);
      if (free[stack] < depth - 1) {
        free[stack + ++free[stack]] = start;
      }
    }
  }

  /** Takes back all blocks. */
  void clear() {
    end = 0;
    used = 0;
    for (int size = 0; size < SIZES; size++) {
      free[size * depth] = 0;
    }
  }

  private int stackOf(int room) {
    return (Integer.numberOfTrailingZeros(room) - 1) * depth;
  }
}
