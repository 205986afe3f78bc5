package dev.snug.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.snug.Order;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the generated Javadoc promises. */
class JavadocTest {
  @TempDir Path folder;

  private String map(Order order) {
    String request =
        "@GeneratePrimitiveMap(key = String.class, value = int.class, name = \"M\", order = Order.%s) class A {}";
    return source(request.formatted(order));
  }

  private String source(String request) {
    return new Build(folder)
        .source("p/A", request)
        .javac()
        .clean()
        .generated("p.M")
        .replaceAll("\\s*\n\\s*\\* ", " ");
  }

  @ParameterizedTest
  @EnumSource
  void onlyTheContainerSaysThatAnActionMayRemove(Order order) {
    String source = map(order);
    int view = source.indexOf("class ReadOnly ");
    assertThat(source.substring(0, view)).contains("The action may remove");
    assertThat(source.substring(view)).contains("Runs an action on each entry.");
    assertThat(source.substring(view)).doesNotContain("may remove");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@GeneratePrimitiveMap(key = int.class, value = Object.class, name = \"M\") class A {}"
            + " | java.lang.Object | value",
        "@GenerateArraySet(name = \"M\") record A(String text) {} | p.A | element",
        "@GenerateArrayList(flattenAll = true, name = \"M\") record A(java.util.List<String> tags) {}"
            + " | java.util.List<?> | element.tags"
      })
  void aClassWithoutSnapshotsNamesTheTypeInTheWay(String request, String type, String place) {
    String source = source(request);
    assertThat(source).contains("{@code %s}, the type of {@code %s}".formatted(type, place));
    assertThat(source).doesNotContainMatch("void (writeTo|readFrom)");
    assertThat(map(Order.NONE)).doesNotContain("It has no {@code writeTo}");
  }

  @Test
  void copyOfSaysThatItDropsAComparator() {
    assertThat(map(Order.SORTED)).contains("natural order even if the source has a comparator");
  }
}
