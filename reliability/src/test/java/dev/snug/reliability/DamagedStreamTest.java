package dev.snug.reliability;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InvalidClassException;
import java.io.InvalidObjectException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Streams that are cut short, lie, or have random faults. */
class DamagedStreamTest {
  /** Where the container's own data starts: after its class, and the header of a block. */
  private static int versionOffset(byte[] stream) {
    int block = new String(stream, ISO_8859_1).indexOf("xp") + 2;
    return block + (stream[block] == 0x77 ? 2 : 5);
  }

  private static int countOffset(byte[] stream) {
    int version = versionOffset(stream);
    return version + 3 + ByteBuffer.wrap(stream).getShort(version + 1);
  }

  @ParameterizedTest
  @MethodSource("dev.snug.reliability.Kind#all")
  void aStreamCutShortAnywhereFails(Kind kind) throws Exception {
    byte[] stream = Serial.write(kind.filled(3).container);
    for (int length = 0; length < stream.length; length++) {
      byte[] cut = Arrays.copyOf(stream, length);
      assertThrows(IOException.class, () -> Serial.read(cut), "Cut at " + length);
    }
  }

  @ParameterizedTest
  @MethodSource("dev.snug.reliability.Kind#all")
  void aFalseCountFailsWithoutALargeAllocation(Kind kind) throws Exception {
    byte[] stream = Serial.write(kind.filled(3).container);
    assertEquals(3, ByteBuffer.wrap(stream).getInt(countOffset(stream)));
    for (int count : new int[] {0, 2, 4, -1, 50_000_000, Integer.MAX_VALUE, Integer.MIN_VALUE}) {
      ByteBuffer.wrap(stream).putInt(countOffset(stream), count);
      long before = Allocated.bytes();
      assertThrows(IOException.class, () -> Serial.read(stream));
      assertTrue(Allocated.bytes() - before < 5_000_000);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"LongIntMap", "LongIntOrderedMap", "LongIntSortedMap", "LongArrayList"})
  void aFalseCountAllocatesInProportionToWhatArrives(String name) throws Exception {
    byte[] stream = Serial.write(Kind.named(name).filled(13_000).container);
    ByteBuffer.wrap(stream).putInt(countOffset(stream), 400_000_000);
    long before = Allocated.bytes();
    assertThrows(IOException.class, () -> Serial.read(stream));
    assertTrue(Allocated.bytes() - before < 32L * stream.length);
  }

  @Test
  void aLaterVersionIsRefusedByNumber() throws Exception {
    byte[] stream = Serial.write(new LongIntMap());
    stream[versionOffset(stream)] = 2;
    String message =
        assertThrows(InvalidClassException.class, () -> Serial.read(stream)).getMessage();
    assertTrue(message.contains("version 2"), message);
  }

  @Test
  void keysThatHaveBecomeEqualAreRefused() throws Exception {
    for (Object set :
        List.of(
            StringHashSet.of("key1", "key2"),
            StringArraySet.of("key1", "key2"),
            StringSortedSet.of("key1", "key2"))) {
      byte[] stream =
          new String(Serial.write(set), ISO_8859_1).replace("key2", "key1").getBytes(ISO_8859_1);
      assertThrows(InvalidObjectException.class, () -> Serial.read(stream));
    }
  }

  /** Only references are outside the checksum, so only they may differ. */
  @ParameterizedTest
  @MethodSource("dev.snug.reliability.Kind#all")
  @Tag("slow")
  void randomFaultsFailOrLeaveTheCheckedDataIntact(Kind kind) throws Exception {
    Subject original = kind.filled(20);
    byte[] stream = Serial.write(original.container);
    Random random = new Random(kind.toString().hashCode());
    int refused = 0;
    for (int round = 0; round < 1_000; round++) {
      byte[] damaged = damage(stream, random);
      Object read;
      try {
        read = Serial.read(damaged);
      } catch (IOException | ClassNotFoundException expected) {
        refused++;
        continue;
      }
      Subject copy = new Subject(read);
      assertEquals(checkedData(kind, original), checkedData(kind, copy), "Round " + round);
      assertTrue(copy.entries.containsAll(new ArrayList<>(copy.entries)));
    }
    assertTrue(refused > 400, "Only " + refused + " were refused");
  }

  /**
   * The primitive and flat keys and values, in order where a changed reference cannot move them.
   */
  private static List<String> checkedData(Kind kind, Subject subject) {
    List<String> data = new ArrayList<>();
    for (Object entry : subject.entries) {
      if (entry instanceof Map.Entry<?, ?> pair) {
        data.add(unlessReference(pair.getKey()) + "=" + unlessReference(pair.getValue()));
      } else {
        data.add(unlessReference(entry));
      }
    }
    if (!kind.isOrdered() || (kind.isSorted() && kind.keys().apply(0) instanceof String)) {
      data.sort(null);
    }
    return data;
  }

  private static String unlessReference(Object part) {
    if (part instanceof Visit visit) {
      return visit.at().toString();
    }
    return part instanceof Number || part instanceof Trade ? part.toString() : "";
  }

  /** Damages what follows the class descriptor, which the JDK reads before Snug is asked. */
  private static byte[] damage(byte[] stream, Random random) {
    byte[] damaged = stream.clone();
    int start = versionOffset(stream);
    for (int faults = 1 + random.nextInt(3); faults > 0; faults--) {
      int at = random.nextInt(start, stream.length);
      int other = random.nextInt(start, stream.length);
      int length = Math.min(1 + random.nextInt(24), stream.length - Math.max(at, other));
      switch (random.nextInt(5)) {
        case 0 -> damaged[at] = (byte) (damaged[at] ^ (1 << random.nextInt(8)));
        case 1 -> damaged[at] = (byte) random.nextInt();
        case 2 -> Arrays.fill(damaged, at, at + length, (byte) -random.nextInt(2));
        case 3 -> System.arraycopy(stream, other, damaged, at, length);
        default -> System.arraycopy(stream, at + length, damaged, at, stream.length - at - length);
      }
    }
    return damaged;
  }
}
