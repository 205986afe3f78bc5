package dev.snug.examples.trigram;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SearchTest {
  @TempDir Path folder;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  @Test
  void confirmsCandidatesAndPrintsTotals() throws IOException {
    write("match", "abcd");
    write("target/same-trigrams", "abc bcd");
    write("empty", "");
    assertEquals(List.of("match"), matches("abcd"));
    assertTrue(out.toString(UTF_8).contains("3 files, 11 bytes, 5 distinct trigrams"));
    assertTrue(out.toString(UTF_8).contains("in 1 of 2 candidate files"));
  }

  @Test
  void findsShortAndNonAsciiQueries() throws IOException {
    write("a", "é");
    write("b", "x 日本語");
    assertEquals(List.of("a"), matches("é"));
    assertEquals(List.of("b"), matches("x"));
    assertEquals(List.of("b"), matches("本語"));
    assertEquals(List.of(), matches("zz"));
  }

  @Test
  void findsTextAcrossBlocks() throws IOException {
    write("long", " ".repeat(Folder.BLOCK - 3) + "needle");
    assertEquals(List.of("long"), matches("needle"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void followsNoLinks() throws IOException {
    Path file = write("inner/file", "needle");
    Files.createSymbolicLink(folder.resolve("inner/loop"), folder);
    Files.createSymbolicLink(folder.resolve("link"), file);
    assertEquals(List.of("inner/file"), matches("needle"));
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void namesAndSkipsAnUnreadableFile() throws IOException {
    write("open", "needle");
    Path closed = write("closed", "needle");
    assumeTrue(
        closed.toFile().setReadable(false, false) && !Files.isReadable(closed), "root reads all");
    assertEquals(List.of("open"), matches("needle"));
    assertEquals(List.of("Skipped " + closed + ": permission denied"), errors());
  }

  @Test
  void missingFolderIsOneLine() {
    Path missing = folder.resolve("missing");
    assertEquals(2, run("--folder=" + missing));
    assertEquals(List.of("No such folder: " + missing), errors());
    assertEquals(0, out.size());
  }

  @Test
  void refusesArgumentsThatItCannotUse() throws IOException {
    assertEquals(2, run("needle"));
    assertEquals(2, run("--query=" + (char) 0xfffd));
    assertEquals(2, run("--folder=" + write("file", "")));
    assertEquals(3, errors().size());
  }

  @Test
  void searchesTheCurrentFolderByDefault() {
    assertEquals(0, run());
    List<String> lines = out.toString(UTF_8).lines().toList();
    assertTrue(lines.get(0).contains("without .git and target"));
    assertTrue(lines.stream().anyMatch(line -> line.endsWith("Trigrams.java")));
    assertFalse(lines.stream().anyMatch(line -> line.startsWith("  target")));
  }

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private int run(String... args) {
    out.reset();
    return new Search(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8))
        .run(args);
  }

  private List<String> errors() {
    return err.toString(UTF_8).lines().toList();
  }

  private List<String> matches(String query) {
    assertEquals(0, run("--folder=" + folder, "--query=" + query));
    return out.toString(UTF_8)
        .lines()
        .filter(line -> line.startsWith("  "))
        .map(line -> folder.relativize(Path.of(line.strip())).toString())
        .toList();
  }
}
