package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;

import dev.snug.runtime.Container;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds this version to what each {@link Baseline} promised. */
@ParameterizedClass
@MethodSource("dev.snug.reliability.Baseline#all")
class CompatibilityTest {
  /** A layout's class is not promised, if the next has the same public methods and ancestor. */
  private static final Map<String, String> NEW_BASES =
      Map.of(
          "LongIntMap: extends dev.snug.runtime.HashTable",
          "LongIntMap: extends dev.snug.runtime.linear.LinearTable",
          "LongIntMap.ReadOnlyCursor: extends dev.snug.runtime.HashWalk",
          "LongIntMap.ReadOnlyCursor: extends dev.snug.runtime.linear.LinearWalk",
          "ObjectTradeSortedMap: extends dev.snug.runtime.SortedTable",
          "ObjectTradeSortedMap: extends dev.snug.runtime.paged.PagedTable",
          "ObjectTradeSortedMap.ReadOnlyCursor: extends dev.snug.runtime.SequenceWalk",
          "ObjectTradeSortedMap.ReadOnlyCursor: extends dev.snug.runtime.TwoWayWalk",
          "DoubleSortedSet: extends dev.snug.runtime.SortedTable",
          "DoubleSortedSet: extends dev.snug.runtime.paged.PagedTable");

  private final Baseline baseline;

  CompatibilityTest(Baseline baseline) {
    this.baseline = baseline;
  }

  @Test
  @Tag("slow")
  void nothingInTheApiIsRemovedOrChanged() throws Exception {
    List<String> promised = new ArrayList<>(Files.readAllLines(baseline.api()));
    assertFalse(promised.isEmpty());
    Set<String> current = ApiListing.current();
    promised.removeIf(
        line ->
            current.contains(line)
                || current.contains(NEW_BASES.getOrDefault(line, line))
                || current.contains(line.replace("protected final ", "protected ")));
    assertEquals("", String.join("\n", promised), "Removed or changed: see reliability/README.md");
  }

  @Test
  void itsStreamsAreRead() throws Exception {
    List<Path> streams = new ArrayList<>(Baseline.list(baseline.comparatorStream().getParent()));
    streams.remove(baseline.comparatorStream());
    assertFalse(streams.isEmpty());
    for (Path stream : streams) {
      new Subject(Serial.read(Files.readAllBytes(stream)))
          .assertWorks(Baseline.kindOf(stream), Kind.scrambled(Baseline.ENTRIES));
    }
    StringSortedSet reversed =
        (StringSortedSet) Serial.read(Files.readAllBytes(baseline.comparatorStream()));
    reversed.add("c");
    assertEquals(List.of("d", "c", "b", "a"), reversed.asList());
  }

  @Test
  @Tag("slow")
  void itsGeneratedSourcesWorkWithThisRuntime(@TempDir Path folder) throws Exception {
    List<Path> sources = Baseline.list(baseline.sources());
    try (URLClassLoader loader =
        Jdk.javac(folder, List.of("-proc:none", "-Xlint:deprecation", "-Werror"), sources)) {
      for (Path source : sources) {
        Kind current = Baseline.kindOf(source);
        Class<? extends Container> type =
            loader.loadClass(current.type().getName()).asSubclass(Container.class);
        assertNotSame(current.type(), type);
        Kind kept = new Kind(type, current.keys(), current.values());
        kept.filled(3).assertWorks(kept, Kind.scrambled(3));
        kept.filled(2_000).assertWorks(kept, Kind.scrambled(2_000));
        byte[] stream = Serial.write(kept.filled(50).container);
        new Subject(Serial.read(stream, loader)).assertWorks(kept, Kind.scrambled(50));
        new Subject(Serial.read(stream)).assertWorks(current, Kind.scrambled(50));
        if (kept.values() != null) {
          assertDefendsItself(kept);
        }
      }
    }
  }

  /** The defence, and the linear form, use hooks that ordinary keys never reach. */
  private static void assertDefendsItself(Kind kind) {
    Object value = kind.values().apply(1);
    Object key = kind.keys().apply(1);
    if (key instanceof String) {
      new Load(Subject.create(kind.type()), value).addCheaply(2_000, Keys::sameHashCode);
    } else if (key instanceof Long) {
      for (int capacity : new int[] {0, 430_000}) {
        Subject subject = kind.filled(0);
        subject.container.ensureCapacity(capacity);
        new Load(subject.container, value)
            .addCheaply(100_000, i -> Keys.againstEachMultiplier(i, 100_000));
        subject.container.clear();
        subject.assertWorks(kind, List.of());
      }
    }
  }
}
