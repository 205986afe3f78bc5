package dev.snug.processor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The generated source depends on the types alone: not on the compiler, locale or time. */
class SameOutputTest {
  @TempDir static Path folder;
  private static Map<String, String> expected;

  private static Build requests() {
    return Samples.requests(new Build(folder)).options("-proc:only");
  }

  @BeforeAll
  static void generateFromSource() {
    expected = Samples.types(requests()).javac().generated();
    assertThat(expected).hasSize(25);
  }

  private static void assertSame(Outcome outcome) {
    assertEquals(expected.keySet(), outcome.generated().keySet(), outcome::log);
    outcome.generated().forEach((name, source) -> assertThat(source).isEqualTo(expected.get(name)));
  }

  @Test
  void inASecondBuild() {
    assertSame(Samples.types(requests()).javac());
    String year = "\\b20[2-9][0-9]-[01][0-9]";
    expected.values().forEach(source -> assertThat(source).doesNotContainMatch(year));
  }

  /** Turkish has a dotless i, and this locale writes numbers in Arabic digits too. */
  @Test
  void inAnotherLocale() {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
    try {
      assertSame(Samples.types(requests()).javac());
      String source =
          "@GeneratePrimitiveMap(key = int.class) record Item(int id, int index) {}"
              + "@GenerateArraySet class Ii<item> {}";
      Outcome outcome = new Build(folder).source("Item", source).javac().clean();
      assertThat(outcome.generated("IntItemMap")).contains(" getIndex(");
      assertThat(outcome.generated("IiArraySet")).contains("class IiArraySet<I>");
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void fromJavacsClassFiles() {
    Path library = Samples.types(new Build(folder)).processors().javac().classes();
    assertSame(requests().classPath(library).javac());
    assertSame(requests().classPath(library).ecj());
  }

  @Test
  void fromEcjsClassFiles() {
    Path library = Samples.types(new Build(folder)).processors().ecj().classes();
    assertSame(requests().classPath(library).javac());
  }

  @Test
  void underEcjWhichAlsoCompilesIt() {
    assertSame(Samples.types(Samples.requests(new Build(folder))).ecj().clean());
  }
}
