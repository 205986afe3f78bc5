package dev.snug.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.element.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rules that Gradle sets for an isolating processor. */
class IsolationTest {
  private static final String FIRST =
      "@GenerateArraySet @GeneratePrimitiveMap(value = B.class) record A(int x) {}";

  @TempDir Path folder;

  @Test
  void isDeclared() throws IOException {
    Path home = Build.home(SnugProcessor.class);
    assertThat(
            Files.readAllLines(home.resolve("META-INF/gradle/incremental.annotation.processors")))
        .containsExactly(
            SnugProcessor.class.getName() + ",isolating",
            TrailingProcessor.class.getName() + ",isolating");
  }

  @Test
  void eachFileHasTheAnnotatedElementAsItsOnlyOrigin() {
    List<String> calls = new ArrayList<>();
    new Build(folder)
        .source("p/A", FIRST)
        .source("p/B", "class B { @GenerateArraySet(AArraySet.class) class Waits {} }")
        .file("p/package-info", "@dev.snug.GenerateArraySet(int.class) package p;")
        .processors(recording(calls))
        .javac()
        .clean();
    assertThat(calls)
        .containsExactly(
            "createSourceFile p.AArraySet [p.A]",
            "createSourceFile p.ABMap [p.A]",
            "createSourceFile p.IntArraySet [p]",
            "createSourceFile p.AArraySetArraySet [p.B.Waits]");
  }

  @Test
  void recompilingOneFileGivesWhatTheFullBuildGave() {
    Outcome full =
        new Build(folder)
            .source("p/A", FIRST)
            .source(
                "p/B", "@GeneratePrimitiveMap(key = A.class, name = \"Other\") record B(long y) {}")
            .javac()
            .clean();
    Outcome part = new Build(folder).source("p/A", FIRST).classPath(full.classes()).javac().clean();
    assertThat(part.generated()).hasSize(2);
    assertThat(full.generated()).containsAtLeastEntriesIn(part.generated());
  }

  @Test
  void usesNoCompilersOwnApi() throws IOException {
    try (Stream<Path> files = Files.walk(Build.home(SnugProcessor.class))) {
      List<Path> classes = files.filter(file -> file.toString().endsWith(".class")).toList();
      assertThat(classes).isNotEmpty();
      for (Path file : classes) {
        assertThat(Files.readString(file, ISO_8859_1)).doesNotContainMatch("com[./]sun[./]");
      }
    }
  }

  /** Snug, with its environment and its Filer wrapped as Gradle wraps them. */
  private static Processor recording(List<String> calls) {
    Processor snug = new SnugProcessor();
    return proxy(
        Processor.class,
        (self, method, arguments) ->
            method.getName().equals("init")
                ? method.invoke(snug, recording((ProcessingEnvironment) arguments[0], calls))
                : method.invoke(snug, arguments));
  }

  private static ProcessingEnvironment recording(ProcessingEnvironment real, List<String> calls) {
    Filer filer =
        proxy(
            Filer.class,
            (self, method, arguments) -> {
              Element[] origins = (Element[]) arguments[arguments.length - 1];
              calls.add(method.getName() + " " + arguments[0] + " " + Arrays.toString(origins));
              return method.invoke(real.getFiler(), arguments);
            });
    return proxy(
        ProcessingEnvironment.class,
        (self, method, arguments) ->
            method.getName().equals("getFiler") ? filer : method.invoke(real, arguments));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(
        Proxy.newProxyInstance(
            IsolationTest.class.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
