package dev.snug.tests.multi;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.tests.types.IntArrayList;
import dev.snug.tests.types.IntIntDistinctMultimap;
import dev.snug.tests.types.IntIntMultimap;
import dev.snug.tests.types.LongQuoteSortedMultimap;
import dev.snug.tests.types.ObjectObjectDistinctMultimap;
import dev.snug.tests.types.Quote;
import dev.snug.tests.types.StringLongDistinctMultimap;
import dev.snug.tests.types.StringStringOrderedMultimap;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jol.info.GraphLayout;

/** The methods of a multimap that only some have, or that the model test cannot call by name. */
class MultimapMethodsTest {
  @Test
  void copyOfLeavesOutEmptyCollections() {
    IntIntMultimap multimap = IntIntMultimap.copyOf(Map.of(1, List.of(2, 2), 3, Set.<Integer>of()));
    assertEquals(Map.of(1, List.of(2, 2)), multimap.asMap());
  }

  @Test
  void aCollectorKeepsTheOrderInParallel() {
    List<Integer> numbers = IntStream.range(0, 5_000).boxed().toList();
    assertEquals(
        numbers.stream().collect(groupingBy(number -> number % 7)),
        numbers.parallelStream().collect(IntIntMultimap.collector(n -> n % 7, n -> n)).asMap());
  }

  @Test
  void unboxedValuesGoBothWays() {
    IntIntMultimap multimap = new IntIntMultimap(100);
    assertTrue(multimap.putAll(1, IntArrayList.of(5, 6)));
    assertTrue(multimap.putAll(1, multimap.get(1)));
    assertTrue(multimap.putAll(multimap));
    assertEquals(IntArrayList.of(5, 6, 5, 6, 5, 6, 5, 6), IntArrayList.copyOf(multimap.get(1)));
    assertArrayEquals(new int[] {1}, multimap.keySet().toArray());
    assertEquals(44, multimap.get(1).stream().parallel().sum());
  }

  @Test
  void theOrderOfValuesCountsOnlyInAList() {
    Map<Integer, List<Integer>> forwards = Map.of(0, List.of(1, 2));
    Map<Integer, List<Integer>> backwards = Map.of(0, List.of(2, 1));
    assertNotEquals(IntIntMultimap.copyOf(forwards), IntIntMultimap.copyOf(backwards));
    assertEquals(IntIntDistinctMultimap.copyOf(forwards), IntIntDistinctMultimap.copyOf(backwards));
  }

  @Test
  void theMapIsLiveAndCannotBeWritten() {
    IntIntDistinctMultimap multimap = new IntIntDistinctMultimap();
    Map<Integer, Set<Integer>> map = multimap.asMap();
    multimap.put(1, 2);
    Set<Integer> values = map.get(1);
    multimap.put(1, 3);
    assertEquals(Set.of(2, 3), values);
    assertNull(map.get(2));
    assertThrows(UnsupportedOperationException.class, () -> map.remove(1));
    assertThrows(UnsupportedOperationException.class, () -> map.keySet().clear());
    assertThrows(UnsupportedOperationException.class, () -> values.remove(2));
    assertThrows(UnsupportedOperationException.class, () -> multimap.get(1).asList().clear());
  }

  @Test
  void everyKindOfLoopNoticesAChangeOfTheCount() {
    List<BiConsumer<IntIntMultimap.Values, Consumer<Integer>>> loops =
        List.of(
            (values, action) -> values.stream().forEach(action::accept),
            (values, action) -> values.asList().stream().forEach(action),
            (values, action) -> values.asList().listIterator().forEachRemaining(action),
            (values, action) ->
                values.asList().subList(0, 3).listIterator().forEachRemaining(action));
    for (int i = 0; i < loops.size(); i++) {
      BiConsumer<IntIntMultimap.Values, Consumer<Integer>> loop = loops.get(i);
      // As in java.util, a sublist asks nothing after its last element.
      for (int at : i == 3 ? List.of(0, 1) : List.of(0, 1, 2)) {
        IntIntMultimap multimap = IntIntMultimap.copyOf(Map.of(1, List.of(0, 1, 2)));
        assertThrows(
            ConcurrentModificationException.class,
            () -> loop.accept(multimap.get(1), value -> multimap.remove(1, value == at ? at : -1)));
      }
    }
  }

  @Test
  void valuesOfATypeParameterFillATypedArray() {
    ObjectObjectDistinctMultimap<Integer, String> multimap = new ObjectObjectDistinctMultimap<>();
    multimap.put(1, "a");
    String[] values = multimap.get(1).toArray(new String[0]);
    assertArrayEquals(new String[] {"a"}, values);
  }

  @Test
  void referencesMayBeNull() {
    StringStringOrderedMultimap multimap = new StringStringOrderedMultimap();
    multimap.put(null, null);
    multimap.put(null, "a");
    assertEquals(Arrays.asList(null, "a"), multimap.asMap().get(null));
    assertTrue(multimap.get(null).asList().contains(null));
    assertTrue(multimap.remove(null, null));
    assertEquals("{null=[a]}", multimap.toString());
  }

  @ParameterizedTest
  @ValueSource(ints = {9, 500})
  void componentsAreReadAndSortedByStably(int count) {
    LongQuoteSortedMultimap multimap = new LongQuoteSortedMultimap();
    assertThrows(NoSuchElementException.class, multimap::firstKey);
    List<Quote> quotes = new ArrayList<>();
    IntStream.range(0, count).forEach(i -> quotes.add(new Quote(-i, i * 7 % 3 - 1, i)));
    multimap.putAll(4, quotes);
    multimap.sortValuesBySize();
    quotes.sort(Comparator.comparing(Quote::size));
    assertEquals(quotes, multimap.get(4).asList());
    assertEquals(quotes.get(5).venue(), multimap.get(4).getVenue(5));
    assertThrows(IndexOutOfBoundsException.class, () -> multimap.get(4).getPrice(count));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\u00e9t\u00e9", "a key of more than fifteen bytes"})
  void slicesFindPackedAndPlainKeys(String key) {
    String text = "<" + key + ">";
    byte[] utf8 = text.getBytes(UTF_8);
    int end = utf8.length - 1;

    StringLongDistinctMultimap packed = new StringLongDistinctMultimap();
    StringLongDistinctMultimap.Values early = packed.slices().get(utf8, 1, end);
    assertTrue(packed.slices().put(text, 1, text.length() - 1, 1));
    assertFalse(packed.slices().put(utf8, 1, end, 1));
    assertTrue(packed.slices().put(ByteBuffer.wrap(utf8), 1, end, 2));
    assertEquals(Map.of(key, Set.of(1L, 2L)), packed.asMap());
    assertEquals(List.of(1L, 2L), early.asList());
    assertEquals(2, packed.asReadOnly().slices().count(utf8, 1, end));
    assertFalse(packed.slices().containsKey(utf8, 0, end));

    StringStringOrderedMultimap plain = new StringStringOrderedMultimap();
    plain.slices().put(utf8, 1, end, "a");
    StringStringOrderedMultimap.Values found = plain.slices().get(text, 1, text.length() - 1);
    plain.put(key, "b");
    assertEquals(List.of("a", "b"), found.asList());
    assertThrows(IndexOutOfBoundsException.class, () -> plain.slices().put(utf8, 1, 99, "c"));
    assertEquals(1, plain.keyCount());
  }

  @Test
  void trimLeavesNoSpareRoomForValues() {
    IntIntMultimap multimap = new IntIntMultimap();
    IntIntMultimap firsts = new IntIntMultimap();
    for (int i = 0; i < 17_000; i++) {
      multimap.put(i % 1_000, i);
    }
    multimap.forEachKey(key -> firsts.put(key, 0));
    multimap.trim();
    firsts.trim();
    long more =
        GraphLayout.parseInstance(multimap).totalSize()
            - GraphLayout.parseInstance(firsts).totalSize();
    assertEquals(16_000.0 * Integer.BYTES, (double) more, 1_500.0);
  }
}
