package dev.snug.tests.multi;

import static dev.snug.tests.support.Dynamic.call;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.tests.support.Kind;
import dev.snug.tests.types.Collider;
import dev.snug.tests.types.ObjectObjectDistinctMultimap;
import dev.snug.tests.types.StringStringOrderedMultimap;
import dev.snug.tests.types.Tripwire;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jol.info.GraphLayout;

/** A write that fails changes nothing, and one that removes keeps nothing alive. */
class MultimapFailureTest {
  static Stream<Specimen> withUserCode() {
    Set<Kind> kinds = Set.of(Kind.COLLIDER, Kind.TICKET, Kind.CASELESS);
    return Specimen.all().stream()
        .filter(each -> kinds.contains(each.key()) || kinds.contains(each.value()));
  }

  @ParameterizedTest
  @MethodSource("withUserCode")
  void aPutThatThrowsAtAnyCallChangesNothing(Specimen specimen) {
    Pairs pairs = new Pairs(specimen);
    int failures = 0;
    for (int i = 0; i < 110; i++) {
      Object key = specimen.key().sample(i < 70 ? 0 : 16 * i);
      Object value = specimen.value().sample(8 * i + 16);
      // Equal but not the same, so that equals is asked.
      Object twin = specimen.key().sample(i < 70 ? 0 : 16 * i);
      for (int passing = 0;
          Tripwire.trips(passing, () -> call(pairs.multimap, "put", twin, value));
          passing++) {
        failures++;
        assertEquals(pairs.model.size(), pairs.multimap.size());
        assertEquals(pairs.model.keySet().size(), pairs.multimap.keyCount());
      }
      pairs.putInModel(key, value);
      pairs.checkKey(pairs.multimap, key);
    }
    pairs.checkAll(pairs.multimap);
    assertTrue(failures > 30, failures + " failures");
  }

  @ParameterizedTest
  @MethodSource("dev.snug.tests.multi.Specimen#all")
  void aValueThatIsRefusedLeavesNoKey(Specimen specimen) {
    Pairs pairs = new Pairs(specimen);
    Object key = specimen.key().sample(1);
    if (specimen.value().is(Kind.Storage.FLAT)) {
      assertThrows(NullPointerException.class, () -> call(pairs.multimap, "put", key, null));
      assertEquals(false, call(pairs.multimap, "containsEntry", key, null));
    }
    assertEquals(false, call(pairs.multimap, "putAll", key, List.of()));
    assertEquals(0, pairs.multimap.keyCount());
  }

  @Test
  void aSortThatThrowsChangesNothing() {
    ObjectObjectDistinctMultimap<Integer, Collider> multimap = new ObjectObjectDistinctMultimap<>();
    for (int i = 0; i < 60; i++) {
      multimap.put(Math.min(i / 5, 3), new Collider(100 - i));
    }
    String before = multimap.toString();
    int passing = 0;
    for (; Tripwire.trips(passing, multimap::sortValues); passing += 7) {
      assertEquals(before, multimap.toString());
    }
    assertTrue(passing > 60);
    assertEquals(new Collider(41), multimap.get(3).get(0));
  }

  /** Runs an action the first time that it is hashed or compared. */
  private static final class Meddler {
    private Runnable action;

    Meddler(Runnable action) {
      this.action = action;
    }

    @Override
    public int hashCode() {
      Runnable once = action;
      action = () -> {};
      once.run();
      return 0;
    }

    @Override
    public boolean equals(Object other) {
      return hashCode() == 0 && other == this;
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 32, 50})
  void aValueThatWritesWhileItIsPutIsRefused(int count) {
    List<Consumer<ObjectObjectDistinctMultimap<String, Object>>> changes =
        List.of(
            multimap -> multimap.put("other", 1),
            multimap -> multimap.put("key", -1),
            multimap -> multimap.removeAll("key"),
            multimap -> multimap.sortValues(),
            multimap -> multimap.clear());
    for (Consumer<ObjectObjectDistinctMultimap<String, Object>> change : changes) {
      ObjectObjectDistinctMultimap<String, Object> multimap = new ObjectObjectDistinctMultimap<>();
      for (int i = 0; i < count; i++) {
        multimap.put("key", i);
      }
      ObjectObjectDistinctMultimap<String, Object> expected =
          new ObjectObjectDistinctMultimap<>(multimap);
      change.accept(expected);
      Meddler meddler = new Meddler(() -> change.accept(multimap));
      assertThrows(ConcurrentModificationException.class, () -> multimap.put("key", meddler));
      assertEquals(expected, multimap);
      assertEquals(expected.size(), multimap.size());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 9, 17, 33, 70})
  void aRemovedReferenceIsReleasedAtOnce(int count) {
    List<Consumer<ObjectObjectDistinctMultimap<String, Collider>>> removals =
        List.of(
            multimap -> multimap.remove("key", new Collider(0)),
            multimap -> multimap.removeAt("key", count - 1),
            multimap -> multimap.removeAll("key"),
            multimap -> multimap.removeIf((key, value) -> value.id % 4 != 1),
            multimap -> multimap.clear());
    for (Consumer<ObjectObjectDistinctMultimap<String, Collider>> removal : removals) {
      ObjectObjectDistinctMultimap<String, Collider> multimap =
          new ObjectObjectDistinctMultimap<>();
      for (int i = 0; i < count; i++) {
        multimap.put("key", new Collider(i));
        multimap.put("other", new Collider(-1 - i));
      }
      removal.accept(multimap);
      assertTrue(multimap.size() < 2 * count);
      GraphLayout reached = GraphLayout.parseInstance(multimap);
      assertEquals(multimap.size(), reached.getClassCounts().count(Collider.class));
      assertEquals(multimap.keyCount(), reached.getClassCounts().count(String.class));
    }
  }

  @Test
  void aListReleasesItsReferencesToo() {
    StringStringOrderedMultimap multimap = new StringStringOrderedMultimap();
    for (int i = 0; i < 100; i++) {
      multimap.put("key", "value" + i);
    }
    while (!multimap.isEmpty()) {
      multimap.removeAt("key", multimap.size() / 2);
      assertEquals(
          multimap.size() + multimap.keyCount(),
          GraphLayout.parseInstance(multimap).getClassCounts().count(String.class));
    }
    assertFalse(multimap.containsKey("key"));
  }
}
