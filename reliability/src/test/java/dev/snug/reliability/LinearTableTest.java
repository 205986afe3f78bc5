package dev.snug.reliability;

import static dev.snug.runtime.linear.LinearProbes.cells;
import static dev.snug.runtime.linear.LinearProbes.distances;
import static dev.snug.runtime.linear.LinearProbes.hasDefended;
import static dev.snug.runtime.linear.LinearProbes.isDense;
import static dev.snug.runtime.linear.LinearProbes.reach;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The table of primitive keys: runs that wrap around, dense keys, and its own defence. */
class LinearTableTest {
  private LongIntMap map = new LongIntMap();
  private final Map<Long, Integer> model = new HashMap<>();

  private void put(long key) {
    assertEquals(
        model.merge(key, 1 + (int) key % 5, Integer::sum), map.addTo(key, 1 + (int) key % 5));
  }

  private void putAll(LongStream keys) {
    keys.forEach(this::put);
  }

  private void remove(long key) {
    assertEquals(model.remove(key) != null, map.remove(key));
  }

  private void check() {
    assertTrue(model.equals(map.asMap()), "A key is not found");
    assertTrue(map.asMap().equals(model), "Iteration gives another");
    assertEquals(model.size(), LongStream.of(map.keys()).distinct().count());
    assertEquals(model.containsKey(0L), map.containsKey(0));
  }

  private void reset(int capacity) {
    map = new LongIntMap(capacity);
    model.clear();
  }

  /** One of many keys with a given home, under one of the fixed multipliers. */
  private long withHome(long cell, int which, int round) {
    return Keys.withHash((cell << Long.numberOfLeadingZeros(cells(map) - 1)) + which + 1, round);
  }

  /** The ways of removing while iterating. Each must show every key once. */
  static List<BiConsumer<LongIntMap, LongPredicate>> removals() {
    return List.of(
        (map, unwanted) -> map.removeIf((key, value) -> unwanted.test(key)),
        (map, unwanted) -> map.asMap().keySet().removeIf(unwanted::test),
        (map, unwanted) ->
            map.forEachKey(key -> assertTrue(!unwanted.test(key) || map.remove(key))),
        (map, unwanted) -> {
          for (LongIntMap.Cursor cursor = map.cursor(); cursor.moveNext(); ) {
            if (unwanted.test(cursor.key())) {
              cursor.remove();
            }
          }
        });
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("removals")
  void removalFromARunThatWrapsAroundVisitsEachKeyOnce(
      BiConsumer<LongIntMap, LongPredicate> removal) {
    Random random = new Random(1);
    for (int round = 0; round < 1_500; round++) {
      reset(List.of(3, 12, 40, 80, 320).get(round % 5));
      // A long run starts near the bottom and ends below the top, in another word of the bitmap.
      int count = random.nextInt(Math.min(map.capacity(), 160) + 1);
      for (int i = 0; i < count; i++) {
        put(i == round % 7 ? 0 : withHome(random.nextInt(3) - i * 9L / 10, i, 0));
      }
      long[] order = map.keys();
      LongStream.Builder seen = LongStream.builder();
      removal.accept(
          map,
          key -> {
            seen.add(key);
            return random.nextBoolean() && model.remove(key) != null;
          });
      assertArrayEquals(order, seen.build().toArray());
      check();
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {0, -500, 1L << 40, Long.MIN_VALUE + 1_000})
  void consecutiveKeysAreDenseUntilTwoCollide(long first) {
    for (int capacity : new int[] {0, 5_000}) {
      reset(capacity);
      putAll(LongStream.range(first - 100, first + 1_000));
      assertTrue(isDense(map));
      assertEquals(0, reach(map));
      assertFalse(map.containsKey(first + cells(map)));
      remove(first + 500);
      check();
      put(first + 1 + cells(map));
      assertFalse(isDense(map) || hasDefended(map));
      check();
    }
  }

  @Test
  void aQueueOfIdsStaysDense() {
    putAll(LongStream.range(-3_000, -2_000));
    for (long id = -2_000; id < 8_000; id++) {
      remove(id - 1_000);
      put(id);
    }
    assertTrue(isDense(new LongIntMap(map)));
    check();
    map.trim();
    check();
  }

  @Test
  void keysThatHaveCollidedOnceMustBeConsecutiveToBeDenseAgain() {
    putAll(LongStream.range(0, 300).map(i -> 2 * i));
    for (long i = 300; i < 5_000; i++) {
      put(2 * i);
      assertFalse(isDense(map));
    }
    model.clear();
    map.clear();
    putAll(LongStream.range(0, 20_000));
    assertTrue(isDense(map));
    check();
  }

  @Test
  void keysAtBothExtremesAreNotTakenForDense() {
    putAll(
        LongStream.range(0, 500)
            .map(i -> i % 2 == 0 ? Long.MIN_VALUE + i / 2 : Long.MAX_VALUE - 255 + i / 2));
    check();
  }

  @Test
  void aRunOfKeysThatAreAllAtHomeMakesNoSearchLong() {
    reset(4_000);
    putAll(LongStream.range(0, 4_000).map(cell -> withHome(cell, 0, 0)));
    assertEquals(0, distances(map));
    assertTrue(reach(map) < 16);
    assertFalse(map.containsKey(withHome(3_999, 1, 0)));
    put(withHome(3_999, 1, 0));
    assertTrue(hasDefended(map) && reach(map) < 100);
    check();
  }

  /** They are harmless until other keys make the table change, and a rehash then has to give up. */
  @Test
  void keysThatLieInWaitForTheNextMultipliers() {
    reset(30_000);
    int capacity = map.capacity();
    put(0);
    for (int round = Keys.MULTIPLIERS.length - 1; round >= 0; round--) {
      assertFalse(hasDefended(map));
      for (int i = 0; i < 5_000; i++) {
        put(withHome(77, i * 1_001, round));
      }
    }
    assertEquals(capacity, map.capacity());
    assertTrue(distances(map) < 3L * map.size());
    check();
  }

  @Test
  void trimmingToKeysThatAllComeFromOneEnd() {
    putAll(LongStream.range(0, 40_000).map(Keys::random));
    LongStream.of(map.keys()).skip(3_000).forEach(this::remove);
    put(0);
    assertTrue(map.trim() > 0);
    assertEquals(4_096, cells(map));
    assertTrue(hasDefended(map) && distances(map) < 5L * map.size());
    check();
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 52, 6_656})
  void aSqueezedTableTakesChurnAndThenGrows(int size) {
    putAll(LongStream.range(0, size).map(Keys::random));
    map.trim();
    assertEquals(size, map.capacity());
    assertEquals(0, map.trim());
    for (int i = 0; i < 30_000; i++) {
      remove(Keys.random(i));
      put(Keys.random(i + size));
    }
    assertFalse(hasDefended(map));
    assertEquals(size, map.capacity());
    put(0);
    assertTrue(map.capacity() > size);
    check();
  }

  /** Keys wander about a moving centre, and now and then one strays. */
  @Test
  void randomWalksAgreeWithAModel() {
    int changes = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      reset(seed % 2 * 500);
      int spread = 60 + random.nextInt(80);
      for (int i = 0; i < 1_500; i++) {
        boolean wasDense = isDense(map);
        long key = i / 8 * (seed % 3 - 1L) + random.nextInt(2 * spread) - spread;
        int choice = random.nextInt(1_000);
        if (choice < 650) {
          put(key);
        } else if (choice < 994) {
          remove(key);
        } else if (choice < 996) {
          put(key + (1L << random.nextInt(64)));
        } else if (choice < 997) {
          map.trim();
        } else if (choice < 998) {
          map.clear();
          model.clear();
        } else {
          map = new LongIntMap(map);
        }
        if (wasDense != isDense(map)) {
          changes++;
          check();
        }
      }
      check();
    }
    assertTrue(changes > 200, "The walks hardly change the multiplier");
  }
}
