package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.runtime.Snapshots;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two extremes of a multimap's shape, and loading one in the heap that it needs. */
@Tag("slow")
class LargeMultimapTest {
  private static final int COUNT = 10_000_000;

  @Test
  void oneKeyHasTenMillionValues() {
    LongLongMultimap list = new LongLongMultimap();
    LongLongOrderedDistinctMultimap set = new LongLongOrderedDistinctMultimap();
    for (int i = 0; i < COUNT; i++) {
      list.put(7, i);
      set.put(7, i);
    }
    assertFalse(set.put(7, COUNT / 2));
    assertTrue(set.remove(7, 1));
    long expected = 0;
    for (long value : list.get(7)) {
      assertEquals(expected++, value);
    }
    assertEquals(COUNT, expected);
    assertEquals(list.get(7).stream().sum() - 1, set.get(7).stream().sum());
    assertEquals(COUNT, list.removeAll(7));
  }

  @Test
  void tenMillionKeysHaveOneValueEach() {
    LongLongMultimap multimap = new LongLongMultimap(COUNT);
    for (int i = 0; i < COUNT; i++) {
      multimap.put(i * 3L, ~i);
    }
    assertEquals(COUNT, multimap.keyCount());
    for (int i = 0; i < COUNT; i++) {
      assertEquals(1, multimap.count(i * 3L));
      assertEquals(~i, multimap.get(i * 3L).get(0));
    }
  }

  @Test
  void aSnapshotIsLoadedInTheHeapThatItsMultimapKept(@TempDir Path folder) throws Exception {
    LongLongMultimap multimap = new LongLongMultimap();
    for (int i = 0; i < 6_000_000; i++) {
      multimap.put(Keys.random(i % 3 == 0 ? i % 100 : i % 1_200_000), i);
    }
    Path file = folder.resolve("saved");
    Snapshots.save(file, multimap::writeTo);
    List<String> options =
        List.of("-XX:+UseG1GC", "-Xmx" + ((Fields.arrayBytes(multimap) * 5 / 4) >> 20) + "m");
    assertEquals(
        String.valueOf(multimap.hashCode()),
        Jdk.java(folder, options, Loader.class, file.toString()).strip());
  }

  /** Prints the hash code of what a file holds. */
  static final class Loader {
    private Loader() {}

    public static void main(String[] args) throws IOException {
      LongLongMultimap multimap = new LongLongMultimap();
      Snapshots.load(Path.of(args[0]), multimap::readFrom);
      System.out.println(multimap.hashCode());
    }
  }
}
