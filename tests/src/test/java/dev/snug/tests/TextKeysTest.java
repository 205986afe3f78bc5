package dev.snug.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.tests.support.Dynamic;
import dev.snug.tests.support.Handle;
import dev.snug.tests.support.Kind;
import dev.snug.tests.support.Slices;
import dev.snug.tests.support.Subject;
import dev.snug.tests.support.Subjects;
import dev.snug.tests.types.PackedArraySet;
import dev.snug.tests.types.PackedIntMap;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.openjdk.jol.info.GraphLayout;

/** Slices and packed strings, at their edges. The model tests have the ordinary cases. */
class TextKeysTest {
  /** Bytes at which UTF-8's rules change. */
  private static final int[] EDGES = {
    0, 'a', 0x7f, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbd, 0xbf, 0xc0, 0xc1, 0xc2, 0xdf, 0xe0, 0xed,
    0xef, 0xf0, 0xf4, 0xf5, 0xf8, 0xff
  };

  private static Stream<DynamicTest> each(Consumer<Subject> test) {
    return Subjects.each(subject -> Set.of(Kind.TEXT, Kind.PACKED).contains(subject.key()), test);
  }

  private static Object contains(Handle handle, List<Object> slice) {
    String name = handle.subject().isMap() ? "containsKey" : "contains";
    return Dynamic.call(handle.call("slices"), name, slice.toArray());
  }

  private static void add(Handle handle, List<Object> slice) {
    List<Object> arguments = new ArrayList<>(slice);
    if (handle.subject().isMap()) {
      arguments.add(handle.subject().valueSample(0));
    }
    Dynamic.call(
        handle.call("slices"), handle.subject().isMap() ? "set" : "add", arguments.toArray());
  }

  @TestFactory
  Stream<DynamicTest> anyBytesMeanWhatTheJdkDecodes() {
    return each(subject -> playBytes(subject.create()));
  }

  /** The table then hashes its strings by their characters. */
  @TestFactory
  Stream<DynamicTest> andStillDoAmongStringsThatShareAHashCode() {
    return each(
        subject -> {
          Handle handle = subject.create();
          for (int i = 0; i < 512; i++) {
            String bits = Integer.toBinaryString(512 + i);
            handle.put(bits.replace("0", "Aa").replace("1", "BB"), subject.valueSample(0));
          }
          playBytes(handle);
        });
  }

  private static void playBytes(Handle handle) {
    Random random = new Random(1);
    Set<Object> model = new HashSet<>(handle.keys());
    for (int step = 0; step < 6_000; step++) {
      byte[] bytes = randomBytes(random);
      String key = new String(bytes, UTF_8);
      List<Object> slice =
          Slices.of(bytes, step % 2 == 0 ? byte[].class : ByteBuffer.class, random);
      Object before = slice.get(0).toString();
      assertEquals(model.contains(key), contains(handle, slice));
      if (model.add(key) && random.nextBoolean()) {
        handle.put(key, handle.subject().valueSample(0));
      }
      add(handle, slice);
      assertEquals(model.size(), handle.size());
      assertEquals(true, contains(handle, Slices.of(key, CharSequence.class, random)));
      assertEquals(before, slice.get(0).toString(), "a buffer's position and limit");
    }
    assertEquals(model, new HashSet<>(handle.keys()));
  }

  /** Some ASCII, so that the rest falls anywhere in a word, and then a code point or rubbish. */
  private static byte[] randomBytes(Random random) {
    ByteBuffer bytes = ByteBuffer.allocate(64).put("x".repeat(random.nextInt(20)).getBytes(UTF_8));
    if (random.nextBoolean()) {
      int point = random.nextInt(Math.min(0x110000, 1 << random.nextInt(7, 22)));
      bytes.put(Character.toString(point).getBytes(UTF_8));
    }
    for (int left = random.nextInt(5); left > 0; left--) {
      bytes.put((byte) EDGES[random.nextInt(EDGES.length)]);
    }
    byte[] made = new byte[bytes.flip().limit()];
    bytes.get(made);
    return made;
  }

  @TestFactory
  Stream<DynamicTest> bytesThatSpellASurrogateAreNotThatSurrogate() {
    return each(
        subject -> {
          for (String start : List.of("", "twenty characters...")) {
            Handle handle = subject.create();
            handle.put(start + "\ud800", subject.valueSample(0));
            byte[] bytes = (start + "\ud7ff").getBytes(UTF_8);
            bytes[bytes.length - 2] = (byte) 0xa0;
            bytes[bytes.length - 1] = (byte) 0x80;
            assertEquals(false, contains(handle, List.of(bytes, 0, bytes.length)));
            add(handle, List.of(bytes, 0, bytes.length));
            assertEquals(Set.of(start + "\ud800", new String(bytes, UTF_8)), handle.keySet());
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> badBoundsAreRefusedAndChangeNothing() {
    int[][] ranges = {{-1, 2}, {3, 2}, {0, 21}, {21, 21}, {Integer.MIN_VALUE, 5}};
    List<Object> sources = List.of("x".repeat(20), new byte[20], ByteBuffer.allocate(50).limit(20));
    return each(
        subject -> {
          for (Handle handle : List.of(subject.filled(0), subject.filled(40))) {
            List<Object> keys = handle.keys();
            for (Object source : sources) {
              for (int[] range : ranges) {
                List<Object> slice = List.of(source, range[0], range[1]);
                assertThrows(IndexOutOfBoundsException.class, () -> contains(handle, slice));
                assertThrows(IndexOutOfBoundsException.class, () -> add(handle, slice));
              }
            }
            assertEquals(keys, handle.keys());
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> aKeyMayBeMegabytesLongAndKeepsNothingOfItsSource() {
    return each(
        subject -> {
          String key = "\u20ac\0".repeat(700_000);
          byte[] bytes = key.getBytes(UTF_8);
          Handle handle = subject.filled(20);
          add(handle, List.of(bytes, 0, bytes.length));
          bytes[bytes.length / 2 + 3] = 'x';
          assertEquals(false, contains(handle, List.of(bytes, 0, bytes.length)));
          assertTrue(handle.contains(key) && handle.keys().contains(key));
        });
  }

  @Test
  void theBytesOfRemovedKeysAreReclaimed() {
    PackedIntMap map = new PackedIntMap();
    PackedArraySet set = new PackedArraySet();
    String start = "x".repeat(95);
    for (int i = 0; i < 50_000; i++) {
      map.set(start + i, i);
      set.add(start + i);
      assertEquals(i >= 1_000, map.remove(start + (i - 1_000)));
      assertEquals(i >= 1_000, set.remove(start + (i - 1_000)));
    }
    assertTrue(bytes(map) < 200_000 && bytes(set) < 200_000, bytes(map) + " and " + bytes(set));
    set.truncate(10);
    assertTrue(bytes(set) < 8_000, bytes(set) + " bytes");
    assertTrue(map.removeIf((key, i) -> i != 49_999));
    map.trim();
    assertTrue(bytes(map) < 400, bytes(map) + " bytes");
    assertEquals(49_999, map.get(start + 49_999));
    assertFalse(map.containsKey(start + 49_998));
  }

  private static long bytes(Object container) {
    return GraphLayout.parseInstance(container).totalSize();
  }

  @TestFactory
  Stream<DynamicTest> aReadOnlyViewHasTheLookupsBySlice() {
    return each(
        subject -> {
          Handle handle = subject.create();
          Object slices = Dynamic.call(handle.call("asReadOnly"), "slices");
          handle.put("other", subject.valueSample(0));
          handle.put("key", subject.valueSample(1));
          byte[] bytes = "a key".getBytes(UTF_8);
          for (Object text : List.of("a key", bytes, ByteBuffer.wrap(bytes))) {
            String contains = subject.isMap() ? "containsKey" : "contains";
            assertEquals(true, Dynamic.call(slices, contains, text, 2, 5));
            assertEquals(false, Dynamic.call(slices, contains, text, 1, 5));
            if (subject.isMap()) {
              assertEquals(
                  subject.valueSample(1),
                  Dynamic.call(slices, "getOrDefault", text, 2, 5, subject.valueSample(2)));
            } else if (subject.isInsertion()) {
              assertEquals(1, Dynamic.call(slices, "indexOf", text, 2, 5));
            }
          }
          for (String write : List.of("add", "remove", "set", "addTo", "indexOrAdd", "intern")) {
            assertEquals(List.of(), Dynamic.overloads(slices.getClass(), write));
          }
        });
  }
}
