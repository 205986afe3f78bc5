package dev.snug.examples.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.snug.runtime.Container;
import dev.snug.runtime.MultiTable;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The code that the README and the reference pages show, and the results that they state. */
class ManualTest {
  @Test
  void countsVisits() {
    CellIntMap visits = new CellIntMap();
    visits.addTo(new Cell(3, 4), 1); // the JIT allocates no Cell
    visits.addTo(new Cell(3, 4), 1);
    int count = visits.getOrDefault(new Cell(3, 4), 0); // 2
    Map<Cell, Integer> view = visits.asMap(); // live, for code that wants java.util

    assertEquals(2, count);
    assertEquals(Map.of(new Cell(3, 4), 2), view);
  }

  @Test
  void usesComponents() {
    CellIntMap visits = new CellIntMap();
    visits.addTo(3, 4, 1); // the key by its components
    boolean seen = visits.containsKey(3, 4);

    LongQuoteMap quotes = new LongQuoteMap();
    quotes.set(7, new Quote(10_150, 200, 1));
    long price = quotes.getPrice(7, -1); // one component of the value

    assertEquals(List.of(true, 10_150L), List.of(seen, price));
  }

  @Test
  void sortsQuotes() {
    QuoteArrayList quotes = new QuoteArrayList();
    quotes.add(new Quote(10_150, 200, 1));
    quotes.add(new Quote(10_100, 50, 2));
    quotes.sortByPrice(); // by radix, with no comparator
    long best = quotes.getPrice(0); // 10_100

    assertEquals(10_100, best);
    assertEquals(36, PersonArrayList.of(new Person("Ada", 36)).getAge(0));
  }

  @Test
  void hidesALayoutBehindAnInterface() {
    for (Ids ids : List.of(new IntHashSet(), new IntArrayList())) {
      ids.add(7);
      assertEquals(7, ids.stream().sum());
    }
  }

  @Test
  void iteratesWithACursor() {
    IntFloatMap weights = IntFloatMap.copyOf(Map.of(1, 1f, 2, 0.01f));

    for (IntFloatMap.Cursor cursor = weights.cursor(); cursor.moveNext(); ) {
      if (cursor.value() < 0.1f) {
        cursor.remove();
      } else {
        cursor.setValue(cursor.value() / 2);
      }
    }

    assertEquals(Map.of(1, 0.5f), weights.asMap());
  }

  @Test
  void namesEachContainerAsTheReferenceSays() {
    IntObjectSortedMap<String> names = IntObjectSortedMap.copyOf(Map.of(2, "b", 1, "a"));

    assertEquals("{1=a, 2=b}", names.toString());
    assertEquals("[2, 1]", LongArraySet.of(2, 1, 2).toString());
    assertEquals(1, Digests.of(new byte[] {1}, new byte[] {1}).size());
  }

  private record Basket(
      IntFloatMap weights,
      LongArraySet ids,
      IntObjectSortedMap<String> names,
      IntEdgeMultimap edges) {
    static Basket of(int... keys) {
      Basket basket =
          new Basket(
              new IntFloatMap(),
              new LongArraySet(),
              new IntObjectSortedMap<>(),
              new IntEdgeMultimap());
      for (int key : keys) {
        basket.weights.put(key, 1);
        basket.ids.add(key);
        basket.names.put(key, "");
        basket.edges.put(key, new Edge(key, 1));
      }
      return basket;
    }
  }

  private static void assertSameFields(Basket actual, Basket expected) {
    assertThat(actual)
        .usingRecursiveComparison()
        .withEqualsForType(Container::equals, Container.class)
        .withEqualsForType(MultiTable::equals, MultiTable.class)
        .isEqualTo(expected);
  }

  @Test
  void comparesRecursivelyByEntries() {
    Basket roomy = Basket.of(2, 1);
    roomy.weights.ensureCapacity(100);
    assertSameFields(roomy, Basket.of(1, 2));
    assertThrows(AssertionError.class, () -> assertSameFields(roomy, Basket.of(1, 3)));
  }
}
