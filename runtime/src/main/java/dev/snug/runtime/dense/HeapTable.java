package dev.snug.runtime.dense;

import dev.snug.runtime.Container;
import dev.snug.runtime.Ordering;
import dev.snug.runtime.Walk;
import java.util.BitSet;
import java.util.NoSuchElementException;

/**
 * The layout of a priority queue: a heap in which slot {@code s} has the four children from {@code
 * 4 * s + 1} on. That halves the levels, and siblings share a cache line.
 *
 * <p>An iteration goes through the slots in order, and may remove its current element. The last
 * element then takes that place and rises or sinks, along one path. That leaves exactly one element
 * not yet visited among the slots already passed, which {@link #slotPassedOver} finds. The
 * iteration visits it next.
 */
public abstract class HeapTable extends Container {
  /** The first slot of the first level whose children are too many for the nearest cache. */
  private static final int DEEP = 5_461;

  /** Where the last element came to rest in the latest removal. */
  private int landing;

  /** Creates a queue with no slots. */
  protected HeapTable() {}

  @Override
  protected final boolean allowsDuplicates() {
    return true;
  }

  /**
   * Replaces the arrays by new ones and copies a run of slots across, or changes nothing.
   *
   * @param slots how many slots the new arrays have
   * @param from the first old slot to read
   * @param to the first new slot to write
   * @param count how many slots
   */
  protected abstract void reallocateSlots(int slots, int from, int to, int count);

  /**
   * Returns a slot's parent.
   *
   * @param slot any but the first
   * @return the parent
   */
  protected static int parentOf(int slot) {
    return (slot - 1) >>> 2;
  }

  /**
   * Counts the slots that have a child, which are the first ones.
   *
   * @param end how many slots the heap has
   * @return how many are parents
   */
  protected static int parentsAmong(int end) {
    return (end + 2) >>> 2;
  }

  /**
   * Picks the least of four ranks, with no branch that is hard to predict.
   *
   * @param a the first
   * @param b the second
   * @param c the third
   * @param d the fourth
   * @return which it is, from 0 to 3
   */
  protected static int leastOf(long a, long b, long c, long d) {
    if ((a | b | c | d) < 0 && (a & b & c & d) >= 0) {
      return Math.min(c, d) < Math.min(a, b) ? (d < c ? 3 : 2) : (b < a ? 1 : 0);
    }
    // Of like sign, as nearly all siblings are, they can be subtracted without overflow.
    long second = (b - a) >> 63;
    long left = a + ((b - a) & second);
    int fourth = (int) ((d - c) >>> 63);
    int later = (int) (((c - left) | (d - left)) >> 63);
    return (later & (2 + fourth + (int) second)) - (int) second;
  }

  /**
   * Picks the least of four pairs of ranks, with no branch.
   *
   * @param a the first rank of the first pair
   * @param thenA its second, which decides where first ones are equal
   * @param b the first rank of the second pair
   * @param thenB its second
   * @param c the first rank of the third pair
   * @param thenC its second
   * @param d the first rank of the fourth pair
   * @param thenD its second
   * @return which it is, from 0 to 3
   */
  protected static int leastOf(
      long a, long thenA, long b, long thenB, long c, long thenC, long d, long thenD) {
    int second = Ordering.below(b, a, thenB, thenA);
    int fourth = Ordering.below(d, c, thenD, thenC);
    int later =
        Ordering.below(
            c + ((d - c) & fourth),
            a + ((b - a) & second),
            thenC + ((thenD - thenC) & fourth),
            thenA + ((thenB - thenA) & second));
    return (later & (2 - fourth + second)) - second;
  }

  /**
   * Lets one test tell a sinking element that a step needs no care.
   *
   * @param end how many slots the heap has
   * @return the slot from which children may be fewer than four, or theirs out of cache
   */
  protected static int endOfPlainSteps(int end) {
    return Math.min(DEEP, end - 3);
  }

  /**
   * Tells whether the slots from {@code 16 * slot + 5} to {@code 16 * slot + 20} are in use.
   *
   * @param slot a slot
   * @param end how many slots the heap has
   * @return false if they are not, or are nearly the last
   */
  protected static boolean hasAllGrandchildren(int slot, int end) {
    return slot < (end >>> 4) - 1;
  }

  /**
   * Takes what was read only to bring it into the cache, so that two levels wait for memory at
   * once.
   *
   * @param words their sum
   */
  protected final void touch(long words) {
    // Any write keeps the JIT from dropping the reads. A removal ends by overwriting this one.
    landing = (int) words;
  }

  /**
   * Finds the way down to a slot.
   *
   * @param slot where to start
   * @param target a slot below it
   * @return the child of the first that leads to the second
   */
  protected static int childTowards(int slot, int target) {
    while (parentOf(target) != slot) {
      target = parentOf(target);
    }
    return target;
  }

  /**
   * Ends a removal.
   *
   * @param slot where the element was
   * @param landing where the last one went
   */
  protected final void freeLast(int slot, int landing) {
    this.landing = landing;
    size--;
    releaseSlots(size, size + 1);
    countRemoval(slot);
  }

  /**
   * Finds what an iteration must visit after it has removed its current element.
   *
   * @param reached the greatest slot that it has been to
   * @return a slot up to that one, or -1 if all have been visited
   */
  protected final int slotPassedOver(int reached) {
    int slot = landing;
    while (slot > reached) {
      slot = parentOf(slot);
    }
    return reached < size ? slot : -1;
  }

  /** Fails if there is no first element. */
  protected final void checkNotEmpty() {
    if (size == 0) {
      throw new NoSuchElementException("The container is empty");
    }
  }

  /**
   * The steps are the slots before any removal. Each removal moves elements one level along a path,
   * and their marks go with them.
   */
  @Override
  protected final void deleteSteps(BitSet steps) {
    for (int slot = steps.length() - 1; slot >= 0; slot = steps.previousSetBit(slot)) {
      // No later slot is marked, and so neither is the last element nor any that comes up.
      deleteSlot(slot);
      int at = slot;
      for (; at > landing; at = parentOf(at)) {
        steps.set(at, steps.get(parentOf(at)));
      }
      steps.clear(at);
    }
  }

  @Override
  protected final void resize(int capacity) {
    reallocateSlots(capacity, 0, 0, size);
    countChange();
  }

  @Override
  protected final void clearSlots() {
    releaseSlots(0, size);
  }

  @Override
  protected final Walk walk() {
    return new HeapWalk(this);
  }
}
