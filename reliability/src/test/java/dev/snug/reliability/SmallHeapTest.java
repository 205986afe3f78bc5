package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.snug.runtime.Container;
import dev.snug.runtime.Snapshots;
import dev.snug.runtime.linear.LinearTable;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Saving and loading in another JVM, whose heap is little more than the container. */
@Tag("slow")
class SmallHeapTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "LongIntMap, 3000000, true",
    "LongPairMap, 2000000, true",
    "LongIntOrderedMap, 2500000, true",
    "LongIntSortedMap, 4000000, true",
    "TradeArrayList, 1500000, true",
    "LongArrayDeque, 6000000, true",
    "LongPriorityQueue, 6000000, true",
    "PackedIntMap, 1200000, false",
    "StringHashSet, 700000, false",
    "VisitArrayList, 2500000, false"
  })
  void aContainerIsLoadedInLittleMoreThanItKeeps(String name, int count, boolean isFlat)
      throws Exception {
    Kind kind = Kind.named(name);
    long before = usedHeap();
    Container container = filled(kind, count);
    // A linear table would be squeezed, which is not how it runs or loads.
    if (!(container instanceof LinearTable)) {
      container.trim();
    }
    long kept = usedHeap() - before;
    Path file = folder.resolve("saved");
    String expected = container.size() + " " + digest(container);
    Snapshots.save(file, out -> Snapshot.write(container, out));
    assertEquals(expected, run(Loader.class, "UseG1GC", kept * 5 / 4, name, file, "file"));
    assertEquals(expected, run(Loader.class, "UseG1GC", kept * 3 / 2, name, file, "stream"));
    if (isFlat) {
      Files.write(file, Serial.write(container));
      assertEquals(expected, run(Loader.class, "UseG1GC", kept * 3 / 2, name, file, "serial"));
    }
  }

  private static Container filled(Kind kind, int count) {
    Subject subject = kind.filled(0);
    IntStream.range(0, count).forEach(i -> kind.add(subject, i));
    return subject.container;
  }

  /** An enum's hash code differs from one JVM to the next. */
  private static int digest(Container container) {
    return container instanceof TradeArrayList trades
        ? trades.stream().mapToInt(trade -> Long.hashCode(trade.id())).sum()
        : container.hashCode();
  }

  private static long usedHeap() {
    // Only every fourth collection leaves no dead space.
    for (int collections = 0; collections < 4; collections++) {
      System.gc();
    }
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  private String run(Class<?> main, String collector, long heap, Object... args) throws Exception {
    // The JVM would round up to 2 MB.
    List<String> options = List.of("-XX:+" + collector, "-Xmx" + (heap >> 21 << 1) + "m");
    String[] words = Stream.of(args).map(Object::toString).toArray(String[]::new);
    return Jdk.java(folder, options, main, words).strip();
  }

  /** Prints the size and the digest of what a file holds. */
  static final class Loader {
    private Loader() {}

    public static void main(String[] args) throws Exception {
      Container empty = Subject.create(Kind.named(args[0]).type());
      Path file = Path.of(args[1]);
      try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
        Container container =
            switch (args[2]) {
              case "serial" -> (Container) new ObjectInputStream(in).readObject();
              case "stream" -> Snapshot.read(empty, in);
              default -> {
                Snapshots.load(file, whole -> Snapshot.read(empty, whole));
                yield empty;
              }
            };
        System.out.println(container.size() + " " + digest(container));
      }
    }
  }

  @Test
  void aSaveNeedsUnderAMegabyte() throws Exception {
    run(Saver.class, "UseSerialGC", 100 << 20, folder);
    for (Container container : Saver.containers()) {
      Path file = folder.resolve(container.getClass().getSimpleName());
      assertArrayEquals(Snapshot.of(container), Files.readAllBytes(file));
    }
  }

  /** Saves containers with all but a megabyte of the heap taken. */
  static final class Saver {
    private static final int PIECE = 10_000;
    private static final List<byte[]> ballast = new ArrayList<>(20_000);

    private Saver() {}

    static List<Container> containers() {
      String huge = "\u00e9".repeat(3_000_000);
      List<Container> containers =
          new ArrayList<>(List.of(StringArrayDeque.of("", huge), PackedArraySet.of(huge, "")));
      for (String name :
          List.of("LongIntMap", "TradeStringSortedMap", "PackedIntMap", "VisitArrayList")) {
        containers.add(filled(Kind.named(name), 100_000));
      }
      return containers;
    }

    public static void main(String[] args) throws IOException {
      List<Container> containers = containers();
      try {
        while (ballast.size() < 20_000) {
          ballast.add(new byte[PIECE]);
        }
        throw new AssertionError("The heap is not full");
      } catch (OutOfMemoryError full) {
        for (int freed = 0; freed < 990_000; freed += PIECE) {
          ballast.remove(ballast.size() - 1);
        }
      }
      for (Container container : containers) {
        Path file = Path.of(args[0], container.getClass().getSimpleName());
        Snapshots.save(file, out -> Snapshot.write(container, out));
      }
    }
  }
}
