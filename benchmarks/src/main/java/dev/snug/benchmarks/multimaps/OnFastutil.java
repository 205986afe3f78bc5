package dev.snug.benchmarks.multimaps;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntIterator;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;

/** fastutil's map with a list or a set for each key, each made with room for two. */
final class OnFastutil {
  private OnFastutil() {}

  private abstract static class Maps<G> extends Grouper<Int2ObjectOpenHashMap<G>> {
    abstract void trimGroup(G group);

    @Override
    final int keyCount(Int2ObjectOpenHashMap<G> map) {
      return map.size();
    }

    @Override
    final void trim(Int2ObjectOpenHashMap<G> map) {
      map.trim();
      map.values().forEach(this::trimGroup);
    }
  }

  static final class Ints extends Maps<IntArrayList> {
    @Override
    Int2ObjectOpenHashMap<IntArrayList> build(int[] keys) {
      Int2ObjectOpenHashMap<IntArrayList> map = new Int2ObjectOpenHashMap<>();
      for (int i = 0; i < keys.length; i++) {
        map.computeIfAbsent(keys[i], (int absent) -> new IntArrayList(2)).add(i);
      }
      return map;
    }

    @Override
    long read(Int2ObjectOpenHashMap<IntArrayList> map, int[] keys) {
      long sum = 0;
      for (int key : keys) {
        IntArrayList values = map.get(key);
        for (int i = 0; i < values.size(); i++) {
          sum += values.getInt(i);
        }
      }
      return sum;
    }

    @Override
    void trimGroup(IntArrayList group) {
      group.trim();
    }
  }

  static final class Links extends Maps<ObjectArrayList<Link>> {
    @Override
    Int2ObjectOpenHashMap<ObjectArrayList<Link>> build(int[] keys) {
      Int2ObjectOpenHashMap<ObjectArrayList<Link>> map = new Int2ObjectOpenHashMap<>();
      for (int i = 0; i < keys.length; i++) {
        map.computeIfAbsent(keys[i], (int absent) -> new ObjectArrayList<>(2))
            .add(new Link(i, i & 255));
      }
      return map;
    }

    @Override
    long read(Int2ObjectOpenHashMap<ObjectArrayList<Link>> map, int[] keys) {
      long sum = 0;
      for (int key : keys) {
        ObjectArrayList<Link> links = map.get(key);
        for (int i = 0; i < links.size(); i++) {
          Link link = links.get(i);
          sum += link.to() + link.weight();
        }
      }
      return sum;
    }

    @Override
    void trimGroup(ObjectArrayList<Link> group) {
      group.trim();
    }
  }

  static final class Distinct extends Maps<IntOpenHashSet> {
    @Override
    Int2ObjectOpenHashMap<IntOpenHashSet> build(int[] keys) {
      Int2ObjectOpenHashMap<IntOpenHashSet> map = new Int2ObjectOpenHashMap<>();
      for (int i = 0; i < keys.length; i++) {
        map.computeIfAbsent(keys[i], (int absent) -> new IntOpenHashSet(2)).add(i);
      }
      return map;
    }

    @Override
    long read(Int2ObjectOpenHashMap<IntOpenHashSet> map, int[] keys) {
      long sum = 0;
      for (int key : keys) {
        for (IntIterator values = map.get(key).iterator(); values.hasNext(); ) {
          sum += values.nextInt();
        }
      }
      return sum;
    }

    @Override
    void trimGroup(IntOpenHashSet group) {
      group.trim();
    }
  }
}
