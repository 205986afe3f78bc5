package dev.snug.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.tests.support.Dynamic;
import dev.snug.tests.types.Label;
import dev.snug.tests.types.LabelArrayList;
import dev.snug.tests.types.LongLabelMap;
import dev.snug.tests.types.LongSpanMap;
import dev.snug.tests.types.LongSpanOrderedMap;
import dev.snug.tests.types.LongSpanSortedMap;
import dev.snug.tests.types.Span;
import dev.snug.tests.types.SpanArrayList;
import dev.snug.tests.types.Tripwire;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A setter stores what the record's constructor makes of the other components, in any word. */
class SettersTest {
  private static final Span NEIGHBOUR = new Span(-1, -1, 1);

  @ParameterizedTest
  @ValueSource(classes = {LongSpanMap.class, LongSpanOrderedMap.class, LongSpanSortedMap.class})
  void underACursor(Class<?> type) {
    Object map = Dynamic.construct(type);
    Object at = Dynamic.call(map, "cursor");
    Dynamic.call(at, "moveToOrPut", 1L, NEIGHBOUR);
    Dynamic.call(at, "moveToOrPut", 2L, new Span(3, 5, 0.5));
    Dynamic.call(at, "setLow", 9L);
    assertEquals(List.of(5L, 9L), List.of(Dynamic.call(at, "getLow"), Dynamic.call(at, "getHigh")));
    assertEquals(5L, Dynamic.call(at, "addToHigh", -7L), "the component that was stored");
    assertThrows(IllegalArgumentException.class, () -> Dynamic.call(at, "addToWeight", -1.0));
    assertTrue(Tripwire.trips(0, () -> Dynamic.call(at, "addToWeight", 8.0)));
    assertFalse(Tripwire.trips(1, () -> Dynamic.call(at, "addToWeight", 1.0)), "it runs once");
    assertEquals(Map.of(1L, NEIGHBOUR, 2L, new Span(2, 5, 1.5)), Dynamic.call(map, "asMap"));
  }

  @Test
  void inAList() {
    SpanArrayList list = SpanArrayList.of(NEIGHBOUR, new Span(3, 5, 0.5), NEIGHBOUR);
    list.setHigh(1, 2);
    assertEquals(List.of(2L, 3L), List.of(list.getLow(1), list.getHigh(1)));
    assertThrows(IllegalArgumentException.class, () -> list.setWeight(1, -1));
    list.setWeight(1, Double.NaN);
    assertEquals(List.of(NEIGHBOUR, new Span(2, 3, Double.NaN), NEIGHBOUR), list.asList());
  }

  @Test
  void betweenWordsAndReferences() {
    LabelArrayList list = LabelArrayList.of(new Label("abcde", 9, 0));
    LongLabelMap.Cursor at = new LongLabelMap().cursor();
    at.moveToOrPut(0, list.get(0));
    list.setWidth(0, 2);
    assertEquals(2, at.addToWidth(-7));
    assertEquals(List.of("ab", "ab"), List.of(list.getText(0), at.getText()));
    list.setWidth(0, 8);
    at.setWidth(8);
    list.setText(0, "abcdefghij");
    at.setText("abcdefghij");
    assertEquals(List.of(8L, 8L), List.of(list.getStamp(0), at.getStamp()));
    assertEquals(List.of("abcdefgh", "abcdefgh"), List.of(list.getText(0), at.getText()));
  }
}
