package dev.snug.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Containers among other modules, JSON libraries that may be absent, and newer JDKs. */
class InteropTest {
  private static final String JSON =
      Tools.path(Tools.jar("jackson-annotations"), Tools.jar("gson"));

  @TempDir Path folder;

  private Workspace app(String name, Path jdk, String... apps) throws IOException {
    Workspace workspace = new Workspace(folder.resolve(name), jdk);
    workspace.addApps("src", apps);
    return workspace;
  }

  @Test
  void twoModulesExchangeTheirContainersAndRunWithoutJson() throws IOException {
    Workspace lib = app("lib", Tools.JDK, "exchange/lib");
    lib.compile("-Xlint:all", "-Werror", "--module-path", Tools.path(Snug.LIBRARIES, JSON));
    String source = Files.readString(lib.path("generated/lib/IntSortedSet.java"));
    assertTrue(source.contains("@JsonValue") && source.contains("@JsonAdapter"));
    Workspace app = app("app", Tools.JDK, "exchange/app");
    app.compile(
        "-Xlint:all",
        "-Werror",
        "--module-path",
        Tools.path(Snug.LIBRARIES, JSON, lib.path("classes")));
    assertFalse(Files.readString(app.path("generated/app/IntArrayList.java")).contains("Json"));
    assertEquals(
        "ok",
        app.run(
            "java",
            "--module-path",
            Tools.path("classes", lib.path("classes"), Snug.RUNTIME),
            "-m",
            "app/app.Exchange"));
  }

  @Test
  void aProgramCompiledWithJsonLibrariesRunsWithoutThem() throws IOException {
    Workspace app = app("app", Tools.JDK, "java8");
    String libraries = Tools.path(Snug.LIBRARIES, JSON, Jackson.PATH);
    app.compile("--release", 8, "-Xlint:all", "-Werror", "-cp", libraries);
    assertTrue(Files.exists(app.path("classes/app/IntFloatMap$Jackson3Writer.class")));
    assertTrue(Files.exists(app.path("classes/app/IntFloatMap$GsonFactory.class")));
    app.assertRuns("app.Main", "classes", Snug.RUNTIME);
  }

  @Test
  void anOptionLeavesJsonOut() throws IOException {
    Workspace app = app("app", Tools.JDK, "java8");
    app.compile("-Asnug.json=false", "-proc:only", "-cp", Tools.path(Snug.LIBRARIES, JSON));
    assertFalse(Files.readString(app.path("generated/app/IntFloatMap.java")).contains("Json"));
  }

  @Test
  void theViewsOfInsertionOrderAreSequencedFromRelease21() throws IOException {
    assumeTrue(Tools.jdks().size() > 1, "Needs a newer JDK than 17: set JDK25_HOME");
    Workspace app = app("app", Tools.newestJdk(), "sequenced");
    app.compile("--release", 21, "-Xlint:all", "-Werror", "-cp", Snug.LIBRARIES);
    app.assertRuns("app.Sequenced", "classes", Snug.RUNTIME);
    String classPath = Tools.path("classes", Snug.RUNTIME);
    assertEquals(
        "ok", app.run("java", "-Xmx48m", "-XX:+UseSerialGC", "-cp", classPath, "app.FailedMoves"));
  }
}
