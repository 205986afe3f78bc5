package dev.snug.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Keeps one generated class of each layout in the repository, so that a change to the output shows
 * in review. {@code -Dsnug.golden=write} rewrites them.
 */
class GoldenTest {
  private static final Path GOLDEN = Path.of("src", "test", "resources", "golden");

  @TempDir Path folder;

  @Test
  void outputIsAsCommitted() throws IOException {
    Map<String, String> generated =
        new Build(folder)
            .source(
                "demo/Cell",
                """
                @GeneratePrimitiveMap(key = int.class, value = float.class)
                @GeneratePrimitiveMap(key = String.class, value = Object.class, order = Order.SORTED)
                @GenerateArraySet
                public record Cell(int x, int y) {}
                """)
            .classPath(Build.home(NullMarked.class))
            .strict()
            .javac()
            .clean()
            .generated();

    assertEquals(
        Set.of("demo.IntFloatMap", "demo.StringObjectSortedMap", "demo.CellArraySet"),
        generated.keySet());
    for (Map.Entry<String, String> source : generated.entrySet()) {
      Path file = GOLDEN.resolve(source.getKey().substring("demo.".length()) + ".java");
      if ("write".equals(System.getProperty("snug.golden"))) {
        Files.writeString(file, source.getValue());
      }
      assertEquals(Files.readString(file).replace("\r\n", "\n"), source.getValue(), file::toString);
    }
  }
}
