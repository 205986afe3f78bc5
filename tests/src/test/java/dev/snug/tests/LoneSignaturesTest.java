package dev.snug.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * A second signature makes a reference to a method inexact, so that {@code
 * Comparator.comparing(map::get).reversed()} stops compiling. This compares each class that a
 * release generated for these tests, and the classes inside it, with today's.
 */
class LoneSignaturesTest {
  private static final String TYPES = "dev.snug.tests.types.";

  /** The first release is left out, since the second gave some of its methods an overload. */
  @ParameterizedTest
  @CsvFileSource(files = "../reliability/releases.txt", delimiter = ' ', numLinesToSkip = 1)
  void aMethodThatHadOneSignatureStillHasOne(String version) throws Exception {
    Path release = Path.of(System.getProperty("snug.releases", "none"), version);
    assumeTrue(Files.isDirectory(release), "That takes -Preleases and the git history");
    List<String> overloaded = new ArrayList<>();
    int compared = 0;
    Path tests = release.resolve("tests.jar");
    URL[] jars = {tests.toUri().toURL(), release.resolve("runtime.jar").toUri().toURL()};
    try (ZipFile jar = new ZipFile(tests.toFile());
        URLClassLoader released = new URLClassLoader(jars, ClassLoader.getPlatformClassLoader())) {
      for (String file : jar.stream().map(ZipEntry::getName).toList()) {
        String name = file.replace('/', '.').replaceFirst("\\.class$", "");
        if (!name.startsWith(TYPES)
            || !file.endsWith(".class")
            || name.matches(".*\\$(Jack|G)son.*")) {
          continue;
        }
        Class<?> then = released.loadClass(name);
        if (!Modifier.isPublic(then.getModifiers())) {
          continue;
        }
        Map<String, Set<List<String>>> now = signatures(Class.forName(name));
        for (Map.Entry<String, Set<List<String>>> old : signatures(then).entrySet()) {
          if (old.getValue().size() == 1) {
            compared++;
            if (!old.getValue().equals(now.get(old.getKey()))) {
              overloaded.add(name + "." + old.getKey() + now.get(old.getKey()));
            }
          }
        }
      }
    }
    assertEquals(List.of(), overloaded);
    assertTrue(compared > 5_000, "compared " + compared);
  }

  private static Map<String, Set<List<String>>> signatures(Class<?> type) {
    return Stream.of(type.getMethods())
        .filter(method -> !method.isSynthetic())
        .collect(
            Collectors.groupingBy(
                Method::getName,
                Collectors.mapping(
                    method -> Stream.of(method.getParameterTypes()).map(Class::getName).toList(),
                    Collectors.toSet())));
  }
}
