package dev.snug.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.tests.types.ObjectSortedSet;
import dev.snug.tests.types.StringIntSortedMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Copies of sorted collections that have a comparator. */
class CopyOfSortedTest {
  @Test
  void ofASet() {
    TreeSet<String> source = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    source.addAll(List.of("a", "B", "c"));
    ObjectSortedSet<String> copy = ObjectSortedSet.copyOfSorted(source);
    assertSame(source.comparator(), copy.comparator());
    assertEquals(List.of("a", "B", "c"), copy.asList());
    assertTrue(copy.contains("A"));
    assertEquals(List.of("B", "a", "c"), ObjectSortedSet.copyOf(source).asList());
    assertEquals(
        List.of("c", "B", "a"),
        ObjectSortedSet.copyOfSorted(copy.asSet().descendingSet()).asList());
  }

  @Test
  void ofAMap() {
    TreeMap<String, Integer> source = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    source.putAll(Map.of("a", 1, "B", 2));
    assertEquals(1, StringIntSortedMap.copyOfSorted(source).get("A"));
    assertEquals("{B=2, a=1}", StringIntSortedMap.copyOf(source).toString());
    assertNull(StringIntSortedMap.copyOfSorted(new TreeMap<>(Map.of("a", 1))).comparator());
  }
}
