package dev.snug.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Looks into the published jars. */
class PackagingTest {
  private static final int JAVA_8 = 52;

  @Test
  void theRuntimeIsAtMost320Kb() throws IOException {
    long bytes = Files.size(Snug.RUNTIME);
    assertTrue(bytes <= 320_000, bytes + " bytes");
  }

  @Test
  void whatJava8SeesIsJava8() throws IOException {
    for (Path path : List.of(Snug.ANNOTATIONS, Snug.RUNTIME)) {
      try (ZipFile jar = new ZipFile(path.toFile())) {
        for (ZipEntry entry : Collections.list(jar.entries())) {
          if (entry.getName().matches("(?!META-INF/|module-info).*\\.class")) {
            DataInputStream in = new DataInputStream(jar.getInputStream(entry));
            in.skipNBytes(6);
            assertEquals(JAVA_8, in.readUnsignedShort(), entry.getName());
          }
        }
      }
    }
  }

  @Test
  void laterJdksGetTheQuickerWayToReadWords() throws IOException {
    assertReadsWordsQuickly(Snug.RUNTIME);
  }

  static void assertReadsWordsQuickly(Path path) throws IOException {
    try (JarFile jar = new JarFile(path.toFile(), true, ZipFile.OPEN_READ, Runtime.version())) {
      String name = "dev/snug/runtime/text/ArrayWords.class";
      assertEquals("META-INF/versions/9/" + name, jar.getJarEntry(name).getRealName());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "annotations, dev/snug/Order",
    "runtime, dev/snug/runtime/Equivalence",
    "processor, dev/snug/processor/SnugProcessor"
  })
  @DisabledIfSystemProperty(named = "quick", matches = ".*")
  void sourcesAndJavadocComeAlong(String module, String type) throws IOException {
    try (ZipFile sources = new ZipFile(Snug.jar(module, "-sources").toFile());
        ZipFile javadoc = new ZipFile(Snug.jar(module, "-javadoc").toFile())) {
      assertNotNull(sources.getEntry(type + ".java"));
      assertNotNull(javadoc.getEntry(type + ".html"));
    }
  }
}
