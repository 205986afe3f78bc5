package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.runtime.Probes;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A table of tags is direct while its keys lie close together, and loses none when that changes.
 */
class DenseKeysTest {
  /** The capacity from which a table has the control words of the linear form. */
  private static final int LARGE = 430_000;

  /** Windows that hold the marker keys 0 and 1, that hold others in their slots, and that wrap. */
  private static final long[] STARTS = {0, 1, 2, -30, 1L << 40, Long.MAX_VALUE - 30};

  /** A map, with a model that gets the same writes. */
  private static final class Checked {
    final IdIntMap map;
    final Probes probes;
    final TreeMap<Long, Integer> model = new TreeMap<>();
    private int writes;

    Checked(IdIntMap map) {
      this.map = map;
      probes = new Probes(map);
    }

    Checked(int capacity) {
      this(new IdIntMap(capacity));
    }

    /** A put and an {@code addTo} take different ways to a new slot, so they alternate. */
    void put(long key) {
      assertEquals(model.containsKey(key), map.containsKey(key));
      if (++writes % 3 == 0) {
        assertEquals(model.merge(key, writes, Integer::sum), map.addTo(key, writes));
      } else {
        model.put(key, writes);
        map.put(key, writes);
      }
      assertEquals(model.get(key), map.get(key));
    }

    Checked putRange(long first, int count, long step) {
      LongStream.range(0, count).forEach(i -> put(first + i * step));
      return this;
    }

    void remove(long key) {
      assertEquals(model.remove(key) != null, map.remove(key));
      assertFalse(map.containsKey(key));
    }

    Checked copy() {
      Checked copy = new Checked(new IdIntMap(map));
      copy.model.putAll(model);
      map.clear();
      return copy;
    }

    /** Also asks for what an unused slot holds, and for keys with the low bits of present ones. */
    void check() {
      long[] keys = Arrays.stream(map.keys()).mapToLong(Id::value).toArray();
      Arrays.sort(keys);
      assertArrayEquals(model.keySet().stream().mapToLong(key -> key).toArray(), keys);
      for (long key : keys) {
        assertEquals(model.get(key), map.get(key));
        assertEquals(model.containsKey(key + (1L << 32)), map.containsKey(key + (1L << 32)));
      }
      assertEquals(model.containsKey(0L), map.containsKey(0));
      assertEquals(model.containsKey(1L), map.containsKey(1));
    }

    void check(boolean direct) {
      assertEquals(direct, probes.isDirect());
      assertFalse(probes.hasDefended());
      check();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3_000, LARGE})
  void consecutiveKeysAreDirectUntilOneIsFarAway(int capacity) {
    for (long start : STARTS) {
      for (int step : new int[] {1, -1}) {
        Checked table = new Checked(capacity).putRange(start, 1_000, step);
        table.check(true);
        table.put(start + (1L << 32));
        table.check(false);
        assertEquals(capacity == LARGE, table.probes.isLinear());
        assertTrue(table.probes.searchForAll() <= 1_100);
      }
    }
  }

  @Test
  @Tag("slow")
  void aDirectTableGrowsLargeAndShrinksAgain() {
    Checked table = new Checked(0).putRange(-5, LARGE, 1);
    table.check(true);
    LongStream.range(500, LARGE).forEach(table::remove);
    assertTrue(table.map.trim() > 0);
    table.check(true);
  }

  @Test
  void trimmingBelowTheSpanOfTheKeysHashesThem() {
    Checked table = new Checked(0).putRange(0, 1_000, 1);
    LongStream.range(100, 900).forEach(table::remove);
    assertTrue(table.map.trim() > 0);
    table.check(false);
  }

  @Test
  void idsThatArriveInRandomOrderEndUpDirect() {
    List<Long> ids = new ArrayList<>(LongStream.range(0, 5_000).boxed().toList());
    Collections.shuffle(ids, new Random(1));
    Checked table = new Checked(0);
    ids.forEach(table::put);
    table.check(true);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void theWindowFollowsAQueue(int step) {
    int size = 832;
    Checked table = new Checked(0).putRange(-5_000L * step, size, step);
    for (long i = -5_000; i < 5_000; i++) {
      table.remove(i * step);
      table.put((i + size) * step);
    }
    assertEquals(size, table.map.capacity());
    table.check(true);
  }

  /** 100 keys have 128 cells. */
  @ParameterizedTest
  @ValueSource(longs = {127, -28})
  void theWindowHoldsAsManyNumbersAsThereAreCells(long furthest) {
    Checked table = new Checked(0).putRange(0, 100, 1);
    table.put(furthest);
    table.check(true);
    table.put(furthest + Long.signum(furthest));
    table.check(false);
  }

  /** Each slide would look at half of the cells. */
  @Test
  void oneKeyCannotDragTheWindowToAndFro() {
    Checked table = new Checked(50_000).putRange(0, 60, 1);
    for (int i = 0; i < 6; i++) {
      long key = i % 2 == 0 ? 60_000 : -60_000;
      table.put(key);
      table.remove(key);
    }
    table.check(false);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, LARGE})
  void aClearedTableTakesKeysFromAnywhere(int capacity) {
    Checked table = new Checked(capacity);
    for (long start : STARTS) {
      table.putRange(start, 200, 1).check(true);
      table.map.clear();
      table.model.clear();
      table.check(true);
    }
  }

  @Test
  void keysWithGapsDoNotChangeTheFormAtEachGrowth() {
    Checked table = new Checked(0).putRange(0, 100, 2);
    for (int i = 100; i < 10_000; i++) {
      table.put(2L * i);
      assertFalse(table.probes.isDirect());
    }
    table.check(false);
  }

  @Test
  void consecutiveKeysAfterAGapBecomeDirectAgain() {
    Checked table = new Checked(0).putRange(0, 100, 1).putRange(200, 3, 1);
    table.check(false);
    table.putRange(203, 4_000, 1).check(true);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1", "2"})
  @Tag("slow")
  void compiledCodeCopesWithAFormThatItHasNotMet(String first, @TempDir Path folder)
      throws Exception {
    String output = Jdk.java(folder, List.of("-Xbatch"), LateForms.class, first);
    assertEquals(3, output.lines().filter(line -> line.endsWith("kept its keys")).count(), output);
  }

  /** Keys wander about a moving centre, and now and then one strays. */
  @ParameterizedTest
  @ValueSource(ints = {0, 500, LARGE})
  void randomWalksAgreeWithAModel(int capacity) {
    int changes = 0;
    int walks = capacity == LARGE ? 12 : 300;
    for (int seed = 0; seed < walks; seed++) {
      Random random = new Random(seed);
      Checked table = new Checked(capacity);
      long centre = STARTS[seed % STARTS.length];
      int spread = 40 + random.nextInt(40);
      int drift = random.nextInt(3) - 1;
      for (int i = 0; i < 1_500; i++) {
        boolean wasDirect = table.probes.isDirect();
        centre += i % 4 == 0 ? drift : 0;
        long key = centre + random.nextInt(2 * spread) - spread;
        int choice = random.nextInt(1_000);
        if (choice < 600) {
          table.put(key);
        } else if (choice < 800) {
          table.remove(key);
        } else if (choice < 996) {
          table.remove(centre - (long) drift * (spread + random.nextInt(20)));
        } else if (choice == 996) {
          table.put(key + (1L << random.nextInt(64)));
        } else if (choice == 997 && capacity != LARGE) {
          table.map.trim();
        } else {
          table = table.copy();
        }
        if (wasDirect != table.probes.isDirect()) {
          changes++;
          table.check();
        }
      }
      table.check();
    }
    assertTrue(changes > walks, "The walks hardly change the form");
  }
}
