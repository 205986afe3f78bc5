package dev.snug.reliability;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.runtime.Container;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Round trips through snapshots. */
class SnapshotTest {
  private static final List<String> TEXTS =
      List.of(
          "",
          "\0",
          "fifteen bytes..",
          "sixteen bytes...",
          "\ud800",
          "?",
          "\ufffd",
          "\udc00\ud800 the wrong way round",
          "\ud83d\ude00",
          "caf\u00e9 \u20ac\ud83d\ude00".repeat(50_000),
          "a".repeat(300_000) + "\ud800");

  @ParameterizedTest
  @MethodSource("dev.snug.reliability.Kind#withSnapshots")
  void aCopyHasTheSameEntriesInTheSameOrder(Kind kind) throws IOException {
    for (int count : new int[] {0, 1, 8, 17, 600}) {
      Subject original = kind.filled(count);
      List<Integer> numbers = Kind.scrambled(count);
      for (int i = 1; i < count; i += 5) {
        original.keys.remove(kind.keys().apply(i));
        numbers.remove(Integer.valueOf(i));
      }
      Container copy = Snapshot.read(Subject.create(kind.type()), Snapshot.of(original.container));
      assertEquals(original.container, copy);
      new Subject(copy).assertWorks(kind, numbers);
    }
  }

  /** The stream gives a few bytes at a time, as a socket may. */
  @ParameterizedTest
  @MethodSource("dev.snug.reliability.Kind#withSnapshots")
  void eachSnapshotOfSeveralTakesJustItsOwnBytes(Kind kind) throws IOException {
    int[] counts = {4_096, 0, 9_000};
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int count : counts) {
      Snapshot.write(kind.filled(count).container, bytes);
    }
    bytes.write(42);
    InputStream in =
        new ByteArrayInputStream(bytes.toByteArray()) {
          @Override
          public synchronized int read(byte[] target, int from, int count) {
            return super.read(target, from, Math.min(count, 7));
          }
        };
    for (int count : counts) {
      new Subject(Snapshot.read(Subject.create(kind.type()), in))
          .assertHolds(kind, Kind.scrambled(count));
    }
    assertArrayEquals(new byte[] {42}, in.readAllBytes());
  }

  @ParameterizedTest
  @MethodSource("dev.snug.reliability.Kind#withSnapshots")
  void everyLayoutReadsWhatEveryOtherWrote(Kind reader) throws IOException {
    for (Kind writer : Kind.withSnapshots()) {
      if (writer.entry(5).equals(reader.entry(5))) {
        Subject written = writer.filled(300);
        List<Object> byNumber = IntStream.range(0, 300).mapToObj(writer::entry).toList();
        new Subject(Snapshot.read(Subject.create(reader.type()), Snapshot.of(written.container)))
            .assertHolds(reader, written.entries.stream().map(byNumber::indexOf).toList());
      }
    }
  }

  @Test
  void aLargeSortedMapReadsAnyOrder() throws IOException {
    LongIntMap hashed = (LongIntMap) Kind.named("LongIntMap").filled(50_000).container;
    LongIntSortedMap up = Snapshot.read(new LongIntSortedMap(), Snapshot.of(hashed));
    LongIntDescendingMap down = Snapshot.read(new LongIntDescendingMap(), Snapshot.of(up));
    TreeMap<Long, Integer> model = new TreeMap<>(hashed.asMap());
    assertIterableEquals(model.entrySet(), up.asMap().entrySet());
    assertIterableEquals(model.descendingMap().entrySet(), down.asMap().entrySet());
  }

  @Test
  void equalKeysAreRefusedAndNeverMerged() throws IOException {
    for (String repeated : List.of("short", "too long to lie in a slot", "\ud800")) {
      byte[] list = Snapshot.of(StringArrayList.of(repeated, "other", repeated));
      for (Container set :
          List.of(
              new StringHashSet(),
              new StringArraySet(),
              new StringSortedSet(),
              new PackedHashSet(),
              new PackedArraySet())) {
        assertTrue(Snapshot.refusal(set, list).contains("keys are equal"));
      }
    }
    Container caseless = new StringSortedSet(String.CASE_INSENSITIVE_ORDER);
    Snapshot.refusal(caseless, Snapshot.of(StringHashSet.of("a", "A")));
  }

  @Test
  void anyStringIsKeptPackedOrNot() throws IOException {
    byte[] plain = Snapshot.of(StringArrayList.copyOf(TEXTS));
    PackedArraySet packed = Snapshot.read(new PackedArraySet(), plain);
    assertEquals(TEXTS, packed.asList());
    assertTrue(packed.containsAll(TEXTS));
    assertEquals(TEXTS, Snapshot.read(new StringArrayList(), Snapshot.of(packed)).asList());
    PackedIntMap lengths = new PackedIntMap();
    TEXTS.forEach(text -> lengths.put(text, text.length()));
    assertEquals(lengths.asMap(), Snapshot.read(new PackedIntMap(), Snapshot.of(lengths)).asMap());
  }

  @Test
  void nullIsKeptWhereItIsAllowed() throws IOException {
    byte[] bytes = Snapshot.of(StringArrayList.of("a", null, ""));
    assertEquals(Arrays.asList("a", null, ""), Snapshot.read(new StringArraySet(), bytes).asList());
    for (Container refusing :
        List.of(new PackedHashSet(), new StringSortedSet(), new StringArrayDeque())) {
      assertTrue(Snapshot.refusal(refusing, bytes).contains("null"));
    }
  }

  @Test
  void packedKeysMakeNoString() throws IOException {
    Container map = Kind.named("PackedIntMap").filled(100_000).container;
    byte[] bytes = Snapshot.of(map);
    PackedIntMap copy = (PackedIntMap) Subject.copy(map);
    copy.clear();
    long before = Allocated.bytes();
    Snapshot.write(map, OutputStream.nullOutputStream());
    Snapshot.read(copy, bytes);
    long allocated = Allocated.bytes() - before;
    assertEquals(map, copy);
    assertTrue(allocated < 1_000_000, allocated + " bytes");
  }

  @Test
  void equalStringsShareAnInstance() throws IOException {
    StringArrayList list = new StringArrayList();
    IntStream.range(0, 20_000).forEach(i -> list.add("name " + i % 1_000));
    StringArrayList copy = Snapshot.read(new StringArrayList(), Snapshot.of(list));
    assertEquals(list, copy);
    assertSame(copy.get(999), copy.get(19_999));
  }

  @Test
  void aContainerKeepsItsComparatorAndItsCursors() throws IOException {
    StringSortedSet reversed = new StringSortedSet(Comparator.reverseOrder());
    Snapshot.read(reversed, Snapshot.of(StringSortedSet.of("a", "b", "c")));
    assertEquals(List.of("c", "b", "a"), reversed.asList());
    LongIntMap map = new LongIntMap();
    LongIntMap.Cursor at = map.cursor();
    Snapshot.read(map, Snapshot.of(LongIntMap.of(new long[] {7}, new int[] {8})));
    assertTrue(at.moveTo(7));
    assertEquals(8, at.value());
  }

  @ParameterizedTest
  @ValueSource(strings = {"LongIntOrderedMap", "LongIntSortedMap"})
  void aContainerThatWasReadIsFullAndMayShrink(String name) throws Exception {
    Container original = Kind.named(name).filled(10_000).container;
    for (Container copy :
        List.of(
            Serial.copy(original),
            Snapshot.read(Subject.create(original.getClass()), Snapshot.of(original)))) {
      assertEquals(10_000, copy.capacity());
      new Subject(copy).keys.removeIf(key -> (Long) key > 0);
      assertTrue(copy.capacity() < 1_000, () -> "Room for " + copy.capacity());
    }
  }

  @Test
  void aContainerWithEntriesRefusesBeforeItReads() throws IOException {
    LongArrayList list = LongArrayList.of(1);
    byte[] bytes = Snapshot.of(list);
    InputStream in = new ByteArrayInputStream(bytes);
    assertThrows(IllegalStateException.class, () -> list.readFrom(in));
    assertEquals(LongArrayList.of(1), list);
    assertEquals(bytes.length, in.available());
  }

  @ParameterizedTest
  @MethodSource("dev.snug.reliability.Kind#withSnapshots")
  void aStreamThatFailsLeavesTheContainerEmptyAndUsable(Kind kind) throws IOException {
    byte[] bytes = Snapshot.of(kind.filled(5_000).container);
    InputStream failing =
        new SequenceInputStream(
            new ByteArrayInputStream(bytes, 0, bytes.length - 1),
            new ByteArrayInputStream(bytes) {
              @Override
              public synchronized int read(byte[] target, int from, int count) {
                throw new ArithmeticException();
              }
            });
    Container container = Subject.create(kind.type());
    assertThrows(ArithmeticException.class, () -> Snapshot.read(container, failing));
    assertEquals(0, container.capacity());
    new Subject(container).assertWorks(kind, List.of());
  }

  @ParameterizedTest
  @MethodSource("dev.snug.reliability.Kind#withSnapshots")
  void aChangeWhileItIsWrittenIsNoticed(Kind kind) {
    for (int count : new int[] {3, 10_000}) {
      Subject subject = kind.filled(count);
      OutputStream meddler =
          new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int from, int length) {
              kind.add(subject, subject.container.size());
            }
          };
      assertThrows(
          ConcurrentModificationException.class, () -> Snapshot.write(subject.container, meddler));
    }
  }

  @Test
  void theFormatIsAsDocumented() throws IOException {
    PackedIntOrderedMap map = new PackedIntOrderedMap();
    map.put("sixteen bytes...", -2);
    map.put("\ud800", 3);
    byte[] surrogate = {(byte) 0xed, (byte) 0xa0, (byte) 0x80};
    assertFrames(
        map,
        Frames.body(2, 2, "key", "String", 16, 0, "value", "int", 0, 0),
        Frames.body(2, 16, 3, "sixteen bytes...".getBytes(UTF_8), surrogate, -2, 3));
    assertFrames(
        ColorArraySet.of(Color.BLUE),
        Frames.body(1, 1, "element", "enum", 0, 3, "RED", "GREEN", "BLUE"),
        Frames.body(1, (short) 2));
    assertFrames(
        VisitArrayList.of(new Visit(Instant.ofEpochSecond(5, 6), null)),
        Frames.body(
            1,
            3,
            Frames.body("element.at.epochSecond", "long", 0, 0),
            Frames.body("element.at.nano", "int", 0, 0),
            Frames.body("element.page", "String", 0, 0)),
        Frames.body(1, 5L, 6, -1));
    assertFrames(new DoubleHashSet(), Frames.body(0, 1, "element", "double", 0, 0));
  }

  private static void assertFrames(Container container, byte[]... bodies) throws IOException {
    assertArrayEquals(Frames.join(List.of(bodies)), Snapshot.of(container));
  }
}
