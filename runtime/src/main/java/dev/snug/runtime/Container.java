package dev.snug.runtime;

import java.util.BitSet;
import java.util.ConcurrentModificationException;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What all generated containers have in common.
 *
 * <p>A generated class owns the arrays of keys and values, and an entry's place in them is its
 * <em>slot</em>. The layouts that extend this class decide which slots are in use, without knowing
 * what they hold.
 */
public abstract class Container {
  /** What {@link #modCount} gains from a structural change other than the removal of one entry. */
  static final int OTHER_CHANGE = 2;

  /** The number of entries. */
  protected int size;

  /** What {@link #modCount()} returns, but in a layout that adds something to it. */
  protected int modCount;

  /** Creates an empty container. Only the runtime's layouts may extend this class. */
  protected Container() {}

  /**
   * Returns the number of entries.
   *
   * @return the size
   */
  public final int size() {
    return size;
  }

  /**
   * Tells whether there are no entries.
   *
   * @return whether the size is zero
   */
  public final boolean isEmpty() {
    return size == 0;
  }

  /**
   * Returns how many entries fit without allocating.
   *
   * @return the capacity, never less than the size
   */
  public abstract int capacity();

  /**
   * Makes room for a number of entries in all, and keeps that room until {@link #trim}. A request
   * that follows another may get half as much again, so that asking before each insertion is cheap.
   *
   * @param expectedSize how many entries must fit without allocating
   * @throws IllegalArgumentException if that is negative or more than a container can hold
   */
  public final void ensureCapacity(int expectedSize) {
    if (expectedSize < 0 || expectedSize > maxSize()) {
      throw new IllegalArgumentException(
          "Expected size must be from 0 to the limit of " + maxSize() + ", not " + expectedSize);
    }
    int capacity = capacity();
    if (expectedSize > capacity) {
      if (keptCapacity() != 0 || allowsDuplicates()) {
        expectedSize = Math.max(expectedSize, Math.min(capacity + capacity / 2, maxSize()));
      }
      resize(expectedSize);
    }
    keepCapacity(expectedSize);
  }

  /**
   * Releases the storage that the present entries do not need.
   *
   * @return by how much {@link #capacity} fell
   */
  public final int trim() {
    int before = capacity();
    if (capacityFor(size) < before) {
      resize(size);
    }
    afterTrim();
    afterShrinking();
    return before - capacity();
  }

  /** Removes every entry, and keeps the storage. */
  public final void clear() {
    if (size != 0) {
      clearSlots();
      size = 0;
      modCount += OTHER_CHANGE;
    }
  }

  /**
   * Removes an entry. Other entries may move to other slots.
   *
   * @param slot where the entry is
   */
  protected abstract void deleteSlot(int slot);

  /**
   * Exchanges what two slots hold.
   *
   * @param a one slot
   * @param b another
   */
  protected abstract void swapSlots(int a, int b);

  /**
   * Drops the references in a range of slots, if there are any.
   *
   * @param from the first slot
   * @param to the slot after the last
   */
  protected void releaseSlots(int from, int to) {}

  /**
   * Returns the most elements that a slot takes in any one array.
   *
   * @return 1, unless a flat record takes several words
   */
  protected int slotStride() {
    return 1;
  }

  /**
   * Tells whether a hash table keeps the hash code of each key, so that it never asks again.
   *
   * @return false where hashing a key runs no code of the user's
   */
  protected boolean keepsHashes() {
    return false;
  }

  /**
   * Tells a list, a deque or a priority queue from a set or a map.
   *
   * @return whether two entries may be equal
   */
  protected boolean allowsDuplicates() {
    return false;
  }

  /**
   * Removes the entries that an iteration reaches at some steps.
   *
   * @param steps the steps, counted from 0
   */
  protected void deleteSteps(BitSet steps) {
    deleteSteps(walk(), steps);
  }

  static void deleteSteps(Walk walk, BitSet steps) {
    for (int step = 0, end = steps.length(); step < end; step++) {
      walk.advance();
      if (steps.get(step)) {
        walk.removeCurrent();
      }
    }
  }

  /**
   * Counts structural changes.
   *
   * @return a number that changes whenever entries come, go or move to other slots
   */
  protected int modCount() {
    return modCount;
  }

  /**
   * Fails if a callback has changed the structure.
   *
   * @param expected {@link #modCount()} before the callback
   */
  protected final void checkUnchanged(int expected) {
    if (modCount() != expected) {
      throw new ConcurrentModificationException();
    }
  }

  /**
   * Refuses null. Unlike {@code Objects.requireNonNull} it is not generic, and so costs the user's
   * compiler no type inference at each of its many calls.
   *
   * @param argument what must not be null
   * @param message what the exception says
   */
  protected static void checkNotNull(@Nullable Object argument, String message) {
    if (argument == null) {
      throw new NullPointerException(message);
    }
  }

  /**
   * Checks that arrays of keys and of values go together.
   *
   * @param keys the length of one
   * @param values the length of the other
   * @return that length
   */
  protected static int checkSameLength(int keys, int values) {
    if (keys != values) {
      throw new IllegalArgumentException("There are " + keys + " keys but " + values + " values");
    }
    return keys;
  }

  /** Notes a structural change other than the removal of one entry. */
  protected final void countChange() {
    modCount += OTHER_CHANGE;
  }

  /**
   * Notes the removal of one entry.
   *
   * @param slot where it was
   */
  protected final void countRemoval(int slot) {
    modCount += removalOf(slot);
  }

  /**
   * Fails unless the only change that a callback made was to remove the current entry.
   *
   * @param slot the current slot
   * @param expected {@link #modCount()} before the callback
   * @return {@link #modCount()} now
   */
  protected int checkOnlyRemoved(int slot, int expected) {
    checkUnchanged(expected + removalOf(slot));
    return modCount();
  }

  /**
   * The count tells which slot was freed, which spares every container a field. The constants are
   * the fractions of the square roots of 3 and 2, so that no few other changes add up to as much.
   */
  private static int removalOf(int slot) {
    return 0xbb67ae85 + slot * 0x6a09e666;
  }

  /**
   * Moves the entries to other storage, or changes nothing.
   *
   * @param capacity how many entries it must hold at least
   */
  protected abstract void resize(int capacity);

  /**
   * Returns the capacity that {@link #trim} would leave.
   *
   * @param entries the size
   * @return the capacity
   */
  protected int capacityFor(int entries) {
    return entries;
  }

  /**
   * Notes that removals must not shrink the storage too far.
   *
   * @param capacity the least that it must keep
   */
  protected void keepCapacity(int capacity) {}

  /**
   * Returns the capacity that removals must leave.
   *
   * @return the most that {@link #keepCapacity} was told, in a layout that shrinks
   */
  protected int keptCapacity() {
    return 0;
  }

  /** Forgets the capacity that was asked for, and whatever else {@link #trim} should undo. */
  protected void afterTrim() {}

  /** Releases what the entries do not need of any array that has no slots. */
  protected void afterShrinking() {}

  /**
   * Tells whether a copy had better be built anew than take over all the unused slots.
   *
   * @param room the capacity that it would have
   * @return whether that is a small part of a large capacity
   */
  protected final boolean isOversized(int room) {
    return room < capacity() / 16 - 64;
  }

  /**
   * Compares the order of iteration with another container's.
   *
   * @param other the other container
   * @param slotThere finds there the key in a slot of this one
   * @return whether they have the same keys in the same order
   */
  protected final boolean iteratesLike(Container other, IntUnaryOperator slotThere) {
    Walk there = other.walk();
    for (Walk here = walk(); here.advance(); ) {
      if (!there.advance() || slotThere.applyAsInt(here.slot) != there.slot) {
        return false;
      }
    }
    return !there.advance();
  }

  /** Frees every slot. The caller resets the size. */
  protected abstract void clearSlots();

  /**
   * Starts an iteration.
   *
   * @return a walk over all slots in use
   */
  protected abstract Walk walk();

  /** The {@code Spliterator} characteristics that follow from the layout: none, or its order. */
  int orderCharacteristics() {
    return 0;
  }

  /**
   * Returns the limit on the size.
   *
   * @return the most entries that this class can hold
   */
  protected int maxSize() {
    return allowsDuplicates()
        ? Sizing.MAX_ARRAY_LENGTH / slotStride()
        : Sizing.maxSize(slotStride());
  }

  /**
   * Chooses the capacity to grow to.
   *
   * @param needed how many entries must fit
   * @param wanted how many had better
   * @return that, or the limit
   * @throws IllegalStateException if what is needed is beyond the limit
   */
  protected final int withinLimit(int needed, int wanted) {
    int limit = maxSize();
    if (needed > limit) {
      throw new IllegalStateException("The container is full: its limit is " + limit + " entries");
    }
    return Math.min(wanted, limit);
  }

  /**
   * Grows a list, a deque or a priority queue, if so many more elements would not fit.
   *
   * @param more how many are coming
   */
  protected final void makeRoom(int more) {
    int capacity = capacity();
    if (more > capacity - size) {
      int needed = (int) Math.min((long) size + more, Integer.MAX_VALUE);
      resize(withinLimit(needed, Math.max(needed, Sizing.after(capacity))));
    }
  }
}
