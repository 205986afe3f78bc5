package dev.snug.benchmarks.contestants;

import dev.snug.benchmarks.contestants.PeerKeyMaps.KeySource;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Maps from {@link Cell} to {@code int}. Each operation makes its cell, as a program that computes
 * coordinates does. An update adds one to the value.
 */
public final class CellMaps {
  /** For the peers, the same cells. */
  public static final KeySource<Cell, long[]> CELLS = (keys, i) -> Cell.of(keys[i]);

  /** For an expert, cells with a hash code written by hand. */
  public static final KeySource<MixedCell, long[]> MIXED_CELLS =
      new KeySource<>() {
        @Override
        public MixedCell at(long[] keys, int i) {
          return new MixedCell((int) (keys[i] >> 32), (int) keys[i]);
        }

        @Override
        public long digest(MixedCell cell) {
          return new Cell(cell.x, cell.y).hashCode();
        }
      };

  private CellMaps() {}

  /** Snug's hash table, with flat keys. */
  public static final class Snug extends Contestant<CellIntMap, long[]> {
    @Override
    CellIntMap create() {
      return new CellIntMap();
    }

    @Override
    void insert(CellIntMap map, long[] keys, int i) {
      map.put(Cell.of(keys[i]), i);
    }

    @Override
    long get(CellIntMap map, long[] keys, int i) {
      return map.getOrDefault(Cell.of(keys[i]), ABSENT);
    }

    @Override
    void update(CellIntMap map, long[] keys, int i) {
      map.addTo(Cell.of(keys[i]), 1);
    }

    @Override
    void remove(CellIntMap map, long[] keys, int i) {
      map.remove(Cell.of(keys[i]));
    }

    @Override
    void iterate(CellIntMap map) {
      map.forEach((cell, value) -> sum += (long) cell.hashCode() + value);
    }
  }

  /** A record's own hash code is {@code 31 * x + y}, in which the cells of a grid collide. */
  public record MixedCell(int x, int y) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof MixedCell cell && x == cell.x && y == cell.y;
    }

    @Override
    public int hashCode() {
      return x * 0x01000193 + y;
    }
  }

  /** No record at all: both coordinates packed into a {@code long} for fastutil. */
  public static final class Packed extends Contestant<Long2IntOpenHashMap, long[]> {
    @Override
    Long2IntOpenHashMap create() {
      return new Long2IntOpenHashMap();
    }

    @Override
    void insert(Long2IntOpenHashMap map, long[] keys, int i) {
      map.put(keys[i], i);
    }

    @Override
    long get(Long2IntOpenHashMap map, long[] keys, int i) {
      return map.getOrDefault(keys[i], ABSENT);
    }

    @Override
    void update(Long2IntOpenHashMap map, long[] keys, int i) {
      map.addTo(keys[i], 1);
    }

    @Override
    void remove(Long2IntOpenHashMap map, long[] keys, int i) {
      map.remove(keys[i]);
    }

    @Override
    void iterate(Long2IntOpenHashMap map) {
      map.forEach((long key, int value) -> sum += (long) Cell.of(key).hashCode() + value);
    }
  }
}
