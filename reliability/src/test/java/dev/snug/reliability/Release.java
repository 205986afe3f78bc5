package dev.snug.reliability;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * An earlier release, as {@code build-releases.sh} has built it. A test that asks for one of its
 * files is skipped where there is no such build.
 */
record Release(String version) {
  /** From the first to the latest. */
  static List<Release> all() throws IOException {
    return Files.readAllLines(Path.of("releases.txt")).stream()
        .map(line -> new Release(line.substring(0, line.indexOf(' '))))
        .toList();
  }

  /** Those that have the attribute {@code implementing}, which the first did not. */
  static List<Release> withInterfaces() throws IOException {
    return all().stream().skip(1).toList();
  }

  static Release latest() throws IOException {
    return all().get(all().size() - 1);
  }

  /** One of the files that the script lists. */
  Path file(String name) {
    String folder = System.getProperty("snug.releases");
    assumeTrue(
        folder != null && Files.isDirectory(Path.of(folder, version)),
        "Release " + version + " is not built. That takes -Preleases and the git history");
    return Path.of(folder, version, name);
  }

  /** What its users compiled against, and its processor. */
  List<Path> jars() {
    return List.of(file("annotations.jar"), file("runtime.jar"), file("processor.jar"));
  }

  /** Loads some classes on its own runtime and with its tests' records, and nothing of today's. */
  URLClassLoader loader(Path classes) throws IOException {
    return new URLClassLoader(
        new URL[] {
          classes.toUri().toURL(),
          file("runtime.jar").toUri().toURL(),
          file("tests.jar").toUri().toURL()
        },
        ClassLoader.getPlatformClassLoader());
  }

  @Override
  public String toString() {
    return version;
  }
}
