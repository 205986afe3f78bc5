package dev.snug.runtime.indexed;

import dev.snug.runtime.Container;

/**
 * Fills the index of either table anew, and has it defend itself until the keys fit. The two tables
 * have no superclass in common but {@link Container}, so each has a constant of this class that
 * reaches its hooks. That way a rebuild allocates nothing, and can repair a table in a full heap.
 *
 * @param <T> the table
 */
abstract class Rebuild<T extends Container> {
  /** Links the slots from 0 to the size, and tells whether none failed. */
  abstract boolean linkSlots(T table, HashIndex index);

  /** Renews the kept and the stale hashes, now that strings are hashed in another way. */
  abstract void rehashTexts(T table, long former);

  final void run(T table, HashIndex index) {
    int attempt = 0;
    do {
      long former = index.textMultiplier();
      index.startOver(attempt++, table.size());
      if (index.textMultiplier() != former) {
        rehashTexts(table, former);
      }
    } while (!linkSlots(table, index));
    index.renewBudget();
  }
}
