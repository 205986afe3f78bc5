package dev.snug.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import dev.snug.processor.model.FlatEnum;
import dev.snug.processor.model.FlatRecord;
import dev.snug.processor.model.FlatRecord.Component;
import dev.snug.processor.model.Primitive;
import dev.snug.processor.model.Reference;
import dev.snug.processor.model.StoredType;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which records and enums are stored flat, and the reason given for the others. */
class FlatteningTest {
  @TempDir Path folder;

  private StoredType stored(String source) {
    return stored(new Build(folder), source);
  }

  private static StoredType stored(Build build, String source) {
    return SpecRecorder.specs(build.source("p/R", source)).get("RArraySet").key();
  }

  private static String reason(StoredType type) {
    return ((Reference) type).whyNotFlat();
  }

  @Test
  void takesNestedRecordsApart() {
    StoredType flat =
        stored(
            """
            @GenerateArraySet record R(long id, In in) implements Comparable<R> {
              R { id = Math.abs(id); }
              public int compareTo(R other) { return 0; }
              public boolean equals(R overload) { return false; }
            }
            record In(Side side) implements Comparable<String> {
              public int compareTo(String other) { return 0; }
            }
            enum Side { LEFT {}, RIGHT; static final Side OTHER = LEFT; }
            """);
    FlatEnum side = new FlatEnum(ClassName.get("p", "Side"), 2);
    FlatRecord in =
        new FlatRecord(ClassName.get("p", "In"), List.of(new Component("side", side)), false, true);
    List<Component> components =
        List.of(new Component("id", Primitive.LONG), new Component("in", in));
    assertThat(flat).isEqualTo(new FlatRecord(ClassName.get("p", "R"), components, true, true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          record R(int x) { public boolean equals(Object o) { return true; } } | it has an equals method of its own
          record R(int x, String s) {}                 | its component s is not a primitive, an enum or a flat record
          record R(int[] a) {}                         | its component a is not a primitive, an enum or a flat record
          record R(S s) {} record S(Integer i) {}      | its component s.i is not a primitive, an enum or a flat record
          record R(G<R> g) {} record G<T>(int x) {}    | its component g is not a primitive, an enum or a flat record
          record R<T>(int x) {}                        | it is generic
          record R() {}                                | it has no components
          record R(S s) {} record S(int x, R r) {}     | its component s.r makes it recursive
          record R(E e) { private enum E { A } }       | its component e has a type that this package cannot name
          (flatten = false) enum R { A }               | the annotation says flatten = false
          """)
  void saysWhyARecordStaysAReference(String declaration, String reason) {
    assertThat(reason(stored("@GenerateArraySet " + declaration))).isEqualTo(reason);
  }

  @Test
  void anEquivalenceKeepsTheKeyButNotTheValueAReference() {
    String source =
        """
        @GeneratePrimitiveMap(value = R.class, equivalence = Any.class) record R(int x) {}
        abstract class Base<T> implements dev.snug.runtime.Equivalence<T> {
          public boolean equivalent(T a, T b) { return true; }
          public int hash(T a) { return 0; }
        }
        class Any extends Base<Record> {}
        """;
    var spec = SpecRecorder.specs(new Build(folder).source("p/R", source)).get("RRMap");
    assertThat(reason(spec.key())).isEqualTo("it has an equivalence");
    assertThat(spec.value()).isInstanceOf(FlatRecord.class);
  }

  @Test
  void aComponentTypeHiddenInAnotherPackageIsOutOfReach() {
    Build build = new Build(folder).source("q/Q", "public record Q(E e) {} enum E { A }");
    assertThat(reason(stored(build, "@GenerateArraySet record R(q.Q q) {}")))
        .isEqualTo("its component q.e has a type that this package cannot name");
  }

  @Test
  void stopsAtTheLimitOnLeaves() {
    assertThat(stored(nested(1, FlatRecord.MAX_LEAVES))).isInstanceOf(FlatRecord.class);
    assertThat(reason(stored(nested(1, FlatRecord.MAX_LEAVES + 1))))
        .isEqualTo("it holds more than 120 primitives and enums");
  }

  @Test
  void stopsAtTheLimitOnDepth() {
    assertThat(stored(nested(FlatRecord.MAX_DEPTH, 1))).isInstanceOf(FlatRecord.class);
    assertThat(reason(stored(nested(FlatRecord.MAX_DEPTH + 1, 1))))
        .isEqualTo("it nests records more than 16 deep");
  }

  /** Visiting each of 20 to the 16th leaves would never end. */
  @Test
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void answersForExponentiallyManyLeaves() {
    assertThat(reason(stored(nested(16, 20)))).contains("more than 120");
  }

  /** Records inside one another, each with {@code width} components. */
  private static String nested(int depth, int width) {
    StringBuilder source = new StringBuilder("@GenerateArraySet ");
    for (int level = 0; level < depth; level++) {
      String inner = level == depth - 1 ? "int" : "R" + (level + 1);
      source.append("record R").append(level == 0 ? "" : level);
      source.append(
          IntStream.range(0, width)
              .mapToObj(i -> inner + " c" + i)
              .collect(joining(",", "(", ") {}\n")));
    }
    return source.toString();
  }
}
