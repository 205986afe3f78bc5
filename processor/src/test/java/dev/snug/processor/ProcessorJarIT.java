package dev.snug.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.Processor;
import lombok.Value;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged jar on the processor path of a javac of its own, beside other jars. */
class ProcessorJarIT {
  private static final Path SNUG = Build.home(SnugProcessor.class);

  private static final List<Path> WITH_JSPECIFY =
      List.of(Build.ANNOTATIONS, Build.RUNTIME, Build.home(NullMarked.class));
  private static final String MARKED =
      "@org.jspecify.annotations.NullMarked @dev.snug.GenerateArraySet(int.class) class A {}";
  private static final String WATCHER =
      """
      import java.util.Set;
      import javax.annotation.processing.*;
      import javax.lang.model.SourceVersion;
      import javax.lang.model.element.TypeElement;

      @SupportedAnnotationTypes("org.jspecify.annotations.NullMarked")
      public class Watcher extends AbstractProcessor {
        public SourceVersion getSupportedSourceVersion() { return SourceVersion.latestSupported(); }
        public boolean process(Set<? extends TypeElement> types, RoundEnvironment round) {
          types.forEach(type -> System.out.println("Watcher saw " + round.getElementsAnnotatedWith(type)));
          return true;
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void needsNothingElseAndIgnoresAnotherJavaPoet() throws Exception {
    Path otherJavaPoet =
        new Build(folder)
            .source("com/palantir/javapoet/ClassName", "public class ClassName {}")
            .javac()
            .clean()
            .classes();
    assertThat(SNUG.toString()).endsWith(".jar");
    javac(
        List.of(otherJavaPoet, SNUG),
        List.of(Build.ANNOTATIONS, Build.RUNTIME),
        "@dev.snug.GenerateArraySet record A(int x) { static AArraySet all = new AArraySet(); }");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void worksBesideLombok(boolean lombokFirst) throws Exception {
    Path lombok = Build.home(Value.class);
    javac(
        lombokFirst ? List.of(lombok, SNUG) : List.of(SNUG, lombok),
        List.of(Build.ANNOTATIONS, Build.RUNTIME, lombok),
        """
        @lombok.Value @dev.snug.GeneratePrimitiveMap(value = Cell.class) class A {
          String name;
          ACellMap neighbours;
          int use() { return getNeighbours().get(new A(getName(), null)).withX(1).x(); }
        }
        @lombok.With record Cell(int x, int y) {}
        """);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anotherProcessorSeesTheUsersNullMarkedElements(boolean snugFirst) throws Exception {
    Path watcher =
        new Build(folder).file("Watcher", WATCHER).processors().javac().clean().classes();
    Path services = Files.createDirectories(watcher.resolve("META-INF/services"));
    Files.writeString(services.resolve(Processor.class.getName()), "Watcher");
    String output =
        javac(
            snugFirst ? List.of(SNUG, watcher) : List.of(watcher, SNUG),
            WITH_JSPECIFY,
            MARKED,
            "-Xlint:all",
            "-Werror");
    assertThat(output).contains("Watcher saw [A]");
  }

  @Test
  void aUsersNullMarkedIsNoWarningWhereSnugIsAlone() throws Exception {
    assertThat(javac(List.of(SNUG), WITH_JSPECIFY, MARKED, "-Xlint:all", "-Werror")).isEmpty();
  }

  private String javac(
      List<Path> processorPath, List<Path> classPath, String source, String... options)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "javac").toString());
    command.addAll(List.of("-J-XX:TieredStopAtLevel=1", "-d", folder.toString()));
    command.addAll(List.of("-processorpath", Build.join(processorPath)));
    command.addAll(List.of("-classpath", Build.join(classPath)));
    command.addAll(List.of(options));
    command.add(Files.writeString(folder.resolve("A.java"), source).toString());
    Process javac = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(javac.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, javac.waitFor(), output);
    assertThat(Files.exists(folder.resolve("A.class"))).isTrue();
    return output;
  }
}
