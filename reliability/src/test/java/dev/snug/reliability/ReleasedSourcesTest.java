package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;

import dev.snug.runtime.Container;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The sources that each release generated, which a user may have checked in. */
@Tag("slow")
class ReleasedSourcesTest {
  /** One class of each layout, between them with every kind of key and of value. */
  private static final List<String> COMPILED =
      List.of(
          "LongIntMap",
          "ObjectTradeOrderedMap",
          "TradeStringSortedMap",
          "LongArrayList",
          "TradeArrayDeque",
          "ObjectPriorityQueue",
          "VisitHashSet",
          "PackedIntMap");

  private static String nameOf(Path source) {
    return source.getFileName().toString().replace(".java", "");
  }

  @ParameterizedTest
  @MethodSource("dev.snug.reliability.Release#all")
  void compileAndWorkWithThisRuntime(Release release, @TempDir Path folder) throws Exception {
    List<Path> sources =
        Baseline.list(release.file("sources")).stream()
            .filter(source -> COMPILED.contains(nameOf(source)))
            .toList();
    assertFalse(sources.isEmpty());
    try (URLClassLoader loader =
        Jdk.javac(folder, List.of("-proc:none", "-Xlint:deprecation", "-Werror"), sources)) {
      for (Path source : sources) {
        Kind current = Kind.named(nameOf(source));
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
