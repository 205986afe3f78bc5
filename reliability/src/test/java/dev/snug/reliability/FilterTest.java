package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputFilter.Status;
import java.io.ObjectInputStream;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Streams that are read under an {@code ObjectInputFilter}. */
@ParameterizedClass
@MethodSource("dev.snug.reliability.Kind#all")
class FilterTest {
  private static final int ENTRIES = 3_000;

  private final Kind kind;
  private final byte[] stream;

  FilterTest(Kind kind) throws IOException {
    this.kind = kind;
    stream = Serial.write(kind.filled(ENTRIES).container);
  }

  private Object read(ObjectInputFilter filter) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(stream))) {
      in.setObjectInputFilter(filter);
      return in.readObject();
    }
  }

  private void assertRead(ObjectInputFilter filter) throws IOException, ClassNotFoundException {
    new Subject(read(filter)).assertHolds(kind, Kind.scrambled(ENTRIES));
  }

  private void assertRefused(String pattern) {
    assertRefused(filter(pattern));
  }

  private void assertRefused(ObjectInputFilter filter) {
    String message = assertThrows(InvalidClassException.class, () -> read(filter)).getMessage();
    assertTrue(message.endsWith("filter status: REJECTED"), message);
  }

  private static ObjectInputFilter filter(String pattern) {
    return ObjectInputFilter.Config.createFilter(pattern);
  }

  @Test
  void maxarrayLimitsTheEntries() throws Exception {
    assertRefused("maxarray=" + (ENTRIES - 1));
    assertRead(filter("maxarray=" + ENTRIES));
  }

  @Test
  void maxbytesLimitsPrimitivesToo() throws Exception {
    // As in a HashSet, the text of strings is not measured until the stream meets another class.
    if (!kind.toString().matches("String.*|Packed.*|Object(Array|Priority).*")) {
      assertRefused("maxbytes=" + stream.length / 2);
    }
    assertRead(filter("maxbytes=" + stream.length));
  }

  @Test
  void maxrefsLimitsOnlyReferences() throws Exception {
    if (kind.toString().matches("Long(?!Visit).*|Double.*")) {
      assertRead(filter("maxrefs=10"));
    } else {
      assertRefused("maxrefs=" + (ENTRIES - 1));
    }
    assertRead(filter("maxrefs=" + 4 * ENTRIES));
  }

  @Test
  void aListOfAllowedClassesNeedsNoMoreThanTheStreamNames() throws Exception {
    assertRead(filter("dev.snug.reliability.*;java.lang.Enum;!*"));
    assertRead(
        info ->
            info.serialClass() != null && info.serialClass().isArray()
                ? Status.REJECTED
                : Status.ALLOWED);
    assertRefused("maxarray=10;dev.snug.reliability.*;java.lang.Enum;!*");
  }

  @Test
  void limitsHoldBesideAListThatAllowsNoArray() throws Exception {
    ObjectInputFilter noArrays = ObjectInputFilter.allowFilter(c -> !c.isArray(), Status.REJECTED);
    List<UnaryOperator<ObjectInputFilter>> joins =
        List.of(
            limits -> ObjectInputFilter.merge(limits, noArrays),
            limits -> ObjectInputFilter.merge(noArrays, limits),
            limits ->
                ObjectInputFilter.rejectUndecidedClass(ObjectInputFilter.merge(limits, noArrays)));
    for (UnaryOperator<ObjectInputFilter> join : joins) {
      assertRefused(join.apply(filter("maxarray=" + (ENTRIES - 1))));
      assertRead(join.apply(filter("maxarray=" + ENTRIES)));
      if (kind.toString().startsWith("Long")) {
        assertRefused(join.apply(filter("maxbytes=" + stream.length / 2)));
      }
    }
  }

  @Test
  void aFilterWrittenForArrayListLimitsTheEntries() throws Exception {
    assertRefused(onlyObjectArraysUpTo(ENTRIES - 1));
    assertRead(onlyObjectArraysUpTo(ENTRIES));
  }

  private static ObjectInputFilter onlyObjectArraysUpTo(int length) {
    return info -> {
      Class<?> type = info.serialClass();
      boolean allowed =
          type == null
              || !type.isArray()
              || (type == Object[].class && info.arrayLength() <= length);
      return allowed ? Status.ALLOWED : Status.REJECTED;
    };
  }
}
