package dev.snug.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.runtime.Container;
import dev.snug.tests.support.Dynamic;
import dev.snug.tests.support.Kind;
import dev.snug.tests.support.Subjects;
import dev.snug.tests.types.Cell;
import dev.snug.tests.types.CellIntMap;
import dev.snug.tests.types.IntArraySet;
import dev.snug.tests.types.IntIntMap;
import dev.snug.tests.types.Label;
import dev.snug.tests.types.LongLabelMap;
import dev.snug.tests.types.LongQuoteMap;
import dev.snug.tests.types.LongSpanMap;
import dev.snug.tests.types.PackedIntMap;
import dev.snug.tests.types.PersonArrayList;
import dev.snug.tests.types.Span;
import dev.snug.tests.types.UuidIntMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.UUID;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openjdk.jol.info.GraphLayout;
import org.openjdk.jol.vm.VM;

/** How many bytes containers take. */
class FootprintTest {
  /** Leaves out what a new container reaches too: the empty arrays that all instances share. */
  private static long bytes(Container container, Container empty) {
    long shared = GraphLayout.parseInstance(empty).totalSize() - VM.current().sizeOf(empty);
    return GraphLayout.parseInstance(container, empty).totalSize()
        - VM.current().sizeOf(empty)
        - shared;
  }

  @ParameterizedTest
  @CsvSource({"0, 32", "4, 72", "8, 104", "100, 2000"})
  void anIntArraySetIsSmall(int size, int limit) {
    IntArraySet set = new IntArraySet();
    IntStream.range(0, size).forEach(set::add);
    long bytes = bytes(set, new IntArraySet());
    assertTrue(bytes > 4L * size && bytes <= limit, bytes + " bytes");
  }

  @TestFactory
  Stream<DynamicTest> aNewContainerAllocatesNoArray() {
    return Subjects.each(
        subject -> {
          Container container = subject.create().container();
          assertEquals(
              VM.current().sizeOf(container), bytes(container, subject.create().container()));
        });
  }

  @Test
  void aCellToIntEntryTakesAtMost26Bytes() {
    CellIntMap map = new CellIntMap();
    double bytes = meanBytesPerEntry(map, i -> map.set(new Cell(i % 400, i / 400), i));
    assertTrue(bytes > 12 && bytes <= 26, bytes + " bytes");
  }

  @Test
  void aUuidToIntEntryTakesAtMost40Bytes() {
    UuidIntMap map = new UuidIntMap();
    double bytes = meanBytesPerEntry(map, i -> map.set(new UUID(i, ~i), i));
    assertTrue(bytes > 20 && bytes <= 40, bytes + " bytes");
  }

  @Test
  void aPackedEntryOf15BytesTakesAtMost46() {
    PackedIntMap map = new PackedIntMap();
    double bytes = meanBytesPerEntry(map, i -> map.set(Long.toString(100_000_000_000_000L + i), i));
    assertTrue(bytes > 20 && bytes <= 46, bytes + " bytes");
  }

  @Test
  void aTrimmedListOfPersonsTakes8BytesEach() {
    PersonArrayList list = new PersonArrayList();
    IntStream.range(0, 10_000).forEach(age -> list.add(null, age));
    list.trim();
    assertEquals(8, bytes(list, new PersonArrayList()) / 10_000.0, 0.01);
  }

  @Test
  void aLongToQuoteEntryTakesLessThanInAMapOfObjects() {
    assertTrue(againstObjects(new LongQuoteMap(), Kind.QUOTE.sample(1), 12) < 1);
    // Both double at 13 entries, and just then the bitmaps tip the scale.
    assertTrue(againstObjects(new LongQuoteMap(), Kind.QUOTE.sample(1), 100) < 1.04);
  }

  @Test
  void theWidestLinearEntriesTakeAtMostAQuarterMore() {
    assertTrue(againstObjects(new LongSpanMap(), new Span(1, 2, 3), 24) <= 1.25);
    assertTrue(againstObjects(new LongLabelMap(), new Label("", 0, 0), 24) <= 1.25);
  }

  /**
   * The greatest ratio to fastutil's map with its objects: at each of the first sizes, and on the
   * mean over a doubling.
   */
  private static double againstObjects(Container map, Object value, int firstSizes) {
    Container empty = (Container) Dynamic.construct(map.getClass());
    Long2ObjectOpenHashMap<Object> peer = new Long2ObjectOpenHashMap<>();
    double worst = 0;
    double own = 0;
    double peers = 0;
    for (long size = 1; size < 2_000; size++) {
      Dynamic.call(map, "set", size * 7_919, value);
      peer.put(size * 7_919, value);
      if (size <= firstSizes || (size >= 1_000 && size % 20 == 0)) {
        long objects =
            GraphLayout.parseInstance(peer).totalSize() + (size - 1) * VM.current().sizeOf(value);
        own += size > firstSizes ? bytes(map, empty) : 0;
        peers += size > firstSizes ? objects : 0;
        worst = Math.max(worst, size > firstSizes ? 0 : 1.0 * bytes(map, empty) / objects);
      }
    }
    return Math.max(worst, own / peers);
  }

  /** Eclipse Collections has a power of two of slots, at most half in use, and fastutil 3 in 4. */
  @ParameterizedTest
  @CsvSource({"false, 0.5", "true, 0.75"})
  void anIntToIntEntryTakesNoMoreThanThePeersArrays(boolean trim, double load) {
    double own = 0;
    double peers = 0;
    for (int size = 1_000; size < 2_000; size += 10) {
      IntIntMap map = new IntIntMap();
      IntStream.range(0, size).forEach(i -> map.put(i * 7_919, i));
      if (trim) {
        map.trim();
      }
      own += 1.0 * GraphLayout.parseInstance(map).totalSize() / size;
      peers += 8.0 * 2 * Integer.highestOneBit((int) Math.ceil(size / load) - 1) / size;
    }
    assertTrue(own <= peers && own > 0.7 * peers, own + " against " + peers);
  }

  /** The mean over sizes spread evenly across one doubling, so that no load factor is favoured. */
  private static double meanBytesPerEntry(Container container, IntConsumer put) {
    return IntStream.range(0, 100)
        .mapToDouble(
            step -> {
              IntStream.range(container.size(), 100_000 + 1000 * step).forEach(put);
              return (double) GraphLayout.parseInstance(container).totalSize() / container.size();
            })
        .average()
        .orElseThrow();
  }
}
