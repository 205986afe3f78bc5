package dev.snug.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.snug.tests.types.DoubleDoubleDescendingMap;
import dev.snug.tests.types.IntDescendingSet;
import dev.snug.tests.types.ObjectDescendingSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** What the models do not reach of a descending container. */
class DescendingTest {
  @Test
  void aStreamOfPrimitivesCanStillBeSorted() {
    IntDescendingSet set = IntDescendingSet.of(2, 3, 1);
    assertArrayEquals(new int[] {3, 2, 1}, set.stream().toArray());
    assertArrayEquals(new int[] {1, 2, 3}, set.stream().sorted().toArray());
    assertArrayEquals(new int[] {1, 2, 3}, set.asReadOnly().stream().sorted().toArray());
    assertEquals(List.of(1, 2, 3), set.asSet().stream().sorted().toList());
    DoubleDoubleDescendingMap map =
        DoubleDoubleDescendingMap.of(new double[] {1, 2}, new double[2]);
    assertArrayEquals(new double[] {1, 2}, map.keySet().stream().sorted().toArray());
  }

  @Test
  void theViewGivesItsOrderToATreeSet() {
    IntDescendingSet set = IntDescendingSet.of(2, 3, 1);
    assertEquals(Collections.reverseOrder(), set.asSet().comparator());
    TreeSet<Integer> copy = new TreeSet<>(set.asSet());
    copy.add(4);
    assertEquals(List.of(4, 3, 2, 1), List.copyOf(copy));
  }

  @Test
  void aComparatorMayReturnTheNumberThatHasNoNegative() {
    Comparator<String> extreme = (a, b) -> a.compareTo(b) < 0 ? Integer.MIN_VALUE : a.compareTo(b);
    ObjectDescendingSet<String> set = new ObjectDescendingSet<>(extreme);
    set.add("c");
    set.append("b");
    set.append("e");
    set.addAll(List.of("a", "d", "f"));
    assertEquals(List.of("f", "e", "d", "c", "b", "a"), set.asList());
    assertEquals(2, set.countInRange("e", "c"));
    assertSame(extreme, set.comparator());
  }
}
