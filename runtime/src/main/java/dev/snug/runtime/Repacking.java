package dev.snug.runtime;

import java.util.function.IntFunction;

/** Moves all of a multimap's values to new storage. Each method does all of that, or nothing. */
final class Repacking {
  private Repacking() {}

  /** Makes room for a block at the end of the pool. Any span may change. */
  static void makeRoom(MultiTable multimap, int room) {
    Blocks blocks = multimap.blocks;
    int limit = limitOf(multimap);
    if (room > limit - blocks.used()) {
      throw full(limit);
    }
    if (blocks.end() - blocks.used() > blocks.end() / 8 || room > limit - blocks.end()) {
      repack(multimap, roomyCapacity(multimap), false);
    } else {
      int wanted = Math.max(Sizing.after(blocks.capacity()), blocks.end() + room);
      resize(multimap, Math.min(wanted, limit));
    }
  }

  /** Makes the pool larger, and leaves every block where it is. */
  static void resize(MultiTable multimap, int capacity) {
    if (capacity > limitOf(multimap)) {
      throw full(limitOf(multimap));
    }
    Blocks larger = multimap.blocks.withCapacity(capacity);
    multimap.pool().reallocateSlots(capacity, 0, 0, larger.end());
    multimap.blocks = larger;
  }

  private static int limitOf(MultiTable multimap) {
    return Sizing.MAX_ARRAY_LENGTH / multimap.pool().slotStride();
  }

  private static IllegalStateException full(int limit) {
    return new IllegalStateException(
        "The multimap is full: the limit of its pool is " + limit + " values");
  }

  /** Repacking visits the whole table of keys, and the spare room makes that rare enough. */
  private static int roomyCapacity(MultiTable multimap) {
    long used = multimap.blocks.used();
    long spare = used / 2 + multimap.keyTable().capacity() / 8 + Spans.MOST_ROOM;
    return (int) Math.min(used + spare, limitOf(multimap));
  }

  static void shrinkIfSparse(MultiTable multimap) {
    Blocks blocks = multimap.blocks;
    if (blocks.used() < blocks.capacity() / 4 && roomyCapacity(multimap) < blocks.capacity() / 2) {
      repack(multimap, roomyCapacity(multimap), false);
    }
  }

  static void trim(MultiTable multimap) {
    int pooled = 0;
    for (Walk keys = multimap.keyTable().walk(); keys.advance(); ) {
      long span = multimap.spanAt(keys.slot);
      if (span < 0) {
        multimap.groupAt(span).trim();
        // A set that is trimmed closes its holes.
        multimap.changes++;
      } else {
        pooled += Spans.count(span);
      }
    }
    repack(multimap, pooled, true);
  }

  /** Puts the blocks side by side in the order of their keys, and numbers the groups anew. */
  private static void repack(MultiTable multimap, int capacity, boolean tight) {
    Sequence pool = newPool(multimap, capacity);
    Blocks blocks = new Blocks(capacity);
    Groups groups = new Groups(multimap.groups.count());
    for (Walk keys = multimap.keyTable().walk(); keys.advance(); ) {
      long span = multimap.spanAt(keys.slot);
      if (span < 0) {
        span = Spans.ofGroup(groups.add(multimap.groupAt(span)));
      } else {
        int room = tight ? Spans.count(span) : Spans.room(span);
        int start = blocks.takeAtEnd(room);
        gather(multimap, span, pool, start);
        span = Spans.ofBlock(start, room, Spans.count(span));
      }
      multimap.setSpan(keys.slot, span);
    }
    replace(multimap, pool, blocks, groups);
  }

  static void copy(MultiTable source, MultiTable target) {
    long expected = source.changes;
    Groups groups = source.groups.copy();
    for (Walk keys = target.keyTable().walk(); keys.advance(); ) {
      long span = target.spanAt(keys.slot);
      if (span < 0) {
        Sequence group = source.groupAt(span);
        Sequence copy = newGroup(source, group.size);
        for (Walk values = group.walk(); values.advance(); ) {
          add(source, copy, group, values.slot, expected);
        }
        groups.set(Spans.group(span), copy);
      }
    }
    Blocks blocks = source.blocks.withCapacity(source.blocks.capacity());
    replace(target, copyOfPool(source), blocks, groups);
    target.size = source.size;
  }

  static void reorder(MultiTable multimap, Sequence scratch, IntFunction<int[]> orderOf) {
    long expected = multimap.changes;
    Sequence pool = copyOfPool(multimap);
    Groups groups = multimap.groups.copy();
    int scratchSlots = 0;
    for (Walk keys = multimap.keyTable().walk(); keys.advance(); ) {
      long span = multimap.spanAt(keys.slot);
      int count = multimap.countOf(span);
      if (count == 1) {
        continue;
      }
      if (count > scratchSlots) {
        scratchSlots = count;
        scratch.reallocateSlots(count, 0, 0, 0);
      }
      gather(multimap, span, scratch, 0);
      int[] order = orderOf.apply(count);
      multimap.checkUnchanged(expected);
      if (span < 0) {
        Sequence group = newGroup(multimap, count);
        for (int slot : order) {
          add(multimap, group, scratch, slot, expected);
        }
        groups.set(Spans.group(span), group);
      } else {
        for (int index = 0; index < count; index++) {
          multimap.copySlots(scratch, order[index], pool, Spans.start(span) + index, 1);
        }
      }
    }
    replace(multimap, pool, multimap.blocks, groups);
  }

  /** Copies the values of a span to the arrays of a pool, side by side. */
  static void gather(MultiTable multimap, long span, Sequence target, int to) {
    if (span >= 0) {
      multimap.copySlots(multimap.pool(), Spans.start(span), target, to, Spans.count(span));
      return;
    }
    Sequence group = multimap.groupAt(span);
    for (int index = 0, slot = -1; index < group.size; index++) {
      slot = group.slotAfter(index, slot);
      multimap.copySlots(group, slot, target, to + index, 1);
    }
  }

  /** A set calls the user's code, which may change the multimap or call two values equal. */
  private static void add(
      MultiTable multimap, Sequence group, Sequence source, int slot, long expected) {
    boolean added = multimap.addFromSlot(group, source, slot);
    multimap.checkUnchanged(expected);
    MultiTable.checkAdded(added);
  }

  /** Returns a group that has the values of a block, and room for half as many again. */
  static Sequence toGroup(MultiTable multimap, long span) {
    long expected = multimap.changes;
    Sequence group = newGroup(multimap, Spans.count(span) * 3 / 2);
    for (int slot = Spans.start(span); slot < Spans.end(span); slot++) {
      add(multimap, group, multimap.pool(), slot, expected);
    }
    return group;
  }

  private static Sequence newGroup(MultiTable multimap, int capacity) {
    Sequence group = multimap.newGroup();
    group.resize(capacity);
    return group;
  }

  private static Sequence newPool(MultiTable multimap, int capacity) {
    Sequence pool = multimap.newGroup();
    pool.reallocateSlots(capacity, 0, 0, 0);
    return pool;
  }

  private static Sequence copyOfPool(MultiTable multimap) {
    Sequence pool = newPool(multimap, multimap.blocks.capacity());
    multimap.copySlots(multimap.pool(), 0, pool, 0, multimap.blocks.end());
    return pool;
  }

  private static void replace(MultiTable multimap, Sequence pool, Blocks blocks, Groups groups) {
    multimap.setPool(pool);
    multimap.blocks = blocks;
    multimap.groups = groups;
    multimap.changes++;
  }
}
