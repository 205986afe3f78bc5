package dev.snug.benchmarks.programs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Real text: Java source files.
 *
 * @param files the text of each
 * @param bounds for each, where each of its words starts and ends
 */
record Sources(List<String> files, List<int[]> bounds) {
  private static final int BYTES = 5_000_000;
  static final Pattern WORD = Pattern.compile("[A-Za-z_]\\w*");

  /**
   * Reads the first 5 MB of a folder or a zip file, in the order of the names. Less is repeated.
   */
  static Sources read(Path place) throws IOException {
    try (FileSystem zip = Files.isDirectory(place) ? null : FileSystems.newFileSystem(place);
        Stream<Path> all = Files.walk(zip == null ? place : zip.getPath("/"))) {
      List<Path> paths =
          all.filter(path -> path.toString().endsWith(".java") && Files.isRegularFile(path))
              .sorted()
              .toList();
      if (paths.isEmpty()) {
        throw new IOException("There is no .java file in " + place);
      }
      Sources sources = new Sources(new ArrayList<>(), new ArrayList<>());
      for (int i = 0, bytes = 0; bytes < BYTES; i++) {
        String text = Files.readString(paths.get(i % paths.size()), StandardCharsets.ISO_8859_1);
        sources.files.add(text);
        sources.bounds.add(
            WORD.matcher(text)
                .results()
                .flatMapToInt(word -> IntStream.of(word.start(), word.end()))
                .toArray());
        bytes += text.length() + 1;
      }
      return sources;
    }
  }

  Sources first(int count) {
    return new Sources(List.copyOf(files.subList(0, count)), List.copyOf(bounds.subList(0, count)));
  }
}
