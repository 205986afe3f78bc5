package dev.snug.runtime;

import dev.snug.runtime.linear.LinearProbes;
import dev.snug.runtime.linear.LinearTable;
import java.lang.reflect.Constructor;
import java.util.stream.LongStream;

/**
 * Counts the work that writes to a hash table or an index cost, by replaying searches over its
 * control words. The unit is a group of eight cells, or eight slots of a linear table.
 */
public final class Probes {
  private final Container container;
  private final Boxing<?, ?> boxing;
  private long work;
  private int rebuilds;

  /** Starts counting for a container of {@code Order.NONE} or {@code Order.INSERTION}. */
  public Probes(Container container) {
    this.container = container;
    try {
      Class<?> type = container.getClass();
      Constructor<?> boxed =
          type.getClassLoader().loadClass(type.getName() + "$Boxed").getDeclaredConstructor(type);
      boxed.setAccessible(true);
      boxing = (Boxing<?, ?>) boxed.newInstance(container);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("No adapter", e);
    }
  }

  /** The multipliers that anyone can read in the source, in the order that a table takes them. */
  public static long[] fixedMultipliers() {
    return LongStream.concat(
            LongStream.of(Defence.FIRST_MULTIPLIER),
            LongStream.range(0, 3).map(round -> Defence.nextMultiplier((int) round)))
        .toArray();
  }

  /** Runs the insertion of an absent key, and counts its search and any rebuild that it causes. */
  public void insert(Object key, Runnable insertion) {
    int before = container.modCount();
    insertion.run();
    work += searchFor(boxing.find(key));
    if (container.modCount() - before > Container.OTHER_CHANGE) {
      rebuilds++;
      work += searchForAll();
    }
  }

  /** The groups visited by all insertions and rebuilds. */
  public long work() {
    return work;
  }

  /** How many insertions grew the table or rebuilt it. */
  public int rebuilds() {
    return rebuilds;
  }

  /** The groups that looking up every key would visit now. */
  public long searchForAll() {
    long groups = 0;
    for (Walk walk = container.walk(); walk.advance(); ) {
      groups += searchFor(walk.slot);
    }
    return groups;
  }

  /** The groups that a search by tags visits for an absent key whose hash is zero. */
  public int searchForAbsentZero() {
    int step = 1;
    for (int group = 0; ; step++) {
      group =
          container instanceof HashTable table
              ? table.nextGroup(0, group, step)
              : ((InsertionTable) container).nextGroup(0, group, step);
      if (group < 0) {
        return step;
      }
    }
  }

  /** Whether the table has left its first multiplier. */
  public boolean hasDefended() {
    if (container instanceof LinearTable table) {
      return LinearProbes.hasDefended(table);
    }
    return multiplier() != Defence.FIRST_MULTIPLIER && !isDirect();
  }

  /** Whether the table has drawn its multiplier at random, which no seed repeats. */
  public boolean hasDrawnMultiplier() {
    return hasDefended() && LongStream.of(fixedMultipliers()).noneMatch(m -> m == multiplier());
  }

  private long multiplier() {
    if (container instanceof LinearTable table) {
      return LinearProbes.multiplier(table);
    }
    return container instanceof HashTable table
        ? table.multiplier()
        : ((InsertionTable) container).multiplier();
  }

  /** Whether the table is searched by linear probing. */
  public boolean isLinear() {
    return container instanceof HashTable table && table.isLinear();
  }

  /** Whether a key's low bits are its slot. */
  public boolean isDirect() {
    return container instanceof HashTable table && table.isDirect();
  }

  private int searchFor(int slot) {
    if (container instanceof LinearTable table) {
      return 1 + LinearProbes.distanceOf(table, slot) / Tags.GROUP;
    }
    return container instanceof HashTable table
        ? searchFor(table, slot)
        : searchFor((InsertionTable) container, slot);
  }

  private static int searchFor(HashTable table, int slot) {
    long hash = table.hashOfSlot(slot);
    if (table.isDirect()) {
      return 1;
    }
    if (table.isLinear()) {
      int cells = Integer.highestOneBit(table.slotCount());
      return slot >= cells ? 1 : 1 + ((slot - table.homeSlot(hash)) & (cells - 1)) / Tags.GROUP;
    }
    long probe = table.probeOf(hash);
    int step = 1;
    for (int group = table.homeGroup(probe); group != slot / Tags.GROUP; step++) {
      group = reached(table.nextGroup(probe, group, step));
    }
    return step;
  }

  private static int searchFor(InsertionTable table, int slot) {
    if (!table.isIndexed()) {
      return 1;
    }
    long probe =
        table.probeOf(table.hashOfSlot(slot) * (table.keepsHashes() ? table.multiplier() : 1));
    for (int group = table.homeGroup(probe), step = 1; ; step++) {
      long matches = Tags.matches(table.controlWord(group), probe);
      for (; matches != 0; matches &= matches - 1) {
        if (table.slotOfMatch(group, matches) == slot) {
          return step;
        }
      }
      group = reached(table.nextGroup(probe, group, step));
    }
  }

  private static int reached(int group) {
    if (group < 0) {
      throw new AssertionError("A search ends before it reaches its entry");
    }
    return group;
  }
}
