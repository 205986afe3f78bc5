package dev.snug.processor;

import static com.google.common.truth.Truth.assertThat;

import java.net.URLClassLoader;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code defaultValue} takes, and what it refuses. */
class DefaultValueTest {
  @TempDir Path folder;

  private Outcome build(String type, String text) {
    return new Build(folder)
        .source(
            "p/A",
            "@GeneratePrimitiveMap(key = int.class, value = %s.class, name = \"M\",\n defaultValue = \"%s\") public class A {}"
                .formatted(type, text))
        .strict()
        .javac();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int     | -2147483648          | -2147483648
          long    | -9223372036854775808 | -9223372036854775808
          long    | +5L                  | 5
          byte    | -128                 | -128
          short   | 32767                | 32767
          float   | 0.1f                 | 0.1
          float   | -Infinity            | -Infinity
          double  | NaN                  | NaN
          double  | -0                   | -0.0
          double  | 4.9e-324             | 4.9E-324
          boolean | true                 | true
          char    | $                    | $
          char    | \\\\                 | \\
          """)
  void getReturnsIt(String type, String text, String expected) throws Exception {
    try (URLClassLoader loader = build(type, text).clean().loader()) {
      Class<?> map = loader.loadClass("p.M");
      assertThat(
              map.getMethod("get", int.class)
                  .invoke(map.getConstructor().newInstance(), 1)
                  .toString())
          .isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int     | 2147483648                | "-2147483648" to "2147483647"
          int     | 010                       | a decimal number
          int     | Integer.MAX_VALUE         | a decimal number
          int     | 0; System.exit(1)         | a decimal number
          long    | 1 */ int $L; /*           | a decimal number
          long    | 1\\n                      | a decimal number
          byte    | 128                       | "-128" to "127"
          float   | 1e39                      | in its range
          double  | 1e-999                    | in its range
          double  | 1,5                       | "-1.5"
          boolean | yes                       | "true" or "false"
          char    | ab                        | one character
          String  | x                         | call getOrDefault
          """)
  void anythingElseIsAnErrorOnItsLine(String type, String text, String advice) {
    Outcome outcome = build(type, text);
    assertThat(outcome.errors("SnugInvalidDefault", 2)).contains(advice);
    assertThat(outcome.generated()).isEmpty();
  }
}
