package dev.snug.tests.interop.jackson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.cfg.PackageVersion;
import dev.snug.tests.interop.jackson.Comparison.Difference;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Under each annotation and each feature, a bean with a container gives the same text and objects
 * as a bean with its counterpart, or the manual says how it differs.
 */
@ParameterizedClass
@MethodSource("families")
class JacksonDifferentialTest {
  /** For each message that only a container throws, the manual's words for it. */
  private static final Map<String, String> REFUSALS =
      Map.of(
          "cannot be stored", "that cannot be stored",
          "@JsonManagedReference does not work", "`@JsonManagedReference`",
          "without a wrapper element", "`useWrapping = false`",
          "WRITE_EMPTY_JSON_ARRAYS off", "`WRITE_EMPTY_JSON_ARRAYS`");

  private final Mapper.Family family;
  private final String manual;

  JacksonDifferentialTest(Mapper.Family family) throws IOException {
    this.family = family;
    manual = Files.readString(Path.of("../docs/interop.md"));
  }

  static List<Mapper.Family> families() {
    return List.of(
        new Jackson2(false), new Jackson3(false), new Jackson2(true), new Jackson3(true));
  }

  @TestFactory
  Stream<DynamicTest> annotations() {
    Mapper mapper = family.plain();
    List<Subject> subjects = Stream.concat(Subject.FEW.stream(), Subject.MORE.stream()).toList();
    return Arrays.stream(Beans.class.getDeclaredClasses())
        .filter(bean -> bean != Beans.Bean.class)
        .sorted(Comparator.comparing(Class::getName))
        .map(bean -> test(bean.getSimpleName(), mapper, bean, subjects));
  }

  @TestFactory
  Stream<DynamicTest> features() {
    return family.configured().entrySet().stream()
        .map(each -> test(each.getKey(), each.getValue(), Beans.Plain.class, Subject.FEW));
  }

  @TestFactory
  Stream<DynamicTest> containersInsideOtherValues() {
    return Holders.all().stream()
        .map(
            each ->
                test(
                    each.container().getTypeName(),
                    family.plain(),
                    Beans.Plain.class,
                    List.of(each)));
  }

  private DynamicTest test(String name, Mapper mapper, Class<?> bean, List<Subject> subjects) {
    return dynamicTest(
        name,
        () -> {
          Comparison comparison = new Comparison(mapper, family.isXml(), bean, subjects);
          // Some versions refuse an array directly inside another in XML.
          boolean mayThrow = family.isXml() && name.matches("java\\.\\w+\\.Itera.*");
          assertTrue(comparison.agreements > 0 || mayThrow, name + " only ever threw");
          assertEquals(
              List.of(),
              comparison.differences.stream()
                  .filter(each -> listing(name, each).filter(manual::contains).isEmpty())
                  .limit(5)
                  .toList(),
              name);
        });
  }

  /** The words of the manual that allow a difference. */
  private Optional<String> listing(String name, Difference difference) {
    if (name.equals("USE_ANNOTATIONS")) {
      return Optional.of("`USE_ANNOTATIONS`");
    }
    Exception thrown = difference.container().thrown();
    if (thrown != null) {
      return REFUSALS.keySet().stream()
          .filter(String.valueOf(thrown.getMessage())::contains)
          .filter(words -> !words.equals("cannot be stored") || isUnstorable(name, difference))
          .map(REFUSALS::get)
          .findAny();
    }
    String expected = difference.counterpart().result();
    if (name.matches("NonDefault|inclusion NON_DEFAULT")
        && difference.work().startsWith("write")
        && difference.container().result().matches(".*(\"v\":(\\[]|\\{})|<v/>).*")) {
      return Optional.of("`@JsonInclude(NON_DEFAULT)`")
          .filter(words -> PackageVersion.VERSION.getMinorVersion() == 12);
    }
    if (difference.work().equals("write null")
        || (name.equals("NoWrapper") && difference.work().contains("xsi:nil"))) {
      return Optional.of("A `null` property").filter(words -> family.isXml() || expected == null);
    }
    if (family.isXml() && name.equals("WriteUsing") && difference.work().startsWith("write")) {
      return Optional.of("`@JsonSerialize(using = …)`");
    }
    if (name.startsWith("java.util.Iterator")) {
      String withoutIds =
          difference.container().result().replaceAll("\"@type\":\"circle\",| _type=\"circle\"", "");
      return Optional.of("inside an `Iterator`").filter(words -> withoutIds.equals(expected));
    }
    String renamed =
        difference.container().result().replaceAll("(Int|Object)ArrayList", "ArrayList");
    return Optional.of("A type id of the container").filter(words -> renamed.equals(expected));
  }

  /** Whether the counterpart got a null, or what an annotation made of another type. */
  private static boolean isUnstorable(String name, Difference difference) {
    return difference.counterpart().result().contains("null")
        || (name.matches("Read.*|Creator")
            && difference.container().thrown().getMessage().contains("ClassCastException"));
  }
}
