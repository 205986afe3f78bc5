package dev.snug.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.tests.support.Handle;
import dev.snug.tests.support.Kind;
import dev.snug.tests.support.Kind.Storage;
import dev.snug.tests.support.Subjects;
import dev.snug.tests.types.Cell;
import dev.snug.tests.types.Colour;
import dev.snug.tests.types.Fraction;
import dev.snug.tests.types.Sample;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Keys and values that a container might mistake for one another, or for an empty slot. */
class KeysAndValuesTest {
  private static boolean isReal(Kind kind) {
    return kind == Kind.FLOAT || kind == Kind.DOUBLE;
  }

  @TestFactory
  Stream<DynamicTest> everyNanIsOneKeyAndTheZerosAreTwo() {
    return Subjects.each(
        subject -> isReal(subject.key()),
        subject -> {
          Handle handle = subject.filled(3);
          List<Object> keys = handle.keys();
          assertEquals(
              Set.of("0.0", "-0.0", "NaN"),
              keys.stream().map(String::valueOf).collect(Collectors.toSet()));
          Object otherNan = subject.key().twin(subject.key().sample(2));
          handle.put(otherNan, subject.valueSample(9));
          assertEquals(keys, handle.keys());
          if (subject.isSorted()) {
            assertEquals(
                subject.isDescending() ? "[NaN, 0.0, -0.0]" : "[-0.0, 0.0, NaN]", keys.toString());
          }
          handle.remove(otherNan);
          assertEquals(2, handle.size());
        });
  }

  @TestFactory
  Stream<DynamicTest> everyNanIsOneValueAndTheZerosAreTwo() {
    return Subjects.each(
        subject -> isReal(subject.value()),
        subject -> {
          Handle handle = subject.create();
          Object key = subject.key().sample(7);
          handle.put(key, subject.value().sample(0));
          assertEquals(false, handle.call("containsValue", subject.value().sample(1)));
          assertEquals(false, handle.call("remove", key, subject.value().sample(1)));
          Object nan = subject.value().sample(2);
          handle.put(key, subject.value().twin(nan));
          assertEquals(true, handle.call("containsValue", nan));
          assertEquals(Map.of(key, nan).hashCode(), handle.container().hashCode());
          assertEquals(true, handle.call("remove", key, nan));
        });
  }

  /** The first sample of a primitive or flat kind has no bit set, like an unused slot. */
  @TestFactory
  Stream<DynamicTest> unusedSlotsHoldNothing() {
    return Subjects.each(
        subject -> {
          Object zero = subject.key().sample(0);
          for (Handle handle : List.of(subject.create(), subject.create(4), subject.create(40))) {
            assertFalse(handle.contains(zero));
            handle.fill(0, 1);
            assertTrue(handle.contains(zero));
            handle.container().clear();
            assertFalse(handle.contains(zero));
            if (subject.isMap()) {
              Object ifAbsent = subject.valueSample(1);
              assertEquals(ifAbsent, handle.call("getOrDefault", zero, ifAbsent));
              assertEquals(false, handle.call("containsValue", subject.valueSample(0)));
              assertEquals(false, handle.call("containsValue", subject.value().sample(0)));
              assertFalse(handle.map().containsValue(null));
            }
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> everyKeyOfASmallTypeFits() {
    return Subjects.each(
        subject -> subject.key().count() <= 1 << 16,
        subject -> {
          Handle handle = subject.filled(1 << 16);
          assertEquals(subject.key().count(), handle.size());
          handle.assertConsistent();
        });
  }

  @TestFactory
  Stream<DynamicTest> aNullKeyIsRefusedOnWritesAndAbsentOnQueries() {
    return Subjects.each(
        subject -> !subject.allowsNullKey() && !subject.key().is(Storage.PRIMITIVE),
        subject -> {
          for (int size : new int[] {0, 4, 40}) {
            Handle handle = subject.filled(size);
            assertRefused(
                handle,
                subject.isMap() ? "key" : "element",
                () -> handle.put(null, subject.valueSample(0)));
            assertFalse(handle.contains(null));
            assertFalse(handle.keySet().remove(null));
            handle.remove(null);
            assertEquals(subject.filled(size).entries(), handle.entries());
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> aNullFlatValueIsRefused() {
    return Subjects.each(
        subject -> subject.hasValues(Storage.FLAT),
        subject -> {
          Handle handle = subject.filled(4);
          for (Object key : List.of(subject.key().sample(0), subject.key().sample(5))) {
            assertRefused(handle, "value", () -> handle.call("set", key, null));
            assertRefused(handle, "value", () -> handle.call("put", key, null));
            assertRefused(handle, "value", () -> handle.map().put(key, null));
          }
          assertRefused(
              handle, "value", () -> handle.call("putIfAbsent", subject.key().sample(5), null));
          assertRefused(
              handle, "value", () -> handle.call("replace", subject.key().sample(0), null));
          assertRefused(
              handle, "value", () -> handle.map().entrySet().iterator().next().setValue(null));
          assertEquals(false, handle.call("containsValue", (Object) null));
        });
  }

  @TestFactory
  Stream<DynamicTest> aNullComponentIsRefusedByName() {
    Map<String, Sample> lacking =
        Map.of(
            "cell", new Sample((byte) 0, 0, null, false, 0, Colour.RED, (short) 0, 'a', 0),
            "colour", new Sample((byte) 0, 0, new Cell(0, 0), false, 0, null, (short) 0, 'a', 0));
    return Subjects.each(
        subject -> subject.key() == Kind.SAMPLE,
        subject -> {
          Handle handle = subject.filled(4);
          lacking.forEach(
              (name, sample) -> {
                assertRefused(handle, name, () -> handle.put(sample, subject.valueSample(0)));
                assertFalse(handle.contains(sample));
                if (subject.value() == Kind.SAMPLE) {
                  assertRefused(handle, name, () -> handle.put(Kind.SAMPLE.sample(0), sample));
                  assertRefused(handle, name, () -> handle.put(Kind.SAMPLE.sample(9), sample));
                  assertEquals(false, handle.call("containsValue", sample));
                }
              });
        });
  }

  private static void assertRefused(Handle handle, String name, Runnable write) {
    List<Map.Entry<Object, Object>> before = handle.entries();
    String message = assertThrows(NullPointerException.class, write::run).getMessage();
    // The JVM's own message for a null dereference names the variable too, but is an accident.
    assertTrue(
        message != null && message.contains(name) && !message.startsWith("Cannot "), message);
    assertEquals(before, handle.entries());
  }

  @TestFactory
  Stream<DynamicTest> aNormalisingConstructorGivesOneKeyForEqualRecords() {
    return Subjects.each(
        subject -> subject.key() == Kind.FRACTION,
        subject -> {
          Handle handle = subject.create();
          handle.put(new Fraction(2, 4), new Fraction(3, 9));
          handle.put(new Fraction(3, 6), new Fraction(4, 6));
          assertEquals(Map.of(new Fraction(1, 2), new Fraction(2, 3)), handle.map());
          assertEquals(2, handle.call("getNumerator", new Fraction(5, 10), -1));
        });
  }

  /** Else the container would hold a key that it cannot find again, or cannot even hand out. */
  @TestFactory
  Stream<DynamicTest> anInsertionByComponentsGoesThroughTheConstructor() {
    return Subjects.each(
        subject -> subject.key() == Kind.FRACTION,
        subject -> {
          Handle handle = subject.create();
          Fraction value = new Fraction(1, 1);
          handle.call("set", 1, 2, value);
          handle.call("set", 2, 4, value);
          assertThrows(IllegalArgumentException.class, () -> handle.call("set", 1, 0, value));
          assertEquals(List.of(new Fraction(1, 2)), handle.keys());
        });
  }

  @TestFactory
  Stream<DynamicTest> enumConstantsWithBodiesComeBackAsThemselves() {
    return Subjects.each(
        subject -> subject.key() == Kind.COLOUR,
        subject -> {
          for (Colour colour : Colour.values()) {
            Handle handle = subject.create();
            handle.put(colour, subject.valueSample(0));
            assertSame(colour, handle.keys().get(0));
            assertTrue(handle.keySet().contains(colour));
            assertFalse(handle.keySet().contains(Storage.FLAT));
          }
        });
  }
}
