package dev.snug.runtime.indexed;

import dev.snug.runtime.Container;
import dev.snug.runtime.Hashing;
import dev.snug.runtime.Index;
import dev.snug.runtime.StaleHashes;
import dev.snug.runtime.Walk;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The layout of {@code Order.NONE} for references and wide entries. The slots in use are always the
 * first ones: a removal moves the last entry into the gap. An iteration goes downwards, so removing
 * its current entry moves only one that it has visited. The table never shrinks by itself.
 */
public abstract class UnorderedTable extends Container {
  private static final Rebuild<UnorderedTable> REBUILD =
      new Rebuild<UnorderedTable>() {
        @Override
        boolean linkSlots(UnorderedTable table, HashIndex index) {
          return table.linkSlots(index);
        }

        @Override
        void rehashTexts(UnorderedTable table, long former) {
          table.rehashTexts(former);
          table.stale = table.stale.afterNewHashes();
        }
      };

  /** Null while the table is small, and has {@link Hints} instead. */
  @Nullable HashIndex index;

  private long evenHints;
  private long oddHints;
  private int capacity;
  StaleHashes stale = StaleHashes.NONE;

  /** Creates a table with no slots. */
  protected UnorderedTable() {}

  /**
   * Creates a table with the same slots in use as another.
   *
   * @param other the table to copy
   */
  protected UnorderedTable(UnorderedTable other) {
    if (other.index != null) {
      index = new Index();
      index.takeCells(other.index, true);
    }
    evenHints = other.evenHints;
    oddHints = other.oddHints;
    capacity = other.capacity;
    stale = other.stale;
    size = other.size;
  }

  @Override
  public final int capacity() {
    return capacity;
  }

  /**
   * Hashes the key in a slot with the present multiplier, without running the user's code.
   *
   * @param slot a slot in use
   * @return the hash
   */
  protected abstract long hashOfSlot(int slot);

  /**
   * Links the slots from 0 to the size, until one fails.
   *
   * @param index an empty index
   * @return whether none failed
   */
  protected abstract boolean linkSlots(HashIndex index);

  /**
   * Renews the kept hashes, now that strings are hashed in another way. Runs no user code.
   *
   * @param former the multiplier that strings were hashed with, or 0 if by their hash codes
   */
  protected void rehashTexts(long former) {}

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
   * Tells whether each key is one word that is hashed by a single multiplication.
   *
   * @return whether the index may try their low bits as homes
   */
  protected boolean hasWordKeys() {
    return false;
  }

  /**
   * Tells whether the entries are so narrow that the index should be fuller than usual.
   *
   * @return whether to trade some speed for memory
   */
  protected boolean hasTightIndex() {
    return false;
  }

  /**
   * Returns the number by which keys are multiplied to hash them.
   *
   * @return the multiplier
   */
  protected final long multiplier() {
    return Search.multiplier(index);
  }

  /**
   * Tells whether strings are to be hashed by {@link Hashing#text}.
   *
   * @return whether keys have collided under more than one multiplier
   */
  protected final boolean hashesText() {
    return Search.hashesText(index);
  }

  /**
   * Starts a search, and nearly always ends it.
   *
   * @param hash the key's hash
   * @return the first slot that may hold the key, or -1 if it is absent
   */
  protected final int likelySlot(long hash) {
    if (index != null) {
      return index.firstMatch(hash);
    }
    int slot = Hints.firstSlot(evenHints, oddHints, hash);
    return slot < size ? slot : -1;
  }

  /**
   * Steps through all slots that may hold a key.
   *
   * @param hash the key's hash
   * @param probe 0 at first, and then one more than the last result
   * @return what {@link #slotOfProbe} takes, or -1 if there is no further slot
   */
  protected final int nextProbe(long hash, int probe) {
    while (index == null && probe < size && hintAt(probe) != Hints.of(hash)) {
      probe++;
    }
    return Search.nextProbe(index, size, hash, probe);
  }

  /**
   * Returns a slot that may hold a key.
   *
   * @param hash the key's hash
   * @param probe what {@link #nextProbe} returned
   * @return the slot
   */
  protected final int slotOfProbe(long hash, int probe) {
    return Search.slotOfProbe(index, hash, probe);
  }

  /**
   * Tells whether a reference key that was not found may yet be filed under a former hash.
   *
   * @return false, unless the table was copied field by field
   */
  protected final boolean mayHaveStaleHashes() {
    return stale != StaleHashes.NONE;
  }

  /**
   * Returns the hashes that keys had before the table was copied.
   *
   * @param hash their hash now
   * @param kept the hash kept for each slot
   * @param present hashes the key in a slot anew
   * @return the former hashes
   */
  protected final int[] formerHashes(int hash, int[] kept, IntUnaryOperator present) {
    StaleHashes checked = stale.checked(this, kept, present);
    stale = checked;
    return checked.formerHashes(hash);
  }

  /**
   * Tells whether {@link #makeRoom} must come before the next insertion.
   *
   * @return whether the table is full
   */
  protected final boolean needsRoom() {
    return size == capacity;
  }

  /** Grows the table, which may change how it hashes. */
  protected final void makeRoom() {
    resize(
        size < Capacities.SMALL
            ? Capacities.afterSmall(size, Capacities.SMALL)
            : withinLimit(size + 1, Capacities.after(size, hasTightIndex())));
  }

  /**
   * Takes a slot for a new entry.
   *
   * @return the slot, in which the caller stores the key before it calls {@link #linkSlot}
   */
  protected final int claimSlot() {
    countChange();
    return size++;
  }

  /**
   * Makes a new entry findable.
   *
   * @param hash its key's hash
   * @param slot where it is
   * @return the same slot
   */
  protected final int linkSlot(long hash, int slot) {
    HashIndex index = this.index;
    if (index == null) {
      setHint(slot, Hints.of(hash));
    } else if (!index.link(hash, slot)) {
      reindex(index);
    }
    return slot;
  }

  /**
   * Gives up a slot.
   *
   * @param slot where the entry to remove is
   * @param hash its key's hash
   * @param lastHash that of the last entry, which the caller then moves to that slot
   */
  protected final void freeSlot(int slot, long hash, long lastHash) {
    HashIndex index = this.index;
    if (index == null) {
      setHint(slot, Hints.of(lastHash));
    } else {
      index.unlink(hash, slot);
      if (slot != size - 1) {
        index.setSlot(index.cellOf(lastHash, size - 1), slot);
      }
    }
    size--;
    countRemoval(slot);
  }

  private int hintAt(int slot) {
    return (int) (((slot & 1) == 0 ? evenHints : oddHints) >>> Hints.shiftFor(slot)) & 0xff;
  }

  private void setHint(int slot, int hint) {
    int shift = Hints.shiftFor(slot);
    long odd = -(slot & 1);
    evenHints ^= (evenHints ^ (long) hint << shift) & 0xffL << shift & ~odd;
    oddHints ^= (oddHints ^ (long) hint << shift) & 0xffL << shift & odd;
  }

  @Override
  protected final void resize(int capacity) {
    HashIndex old = index;
    HashIndex next = indexFor(capacity);
    reallocateSlots(capacity, 0, 0, size);
    countChange();
    this.capacity = capacity;
    index = next;
    if (next == old) {
      return;
    }
    if (next != null) {
      reindex(next);
    } else {
      for (int slot = 0; slot < size; slot++) {
        setHint(slot, Hints.of(hashOfSlot(slot)));
      }
    }
  }

  /** The present index if it has the right size, or else a new one, or none. */
  private @Nullable HashIndex indexFor(int capacity) {
    // Kept hashes that were made from characters are of no use to a table without an index.
    if (capacity == 0 || (capacity <= Capacities.SMALL && !hashesText())) {
      return null;
    }
    int cells = Capacities.cellsFor(capacity, hasTightIndex());
    if (index != null && index.cellCount() == cells) {
      return index;
    }
    HashIndex next = new Index();
    next.allocateCells(cells, hasTightIndex(), hasWordKeys(), index == null ? next : index);
    return next;
  }

  private void reindex(HashIndex index) {
    countChange();
    REBUILD.run(this, index);
  }

  /** It keeps all that it has, so each further request for room gets half as much again. */
  @Override
  protected final int keptCapacity() {
    return capacity;
  }

  @Override
  protected final void clearSlots() {
    if (index != null && index.isSparse(size)) {
      for (int slot = 0; slot < size; slot++) {
        index.unlink(hashOfSlot(slot), slot);
      }
    } else if (index != null) {
      index.unlinkAll();
    }
    releaseSlots(0, size);
  }

  @Override
  protected final Walk walk() {
    return new UnorderedWalk(this);
  }
}
