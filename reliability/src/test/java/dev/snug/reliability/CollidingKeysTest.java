package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.runtime.Container;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Primitive and flat keys of any pattern load and are found in about as few probes as random ones.
 */
class CollidingKeysTest {
  private static final int LARGE = 430_000;
  private static final int SMALL = 20_000;

  /** The ways in which a map of longs is searched. */
  enum Form {
    LINEAR(LongIntMap::new, 7),
    WIDE_LINEAR(LongPairMap::new, new Pair(1, 2)),
    UNORDERED(LongQuadMap::new, new Quad(1, 2, 3, 4)),
    ORDERED(LongIntOrderedMap::new, 7);

    @SuppressWarnings("ImmutableEnumChecker") // An Integer or a record.
    final Object value;

    @SuppressWarnings("ImmutableEnumChecker") // It has no state.
    private final Supplier<Container> empty;

    Form(Supplier<Container> empty, Object value) {
      this.value = value;
      this.empty = empty;
    }

    Load empty() {
      return new Load(empty.get(), value);
    }

    Load load(IntFunction<Long> keys) {
      return empty().addCheaply(SMALL, keys);
    }
  }

  @ParameterizedTest
  @EnumSource
  void multiplesOfPowersOfTwo(Form form) {
    int highest = Long.numberOfLeadingZeros(SMALL);
    for (int bits = highest; bits >= 0; bits -= 3) {
      int shift = bits;
      form.load(i -> (long) i << shift);
    }
  }

  @ParameterizedTest
  @EnumSource
  void highBitsOnly(Form form) {
    form.load(Long::reverse);
  }

  @ParameterizedTest
  @EnumSource
  void multiplesOfAFibonacciNumber(Form form) {
    assertTrue(form.load(i -> i * 4_807_526_976L).probes.hasDefended());
  }

  @ParameterizedTest
  @EnumSource
  void keysMadeWithTheInverseOfEachFixedMultiplier(Form form) {
    assertTrue(form.load(i -> Keys.againstEachMultiplier(i, SMALL)).probes.hasDefended());
  }

  /** No one probe is long here: it is their sum that must be noticed. */
  @ParameterizedTest
  @EnumSource
  void manySmallClusters(Form form) {
    Load load = form.load(i -> Keys.withHash(Keys.random(i / 200) + i, 0));
    assertTrue(load.probes.hasDefended());
  }

  @ParameterizedTest
  @ValueSource(classes = {DoubleHashSet.class, DoubleArraySet.class})
  void wholeNumberDoubles(Class<? extends Container> type) {
    new Load(Subject.create(type), null).addCheaply(SMALL, i -> (double) i);
  }

  @ParameterizedTest
  @ValueSource(classes = {CellHashSet.class, CellArraySet.class})
  void grids(Class<? extends Container> type) {
    for (int width : new int[] {1, 16, 141, 1024, SMALL}) {
      new Load(Subject.create(type), null)
          .addCheaply(SMALL, i -> new Cell(i % width - 8, i / width - 8));
    }
  }

  @Test
  @Tag("slow")
  void largeTables() {
    new Load(new CellHashSet(), null).addCheaply(LARGE, i -> new Cell(i % 700, i / 700));
    Form.UNORDERED.empty().addCheaply(LARGE, i -> Keys.againstEachMultiplier(i, LARGE));
    Form.WIDE_LINEAR.empty().addCheaply(LARGE, i -> Keys.againstEachMultiplier(i, LARGE));
  }

  @ParameterizedTest
  @ValueSource(classes = {PairHashSet.class, PairArraySet.class})
  void recordsWhoseWordsCancel(Class<? extends Container> type) {
    List<IntFunction<Pair>> patterns =
        List.of(
            i -> new Pair(i, i),
            i -> new Pair(i, -i),
            i -> new Pair(i, -31L * i),
            i -> new Pair(i, -i * Keys.MULTIPLIERS[0]),
            i -> new Pair(Long.reverse(i), Long.reverse(i)),
            i -> new Pair(Long.reverse(i % 128), Long.reverse(i / 128)));
    patterns.forEach(keys -> new Load(Subject.create(type), null).addCheaply(SMALL, keys));
    Load crafted = new Load(Subject.create(type), null).addCheaply(SMALL, Keys::cancelling);
    assertTrue(crafted.probes.hasDefended());
  }

  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void copyOrderIntoANewAndAHalfFullMap(Form form) {
    int count = SMALL;
    long[] order = randomMap(4 * count).keys();
    assertTrue(form.empty().addCheaply(count, i -> order[i]).probes.hasDefended());
    form.empty().addCheaply(count / 2, i -> Keys.random(~i)).addCheaply(count / 2, i -> order[i]);
  }

  /** Each copy goes into a map that has the same multiplier, until the fixed ones are used up. */
  @Test
  void repeatedCopies() {
    LongIntMap source = randomMap(SMALL);
    for (int round = 0; round < 2 * Keys.MULTIPLIERS.length; round++) {
      long[] order = source.keys();
      LongIntMap copy = new LongIntMap(source);
      copy.clear();
      copy.trim();
      assertTrue(new Load(copy, 7).addCheaply(SMALL, i -> order[i]).probes.hasDefended());
      source = copy;
    }
  }

  @ParameterizedTest
  @EnumSource
  void shrinkingToKeysWithNeighbouringHashes(Form form) {
    int count = 4 * SMALL;
    long[] order = randomMap(count).keys();
    Load load = form.empty();
    for (int i = 0; i < count; i++) {
      load.subject.put(Keys.random(i), form.value);
    }
    for (int i = count / 8; i < count; i++) {
      assertTrue(load.subject.keys.remove(order[i]));
    }
    assertTrue(load.subject.container.trim() > 0);
    assertTrue(load.probes.searchForAll() <= 2L * count / 8);
    for (int i = 0; i < count; i++) {
      assertEquals(i < count / 8, load.subject.keys.contains(order[i]));
    }
  }

  @Test
  void aCopyInIterationOrderHasARepeatableOrder() {
    LongIntMap source = randomMap(SMALL);
    assertArrayEquals(
        LongIntMap.copyOf(source.asMap()).keys(), LongIntMap.copyOf(source.asMap()).keys());
  }

  @ParameterizedTest
  @EnumSource
  void randomKeysAndChurnNeverChangeTheMultiplier(Form form) {
    int[] sizes =
        switch (form) {
          case LINEAR -> new int[] {23, 39, 159, 1_279, 20_479};
          case WIDE_LINEAR -> new int[] {11, 47, 191, 1_535, 98_303};
          default -> new int[] {7, 31, 127, 1_023, 81_919};
        };
    for (int size : sizes) {
      Load load = form.empty();
      for (int i = 0; i < size + 100_000; i++) {
        load.subject.put(Keys.random(i), form.value);
        assertEquals(i >= size, load.subject.keys.remove(Keys.random(i - size)));
      }
      assertFalse(load.probes.hasDefended());
      assertEquals(size + 1, load.subject.container.capacity());
      assertTrue(load.probes.searchForAll() <= 2L * size);
    }
  }

  /** A table with a path that is just short of too long must not be rebuilt at every insertion. */
  @ParameterizedTest
  @EnumSource
  void oneKeyThatComesAndGoesAtTheEndOfALongPath(Form form) {
    Load load = form.empty();
    load.subject.container.ensureCapacity(2 * SMALL);
    load.addCheaply(SMALL, Keys::random)
        .assertLongPathIsNotRebuiltForEver(i -> Keys.withHash(i + 2, 0));
  }

  private static LongIntMap randomMap(int count) {
    LongIntMap map = new LongIntMap();
    for (int i = 0; i < count; i++) {
      map.put(Keys.random(i), i);
    }
    return map;
  }
}
