package dev.snug.runtime;

import java.util.BitSet;
import java.util.ConcurrentModificationException;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What all generated multimaps have in common: where each key's values are.
 *
 * <p>A multimap has a table of keys, in any layout of a map, whose values are {@link Spans}. Up to
 * 32 values of a key lie side by side in a <em>block</em> of one shared <em>pool</em>. A full block
 * moves to one of twice the room, and a block that is three quarters empty gives half of it back.
 * With a 33rd value they move to a <em>group</em>, which is a list or an ordered set of their own,
 * and they return when 16 are left.
 *
 * <p>The pool is one more instance of the groups' class. It counts as empty, and only its arrays
 * are used, so the same code reads a value wherever it lies.
 */
public abstract class MultiTable {
  Blocks blocks = new Blocks();
  Groups groups = new Groups();
  int size;

  /** It has 64 bits because a view trusts its span for as long as this stays the same. */
  long changes;

  /** Set when memory ran out while shrinking, so that later removals do not each try again. */
  private boolean keepsRoom;

  /** Creates an empty multimap. */
  protected MultiTable() {}

  /**
   * Returns the number of pairs of a key and a value.
   *
   * @return the size
   */
  public final int size() {
    return size;
  }

  /**
   * Tells whether there are no pairs.
   *
   * @return whether the size is zero
   */
  public final boolean isEmpty() {
    return size == 0;
  }

  /**
   * Returns the number of keys, each of which has at least one value.
   *
   * @return that number
   */
  public final int keyCount() {
    return keyTable().size;
  }

  /** Removes every pair. It keeps the storage of the keys and of the pool. */
  public final void clear() {
    keyTable().clear();
    pool().releaseSlots(0, blocks.end());
    blocks.clear();
    groups.clear();
    size = 0;
    changes++;
  }

  /** Lays the values side by side with no spare room. Writing afterwards still works. */
  public final void trim() {
    keyTable().trim();
    Repacking.trim(this);
    keepsRoom = false;
  }

  /**
   * Returns the table of keys, which is always the same one.
   *
   * @return the table
   */
  protected abstract Container keyTable();

  /**
   * Returns the span of the key in a slot of that table.
   *
   * @param slot the key's slot in the table
   * @return the span
   */
  protected abstract long spanAt(int slot);

  /**
   * Replaces that span.
   *
   * @param slot the key's slot in the table
   * @param span where a key's values are
   */
  protected abstract void setSpan(int slot, long span);

  /**
   * Returns the pool.
   *
   * @return the pool
   */
  protected abstract Sequence pool();

  /**
   * Replaces the pool.
   *
   * @param pool the new pool
   */
  protected abstract void setPool(Sequence pool);

  /**
   * Creates an empty group, or a pool with no slots.
   *
   * @return the group
   */
  protected abstract Sequence newGroup();

  /**
   * Copies slots from one pool or group to the arrays of another.
   *
   * @param source what to copy from
   * @param from the first slot there
   * @param target what to copy to
   * @param to the first slot there
   * @param count how many values
   */
  protected abstract void copySlots(Sequence source, int from, Sequence target, int to, int count);

  /**
   * Adds to a group what a pool or another group has in a slot, and tells whether it could.
   *
   * @param group the group
   * @param source what to copy from
   * @param slot the slot there
   * @return false if the group is a set that has the value
   */
  protected abstract boolean addFromSlot(Sequence group, Sequence source, int slot);

  /**
   * Returns a number that changes whenever pairs come, go or move.
   *
   * @return the count of changes
   */
  protected final long changes() {
    return changes;
  }

  /**
   * Fails if the user's code has changed the multimap since {@link #changes()} gave a number.
   *
   * @param expected {@link #changes()} before the user's code ran
   */
  protected final void checkUnchanged(long expected) {
    if (changes != expected) {
      throw new ConcurrentModificationException();
    }
  }

  /**
   * Does the same after a value has joined a group, and then takes that value out again.
   *
   * @param expected {@link #changes()} before the user's code ran
   * @param group the group
   */
  protected final void checkUnchanged(long expected, Sequence group) {
    if (changes != expected) {
      group.deleteSlot(group.slotAt(group.size - 1));
      throw new ConcurrentModificationException();
    }
  }

  /**
   * Fails if a key no longer has as many values as when a loop over them began.
   *
   * @param span where a key's values are
   * @param count how many it had
   */
  protected final void checkCount(long span, int count) {
    if (countOf(span) != count) {
      throw new ConcurrentModificationException();
    }
  }

  /**
   * Refuses null.
   *
   * @param argument what must not be null
   * @param message what the exception says
   */
  protected static void checkNotNull(@Nullable Object argument, String message) {
    Container.checkNotNull(argument, message);
  }

  /**
   * Refuses stored data in which a value could not be added, since it would be lost.
   *
   * @param added whether it was added
   */
  protected static void checkAdded(boolean added) {
    if (!added) {
      throw new IllegalArgumentException("Two values of a key are equal, and would be merged");
    }
  }

  /**
   * Returns the group of a span that is negative.
   *
   * @param span where a key's values are
   * @return the group
   */
  protected final Sequence groupAt(long span) {
    return groups.get(Spans.group(span));
  }

  /**
   * Returns the number of values in a span.
   *
   * @param span where a key's values are
   * @return the count
   */
  protected final int countOf(long span) {
    return span >= 0 ? Spans.count(span) : groupAt(span).size;
  }

  /**
   * Returns the slot of a value in its pool or group, and checks the index.
   *
   * @param span where a key's values are
   * @param index the position among the values
   * @return the slot
   */
  protected final int slotAt(long span, int index) {
    int count = countOf(span);
    if (index < 0 || index >= count) {
      throw new IndexOutOfBoundsException("Index " + index + " out of bounds for size " + count);
    }
    return span >= 0 ? Spans.start(span) + index : groupAt(span).slotAt(index);
  }

  /**
   * Does the same with no check, and sooner if given the slot of the value before.
   *
   * @param span where a key's values are
   * @param index the position among the values
   * @param previous the slot of the value before, or -1
   * @return the slot
   */
  protected final int slotAfter(long span, int index, int previous) {
    return span >= 0 ? Spans.start(span) + index : groupAt(span).slotAfter(index, previous);
  }

  /** Fails if there cannot be one more pair. */
  protected final void checkNotFull() {
    if (size == Sizing.MAX_ARRAY_LENGTH) {
      throw new IllegalStateException("The multimap is full: its limit is " + size + " pairs");
    }
  }

  /** Prepares for a new key, so that nothing can fail between storing it and its first value. */
  protected final void reserveBlock() {
    if (!blocks.has(Spans.LEAST_ROOM)) {
      Repacking.makeRoom(this, Spans.LEAST_ROOM);
    }
  }

  /**
   * Moves the values of a key whose block is full, and returns their span, which it stores.
   *
   * @param slot the key's slot in the table
   * @param span where a key's values are
   * @return a span with room for one more
   */
  protected final long grow(int slot, long span) {
    int count = Spans.count(span);
    if (count == Spans.MOST_ROOM) {
      return moveToGroup(slot, span);
    }
    int room = Spans.roomFor(count + 1);
    if (!blocks.has(room)) {
      Repacking.makeRoom(this, room);
      span = spanAt(slot);
    }
    int start = blocks.take(room);
    if (count != 0) {
      pool().moveSlots(Spans.start(span), start, count);
      release(span);
    }
    return moved(slot, Spans.ofBlock(start, room, count));
  }

  private long moveToGroup(int slot, long span) {
    long grouped = Spans.ofGroup(groups.add(Repacking.toGroup(this, span)));
    release(span);
    return moved(slot, grouped);
  }

  private void moveToPool(int slot, int count) {
    int room = Spans.roomFor(count);
    if (!blocks.has(room)) {
      Repacking.makeRoom(this, room);
    }
    long span = spanAt(slot);
    int start = blocks.take(room);
    Repacking.gather(this, span, pool(), start);
    release(span);
    moved(slot, Spans.ofBlock(start, room, count));
  }

  private long moved(int slot, long span) {
    setSpan(slot, span);
    changes++;
    return span;
  }

  /** Gives up a block or a group. */
  private void release(long span) {
    if (span < 0) {
      groups.remove(Spans.group(span));
    } else {
      pool().releaseSlots(Spans.start(span), Spans.end(span));
      blocks.giveBack(Spans.start(span), Spans.room(span));
    }
  }

  /** Notes that a pair was added. */
  protected final void countPut() {
    size++;
    changes++;
  }

  /**
   * Removes the key in a slot with all its values, and returns how many those were.
   *
   * @param slot the key's slot in the table
   * @return that number
   */
  protected final int deleteKey(int slot) {
    long span = spanAt(slot);
    keyTable().deleteSlot(slot);
    return deleteValuesOfFormerKey(span);
  }

  private int deleteValuesOfFormerKey(long span) {
    int count = countOf(span);
    release(span);
    afterRemoval(-1, count);
    return count;
  }

  /**
   * Removes one value of a key.
   *
   * @param slot the key's slot in the table
   * @param valueSlot the value's slot in its pool or group
   */
  protected final void deleteValue(int slot, int valueSlot) {
    long span = spanAt(slot);
    if (countOf(span) == 1) {
      deleteKey(slot);
      return;
    }
    if (span < 0) {
      groupAt(span).deleteSlot(valueSlot);
    } else {
      pool().moveSlots(valueSlot + 1, valueSlot, Spans.end(span) - valueSlot - 1);
      truncateBlock(slot, span, Spans.count(span) - 1);
    }
    afterRemoval(slot, 1);
  }

  /**
   * Removes the values at some indices, of the key that a walk stands on.
   *
   * @param keys the walk over the table of keys
   * @param indices the positions of the values
   */
  protected final void deleteValues(Walk keys, BitSet indices) {
    int slot = keys.currentSlot();
    long span = spanAt(slot);
    int count = countOf(span);
    int removed = indices.cardinality();
    if (removed == count) {
      keys.removeCurrent();
      deleteValuesOfFormerKey(span);
    } else if (removed != 0) {
      if (span < 0) {
        groupAt(span).deleteSteps(indices);
      } else {
        int start = Spans.start(span);
        for (int to = 0, from = -1; (from = indices.nextClearBit(from + 1)) < count; to++) {
          pool().moveSlots(start + from, start + to, 1);
        }
        truncateBlock(slot, span, count - removed);
      }
      afterRemoval(slot, removed);
    }
  }

  private void truncateBlock(int slot, long span, int count) {
    int start = Spans.start(span);
    int room = Spans.room(span);
    int kept = count <= room / 4 ? Spans.roomFor(2 * count) : room;
    pool().releaseSlots(start + count, Spans.end(span));
    blocks.giveBack(start + kept, room - kept);
    setSpan(slot, Spans.ofBlock(start, kept, count));
  }

  /** Takes the slot of the key that lost values, or -1 if it is gone. */
  private void afterRemoval(int slot, int removed) {
    size -= removed;
    changes++;
    if (keepsRoom) {
      return;
    }
    try {
      long span = slot < 0 ? 0 : spanAt(slot);
      if (span < 0 && countOf(span) <= Spans.MOST_ROOM / 2) {
        moveToPool(slot, countOf(span));
      } else if (span < 0) {
        groupAt(span).shrinkIfSparse();
      }
      Repacking.shrinkIfSparse(this);
    } catch (OutOfMemoryError | IllegalStateException noRoom) {
      // The removal has happened and must not fail.
      keepsRoom = true;
    }
  }

  /**
   * Gives a new multimap, whose table of keys is a copy of another's, copies of its values.
   *
   * @param other the multimap to copy
   */
  protected final void copyValuesOf(MultiTable other) {
    Repacking.copy(other, this);
  }

  /**
   * Reorders the values of every key, or changes nothing.
   *
   * @param scratch a new group, whose arrays get the values of each key in turn
   * @param order takes their count, and gives for each index the slot there that is to come to it
   */
  protected final void reorderValues(Sequence scratch, IntFunction<int[]> order) {
    Repacking.reorder(this, scratch, order);
  }
}
