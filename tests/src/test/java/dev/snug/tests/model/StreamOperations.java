package dev.snug.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.snug.runtime.Container;
import dev.snug.tests.support.Dynamic;
import dev.snug.tests.support.Gathering;
import dev.snug.tests.support.Handle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.stream.Stream;

/** What takes the place of a stream's pipeline, or starts or ends one. */
final class StreamOperations {
  private StreamOperations() {}

  static void addTo(Operations all) {
    all.query("collector", StreamOperations::gather);
    all.query("collect", StreamOperations::gather);
    all.query("entryStream", StreamOperations::entryStream);
    all.query("topKeys", c -> topKeys(c, c.subject().value().order()));
  }

  private static void gather(Call c) {
    List<Object> keys = c.someKeys();
    Model expected = new Model(c.subject().inNaturalOrder());
    keys.forEach(key -> expected.put(key, null));
    Container set = Gathering.gather(c.method(), keys, c.random().nextBoolean());
    expected.assertHeldBy(new Handle(c.subject().inNaturalOrder(), set));
  }

  private static void entryStream(Call c) {
    Stream<?> stream = (Stream<?>) c.invoke();
    boolean parallel = c.random().nextBoolean();
    List<?> entries = (parallel ? stream.parallel() : stream).toList();
    assertEquals(
        c.model().entries().stream().map(c::arguments).toList(),
        entries.stream()
            .map(entry -> Arrays.asList(Dynamic.call(entry, "key"), Dynamic.call(entry, "value")))
            .toList());
    Spliterator<?> parts = ((Stream<?>) c.invoke()).spliterator();
    assertEquals(c.model().size(), parts.getExactSizeIfKnown());
    assertEquals(c.subject().isOrdered(), parts.hasCharacteristics(Spliterator.ORDERED));
    assertFalse(parts.hasCharacteristics(Spliterator.SORTED));
  }

  static void topKeys(Call c, Comparator<Object> order) {
    c.expectThrows(IllegalArgumentException.class, -1);
    List<Map.Entry<Object, Object>> entries = c.model().entries();
    entries.sort(Map.Entry.comparingByValue(order.reversed()));
    for (int count : new int[] {0, 1, c.random().nextInt(entries.size() + 2), Integer.MAX_VALUE}) {
      assertEquals(
          entries.stream().limit(count).map(Map.Entry::getKey).toList(),
          Dynamic.elements(c.invoke(count)));
    }
  }
}
