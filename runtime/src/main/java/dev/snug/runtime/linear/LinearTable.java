package dev.snug.runtime.linear;

import dev.snug.runtime.Hashing;
import dev.snug.runtime.Walk;
import java.util.Arrays;

/**
 * A hash table of primitive keys, with linear probing and one form at every size.
 *
 * <p><b>Lookup.</b> The top bits of one multiplication give a key's <em>home</em> among the cells.
 * A search goes down from there until it meets the key, an empty cell, or the table's {@code
 * reach}. It reads nothing but keys, for an empty cell holds zero. The key zero has a slot of its
 * own after the cells, so no key is reserved. A bitmap of the slots in use serves insertion, growth
 * and iteration, which then have no branch to mispredict for each slot.
 *
 * <p><b>Removal</b> leaves no tombstone: the generated class moves up the entries that had passed
 * the gap. Iteration goes the other way, and starts at the end of a run. So removing the current
 * entry moves only entries that have been visited.
 *
 * <p><b>Dense keys.</b> Where the keys lie close together, as ids do, the multiplier is a power of
 * two that makes a key's low bits its home. Neighbours then share cache lines, and the reach is
 * zero. The first collision ends that, until the table next grows.
 *
 * <p><b>Defence.</b> A key that lands far from home adds that distance to the {@code strain}, of
 * which each entry is allowed a little more than random keys need. Past that, or at one very long
 * distance, the table takes another multiplier and places its entries anew, in the same arrays.
 * Keys that defeat that one too are noticed on the way, so each try takes linear time.
 */
public abstract class LinearTable extends LinearSlots {
  /** Smaller tables would gain nothing from being dense. */
  private static final int LEAST_DENSE_SIZE = 64;

  /** Up to this distance from home, an insertion into a table that is not dense is not recorded. */
  private static final int NEAR = 15;

  /** No random key goes this many allowances from its home. */
  private static final int FAR = 100;

  static {
    // Loads the classes behind it now: half way through a rehash there may be no memory for that.
    Hashing.multiplier(Byte.MAX_VALUE);
  }

  private int capacity;

  /** The size at which to look at the table again: its capacity, unless it is nearly empty. */
  private int checkpoint;

  /** During a rehash that has given up, the complement of the last cell filled. */
  private int strain;

  private byte allowance;

  /** How far from home an insertion may go without being recorded. */
  private byte near;

  /** How many multipliers have failed. */
  private byte failures;

  private boolean wasDense;

  /** Creates a table with no capacity. */
  protected LinearTable() {}

  /**
   * Creates a table with the same slots in use as another.
   *
   * @param other the table to copy
   */
  protected LinearTable(LinearTable other) {
    used = other.capacity == 0 ? NONE_USED : other.used.clone();
    multiplier = other.multiplier;
    mask = other.mask;
    reach = other.reach;
    shift = other.shift;
    capacity = other.capacity;
    checkpoint = other.checkpoint;
    strain = other.strain;
    allowance = other.allowance;
    near = other.near;
    failures = other.failures;
    wasDense = other.wasDense;
    size = other.size;
  }

  @Override
  public final int capacity() {
    return capacity;
  }

  /**
   * Returns the key in a slot.
   *
   * @param slot any slot
   * @return its bits, which are zero if the slot is empty
   */
  protected abstract long bitsOfSlot(int slot);

  /**
   * Allocates new arrays, calls {@link #replaceSlots}, and moves each entry to the slot that {@link
   * #placeKey} gives it.
   *
   * @param slots how many slots the new arrays have
   */
  protected abstract void rehashSlots(int slots);

  /**
   * Makes the keys in a range of slots zero, and the values too if they are primitives or
   * references.
   *
   * @param from the first slot
   * @param to the slot after the last
   */
  protected abstract void emptySlots(int from, int to);

  /**
   * Returns the least size that the table grows to.
   *
   * @return a power of two
   */
  protected int firstCells() {
    return 32;
  }

  /**
   * Takes a slot for a new entry. The table may grow or rehash first.
   *
   * @param bits the key's bits
   * @param empty the first empty slot on its way
   * @return the slot, which the caller fills
   */
  protected int claimSlot(long bits, int empty) {
    int distance = (homeSlot(bits) - empty) & mask;
    int slot =
        distance <= near && size < checkpoint ? Bitmap.set(used, empty) : makeRoomAndPlace(bits);
    size++;
    countChange();
    return slot;
  }

  /**
   * Looks for the key whose bits are zero, and takes its slot if it is absent.
   *
   * @return the slot
   */
  protected final int findOrClaimZero() {
    int slot = findZero();
    return slot < 0 ? claimSlot(0, mask + 1) : slot;
  }

  /**
   * Gives up a slot.
   *
   * @param slot where the removed entry was
   * @param gap the slot that is empty now that others have moved up
   */
  protected void freeSlot(int slot, int gap) {
    Bitmap.clear(used, gap);
    size--;
    strain = Math.max(0, strain - allowance);
    countRemoval(slot);
  }

  /**
   * Switches to a table with no slot in use. Nothing may fail after this until it is filled.
   *
   * @param slots how many slots it has
   * @return the slots that were in use, a bit for each
   */
  protected long[] replaceSlots(int slots) {
    int cells = slots - 1;
    long[] old = used;
    boolean dense = isDense() ? cells > mask : spansAtMost(wasDense ? size + size / 8 : cells);
    used = Bitmap.allocate(cells);
    mask = cells - 1;
    shift = (byte) Long.numberOfLeadingZeros(mask);
    capacity = Math.max(size, Cells.capacityOf(cells, this));
    checkpoint = size < LEAST_DENSE_SIZE ? Math.min(capacity, LEAST_DENSE_SIZE) : capacity;
    allowance = Cells.allowance(cells, capacity);
    startPlacing(dense);
    return old;
  }

  /**
   * Marks a slot as used by a key, in a rehash. Once keys have collided too much it is just any
   * slot, and the table rehashes again when all are in.
   *
   * @param bits the key's bits
   * @return the slot
   */
  protected int placeKey(long bits) {
    int home = homeSlot(bits);
    int distance = Bitmap.distanceInWord(used, home);
    return distance <= near && bits != 0 ? Bitmap.set(used, home - distance) : placeSomewhere(bits);
  }

  /** Returns -1, with nothing changed, if the key calls for another multiplier. */
  private int placeAtAnyDistance(long bits) {
    if (bits == 0) {
      return Bitmap.set(used, mask + 1);
    }
    int home = homeSlot(bits);
    int slot = Bitmap.unusedFrom(used, home, mask);
    int distance = (home - slot) & mask;
    if (distance > near) {
      long allowed = Math.min((long) allowance * (size + FAR), Integer.MAX_VALUE);
      if (isDense() || distance > allowance * FAR || (long) strain + distance > allowed) {
        return -1;
      }
      strain += distance;
      reach = Math.max(reach, distance);
    }
    return Bitmap.set(used, slot);
  }

  private int placeSomewhere(long bits) {
    int slot = strain < 0 && bits != 0 ? -1 : placeAtAnyDistance(bits);
    if (slot < 0) {
      slot = Bitmap.set(used, Bitmap.unusedFrom(used, strain < 0 ? ~strain : mask, mask));
      strain = ~slot;
    }
    return slot;
  }

  private int makeRoomAndPlace(long bits) {
    if (size == capacity) {
      withinLimit(size + 1, size + 1);
      rehashTo(Math.max(firstCells(), 2 * (mask + 1)));
    } else if (size == checkpoint) {
      checkpoint = capacity;
      if (!isDense() && spansAtMost(Math.min(4 * size, mask + 1))) {
        rehashInPlace(true);
      }
    }
    int slot;
    while ((slot = placeAtAnyDistance(bits)) < 0) {
      changeMultiplier();
    }
    return slot;
  }

  @Override
  protected final void resize(int entries) {
    if (entries / 4 > capacity) {
      // The keys of a large table crowd a small one if they come in its order, as from a stream.
      // With room for all, the first multiplier places each next to the one before.
      failures = 0;
    }
    rehashTo(entries > capacity ? Cells.toHold(entries, this) : Cells.toSqueeze(entries));
  }

  private void rehashTo(int cells) {
    rehashSlots(cells + 1);
    countChange();
    if (strain < 0) {
      changeMultiplier();
    }
  }

  /** Takes the next multiplier that the keys do not defeat. */
  private void changeMultiplier() {
    do {
      if (isDense()) {
        wasDense = true;
      } else if (failures < Byte.MAX_VALUE) {
        failures++;
      }
    } while (!rehashInPlace(false));
  }

  /**
   * Places every entry anew. On the way, one that has yet to be placed is one whose key is not zero
   * and whose bit is clear.
   *
   * @return false, with the entries in no useful order, if they collide too much
   */
  private boolean rehashInPlace(boolean dense) {
    startPlacing(dense);
    countChange();
    boolean hasZero = findZero() >= 0;
    Arrays.fill(used, 0);
    if (hasZero) {
      Bitmap.set(used, mask + 1);
    }
    for (int slot = 0; slot <= mask; slot++) {
      long bits;
      while (!Bitmap.isSet(used, slot) && (bits = bitsOfSlot(slot)) != 0) {
        int target = placeKey(bits);
        if (strain < 0) {
          return false;
        }
        swapSlots(slot, target);
      }
    }
    return true;
  }

  private void startPlacing(boolean dense) {
    multiplier = dense ? 1L << shift : Hashing.multiplier(failures);
    near = (byte) (dense ? 0 : Math.min(NEAR, mask));
    reach = near;
    strain = 0;
  }

  private boolean isDense() {
    return near == 0 && capacity != 0;
  }

  /** Whether there are enough keys to tell, and all are among so many consecutive numbers. */
  private boolean spansAtMost(int numbers) {
    if (size < LEAST_DENSE_SIZE) {
      return false;
    }
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (int word = 0; word < used.length; word++) {
      for (long bits = used[word]; bits != 0; bits &= bits - 1) {
        long key = bitsOfSlot((word << 6) + Long.numberOfTrailingZeros(bits));
        least = Math.min(least, key);
        most = Math.max(most, key);
        if (most - least < 0 || most - least >= numbers) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  protected final int capacityFor(int entries) {
    return Math.max(entries, Cells.capacityOf(Cells.toSqueeze(entries), this));
  }

  @Override
  protected final int maxSize() {
    return this instanceof Cells.Wide ? super.maxSize() : Cells.MAX_SIZE;
  }

  /** A table that was once large has few words with an entry. */
  @Override
  protected final void clearSlots() {
    for (int word = 0; word < used.length; word++) {
      long bits = used[word];
      if (bits != 0) {
        int base = word << 6;
        emptySlots(
            base + Long.numberOfTrailingZeros(bits), base + 64 - Long.numberOfLeadingZeros(bits));
        used[word] = 0;
      }
    }
    strain = 0;
  }

  @Override
  protected final Walk walk() {
    return new LinearWalk(this);
  }
}
