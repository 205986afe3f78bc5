package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.runtime.Container;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One version of a program writes snapshots, and a later one with changed types reads them. */
@Tag("slow")
class ChangedSnapshotsTest {
  private static final String BEFORE =
      """
      enum Size { S, M, L, UNUSED }
      record Spot(int x, int y) {}
      @GeneratePrimitiveMap(key = long.class) record Shirt(int id, Size size, Spot spot) {}
      @GenerateArrayList(Shirt.class)
      @GenerateArraySet(Spot.class)
      public class Program {
        public static Object map() {
          return LongShirtMap.of(new long[] {7}, new Shirt[] {new Shirt(-1, Size.S, new Spot(2, 3))});
        }

        public static Object list() {
          ShirtArrayList list = new ShirtArrayList();
          for (int i = 0; i < 5_000; i++) {
            list.add(new Shirt(i, Size.L, new Spot(-i, i)));
          }
          return list;
        }

        public static Object set() {
          return SpotArraySet.of(new Spot(-1, 0), new Spot(1, 0));
        }
      }
      """;

  private static final String AFTER =
      """
      enum Fit { XL, L, M, S }
      enum Fewer { M, L }
      record Spot(int x, int y) {}
      record Place(int y, int x) {}
      record Space(int x, int y, double z) {}
      @GeneratePrimitiveMap(key = long.class, order = Order.SORTED, name = "Moved")
      record Top(Place spot, Fit size, int id) {}
      @GeneratePrimitiveMap(key = long.class, flattenAll = true, name = "Gained")
      @GeneratePriorityQueue(flattenAll = true, name = "GainedQueue")
      record More(boolean sale, int id, Fit size, Fewer other, Space spot, String note) {}
      @GeneratePrimitiveMap(key = long.class, name = "Gone") record Less(int id, Fit size) {}
      @GeneratePrimitiveMap(key = long.class, name = "Renamed") record R(int no, Fit size, Spot spot) {}
      @GeneratePrimitiveMap(key = long.class, name = "Retyped") record T(long id, Fit size, Spot spot) {}
      @GeneratePrimitiveMap(key = long.class, name = "Spelt", flattenAll = true)
      record S(int id, String size, Spot spot) {}
      @GeneratePrimitiveMap(key = int.class, value = Top.class, name = "Rekeyed")
      @GenerateArrayList(value = Top.class, name = "Unkeyed")
      @GeneratePrimitiveMap(key = long.class, name = "Shrunk") record F(int id, Fewer size, Spot spot) {}
      @GeneratePrimitiveMap(key = long.class, name = "Checked") record C(int id, Fit size, Spot spot) {
        C { if (id < 0) throw new IllegalArgumentException("negative id"); }
      }
      @GenerateArraySet(name = "Merged") record M(int x, int y) { M { x = Math.abs(x); } }
      public class Program {
        static final More DEFAULTS = new More(true, 9, Fit.M, Fewer.L, new Space(9, 9, 0.5), "new");

        public static Object gained(java.io.InputStream in) throws Exception {
          Gained map = new Gained();
          map.readFrom(in, DEFAULTS);
          return map;
        }

        public static Object queue(java.io.InputStream in) throws Exception {
          GainedQueue queue = new GainedQueue();
          queue.readFrom(in, DEFAULTS);
          return queue;
        }

        public static Object renamed(java.io.InputStream in) throws Exception {
          new Renamed().readFrom(in, new R(0, Fit.M, new Spot(0, 0)));
          return "";
        }

        public static Object unkeyed(java.io.InputStream in) throws Exception {
          new Gained().readFrom(in, DEFAULTS);
          return "";
        }
      }
      """;

  private static URLClassLoader before;
  private static URLClassLoader after;

  @BeforeAll
  static void compile(@TempDir Path first, @TempDir Path second) throws IOException {
    before = Jdk.program(first, "shop", BEFORE);
    after = Jdk.program(second, "store", AFTER);
  }

  @AfterAll
  static void close() throws IOException {
    before.close();
    after.close();
  }

  private static byte[] stored(String name) throws Exception {
    return Snapshot.of(before.loadClass("shop.Program").getMethod(name).invoke(null));
  }

  private static Container create(String name) throws ReflectiveOperationException {
    Constructor<?> constructor = after.loadClass("store." + name).getDeclaredConstructor();
    constructor.setAccessible(true);
    return (Container) constructor.newInstance();
  }

  private static Object readWithDefaults(String method, String stored) throws Exception {
    return after
        .loadClass("store.Program")
        .getMethod(method, InputStream.class)
        .invoke(null, new ByteArrayInputStream(stored(stored)));
  }

  @Test
  void namesOfTypesAndTheOrdersOfComponentsAndConstantsMayChange() throws Exception {
    assertEquals(
        "{7=Top[spot=Place[y=3, x=2], size=S, id=-1]}",
        Snapshot.read(create("Moved"), stored("map")).toString());
  }

  @Test
  void addedComponentsComeFromTheDefaults() throws Exception {
    assertEquals(
        "{7=More[sale=true, id=-1, size=S, other=L, spot=Space[x=2, y=3, z=0.5], note=new]}",
        readWithDefaults("gained", "map").toString());
    String more =
        "More[sale=true, id=%d, size=L, other=L, spot=Space[x=%d, y=%1$d, z=0.5], note=new]";
    assertEquals(
        IntStream.range(0, 5_000).mapToObj(i -> more.formatted(i, -i)).toList().toString(),
        readWithDefaults("queue", "list").toString());
  }

  @ParameterizedTest
  @CsvSource({"renamed, map, no value.id", "unkeyed, list, no element.id"})
  void defaultsHideNoComponentThatIsGone(String method, String stored, String reason) {
    Throwable cause =
        assertThrows(InvocationTargetException.class, () -> readWithDefaults(method, stored))
            .getCause();
    assertTrue(
        cause instanceof IOException && cause.getMessage().contains(reason), cause::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Gone | no value.spot.x | int value.id, enum value.size]",
        "Renamed | no value.id | int value.no",
        "Retyped | value.id has another type | long value.id",
        "Spelt | value.size has another type | String value.size",
        "Rekeyed | key has another type | int key",
        "Unkeyed | no key | int element.id",
        "Gained | value.sale is new | boolean value.sale",
        "Checked | negative id | int value.id"
      })
  void aRefusalGivesItsReasonAndBothShapes(String name, String reason, String shape)
      throws Exception {
    String message = Snapshot.refusal(create(name), stored("map"));
    String old = "[long key, int value.id, enum value.size, int value.spot.x, int value.spot.y]";
    assertTrue(message.contains(reason) && message.contains(old), message);
    assertTrue(message.substring(message.indexOf(old) + old.length()).contains(shape), message);
  }

  @ParameterizedTest
  @CsvSource({"Shrunk, map, constant S in value.size", "Merged, set, keys are equal"})
  void anEntryThatIsNoLongerValidIsRefused(String name, String stored, String reason)
      throws Exception {
    String message = Snapshot.refusal(create(name), stored(stored));
    assertTrue(message.contains(reason), message);
  }
}
