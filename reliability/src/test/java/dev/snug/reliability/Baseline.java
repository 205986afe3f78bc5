package dev.snug.reliability;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * What one version promises to all later ones, in a folder of {@code baseline} named after it: its
 * API, and streams and snapshots that it wrote.
 */
record Baseline(Path folder) {
  /** How many entries each stream has: enough for an index. */
  static final int ENTRIES = 20;

  /** How many pairs each multimap has: enough for a group. */
  static final int PAIRS = 90;

  /** The folder is relative to the module, where Maven runs the tests. */
  static List<Baseline> all() throws IOException {
    return list(Path.of("baseline")).stream().map(Baseline::new).toList();
  }

  /** Writes the baseline of the version given. It touches no other, and replaces no snapshot. */
  public static void main(String[] args) throws Exception {
    Baseline baseline = new Baseline(Path.of("baseline", args[0].replace("-SNAPSHOT", "")));
    Files.createDirectories(baseline.comparatorStream().getParent());
    Files.writeString(baseline.api(), String.join("\n", ApiListing.current()) + "\n");
    for (Kind kind : Kind.all()) {
      Files.write(baseline.stream(kind.toString()), Serial.write(kind.filled(ENTRIES).container));
    }
    StringSortedSet reversed = new StringSortedSet(Collections.reverseOrder());
    reversed.addAll(List.of("a", "b", "d"));
    Files.write(baseline.comparatorStream(), Serial.write(reversed));
    Files.createDirectories(baseline.snapshots());
    for (Kind kind : Kind.withSnapshots()) {
      Path file = baseline.snapshots().resolve(kind + ".snapshot");
      if (!Files.exists(file)) {
        Files.write(file, Snapshot.of(kind.filled(ENTRIES).container));
      }
    }
    Files.createDirectories(baseline.multimaps());
    for (MultiKind<?, ?, ?> kind : MultiKind.all()) {
      Files.write(baseline.multimaps().resolve(kind + ".ser"), Serial.write(kind.filled(PAIRS)));
    }
    for (MultiKind<?, ?, ?> kind : MultiKind.withSnapshots()) {
      Path file = baseline.multimaps().resolve(kind + ".snapshot");
      if (!Files.exists(file)) {
        Files.write(file, Snapshot.of(kind.filled(PAIRS)));
      }
    }
    System.out.println("Wrote " + baseline.folder.toAbsolutePath());
  }

  static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  /** The kind that a stream is named after. */
  static Kind kindOf(Path file) {
    return Kind.named(file.getFileName().toString().replaceFirst("\\..*", ""));
  }

  Path api() {
    return folder.resolve("api.txt");
  }

  Path stream(String name) {
    return folder.resolve("streams").resolve(name + ".ser");
  }

  /** The folder, which the first three releases lack. */
  Path snapshots() {
    return folder.resolve("snapshots");
  }

  /** The folder of their streams and snapshots, which those releases lack too. */
  Path multimaps() {
    return folder.resolve("multimaps");
  }

  Path comparatorStream() {
    return stream("comparator");
  }
}
