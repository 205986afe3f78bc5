package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.runtime.Container;
import dev.snug.runtime.Snapshots;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Snapshots that are cut short, changed or forged. */
class DamagedSnapshotTest {
  @ParameterizedTest
  @MethodSource("dev.snug.reliability.Kind#withSnapshots")
  void everyCutIsRefused(Kind kind) throws IOException {
    byte[] whole = Snapshot.of(kind.filled(5).container);
    Container container = Subject.create(kind.type());
    for (int length = 0; length < whole.length; length++) {
      String message = Snapshot.refusal(container, Arrays.copyOf(whole, length));
      assertTrue(message.contains("cut short"), message);
    }
    new Subject(Snapshot.read(container, whole)).assertWorks(kind, Kind.scrambled(5));
  }

  @ParameterizedTest
  @MethodSource("dev.snug.reliability.Kind#withSnapshots")
  void everyChangedByteIsRefused(Kind kind) throws IOException {
    byte[] whole = Snapshot.of(kind.filled(5).container);
    Container container = Subject.create(kind.type());
    for (int at = 0; at < whole.length; at++) {
      for (int bits : new int[] {1, 1 << (at % 7 + 1), 0xff}) {
        byte[] changed = whole.clone();
        changed[at] ^= (byte) bits;
        String message = Snapshot.refusal(container, changed);
        assertTrue(message.contains("damaged"), message);
      }
    }
  }

  @Test
  void wholeBlocksOutOfPlaceAreRefused() throws IOException {
    byte[] whole = Snapshot.of(Kind.named("LongArrayList").filled(3 * 4_096).container);
    int block = 4 * Integer.BYTES + 4_096 * Long.BYTES;
    int last = whole.length - block;
    byte[] swapped = whole.clone();
    System.arraycopy(whole, last, swapped, last - block, block);
    System.arraycopy(whole, last - block, swapped, last, block);
    assertTrue(Snapshot.refusal(new LongArrayList(), swapped).contains("checksum"));
  }

  @Test
  void otherDataAndLaterVersionsAreNamedAsSuch() throws IOException {
    LongIntMap map = new LongIntMap();
    assertTrue(Snapshot.refusal(map, Serial.write(map)).contains("not the start of a snapshot"));
    byte[] later = Snapshot.of(map);
    later[4] = 2;
    assertTrue(Snapshot.refusal(map, later).contains("version 2"));
  }

  @ParameterizedTest
  @MethodSource("dev.snug.reliability.Kind#withSnapshots")
  void aFalseCountAllocatesInProportionToWhatArrives(Kind kind, @TempDir Path folder)
      throws IOException {
    List<byte[]> bodies = Frames.split(Snapshot.of(kind.filled(5_000).container));
    for (int count : new int[] {4_999, 5_001, 39_000, 100_000_000, Integer.MAX_VALUE, -1}) {
      Frames.view(bodies.get(0)).putInt(count);
      byte[] forged = Frames.join(bodies);
      Path file = Files.write(folder.resolve("forged"), forged);
      Container container = Subject.create(kind.type());
      assertRefusedCheaply(forged, () -> Snapshot.read(container, forged));
      assertRefusedCheaply(forged, () -> Snapshots.load(file, in -> Snapshot.read(container, in)));
      assertEquals(0, container.capacity());
    }
  }

  @Test
  void aFalseLengthAllocatesLittle() throws IOException {
    byte[] header = Frames.body(2, 1, "element", "String", 2_000_000_000, 0);
    byte[] block = Frames.body(1, "sixteen bytes...");
    for (byte[] forged :
        List.of(
            Frames.join(List.of(header, block)),
            Frames.join(List.of(header, block), header.length, 2_000_000_000),
            Frames.join(List.of(header, Frames.body(2, Integer.MAX_VALUE, Integer.MAX_VALUE))),
            Frames.join(List.of(Frames.body(1, Integer.MAX_VALUE, Integer.MAX_VALUE))))) {
      assertRefusedCheaply(forged, () -> Snapshot.read(new PackedHashSet(), forged));
    }
  }

  /** The constant allows for the classes that a first failure loads. */
  private static void assertRefusedCheaply(byte[] forged, Executable reading) {
    long before = Allocated.bytes();
    assertThrows(IOException.class, reading);
    long allocated = Allocated.bytes() - before;
    assertTrue(allocated < 1_000_000 + 32L * forged.length, allocated + " bytes");
  }

  @Test
  @Tag("slow")
  void forgedSnapshotsAreReadOrRefusedInASmallHeap(@TempDir Path folder) throws Exception {
    String output = Jdk.java(folder, List.of("-Xmx16m", "-XX:+UseSerialGC"), SnapshotFuzz.class);
    assertEquals(Kind.withSnapshots().size(), output.lines().count(), output);
  }
}
