package dev.snug.benchmarks.contestants;

import androidx.collection.MutableIntIntMap;
import com.carrotsearch.hppc.procedures.IntIntProcedure;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import kotlin.Unit;
import org.eclipse.collections.impl.map.mutable.primitive.IntIntHashMap;

/** Maps from {@code int} to {@code int}. An update adds one to the value. */
public final class IntMaps {
  private IntMaps() {}

  /** Snug's hash table. */
  public static final class Snug extends Contestant<IntIntMap, int[]> {
    @Override
    IntIntMap create() {
      return new IntIntMap();
    }

    @Override
    void insert(IntIntMap map, int[] keys, int i) {
      map.put(keys[i], i);
    }

    @Override
    long get(IntIntMap map, int[] keys, int i) {
      return map.getOrDefault(keys[i], ABSENT);
    }

    @Override
    void update(IntIntMap map, int[] keys, int i) {
      map.addTo(keys[i], 1);
    }

    @Override
    void remove(IntIntMap map, int[] keys, int i) {
      map.remove(keys[i]);
    }

    @Override
    void iterate(IntIntMap map) {
      map.forEach((key, value) -> sum += (long) key + value);
    }
  }

  /** fastutil's open hash map. */
  public static final class Fastutil extends Contestant<Int2IntOpenHashMap, int[]> {
    @Override
    Int2IntOpenHashMap create() {
      return new Int2IntOpenHashMap();
    }

    @Override
    void insert(Int2IntOpenHashMap map, int[] keys, int i) {
      map.put(keys[i], i);
    }

    @Override
    long get(Int2IntOpenHashMap map, int[] keys, int i) {
      return map.getOrDefault(keys[i], ABSENT);
    }

    @Override
    void update(Int2IntOpenHashMap map, int[] keys, int i) {
      map.addTo(keys[i], 1);
    }

    @Override
    void remove(Int2IntOpenHashMap map, int[] keys, int i) {
      map.remove(keys[i]);
    }

    @Override
    void iterate(Int2IntOpenHashMap map) {
      map.forEach((int key, int value) -> sum += (long) key + value);
    }
  }

  /** HPPC's hash map. */
  public static final class Hppc extends Contestant<com.carrotsearch.hppc.IntIntHashMap, int[]> {
    @Override
    com.carrotsearch.hppc.IntIntHashMap create() {
      return new com.carrotsearch.hppc.IntIntHashMap();
    }

    @Override
    void insert(com.carrotsearch.hppc.IntIntHashMap map, int[] keys, int i) {
      map.put(keys[i], i);
    }

    @Override
    long get(com.carrotsearch.hppc.IntIntHashMap map, int[] keys, int i) {
      return map.getOrDefault(keys[i], ABSENT);
    }

    @Override
    void update(com.carrotsearch.hppc.IntIntHashMap map, int[] keys, int i) {
      map.addTo(keys[i], 1);
    }

    @Override
    void remove(com.carrotsearch.hppc.IntIntHashMap map, int[] keys, int i) {
      map.remove(keys[i]);
    }

    @Override
    void iterate(com.carrotsearch.hppc.IntIntHashMap map) {
      map.forEach((IntIntProcedure) (key, value) -> sum += (long) key + value);
    }
  }

  /** Eclipse Collections' hash map. */
  public static final class Eclipse extends Contestant<IntIntHashMap, int[]> {
    @Override
    IntIntHashMap create() {
      return new IntIntHashMap();
    }

    @Override
    void insert(IntIntHashMap map, int[] keys, int i) {
      map.put(keys[i], i);
    }

    @Override
    long get(IntIntHashMap map, int[] keys, int i) {
      return map.getIfAbsent(keys[i], ABSENT);
    }

    @Override
    void update(IntIntHashMap map, int[] keys, int i) {
      map.addToValue(keys[i], 1);
    }

    @Override
    void remove(IntIntHashMap map, int[] keys, int i) {
      map.removeKey(keys[i]);
    }

    @Override
    void iterate(IntIntHashMap map) {
      map.forEachKeyValue((key, value) -> sum += (long) key + value);
    }
  }

  /** androidx's map, which has no update in one lookup. */
  public static final class Androidx extends Contestant<MutableIntIntMap, int[]> {
    @Override
    MutableIntIntMap create() {
      return new MutableIntIntMap();
    }

    @Override
    void insert(MutableIntIntMap map, int[] keys, int i) {
      map.set(keys[i], i);
    }

    @Override
    long get(MutableIntIntMap map, int[] keys, int i) {
      return map.getOrDefault(keys[i], ABSENT);
    }

    @Override
    void update(MutableIntIntMap map, int[] keys, int i) {
      map.set(keys[i], map.getOrDefault(keys[i], 0) + 1);
    }

    @Override
    void remove(MutableIntIntMap map, int[] keys, int i) {
      map.remove(keys[i]);
    }

    @Override
    void iterate(MutableIntIntMap map) {
      map.forEach(
          (key, value) -> {
            sum += (long) key + value;
            return Unit.INSTANCE;
          });
    }
  }
}
