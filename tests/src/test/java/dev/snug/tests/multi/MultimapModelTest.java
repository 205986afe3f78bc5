package dev.snug.tests.multi;

import static dev.snug.tests.support.Dynamic.call;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.testing.SerializableTester;
import dev.snug.runtime.MultiTable;
import dev.snug.tests.support.Bytes;
import dev.snug.tests.support.Dynamic;
import dev.snug.tests.support.Fn;
import dev.snug.tests.support.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded sequences of every operation agree with Guava's multimaps. */
@ParameterizedClass
@MethodSource("dev.snug.tests.multi.Specimen#all")
class MultimapModelTest {
  /**
   * A group changes its room or its form on passing each of these, in one direction or the other.
   */
  private static final List<Integer> THRESHOLDS = List.of(0, 1, 2, 4, 8, 16, 32);

  private static final int PHASE = 900;

  private final Specimen specimen;
  private final Pairs pairs;
  private final Set<List<Integer>> crossed = new HashSet<>();
  private SplittableRandom random;

  MultimapModelTest(Specimen specimen) {
    this.specimen = specimen;
    pairs = new Pairs(specimen);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 60})
  void agreesWithGuava(int keys) {
    random = new SplittableRandom(keys);
    for (int step = 0; step < 6 * PHASE; step++) {
      // Half the steps go to one key, which so gets large among small ones.
      Object key = specimen.key().sample(random.nextBoolean() ? 3 : random.nextInt(keys));
      Object view = call(pairs.multimap, "get", key);
      MultiTable viewed = pairs.multimap;
      int before = pairs.model.get(key).size();
      if (random.nextInt(60) == 0) {
        changeAll();
      } else if (random.nextInt(10) < (step / PHASE % 2 == 0 ? 8 : 2)) {
        add(key);
      } else {
        remove(key);
      }
      crossed.add(List.of(before, pairs.model.get(key).size()));
      assertEquals(pairs.model.size(), pairs.multimap.size());
      if (step % 7 == 0 && viewed == pairs.multimap) {
        Pairs.checkView(pairs.valuesOf(key), view);
        pairs.checkKey(reader(), key);
        checkNavigation(specimen.key().sample(random.nextInt(2 * keys)));
      }
      if (step % 100 == 0) {
        pairs.checkAll(reader());
      }
    }
    for (int size : THRESHOLDS) {
      assertTrue(crossed.contains(List.of(size, size + 1)), "grew past " + size);
      assertTrue(crossed.contains(List.of(size + 1, size)), "shrank to " + size);
    }
  }

  private Object reader() {
    return random.nextBoolean() ? pairs.multimap : call(pairs.multimap, "asReadOnly");
  }

  private Object anyValue() {
    return specimen.value().sample(random.nextInt(300));
  }

  private void add(Object key) {
    if (random.nextInt(25) != 0) {
      pairs.put(key, anyValue());
      return;
    }
    List<Object> values = new ArrayList<>();
    random.ints(random.nextInt(6)).forEach(unused -> values.add(anyValue()));
    Object source = values;
    if (random.nextBoolean()) {
      Object array = call(call(pairs.multimap, "get", key), "toArray");
      source = Dynamic.array(array.getClass().getComponentType(), values);
    } else if (pairs.model.get(key).size() < 20 && random.nextBoolean()) {
      values.clear();
      values.addAll(pairs.valuesOf(key));
      source = call(pairs.multimap, "get", key);
    }
    Object changed = call(pairs.multimap, "putAll", key, source);
    int before = pairs.model.size();
    values.forEach(value -> pairs.putInModel(key, value));
    assertEquals(pairs.model.size() != before, changed);
  }

  private void remove(Object key) {
    List<Object> values = pairs.valuesOf(key);
    Object sought = specimen.key().twin(key);
    int choice = random.nextInt(200);
    if (choice == 0) {
      assertEquals(pairs.model.removeAll(key).size(), call(pairs.multimap, "removeAll", sought));
    } else if (choice < 80 && !values.isEmpty()) {
      int index = random.nextInt(values.size());
      assertThrows(
          IndexOutOfBoundsException.class,
          () -> call(pairs.multimap, "removeAt", sought, choice % 2 == 0 ? -1 : values.size()));
      assertEquals(values.remove(index), call(pairs.multimap, "removeAt", sought, index));
      pairs.model.replaceValues(key, values);
    } else {
      Object value =
          choice < 100 || values.isEmpty() ? anyValue() : values.get(random.nextInt(values.size()));
      Object twin = specimen.value().twin(value);
      assertEquals(values.contains(value), call(reader(), "containsEntry", sought, twin));
      assertEquals(pairs.model.remove(key, value), call(pairs.multimap, "remove", sought, twin));
    }
  }

  private void changeAll() {
    switch (random.nextInt(8)) {
      case 0 -> pairs.multimap.trim();
      case 1 -> {
        call(pairs.multimap, "sortValues");
        for (Object key : pairs.keys()) {
          List<Object> values = pairs.valuesOf(key);
          values.sort(specimen.value().order());
          pairs.model.replaceValues(key, values);
        }
      }
      case 2 -> removeSome(2 + random.nextInt(6));
      case 3 -> goOnWith(Dynamic.construct(specimen.type(), pairs.multimap));
      case 4 -> {
        MultiTable copy = specimen.create();
        assertEquals(!pairs.model.isEmpty(), call(copy, "putAll", pairs.multimap));
        goOnWith(copy);
      }
      case 5 -> {
        if (specimen.has("writeTo")) {
          MultiTable copy = specimen.create();
          call(copy, "readFrom", Bytes.snapshotOf(reader()));
          goOnWith(copy);
        }
      }
      case 6 -> {
        if (specimen.has("writeTo")) {
          goOnWith(SerializableTester.reserialize(pairs.multimap));
        }
      }
      default -> {
        if (random.nextInt(6) == 0) {
          pairs.multimap.clear();
          pairs.model.clear();
        }
      }
    }
    pairs.checkAll(pairs.multimap);
  }

  private void removeSome(int oneIn) {
    Set<Object> unwanted = new HashSet<>();
    pairs.model.entries().stream()
        .filter(entry -> random.nextInt(oneIn) == 0)
        .forEach(entry -> unwanted.add(List.of(entry.getKey(), entry.getValue())));
    Object changed =
        call(pairs.multimap, "removeIf", (Fn) pair -> unwanted.contains(List.of(pair)));
    assertEquals(
        pairs.model.entries().removeIf(e -> unwanted.contains(List.of(e.getKey(), e.getValue()))),
        changed);
  }

  /** The original is emptied, so that a copy which shares anything with it fails later. */
  private void goOnWith(Object copy) {
    assertEquals(pairs.multimap, copy);
    assertEquals(pairs.multimap.hashCode(), copy.hashCode());
    call(pairs.multimap, "removeIf", (Fn) pair -> true);
    if (!pairs.model.isEmpty()) {
      assertNotEquals(pairs.multimap, copy);
    }
    pairs.multimap = (MultiTable) copy;
  }

  private void checkNavigation(Object key) {
    if (!specimen.is("Sorted") || pairs.model.isEmpty()) {
      return;
    }
    NavigableSet<Object> keys = new TreeSet<>(specimen.keyOrder());
    keys.addAll(pairs.model.keySet());
    Object none = specimen.key().is(Kind.Storage.PRIMITIVE) ? specimen.key().sample(999) : "none";
    assertEquals(keys.first(), call(reader(), "firstKey"));
    assertEquals(keys.last(), call(reader(), "lastKey"));
    assertEquals(
        Objects.requireNonNullElse(keys.floor(key), none), call(reader(), "floorKey", key, none));
    assertEquals(
        Objects.requireNonNullElse(keys.lower(key), none), call(reader(), "lowerKey", key, none));
    assertEquals(
        Objects.requireNonNullElse(keys.ceiling(key), none),
        call(reader(), "ceilingKey", key, none));
    assertEquals(
        Objects.requireNonNullElse(keys.higher(key), none), call(reader(), "higherKey", key, none));
  }
}
