package dev.snug.tests.multi;

import static dev.snug.tests.support.Dynamic.call;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.snug.tests.support.Fn;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.BaseStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What may, and may not, be written during a loop over a multimap. */
@ParameterizedClass
@MethodSource("dev.snug.tests.multi.Specimen#all")
class MultimapLoopsTest {
  private final Specimen specimen;
  private final Pairs pairs;
  private final Object key;

  MultimapLoopsTest(Specimen specimen) {
    this.specimen = specimen;
    pairs = new Pairs(specimen);
    key = specimen.key().sample(0);
  }

  private void fill(int keyNumber, int from, int count) {
    for (int i = from; i < from + count; i++) {
      pairs.put(specimen.key().sample(keyNumber), specimen.value().sample(i));
    }
  }

  private Iterator<?> iterator() {
    return ((Iterable<?>) call(pairs.multimap, "get", key)).iterator();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 32, 60})
  void aLoopOverOneKeyGoesOnWhileOthersAreWritten(int count) {
    fill(1, 0, 5);
    fill(0, 0, count + 1);
    // In a large set, this leaves a hole for trim to close.
    pairs.model.remove(key, call(pairs.multimap, "removeAt", key, 0));
    List<Object> seen = new ArrayList<>();
    for (Object value : (Iterable<?>) call(pairs.multimap, "get", key)) {
      seen.add(value);
      int other = 1 + seen.size() % 8;
      fill(other, 10 * seen.size(), 10);
      if (seen.size() % 3 == 0) {
        pairs.multimap.trim();
      } else if (seen.size() % 5 == 0) {
        call(pairs.multimap, "removeAll", specimen.key().sample(other));
        pairs.model.removeAll(specimen.key().sample(other));
      }
    }
    assertEquals(pairs.valuesOf(key), seen);
    pairs.checkAll(pairs.multimap);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 32, 60})
  void aChangeOfItsOwnCountStopsIt(int count) {
    List<Runnable> changes =
        List.of(
            () -> fill(0, 100, 1),
            () -> call(pairs.multimap, "removeAt", key, 0),
            () -> call(pairs.multimap, "removeAll", key),
            pairs.multimap::clear);
    for (Runnable change : changes) {
      refill(count);
      Iterator<?> values = iterator();
      values.next();
      change.run();
      assertThrows(ConcurrentModificationException.class, values::hasNext);
      assertThrows(ConcurrentModificationException.class, values::next);

      refill(count);
      assertThrows(
          ConcurrentModificationException.class,
          () -> call(pairs.multimap, "forEach", key, Fn.running(change, null)));
    }
    refill(count + 1);
    Iterator<?> streamed =
        ((BaseStream<?, ?>) call(call(pairs.multimap, "get", key), "stream")).iterator();
    streamed.next();
    fill(0, 100, 1);
    assertThrows(ConcurrentModificationException.class, streamed::next);
  }

  private void refill(int count) {
    pairs.multimap.clear();
    pairs.model.clear();
    fill(0, 0, count);
  }

  @Test
  void anIteratorEndsAndCannotRemove() {
    assertFalse(iterator().hasNext());
    fill(0, 0, 1);
    Iterator<?> values = iterator();
    values.next();
    assertThrows(UnsupportedOperationException.class, values::remove);
    assertThrows(NoSuchElementException.class, values::next);
  }

  @ParameterizedTest
  @ValueSource(strings = {"forEach", "removeIf"})
  void aCallbackOnPairsMayNotWrite(String method) {
    fill(0, 0, 3);
    fill(1, 0, 40);
    assertThrows(
        ConcurrentModificationException.class,
        () -> call(pairs.multimap, method, Fn.running(() -> fill(1, 100, 1), true)));
    pairs.checkAll(pairs.multimap);
  }

  @Test
  void aLoopOverKeysMayWriteValuesAndRemoveItsOwnKey() {
    for (int number = 0; number < 9; number++) {
      fill(number, 0, 1 + 6 * number);
    }
    List<Object> seen = new ArrayList<>();
    Fn action =
        arguments -> {
          seen.add(arguments[0]);
          pairs.put(arguments[0], specimen.value().sample(200));
          if (seen.size() % 2 == 0) {
            call(pairs.multimap, "removeAll", arguments[0]);
            pairs.model.removeAll(arguments[0]);
          }
          return null;
        };
    call(pairs.multimap, "forEachKey", action);
    assertEquals(9, seen.stream().distinct().count());
    pairs.checkAll(pairs.multimap);
    assertThrows(
        ConcurrentModificationException.class,
        () -> call(pairs.multimap, "forEachKey", Fn.running(() -> fill(9, 0, 1), null)));
  }

  @Test
  void aCursorSeeksAfterAnyChange() {
    fill(0, 0, 3);
    Object cursor = call(pairs.multimap, "cursor");
    assertThrows(IllegalStateException.class, () -> call(cursor, "values"));
    fill(1, 0, 40);
    assertThrows(ConcurrentModificationException.class, () -> call(cursor, "moveNext"));
    assertEquals(true, call(cursor, "moveTo", key));
    fill(0, 3, 40);
    Pairs.checkView(pairs.valuesOf(key), call(cursor, "values"));
    assertEquals(false, call(cursor, "moveTo", specimen.key().sample(2)));
    assertThrows(IllegalStateException.class, () -> call(cursor, "key"));
  }
}
