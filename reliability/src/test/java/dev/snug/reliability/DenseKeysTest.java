package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.runtime.Container;
import dev.snug.runtime.indexed.IndexProbes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An index is dense while its keys lie close together, and loses none when that changes. */
@ParameterizedClass
@ValueSource(classes = {LongQuadMap.class, LongIntOrderedMap.class})
class DenseKeysTest {
  private static final long[] STARTS = {0, 1, -30, 1L << 40, Long.MAX_VALUE - 30};

  private final Class<? extends Container> type;

  DenseKeysTest(Class<? extends Container> type) {
    this.type = type;
  }

  /** A map, with a model that gets the same writes. */
  private final class Checked {
    final Load load =
        new Load(Subject.create(type), type == LongQuadMap.class ? new Quad(1, 2, 3, 4) : 7);
    final Container map = load.subject.container;
    final IndexProbes index = new IndexProbes(map);
    final Set<Object> model = new HashSet<>();

    Checked(int capacity) {
      map.ensureCapacity(capacity);
    }

    void put(long key) {
      assertEquals(!model.add(key), load.subject.keys.contains(key));
      load.add(key);
    }

    Checked putRange(long first, int count, long step) {
      LongStream.range(0, count).forEach(i -> put(first + i * step));
      return this;
    }

    void remove(long key) {
      assertEquals(model.remove(key), load.subject.keys.remove(key));
    }

    /** Also asks for keys with the low bits of present ones. */
    void check() {
      assertEquals(model, new HashSet<>(load.subject.keys));
      for (Object key : model) {
        long twin = (Long) key + (1L << 32);
        assertTrue(load.subject.keys.contains(key));
        assertEquals(model.contains(twin), load.subject.keys.contains(twin));
      }
    }

    void check(boolean dense) {
      assertEquals(dense, index.isDense());
      assertTrue(index.reach() <= (dense ? 0 : 8));
      assertFalse(load.probes.hasDefended());
      check();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 3_000})
  void consecutiveKeysAreDenseUntilTwoCollide(int capacity) {
    for (long start : STARTS) {
      for (int step : new int[] {1, -1}) {
        Checked table = new Checked(capacity).putRange(start, 1_000, step);
        table.check(true);
        table.put(start + (1L << 32));
        table.check(false);
      }
    }
  }

  @Test
  void trimmingBelowTheSpanOfTheKeysHashesThem() {
    Checked table = new Checked(0).putRange(0, 1_100, 1);
    LongStream.range(100, 1_000).forEach(table::remove);
    assertTrue(table.map.trim() > 0);
    table.check(false);
  }

  @Test
  void idsThatArriveInRandomOrderEndUpDense() {
    List<Long> ids = new ArrayList<>(LongStream.range(0, 5_000).boxed().toList());
    Collections.shuffle(ids, new Random(1));
    Checked table = new Checked(0);
    ids.forEach(table::put);
    table.check(true);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void aQueueOfIdsStaysDenseAndIsNeverRebuilt(int step) {
    int size = 1_024;
    Checked table = new Checked(0).putRange(-5_000L * step, size, step);
    int rebuilds = table.load.probes.rebuilds();
    for (long i = -5_000; i < 5_000; i++) {
      table.remove(i * step);
      table.put((i + size) * step);
    }
    assertEquals(size, table.map.capacity());
    assertEquals(rebuilds, table.load.probes.rebuilds());
    table.check(true);
  }

  /** Keys wander about a moving centre, and now and then one strays. */
  @Test
  void randomWalksAgreeWithAModel() {
    int changes = 0;
    int walks = 200;
    for (int seed = 0; seed < walks; seed++) {
      Random random = new Random(seed);
      Checked table = new Checked(seed % 2 * 500);
      long centre = STARTS[seed % STARTS.length];
      int spread = 40 + random.nextInt(40);
      int drift = random.nextInt(3) - 1;
      for (int i = 0; i < 1_500; i++) {
        boolean wasDense = table.index.isDense();
        centre += i % 4 == 0 ? drift : 0;
        long key = centre + random.nextInt(2 * spread) - spread;
        int choice = random.nextInt(1_000);
        if (choice < 600) {
          table.put(key);
        } else if (choice < 996) {
          table.remove(key - (long) drift * spread);
        } else if (choice < 998) {
          table.put(key + (1L << random.nextInt(64)));
        } else {
          table.map.trim();
        }
        if (wasDense != table.index.isDense()) {
          changes++;
          table.check();
        }
      }
      table.check();
    }
    assertTrue(changes > walks, "The walks hardly change the multiplier");
  }
}
