package dev.snug.processor;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The names, the errors and the interfaces of multimaps. */
class MultimapsTest {
  @TempDir Path folder;

  @Test
  void theNameTellsTheOrderAndWhetherValuesAreDistinct() {
    Build build =
        new Build(folder)
            .options("-proc:only")
            .source(
                "p/Edge",
                """
                @GenerateMultimap(key = int.class)
                @GenerateMultimap(key = int.class, distinct = true)
                @GenerateMultimap(key = int.class, order = Order.INSERTION)
                @GenerateMultimap(value = int.class, order = Order.SORTED, distinct = true)
                @GeneratePrimitiveMap(key = int.class)
                record Edge(int to, float weight) {}
                """);
    assertThat(build.javac().clean().generated().keySet())
        .containsExactly(
            "p.IntEdgeMultimap",
            "p.IntEdgeDistinctMultimap",
            "p.IntEdgeOrderedMultimap",
            "p.EdgeIntSortedDistinctMultimap",
            "p.IntEdgeMap");
  }

  /** The attribute at fault is on line 3. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          value = int.class                | key = Long.class           | SnugWrapperKey           | Write long.class
          value = int.class                | key = int[].class          | SnugArrayKey             | Equivalence<int[]>
          key = int.class, distinct = true | value = int[].class        | SnugArrayKey             | Remove distinct
          key = int.class                  | descending = true          | SnugNotSorted            | Write order = Order.SORTED
          key = int.class                  | packStrings = true         | SnugCannotPack           | the keys are of type int
          key = int.class                  | flattenAll = true          | SnugCannotFlatten        | Make it a record
          key = int.class                  | equivalence = A.class      | SnugPrimitiveEquivalence | Remove equivalence
          key = int.class                  | name = "Taken"             | SnugNameTaken            | is a distinct multimap of int to p.A
          key = int.class                  | implementing = Adder.class | SnugMissingMethod        | add(int, A)
          """)
  void aBadAttributeIsAnErrorOnItsLine(String good, String bad, String tag, String advice) {
    Outcome outcome =
        new Build(folder)
            .options("-proc:only")
            .source(
                "p/A",
                """
                @GenerateMultimap(key = int.class, value = A.class, distinct = true, name = "Taken") class First {}
                @GenerateMultimap(%s,
                    %s)
                class A {} interface Adder { boolean add(int key, A value); }
                """
                    .formatted(good, bad))
            .javac();
    assertThat(outcome.diagnostics()).hasSize(1);
    assertThat(outcome.diagnostics().get(0).getLineNumber()).isEqualTo(3);
    assertThat(outcome.diagnostics().get(0).toString()).contains("[" + tag + "]");
    assertThat(outcome.diagnostics().get(0).toString()).contains(advice);
  }

  @Test
  void interfacesFitUnderJavacAndEcjAndTheirDefaultMethodsAreNotCalled() {
    String source =
        """
        import java.util.*;
        interface Index<K, V> {
          boolean put(K key, V value);
          Iterable<V> get(K key);
          Map<K, ? extends Collection<V>> asMap();
          int keyCount();
          default String floorKey(String key, String ifAbsent) { return ifAbsent; }
          default void spanOf(String key) {}
          default void putInSlot(int slot, String value) {}
          default void checkNotNull(String argument, String message) {}
        }
        interface Graph {
          dev.snug.runtime.IntCollection get(int node);
          default void writeTo(java.io.OutputStream out) {}
          default void collector() {}
        }
        @GenerateMultimap(key = String.class, value = Object.class, distinct = true, implementing = Index.class)
        @GenerateMultimap(key = String.class, value = String.class, order = Order.SORTED, implementing = Index.class)
        @GenerateMultimap(key = int.class, value = int.class, implementing = Graph.class)
        class A {
          Index<String, A> hashed = new StringObjectDistinctMultimap<>();
          Index<String, String> sorted = new StringStringSortedMultimap();
          Graph graph = new IntIntMultimap();
        }
        """;
    Outcome outcome =
        new Build(folder)
            .source("p/A", source)
            .classPath(Build.home(NullMarked.class))
            .options("-Xlint:all,-auxiliaryclass,-processing")
            .javac()
            .clean();
    assertThat(outcome.generated("p.IntIntMultimap"))
        .doesNotContainMatch("void writeTo\\(| collector\\(");
    String sorted = outcome.generated("p.StringStringSortedMultimap");
    assertThat(sorted).contains("table.ceilingKey(");
    assertThat(sorted).doesNotContainMatch(" spanOf\\(|table.floorKey\\(");
    assertThat(new Build(folder).source("p/A", source).ecj().clean().generated()).hasSize(3);
  }

  @Test
  void aDefaultMethodThatTakesBoxesIsNotCalled() throws IOException {
    String source =
        """
        interface Boxes { default boolean put(Float key, Byte value) { return false; } }
        @GenerateMultimap(key = float.class, value = byte.class, implementing = Boxes.class)
        class A { boolean put = new FloatByteMultimap().put((Float) 1f, (Byte) (byte) 2); }
        """;
    Path classes = new Build(folder).source("p/A", source).javac().clean().classes();
    List<String> callers = new ArrayList<>();
    try (Stream<Path> files = Files.list(classes.resolve("p"))) {
      for (Path file : files.toList()) {
        if (Files.readString(file, ISO_8859_1).contains("(Ljava/lang/Float;Ljava/lang/Byte;)Z")) {
          callers.add(file.getFileName().toString());
        }
      }
    }
    assertThat(callers).containsExactly("A.class", "Boxes.class");
  }

  /** The two tables then want helpers of the same names and parameters. */
  @ParameterizedTest
  @ValueSource(strings = {"NONE", "INSERTION", "SORTED"})
  void theKeyAndTheValueMayBeOneRecord(String order) {
    String request =
        "@GenerateMultimap(key = %s.class, distinct = true, flattenAll = true, order = Order.%s) ";
    String source =
        request.formatted("User", order)
            + "record User(String name, long id, Side side, java.math.BigDecimal credit) {}"
            + "enum Side { LEFT }"
            + request.formatted("Row", order.replace("SORTED", "NONE"))
            + "record Row(int[] cells, int id) { public boolean equals(Object o) { return true; } }";
    assertThat(new Build(folder).source("p/A", source).javac().clean().generated()).hasSize(2);
  }

  @Test
  void typesAndComponentsNamedAsItsOwnParts() {
    Build build =
        new Build(folder)
            .source(
                "pool/Program",
                """
                @GenerateMultimap(key = KeyTable.class, value = Values.class, distinct = true, name = "Group")
                @GenerateMultimap(key = table.class, value = StreamItem.class, name = "Spans")
                @GenerateMultimap(key = ValueIterator.class, value = Cursor.class, order = Order.SORTED, name = "Loading")
                class Program {}
                record KeyTable(spans span, multimap group, int count) {}
                record Values(int size, int index, int at, int Class, table value, long Value) {}
                enum table { A } enum spans { A } enum multimap { A }
                class StreamItem {} class ValueIterator<Group> {} class Cursor {}
                """)
            .source(
                "Values",
                "@GenerateMultimap(key = Group.class) record Values(KeyTable key) {}"
                    + " class Group {} enum KeyTable {}");
    assertThat(build.javac().clean().generated()).hasSize(4);
  }
}
