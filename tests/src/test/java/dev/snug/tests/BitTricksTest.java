package dev.snug.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.snug.runtime.Hashing;
import dev.snug.runtime.Ordering;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The runtime's arithmetic, against the JDK's comparisons and against collisions. */
class BitTricksTest {
  private static final double[] DOUBLES = {
    Double.NEGATIVE_INFINITY,
    -2,
    -1,
    -0.0,
    0.0,
    Float.MIN_VALUE,
    1,
    1.5,
    Float.MAX_VALUE,
    Double.NaN
  };
  private static final long[] LONGS = {
    Long.MIN_VALUE, Integer.MIN_VALUE, -1, 0, 1, Integer.MAX_VALUE, Long.MAX_VALUE
  };

  private static int mask(int comparison) {
    return comparison < 0 ? -1 : 0;
  }

  @Test
  void floatingPointIsOrderedAsByTheWrappers() {
    for (double a : DOUBLES) {
      for (double b : DOUBLES) {
        assertEquals(mask(Double.compare(a, b)), Ordering.below(a, b));
        assertEquals(
            mask(Float.compare((float) a, (float) b)), Ordering.below((float) a, (float) b));
      }
    }
  }

  @Test
  void integersAndBooleansAreOrderedAsByTheWrappers() {
    for (long a : LONGS) {
      for (long b : LONGS) {
        assertEquals(mask(Long.compare(a, b)), Ordering.below(a, b));
        assertEquals(mask(Integer.compare((int) a, (int) b)), Ordering.below((int) a, (int) b));
        for (long then : LONGS) {
          assertEquals(
              mask(a != b ? Long.compare(a, b) : Long.compare(then, 0)),
              Ordering.below(a, b, then, 0));
        }
        assertEquals(mask(Boolean.compare(a > 0, b > 0)), Ordering.below(a > 0, b > 0));
      }
    }
  }

  @Test
  void everyBitOfEveryCharacterCountsInATextHash() {
    Set<Integer> hashes = new HashSet<>();
    int texts = 0;
    for (int length = 1; length <= 9; length++) {
      for (int bit = 0; bit < length * Character.SIZE; bit++, texts++) {
        char[] text = new char[length];
        text[bit / Character.SIZE] = (char) (1 << (bit % Character.SIZE));
        hashes.add(Hashing.text(new String(text), 0xd1342543de82ef95L));
      }
    }
    assertEquals(texts, hashes.size());
  }
}
