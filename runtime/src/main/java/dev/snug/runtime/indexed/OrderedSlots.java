package dev.snug.runtime.indexed;

import dev.snug.runtime.Hashing;
import dev.snug.runtime.StaleHashes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The reads of an {@link OrderedTable}: the way to a key through its index, and between indices and
 * slots. Without an index a {@link Search} is offered every slot.
 */
public abstract class OrderedSlots extends HintedSlots {
  /** Null while the table is small. */
  @Nullable OrderedIndex index;

  OrderedSlots() {}

  /**
   * Asks the key in a slot for its hash code, in a table that keeps them.
   *
   * @param slot a slot in use
   * @return a hash that is not negative
   */
  protected int hashCodeOfSlot(int slot) {
    return 0;
  }

  /**
   * Tells whether there is an index to search.
   *
   * @return false if the slots from 0 to the size are to be scanned, or have hints
   */
  protected final boolean isIndexed() {
    return index != null;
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
    return index == null ? Math.min(0, size - 1) : index.firstMatch(hash);
  }

  /**
   * Steps through all slots that may hold a key.
   *
   * @param hash the key's hash
   * @param probe 0 at first, and then one more than the last result
   * @return what {@link #slotOfProbe} takes, or -1 if there is no further slot
   */
  protected final int nextProbe(long hash, int probe) {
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
   * Returns the hash code kept for each slot. Only a table with an index has them, so that a small
   * one needs no field and no array.
   *
   * @return the array itself
   */
  protected final int[] keptHashes() {
    return index().hashes;
  }

  /**
   * Tells whether a reference key that was not found may yet be filed under a former hash.
   *
   * @return false, unless the table was copied field by field
   */
  protected final boolean mayHaveStaleHashes() {
    return index().stale != StaleHashes.NONE;
  }

  /**
   * Returns the hashes that keys had before the table was copied.
   *
   * @param hash their hash now
   * @return the former hashes
   */
  protected final int[] formerHashes(int hash) {
    OrderedIndex index = index();
    StaleHashes checked = index.stale.checked(this, index.hashes, this::hashCodeOfSlot);
    index.stale = checked;
    return checked.formerHashes(hash);
  }

  @Override
  protected final int slotAt(int position) {
    OrderedIndex index = this.index;
    return index == null ? position : index.slotIn(index.placeAt(position, size));
  }

  @Override
  protected final int slotAfter(int position, int previous) {
    OrderedIndex index = this.index;
    return index == null || previous < 0 || !index.hasHoles(size)
        ? slotAt(position)
        : index.slotIn(index.placeAfter(index.placeOf(previous)));
  }

  @Override
  protected final int slotBefore(int position, int following) {
    OrderedIndex index = this.index;
    return index == null || following < 0 || !index.hasHoles(size)
        ? slotAt(position)
        : index.slotIn(index.placeBefore(index.placeOf(following)));
  }

  @Override
  protected final int endOfRun(int slot) {
    return index == null ? size : index.endOfRun(slot, size);
  }

  @Override
  protected final int indexOfSlot(int slot) {
    OrderedIndex index = this.index;
    return index == null || slot < 0
        ? Math.max(slot, -1)
        : index.positionOf(index.placeOf(slot), size);
  }

  private OrderedIndex index() {
    return Objects.requireNonNull(index);
  }
}
