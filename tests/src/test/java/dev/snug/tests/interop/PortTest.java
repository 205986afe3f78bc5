package dev.snug.tests.interop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import dev.snug.runtime.IntCollection;
import dev.snug.tests.types.ByteHashSet;
import dev.snug.tests.types.IntArraySet;
import dev.snug.tests.types.IntIntMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

/** What code that was written for another library, or for an earlier Snug, relies on. */
class PortTest {
  @Test
  void aProgramGivesTheSameOutputOnFastutilAndOnSnug() {
    int[] orders = new Random(1).ints(2_000, 0, 300).toArray();
    assertEquals(OnFastutil.run(orders), OnSnug.run(orders));
  }

  @Test
  void aDefaultValueIsForGetAlone() {
    LastSeen map = new LastSeen();
    assertEquals(
        List.of(-1, -1, 7), List.of(map.get(3), map.asReadOnly().get(3), map.getOrDefault(3, 7)));
    assertFalse(map.containsKey(3) || map.asMap().get(3) != null);
    assertEquals(2, map.addTo(3, 2));
  }

  /**
   * That this compiles is most of the test. The overload of an argument's own type picks the list.
   */
  @Test
  void noCallOfForEachIsAmbiguousOrBoxed() {
    List<Object> seen = new ArrayList<>();
    class Sink {
      void take(int unboxed) {
        seen.add(unboxed);
      }

      void take(Object boxed) {
        seen.add("boxed " + boxed);
      }
    }
    Sink sink = new Sink();
    IntArraySet set = IntArraySet.of(1);
    IntConsumer variable = sink::take;
    it.unimi.dsi.fastutil.ints.IntConsumer both = sink::take;
    IntCollection unboxed = set.asReadOnly();
    set.forEach(x -> sink.take(x));
    set.forEach((int x) -> sink.take(x));
    set.forEach(sink::take);
    set.forEach(seen::add);
    set.forEach(variable);
    set.forEach(both);
    unboxed.forEach(sink::take);
    ByteHashSet.of((byte) 1).forEach(x -> sink.take(x));
    ByteHashSet.of((byte) 1).asReadOnly().forEach(sink::take);
    assertEquals(Collections.nCopies(9, 1), seen);
    Iterable<Integer> iterable = set;
    iterable.forEach(sink::take);
    assertEquals("boxed 1", seen.get(9));
  }

  @Test
  void theViewsOfAMapAreLiveAndMayBeItsOwnArguments() {
    IntIntMap map = new IntIntMap();
    IntCollection keys = map.keySet();
    Iterable<IntIntMap.Entry> entries = map.entries();
    map.putAll(Map.of(1, 2, 2, 9, 3, 9));
    assertEquals(6, keys.stream().sum());
    assertEquals(3, Lists.newArrayList(entries).size());
    assertTrue(map.removeAll(map.valueCollection()));
    assertEquals(Map.of(1, 2, 3, 9), map.asMap());
    Iterator<?> stale = entries.iterator();
    assertTrue(map.removeAll(keys) && keys.isEmpty());
    assertThrows(ConcurrentModificationException.class, stale::next);
  }
}
