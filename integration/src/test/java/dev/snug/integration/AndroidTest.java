package dev.snug.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.android.tools.r8.CompilationFailedException;
import com.android.tools.r8.D8;
import com.android.tools.r8.D8Command;
import com.android.tools.r8.Diagnostic;
import com.android.tools.r8.DiagnosticsHandler;
import com.android.tools.r8.R8;
import com.android.tools.r8.R8Command;
import com.android.tools.r8.origin.Origin;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.codehaus.mojo.animal_sniffer.SignatureChecker;
import org.codehaus.mojo.animal_sniffer.logging.PrintWriterLogger;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Takes generated code and the runtime through Android's tools, at API level 24. */
class AndroidTest {
  private static final Path API_24 =
      Tools.MAVEN_REPOSITORY.resolve(
          "net/sf/androidscents/signature/android-api-level-24/7.0_r2/"
              + "android-api-level-24-7.0_r2.signature");
  private static final List<Object> MIN_API = List.of("--min-api", 24);

  private static Workspace app;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    app = new Workspace(folder);
    app.addApps("src", "java8", "records", "single", "reader");
    // Android builds, too, keep javac from concatenating strings through invokedynamic.
    app.compile("--release", 17, "-XDstringConcat=inline", "-cp", Snug.LIBRARIES);
    app.run("jar", "cf", "app.jar", "-C", "classes", ".");
  }

  @Test
  void onlyApi24IsCalledButForTheFilesOfSnapshots() throws IOException {
    // The program's own records extend java.lang.Record, which D8 replaces.
    Set<String> known =
        Set.of(
            "app.*",
            "dev.snug.*",
            "java.lang.Record",
            "com.fasterxml.jackson.*",
            "tools.jackson.*");
    assertEquals(
        List.of(),
        beyondApi24(Snug.RUNTIME, known)
            .lines()
            .filter(line -> !line.matches(".*runtime[./]Snapshots\\b.* java\\.nio\\..*"))
            .toList());
    assertEquals("", beyondApi24(app.path("classes"), known));
    // The processor is Java 17, so this shows that the check finds what it looks for.
    assertTrue(beyondApi24(Snug.PROCESSOR, known).contains("java.util.List.of"));
  }

  @Test
  void d8DexesWithoutAWarning() throws IOException {
    android("D8", MIN_API, "--output", "d8.zip", "app.jar", Snug.RUNTIME);
    assertEquals("classes.dex", app.run("jar", "tf", "d8.zip"));
  }

  @Test
  void r8DexesWithoutAWarning() throws IOException {
    shrink("app.Records", Snug.RUNTIME, MIN_API, "--output", "r8.zip");
    assertTrue(app.run("jar", "tf", "r8.zip").contains("classes.dex"));
  }

  @Test
  void shrunkProgramsRunAndSerialise() throws IOException {
    for (String main : List.of("app.Records", "app.Single")) {
      shrink(main, Snug.RUNTIME, "--classfile", "--output", main + ".jar");
      app.assertRuns(main, main + ".jar");
    }
  }

  @Test
  void aProgramThatOnlyReadsContainersRunsAndKeepsNoOthers() throws IOException {
    app.assertRuns("app.Reader$Writer", "classes", Snug.RUNTIME);
    shrink("app.Reader", Snug.RUNTIME, "--classfile", "--output", "reader.jar");
    app.assertRuns("app.Reader", "reader.jar");
    assertEquals(
        List.of(
            "app/ByteArrayDeque.class",
            "app/CharArraySet.class",
            "app/LongLongMap.class",
            "app/ShortSortedSet.class"),
        app.run("jar", "tf", "reader.jar")
            .lines()
            .filter(name -> name.matches(".*(Map|Set|List|Deque|Queue).class"))
            .sorted()
            .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"app.Records", "app.Tiny"})
  void programsRunWhenShrunkAsProGuardWouldWithoutWideningAccess(String main) throws IOException {
    shrinkWith("", main, Snug.RUNTIME, "--pg-compat", "--classfile", "--output", "compat.jar");
    app.assertRuns(main, "compat.jar");
  }

  /** Without optimisation the check on records stays in, and must know that names have changed. */
  @ParameterizedTest
  @ValueSource(strings = {"-keepnames class app.**", "-keep class app.*Map, app.*Set { *; }"})
  void renamedRecordsRaiseNoAlarm(String rule) throws IOException {
    shrinkWith(
        "-dontoptimize\n-keepattributes *\n" + rule,
        "app.Records",
        Snug.RUNTIME,
        "--classfile",
        "--output",
        "renamed.jar");
    app.assertRuns("app.Records", "renamed.jar");
  }

  @Test
  void desugaredRecordsRaiseNoAlarm() throws IOException {
    android("D8", MIN_API, "--classfile", "--output", "desugared.jar", "app.jar", Snug.RUNTIME);
    app.assertRuns("app.Records", "desugared.jar");
  }

  @Test
  void serialisationNeedsTheRulesInTheJar() throws IOException {
    Path bare = Files.copy(Snug.RUNTIME, app.path("bare.jar"));
    try (FileSystem jar = FileSystems.newFileSystem(bare)) {
      Files.writeString(
          jar.getPath("META-INF/proguard/snug-runtime.pro"), "-dontwarn org.jspecify.**");
    }
    shrink("app.Single", bare, "--classfile", "--output", "no-rules.jar");
    assertNotEquals(0, app.attempt("java", "-cp", "no-rules.jar", "app.Single").status());
  }

  @Test
  void jacksonWorksInAShrunkProgram(@TempDir Path folder) throws IOException {
    List<Object> options = new ArrayList<>(List.of("--classfile"));
    Jackson.JARS.forEach(jar -> options.addAll(List.of("--classpath", jar)));
    Workspace json = shrinkWithJackson(folder, "jackson", "app.Json", options);
    json.assertRuns("app.Json", "shrunk.jar", Jackson.PATH);
  }

  @Test
  void aProgramCompiledWithJacksonIsShrunkWithoutIt(@TempDir Path folder) throws IOException {
    Workspace plain = shrinkWithJackson(folder, "java8", "app.Main", List.of("--classfile"));
    plain.assertRuns("app.Main", "shrunk.jar");
  }

  /**
   * On Java 8 a class of the default package has no {@code Package}, and later one with no name.
   */
  @Test
  void jacksonReadsAfterItsClassesAreRepackaged(@TempDir Path folder) throws IOException {
    Workspace other = new Workspace(folder);
    List<String> jackson = Jackson.JARS.stream().filter(jar -> jar.contains("fasterxml")).toList();
    other.addApps("src", "repackaged");
    other.compile("--release", 8, "-cp", Tools.path(Snug.LIBRARIES, Tools.path(jackson.toArray())));
    other.run("jar", "cf", "app.jar", "-C", "classes", ".");
    other.write(
        "app.pro",
        """
        -keep class app.Repackaged { *; }
        -keep,allowobfuscation class com.fasterxml.** { *; }
        -keepclassmembernames class com.fasterxml.** { *; }
        -keepattributes *
        -repackageclasses
        -dontoptimize
        -dontwarn com.fasterxml.**
        """);
    other.run(
        "java",
        List.of(
            "-cp",
            Tools.jar("r8"),
            "com.android.tools.r8.R8",
            "--release",
            "--classfile",
            "--lib",
            Tools.JDK),
        List.of(
            "--pg-conf",
            "app.pro",
            "--output",
            "shrunk.jar",
            "app.jar",
            Snug.RUNTIME,
            Snug.ANNOTATIONS,
            jackson));
    other.assertRuns("app.Repackaged", "shrunk.jar");
  }

  /** Compiles with Jackson, and keeps only the entry point and the program's own bean. */
  private static Workspace shrinkWithJackson(
      Path folder, String name, String main, List<Object> options) throws IOException {
    Workspace other = new Workspace(folder);
    other.addApps("src", name);
    other.compile("-cp", Tools.path(Snug.LIBRARIES, Jackson.PATH, Tools.jar("gson")));
    other.run("jar", "cf", "app.jar", "-C", "classes", ".");
    Path rules =
        Files.writeString(
            other.path("app.pro"), "-keep class %1$s, %1$s$Bean { *; }".formatted(main));
    android(
        "R8",
        "--pg-conf",
        rules,
        options,
        "--output",
        other.path("shrunk.jar"),
        other.path("app.jar"),
        Snug.RUNTIME,
        Snug.ANNOTATIONS);
    return other;
  }

  /** Runs R8 with no rule of the app's but the one for its entry point. */
  private static void shrink(String main, Path runtime, Object... options) throws IOException {
    shrinkWith("-allowaccessmodification", main, runtime, options);
  }

  private static void shrinkWith(String more, String main, Path runtime, Object... options)
      throws IOException {
    Path rules =
        Files.writeString(
            app.path("app.pro"),
            more + "\n-keep class " + main + " { public static void main(...); }");
    android("R8", "--pg-conf", rules, List.of(options), "app.jar", runtime, Snug.ANNOTATIONS);
  }

  /** In this JVM, which saves warming one up for each run. */
  private static void android(String tool, Object... arguments) throws IOException {
    List<String> command = new ArrayList<>();
    Workspace.flatten(List.of("--release", "--lib", Tools.JDK, List.of(arguments)), command);
    String[] absolute =
        command.stream()
            .map(word -> word.matches(".*\\.(jar|zip)") ? app.path(word).toString() : word)
            .toArray(String[]::new);
    List<String> messages = new CopyOnWriteArrayList<>();
    DiagnosticsHandler handler =
        new DiagnosticsHandler() {
          @Override
          public void warning(Diagnostic diagnostic) {
            messages.add("Warning: " + diagnostic.getDiagnosticMessage());
          }

          @Override
          public void info(Diagnostic diagnostic) {
            messages.add("Info: " + diagnostic.getDiagnosticMessage());
          }
        };
    try {
      if (tool.equals("D8")) {
        D8.run(D8Command.parse(absolute, Origin.unknown(), handler).build());
      } else {
        R8.run(R8Command.parse(absolute, Origin.unknown(), handler).build());
      }
    } catch (CompilationFailedException e) {
      throw new AssertionError(tool + " failed: " + messages, e);
    }
    String output = String.join("\n", messages);
    // R8 says this of any two jars, for their manifests. Android's build merges resources itself.
    assertEquals("", output.replaceAll("Warning: Resource 'META-INF/.*' already exists.\\s*", ""));
  }

  private static String beyondApi24(Path classes, Set<String> known) throws IOException {
    ByteArrayOutputStream report = new ByteArrayOutputStream();
    try (InputStream signature = Files.newInputStream(API_24)) {
      PrintStream log = new PrintStream(report, true, StandardCharsets.UTF_8);
      SignatureChecker checker = new SignatureChecker(signature, known, new PrintWriterLogger(log));
      checker.setSourcePath(List.of());
      checker.process(classes.toFile());
    }
    return report.toString(StandardCharsets.UTF_8);
  }
}
