package dev.snug.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds and runs a user's Maven project from the very lines in the docs. */
class BuildToolTest {
  private static final String POM =
      """
      <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>com.example</groupId>
        <artifactId>app</artifactId>
        <version>1</version>
        <properties>
          <maven.compiler.release>17</maven.compiler.release>
          <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
        </properties>
        <dependencies>%s</dependencies>
        <build><plugins>%s</plugins></build>
      </project>
      """;

  @TempDir Path folder;
  private Workspace project;
  private LocalRepository repository;

  @BeforeEach
  void createProject() throws IOException {
    repository = new LocalRepository(folder.resolve("repository"));
    repository.linkTheUsersArtifacts();
    project = new Workspace(folder.resolve("app"));
    project.addApps("src/main/java", "java8", "records");
  }

  @AfterEach
  void unlinkRepository() throws IOException {
    repository.close();
  }

  @Test
  void mavenBuildsFromTheJarsBuiltHere() throws IOException {
    repository.addJarsBuiltHere();
    buildWithMaven(project);
  }

  @Test
  void mavenBuildsAModuleOnTheNewestJdk() throws IOException {
    repository.addJarsBuiltHere();
    project.addApps("src/main/java", "module");
    buildWithMaven(new Workspace(project.folder(), Tools.newestJdk()));
  }

  @Test
  void mavenBuildsFromAnInstalledCloneWhoseJarsAreTheSameBytes() throws IOException {
    Workspace outside = new Workspace(folder);
    outside.run("git", "clone", "--quiet", "file://" + Snug.ROOT, "snug");
    String install =
        Files.readAllLines(outside.path("snug/README.md")).stream()
            .filter(line -> line.matches("mvn .*install"))
            .findFirst()
            .orElseThrow();
    new Workspace(outside.path("snug")).run("bash", "-c", install + " " + repository.option());
    buildWithMaven(project);

    String changes =
        outside.run("git", "-C", Snug.ROOT, "status", "--porcelain", "pom.xml", Snug.PUBLISHED);
    assumeTrue(changes.isEmpty(), "The clone lacks uncommitted changes, so its jars may differ");
    for (String module : Snug.PUBLISHED) {
      Path here = Snug.jar(module, "");
      assertEquals(-1, Files.mismatch(here, repository.file(module, ".jar")), here + " differs");
    }
  }

  @Test
  void theLeastCompilerPluginThatTheDocsNameRebuildsWithoutAWarning() throws IOException {
    Matcher least =
        Pattern.compile("`maven-compiler-plugin` (\\S+) or later")
            .matcher(Files.readString(Snug.ROOT.resolve("docs/setup.md")));
    assertTrue(least.find());
    String plugin =
        Snug.snippet("README.md", "plugin")
            .replaceFirst("<version>.*</version>", "<version>" + least.group(1) + "</version>")
            .replace(
                "<configuration>",
                "<configuration><compilerArgs><arg>-Xlint:all</arg><arg>-Werror</arg></compilerArgs>");
    repository.addJarsBuiltHere();
    Workspace small = new Workspace(folder.resolve("small"));
    small.addApps("src/main/java", "covered");
    Files.writeString(
        small.path("pom.xml"), POM.formatted(Snug.snippet("README.md", "dependency"), plugin));
    small.run("mvn", "-B", repository.option(), "compile");

    Path source = small.path("src/main/java/app/Covered.java");
    Files.writeString(source, Files.readString(source).replace("of(1, 2)", "of(1, 4)"));
    small.run("mvn", "-B", repository.option(), "compile");
    assertEquals(
        "{NEW=5.0}",
        small.run("java", "-cp", Tools.path("target/classes", Snug.RUNTIME), "app.Covered"));
  }

  @Test
  void mavenBuildsKotlinThroughKapt() throws IOException {
    repository.addJarsBuiltHere();
    Workspace kotlin = new Workspace(folder.resolve("kotlin"));
    kotlin.addApps("src/main/kotlin", "kapt", "data-classes");
    Files.writeString(
        kotlin.path("src/main/kotlin/app/Extensions.kt"),
        "package app\n" + Snug.snippet("docs/interop.md", "kotlin"));
    String library = dependency("org.jetbrains.kotlin:kotlin-stdlib:2.4.21", "compile");
    Files.writeString(
        kotlin.path("pom.xml"),
        POM.formatted(
            Snug.snippet("README.md", "dependency") + library,
            Snug.snippet("docs/setup.md", "kapt")));
    kotlin.run(
        "mvn",
        "-B",
        repository.option(),
        "-Dkotlin.compiler.daemon=false",
        "-Dkotlin.compiler.jvmTarget=17",
        "compile");
    kotlin.assertRuns("app.MainKt", "target/classes", Snug.RUNTIME, Tools.jar("kotlin-stdlib"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"test", "compile"})
  void aModulesTestsUseJacksonInEitherScope(String scope) throws IOException {
    repository.addJarsBuiltHere();
    Workspace module = new Workspace(folder.resolve("module"));
    module.addApps("src/main/java", "covered", scope.equals("test") ? "module" : "jackson-module");
    module.addApps("src/test/java", "jackson-tests");
    module.write(
        "pom.xml",
        POM.formatted(
            Snug.snippet("README.md", "dependency")
                + dependency("com.fasterxml.jackson.core:jackson-databind:2.23.0", scope)
                + dependency("tools.jackson.core:jackson-databind:3.3.0", scope)
                + dependency("org.junit.jupiter:junit-jupiter:5.14.5", "test"),
            Snug.snippet("README.md", "plugin")
                + "<plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version></plugin>"));
    String log = module.run("mvn", "-B", repository.option(), "test");
    assertTrue(log.contains("Tests run: 2, Failures: 0, Errors: 0, Skipped: 0"), log);
  }

  @Test
  void anAppInOneJarKeepsTheQuickWayToReadWords() throws IOException {
    repository.addJarsBuiltHere();
    Workspace app = new Workspace(folder.resolve("shaded"));
    app.addApps("src/main/java", "covered");
    app.write(
        "pom.xml",
        POM.formatted(
            Snug.snippet("README.md", "dependency"),
            Snug.snippet("README.md", "plugin") + Snug.snippet("docs/setup.md", "shade")));
    app.run("mvn", "-B", repository.option(), "-DskipTests", "package");
    PackagingTest.assertReadsWordsQuickly(app.path("target/app-1.jar"));
  }

  private static String dependency(String coordinates, String scope) {
    String[] parts = coordinates.split(":", -1);
    return "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version><scope>%s</scope></dependency>"
        .formatted(parts[0], parts[1], parts[2], scope);
  }

  private void buildWithMaven(Workspace workspace) throws IOException {
    Files.writeString(
        workspace.path("pom.xml"),
        POM.formatted(
            Snug.snippet("README.md", "dependency"), Snug.snippet("README.md", "plugin")));
    String log = workspace.run("mvn", "-B", repository.option(), "compile");
    assertFalse(log.contains("[WARNING]"), log);
    workspace.assertRuns("app.Records", "target/classes", repository.file("runtime", ".jar"));
  }
}
