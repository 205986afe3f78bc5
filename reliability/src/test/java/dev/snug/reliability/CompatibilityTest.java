package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds this version to what each {@link Baseline} promised. */
@ParameterizedClass
@MethodSource("dev.snug.reliability.Baseline#all")
class CompatibilityTest {
  /** A layout's class is not promised, if the next has the same public methods and ancestor. */
  private static final Map<String, List<String>> NEW_BASES =
      Map.of(
          "HashTable", List.of("linear.LinearTable", "indexed.UnorderedTable"),
          "HashWalk", List.of("linear.LinearWalk"),
          "InsertionTable", List.of("indexed.OrderedTable"),
          "SortedTable", List.of("paged.PagedTable"),
          "SequenceWalk", List.of("TwoWayWalk"));

  private static final Pattern BASE_OF_GENERATED =
      Pattern.compile("([A-Z][\\w.]*: extends dev\\.snug\\.runtime\\.)(\\w+)");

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
                || withNewBases(line).anyMatch(current::contains)
                || current.contains(line.replace("protected final ", "protected "))
                // A wider bound takes every argument that it took, and has the same erasure.
                || current.contains(
                    line.replace("(Class<? extends dev.snug.runtime.Container>)", "(Class<?>)")));
    assertEquals("", String.join("\n", promised), "Removed or changed: see reliability/README.md");
  }

  private static Stream<String> withNewBases(String line) {
    Matcher base = BASE_OF_GENERATED.matcher(line);
    return base.matches()
        ? NEW_BASES.getOrDefault(base.group(2), List.of()).stream().map(base.group(1)::concat)
        : Stream.empty();
  }

  @Test
  void itsSnapshotsAreRead() throws Exception {
    assumeFalse(baseline.folder().toString().matches(".*0\\.[123]\\.0"), "It has no snapshots");
    List<Path> snapshots = Baseline.list(baseline.snapshots());
    assertFalse(snapshots.isEmpty());
    for (Path snapshot : snapshots) {
      Kind kind = Baseline.kindOf(snapshot);
      new Subject(Snapshot.read(Subject.create(kind.type()), Files.readAllBytes(snapshot)))
          .assertWorks(kind, Kind.scrambled(Baseline.ENTRIES));
    }
  }

  @Test
  void itsMultimapsAreRead() throws Exception {
    assumeFalse(baseline.folder().toString().matches(".*0\\.[123]\\.0"), "It has no multimaps");
    List<Path> files = Baseline.list(baseline.multimaps());
    assertFalse(files.isEmpty());
    for (Path file : files) {
      String name = file.getFileName().toString();
      MultiKind<?, ?, ?> kind =
          MultiKind.all().stream()
              .filter(each -> name.startsWith(each + "."))
              .findFirst()
              .orElseThrow();
      byte[] bytes = Files.readAllBytes(file);
      kind.assertWorks(
          name.endsWith(".ser") ? Serial.read(bytes) : Snapshot.read(kind.empty(), bytes),
          Baseline.PAIRS);
    }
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
}
