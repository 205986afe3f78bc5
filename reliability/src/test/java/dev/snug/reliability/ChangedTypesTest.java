package dev.snug.reliability;

import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InvalidClassException;
import java.io.InvalidObjectException;
import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One version of a program writes streams, and a later one with changed types reads them. */
@Tag("slow")
class ChangedTypesTest {
  private static final String BEFORE =
      """
      @GenerateArraySet(order = Order.SORTED) enum Size { S, M, L }
      @GeneratePrimitiveMap(value = Size.class, name = "Stock") record Shirt(int id, Size size) {}
      @GenerateArraySet enum Fewer { KEPT, GONE }
      @GenerateArraySet record Swapped(int x, int y) {}
      @GenerateArraySet record Retyped(int x) {}
      @GenerateArraySet record Longer(short x) {}
      @GenerateArraySet record Checked(int x) {}
      @GenerateArraySet record Merged(int x) {}
      @GenerateArraySet(value = String.class, name = "Names")
      @GeneratePrimitiveMap(key = String.class, value = int.class, name = "Counts", packStrings = true)
      @GenerateArraySet(value = int.class, name = "Asks", order = Order.SORTED)
      @GenerateArraySet(value = String.class, name = "Words", order = Order.SORTED, descending = true)
      class Texts {}

      public class Program {
        public static Object names(String[] names) {
          return Names.of(names);
        }

        public static Object counts(java.util.Map<String, Integer> counts) {
          return Counts.copyOf(counts);
        }

        public static java.util.Map<String, Object> containers() {
          Stock stock = new Stock();
          stock.put(new Shirt(1, Size.S), Size.L);
          Words words = new Words(String.CASE_INSENSITIVE_ORDER);
          words.addAll(java.util.List.of("a", "c", "B"));
          return java.util.Map.of(
              "Asks", Asks.of(java.util.stream.IntStream.range(0, 10_000).toArray()),
              "Words", words,
              "Size", SizeSortedSet.of(Size.S, Size.L),
              "Shirt", stock,
              "Fewer", FewerArraySet.of(Fewer.KEPT, Fewer.GONE),
              "Swapped", SwappedArraySet.of(new Swapped(1, 2)),
              "Retyped", RetypedArraySet.of(new Retyped(1)),
              "Longer", LongerArraySet.of(new Longer((short) 1)),
              "Checked", CheckedArraySet.of(new Checked(-1)),
              "Merged", MergedArraySet.of(new Merged(-1), new Merged(1)));
        }
      }
      """;

  private static final String AFTER =
      """
      @GenerateArraySet(order = Order.SORTED) enum Size { XL, L, M, S, XS }
      @GeneratePrimitiveMap(value = Size.class, name = "Stock", order = Order.INSERTION)
      record Shirt(int id, Size size) {}
      @GenerateArraySet enum Fewer { KEPT, OTHER }
      @GenerateArraySet record Swapped(int y, int x) {}
      @GenerateArraySet record Retyped(float x) {}
      @GenerateArraySet record Longer(short x, short y) {}
      @GenerateArraySet record Checked(int x) {
        Checked { if (x < 0) throw new IllegalArgumentException("negative x"); }
      }
      @GenerateArraySet record Merged(int x) { Merged { x = Math.abs(x); } }
      @GenerateArraySet(value = String.class, name = "Names", packStrings = true)
      @GeneratePrimitiveMap(key = String.class, value = int.class, name = "Counts")
      @GenerateArraySet(value = int.class, name = "Asks", order = Order.SORTED, descending = true)
      @GenerateArraySet(value = String.class, name = "Words", order = Order.SORTED)
      class Texts {}
      """;

  private static final List<String> TEXTS =
      List.of("", "short", "\0", "lone \ud800", "caf\u00e9 ".repeat(20_000));

  private static URLClassLoader before;
  private static URLClassLoader after;
  private static Map<?, ?> containers;

  @BeforeAll
  static void compile(@TempDir Path first, @TempDir Path second) throws Exception {
    before = Jdk.program(first, "shop", BEFORE);
    after = Jdk.program(second, "shop", AFTER);
    containers = (Map<?, ?>) before.loadClass("shop.Program").getMethod("containers").invoke(null);
  }

  @AfterAll
  static void close() throws IOException {
    before.close();
    after.close();
  }

  private static Object readLater(String name) throws Exception {
    return Serial.read(Serial.write(containers.get(name)), after);
  }

  @Test
  void addedAndReorderedConstantsAreSortedAnew() throws Exception {
    assertEquals("[S, L]", containers.get("Size").toString());
    assertEquals("[L, S]", readLater("Size").toString());
  }

  @Test
  void constantsInRecordsAndValuesSurviveAsDoesAChangeOfLayout() throws Exception {
    assertEquals("{Shirt[id=1, size=S]=L}", readLater("Shirt").toString());
  }

  @Test
  void descendingMayBeTurnedOnOrOff() throws Exception {
    assertIterableEquals(
        IntStream.range(0, 10_000).mapToObj(i -> 9_999 - i).toList(),
        (Iterable<?>) readLater("Asks"));
    assertEquals("[c, B, a]", containers.get("Words").toString());
    assertEquals("[a, B, c]", readLater("Words").toString());
  }

  private static byte[] streamOfNames(String... names) throws Exception {
    Method make = before.loadClass("shop.Program").getMethod("names", String[].class);
    return Serial.write(make.invoke(null, (Object) names));
  }

  @Test
  void aStreamOfPlainStringsOpensPackedAndIsWrittenTheSame() throws Exception {
    byte[] stream = streamOfNames(TEXTS.toArray(String[]::new));
    Iterable<?> packed = (Iterable<?>) Serial.read(stream, after);
    assertIterableEquals(TEXTS, packed);
    assertArrayEquals(stream, Serial.write(packed));
  }

  @Test
  void aStreamOfPackedStringsOpensPlain() throws Exception {
    Map<String, Integer> counts = TEXTS.stream().collect(toMap(text -> text, String::length));
    Method make = before.loadClass("shop.Program").getMethod("counts", Map.class);
    Object plain = Serial.read(Serial.write(make.invoke(null, counts)), after);
    Method view = plain.getClass().getMethod("asMap");
    view.setAccessible(true);
    assertEquals(counts, view.invoke(plain));
  }

  @Test
  void aNullThatCannotBePackedIsRefused() throws Exception {
    byte[] stream = streamOfNames("a", null);
    String message =
        assertThrows(InvalidObjectException.class, () -> Serial.read(stream, after)).getMessage();
    assertTrue(message.contains("must not be null"), message);
  }

  @ParameterizedTest
  @CsvSource({"Fewer, GONE", "Checked, negative x", "Merged, only 1 distinct"})
  void anEntryThatIsNoLongerValidIsRefused(String name, String reason) {
    String message = assertThrows(InvalidObjectException.class, () -> readLater(name)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Swapped | int x, int y | int y, int x",
        "Retyped | int x | float x",
        "Longer | short x | short x, short y"
      })
  void aChangedRecordIsRefusedByName(String name, String was, String is) {
    String message = assertThrows(InvalidClassException.class, () -> readLater(name)).getMessage();
    assertTrue(message.contains(name + "(" + was + ")"), message);
    assertTrue(message.contains(name + "(" + is + ")"), message);
  }
}
