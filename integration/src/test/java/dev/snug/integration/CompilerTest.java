package dev.snug.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the packaged processor from the command lines of javac and ecj. */
class CompilerTest {
  /** Left out: new JDKs call release 8 obsolete, which is none of Snug's doing. */
  private static final List<String> STRICT = List.of("-Xlint:all,-options", "-Werror");

  private static final int CONTAINERS = 24;

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("dev.snug.integration.Tools#jdks")
  void theDocumentedCommandsWork(Path jdk) throws IOException {
    Workspace workspace = new Workspace(folder, jdk);
    workspace.addApps("src", "java8");
    for (String module : Snug.PUBLISHED) {
      Workspace.copy(Snug.jar(module, ""), workspace.path("lib/snug-" + module + ".jar"));
    }
    assertEquals("ok", workspace.run("bash", "-ec", Snug.snippet("docs/setup.md", "javac")));
  }

  @ParameterizedTest
  @MethodSource("dev.snug.integration.Tools#jdks")
  void release8IsCleanWithAnotherJavaPoetAhead(Path jdk) throws IOException {
    Workspace workspace = new Workspace(folder, jdk);
    workspace.addApps("src", "java8");
    workspace.compile(
        STRICT,
        List.of("--release", 8, "-cp", Snug.LIBRARIES),
        List.of("-processorpath", Tools.path(Tools.jar("javapoet"), Snug.PROCESSOR)));
    // Once with the classes that later JDKs load from the jar, and once with those of Java 8.
    String classPath = Tools.path("classes", Snug.RUNTIME);
    for (boolean twins : new boolean[] {true, false}) {
      String option = "-Djdk.util.jar.enableMultiRelease=" + twins;
      assertEquals("ok", workspace.run("java", option, "-cp", classPath, "app.Main"));
    }
  }

  @Test
  void everyCompilerGetsTheSameCleanSource() throws IOException {
    String classPath = Tools.path(Snug.LIBRARIES, Tools.jar("jspecify"));
    Workspace ecj = new Workspace(folder.resolve("ecj"));
    ecj.addApps("src", "java8", "records");
    ecj.run("java", "-jar", Tools.jar("ecj"), "-17", "-cp", classPath, ecj.compilerArguments());
    ecj.assertRuns("app.Records", "classes", Snug.RUNTIME);
    Map<Path, String> expected = generated(ecj);
    assertEquals(CONTAINERS, expected.size());

    for (Path jdk : Tools.jdks()) {
      Workspace javac = new Workspace(Files.createTempDirectory(folder, "javac"), jdk);
      javac.addApps("src", "java8", "records");
      javac.compile(STRICT, "--release", 17, "-cp", classPath);
      javac.assertRuns("app.Records", "classes", Snug.RUNTIME);
      // Apart, since the program's own sources are not documented to that standard.
      javac.run(
          "javac",
          List.of("-Xdoclint:all", "-Werror", "-proc:none", "-d", "documented"),
          List.of("-cp", Tools.path("classes", classPath)),
          Workspace.files(javac.path("generated"), ".java"));
      Map<Path, String> actual = generated(javac);
      assertEquals(expected.keySet(), actual.keySet());
      expected.forEach((file, text) -> assertEquals(text, actual.get(file), file + " on " + jdk));
    }
  }

  @Test
  void aTypeInACompactSourceFileIsToldToMove() throws IOException {
    assumeTrue(Tools.jdks().size() > 1, "Needs JDK 25: set JDK25_HOME");
    Workspace workspace = new Workspace(folder, Tools.newestJdk());
    for (String type : List.of("record Cell(int x, int y) {}", "enum Colour { RED }")) {
      workspace.write("src/Main.java", "@dev.snug.GenerateArraySet\n" + type + "\nvoid main() {}");
      String log =
          workspace.attempt("javac", workspace.compilerArguments(), "-cp", Snug.LIBRARIES).output();
      assertTrue(log.contains("Main.java:1: error: [SnugUnreachableType]"), log);
      assertTrue(log.contains("Give the type a file of its own") && log.endsWith("1 error"), log);
    }
    workspace.write(
        "src/Main.java",
        "@dev.snug.GenerateArrayList(int.class) class Lists {} void main() { IO.println(IntArrayList.of(1)); }");
    workspace.compile("-cp", Snug.LIBRARIES);
    assertEquals("[1]", workspace.run("java", "-cp", Tools.path("classes", Snug.RUNTIME), "Main"));
  }

  private static Map<Path, String> generated(Workspace workspace) throws IOException {
    Map<Path, String> sources = new TreeMap<>();
    for (Path file : Workspace.files(workspace.path("generated"), ".java")) {
      sources.put(file.getFileName(), Files.readString(file));
    }
    return sources;
  }
}
