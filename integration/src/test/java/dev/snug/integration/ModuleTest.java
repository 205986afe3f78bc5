package dev.snug.integration;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Uses Snug from a module that requires only the runtime. */
class ModuleTest {
  @ParameterizedTest
  @MethodSource("dev.snug.integration.Tools#jdks")
  void compilesCleanlyAndLinksWithoutTheAnnotations(Path jdk, @TempDir Path folder)
      throws IOException {
    Workspace workspace = new Workspace(folder, jdk);
    workspace.addApps("src", "java8", "records", "module");
    workspace.compile("-Xlint:all", "-Werror", "--module-path", Snug.LIBRARIES);
    workspace.run(
        "jlink",
        List.of("--module-path", Tools.path("classes", Snug.RUNTIME)),
        List.of("--add-modules", "com.example.app", "--output", "image"));
    assertEquals("ok", workspace.run("image/bin/java", "-m", "com.example.app/app.Records"));
  }

  @Test
  void jacksonReadsAndWritesInAModule(@TempDir Path folder) throws IOException {
    Workspace workspace = new Workspace(folder);
    workspace.addApps("src", "jackson", "jackson-module");
    workspace.compile(
        "-Xlint:all", "-Werror", "--module-path", Tools.path(Snug.LIBRARIES, Jackson.PATH));
    String modules = Tools.path("classes", Snug.RUNTIME, Jackson.PATH);
    assertEquals("ok", workspace.run("java", "-p", modules, "-m", "com.example.json/app.Json"));
  }

  @Test
  void theRuntimeIsOpenToCopiersOfFields() {
    ModuleDescriptor runtime =
        ModuleFinder.of(Snug.RUNTIME).find("dev.snug.runtime").orElseThrow().descriptor();
    assertEquals(
        runtime.exports().stream().map(ModuleDescriptor.Exports::source).collect(toSet()),
        runtime.opens().stream()
            .filter(opens -> !opens.isQualified())
            .map(ModuleDescriptor.Opens::source)
            .collect(toSet()));
  }

  @Test
  void theDescriptorThatMavenReadsLacksOnlyJackson() throws IOException {
    ModuleDescriptor runtime =
        ModuleFinder.of(Snug.RUNTIME).find("dev.snug.runtime").orElseThrow().descriptor();
    try (ZipFile jar = new ZipFile(Snug.RUNTIME.toFile())) {
      ModuleDescriptor root =
          ModuleDescriptor.read(jar.getInputStream(jar.getEntry("module-info.class")));
      assertEquals(runtime.name(), root.name());
      assertEquals(runtime.exports(), root.exports());
      assertEquals(runtime.opens(), root.opens());
      assertEquals(
          runtime.requires().stream()
              .map(Object::toString)
              .filter(each -> !each.matches(".*(jackson|xml).*"))
              .collect(toSet()),
          root.requires().stream().map(Object::toString).collect(toSet()));
    }
  }

  @Test
  void jacksonOnTheClassPathWorksWithTheRuntimeOnTheModulePath(@TempDir Path folder)
      throws IOException {
    Workspace workspace = new Workspace(folder);
    workspace.addApps("src", "jackson");
    workspace.compile(
        "-p", Snug.LIBRARIES, "--add-modules", "dev.snug.runtime", "-cp", Jackson.PATH);
    String classPath = Tools.path("classes", Jackson.PATH);
    assertEquals(
        "ok",
        workspace.run(
            "java",
            "-p",
            Snug.RUNTIME,
            "--add-modules",
            "dev.snug.runtime",
            "-cp",
            classPath,
            "app.Json"));
  }

  @Test
  void aModuleWhoseContainersExtendTheRuntimesHandlersStillRuns(@TempDir Path folder)
      throws IOException {
    Path release = Path.of(System.getProperty("snug.releases", "none"), "0.3.0");
    assumeTrue(Files.isDirectory(release), "That takes -Preleases and the git history");
    Workspace workspace = new Workspace(folder);
    workspace.addApps("src", "jackson", "jackson-module");
    workspace.compile(
        List.of("-processorpath", release.resolve("processor.jar")),
        List.of(
            "-p",
            Tools.path(
                release.resolve("runtime.jar"), release.resolve("annotations.jar"), Jackson.PATH)));
    assertTrue(
        Files.readString(workspace.path("generated/app/IntIntMap.java"))
            .contains("extends ContainerReader"));
    String modules = Tools.path("classes", Snug.RUNTIME, Jackson.PATH);
    assertEquals("ok", workspace.run("java", "-p", modules, "-m", "com.example.json/app.Json"));
  }

  @Test
  void jdepsRunsAsTheManualShows(@TempDir Path folder) throws IOException {
    String command = Snug.snippet("docs/setup.md", "jdeps");
    Workspace workspace = new Workspace(folder);
    workspace.addApps("src", "covered");
    workspace.compile("-cp", Snug.LIBRARIES);
    Workspace.copy(Snug.RUNTIME, workspace.path("lib/snug-runtime.jar"));
    assertEquals("java.base,java.xml", workspace.run("bash", "-ec", command));
  }
}
