package dev.snug.benchmarks.multimaps;

import dev.snug.GenerateMultimap;

/** Snug's multimaps, read by the plain loop. */
@GenerateMultimap(key = int.class, value = int.class)
@GenerateMultimap(key = int.class, value = int.class, distinct = true)
final class OnSnug {
  private OnSnug() {}

  static final class Ints extends Grouper<IntIntMultimap> {
    @Override
    IntIntMultimap build(int[] keys) {
      IntIntMultimap multimap = new IntIntMultimap();
      for (int i = 0; i < keys.length; i++) {
        multimap.put(keys[i], i);
      }
      return multimap;
    }

    @Override
    long read(IntIntMultimap multimap, int[] keys) {
      long sum = 0;
      for (int key : keys) {
        for (int value : multimap.get(key)) {
          sum += value;
        }
      }
      return sum;
    }

    @Override
    int keyCount(IntIntMultimap multimap) {
      return multimap.keyCount();
    }

    @Override
    void trim(IntIntMultimap multimap) {
      multimap.trim();
    }
  }

  static final class Links extends Grouper<IntLinkMultimap> {
    @Override
    IntLinkMultimap build(int[] keys) {
      IntLinkMultimap multimap = new IntLinkMultimap();
      for (int i = 0; i < keys.length; i++) {
        multimap.put(keys[i], new Link(i, i & 255));
      }
      return multimap;
    }

    @Override
    long read(IntLinkMultimap multimap, int[] keys) {
      long sum = 0;
      for (int key : keys) {
        for (Link link : multimap.get(key)) {
          sum += link.to() + link.weight();
        }
      }
      return sum;
    }

    @Override
    int keyCount(IntLinkMultimap multimap) {
      return multimap.keyCount();
    }

    @Override
    void trim(IntLinkMultimap multimap) {
      multimap.trim();
    }
  }

  static final class Distinct extends Grouper<IntIntDistinctMultimap> {
    @Override
    IntIntDistinctMultimap build(int[] keys) {
      IntIntDistinctMultimap multimap = new IntIntDistinctMultimap();
      for (int i = 0; i < keys.length; i++) {
        multimap.put(keys[i], i);
      }
      return multimap;
    }

    @Override
    long read(IntIntDistinctMultimap multimap, int[] keys) {
      long sum = 0;
      for (int key : keys) {
        for (int value : multimap.get(key)) {
          sum += value;
        }
      }
      return sum;
    }

    @Override
    int keyCount(IntIntDistinctMultimap multimap) {
      return multimap.keyCount();
    }

    @Override
    void trim(IntIntDistinctMultimap multimap) {
      multimap.trim();
    }
  }
}
