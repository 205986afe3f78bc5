package dev.snug.benchmarks.harness;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Another commit's runtime and processor, and the containers that it generates for today's jobs.
 */
public record Commit(String name, Path folder) {
  private static final Path MODULE = Path.of("benchmarks");

  /** Builds a commit. The working directory must be the root of the repository. */
  public static Commit build(String name) throws IOException, InterruptedException {
    Path folder = MODULE.resolve("target").resolve("commit");
    String script = MODULE.resolve("build-commit.sh").toString();
    if (new ProcessBuilder("bash", script, name, folder.toString()).inheritIO().start().waitFor()
        != 0) {
      throw new IOException("Could not build " + name);
    }
    return new Commit(name, folder);
  }

  String classPath() {
    return Stream.of("classes", "runtime.jar", "processor.jar")
        .map(part -> folder.resolve(part).toString())
        .collect(Collectors.joining(File.pathSeparator));
  }
}
