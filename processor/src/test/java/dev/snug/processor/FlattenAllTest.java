package dev.snug.processor;

import static com.google.common.truth.Truth.assertThat;

import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code flattenAll} takes apart, and what it says of the rest. */
class FlattenAllTest {
  @TempDir Path folder;

  @Test
  void anyReferenceMayBeAComponentAndTheMethodsByComponentTakeIt() throws Exception {
    String source =
        """
        import java.time.*;
        import java.util.*;
        public class A implements java.util.concurrent.Callable<String> {
          record Pair<T>(T a) {}
          @GenerateArraySet(flattenAll = true) @GenerateArrayList(flattenAll = true)
          record Bag(List<? extends Number> list, int[] array, Pair<String> pair, Comparable<Long> any, Object object, IntArrayList ints, long n) {}
          @GeneratePrimitiveMap(value = int.class, flattenAll = true)
          record Node(Node next, int n) {}
          @GeneratePrimitiveMap(key = int.class, flattenAll = true) @GeneratePriorityQueue(flattenAll = true)
          record Name(String text) {}
          @GeneratePrimitiveMap(value = int.class, order = Order.SORTED, flattenAll = true) @GenerateArrayList(flattenAll = true)
          record Event(UUID id, LocalDateTime at, String what) {
            @Override public boolean equals(Object o) { return o instanceof Event e && e.toString().equals(toString()); }
            @Override public int hashCode() { return 1; }
          }
          @GenerateArrayList(int.class) @GenerateArrayList(value = Instant.class, flattenAll = true)
          static class Lists {}

          public String call() {
            UUID id = new UUID(1, 2);
            EventIntSortedMap counts = new EventIntSortedMap();
            counts.addTo(id, LocalDateTime.MIN, null, 2);
            counts.addTo(new Event(id, LocalDateTime.MIN, null), 3);
            EventArrayList events = EventArrayList.of(new Event(id, LocalDateTime.MAX, "b"), counts.firstKey());
            events.setWhat(1, "a");
            events.sortByAt();
            InstantArrayList instants = new InstantArrayList();
            instants.add(0, -1);
            IntNameMap names = IntNameMap.of(new int[] {1}, new Name[] {new Name("x")});
            NodeIntMap nodes = NodeIntMap.of(new Node[] {new Node(new Node(null, 1), 2)}, new int[] {7});
            BagArraySet bags = BagArraySet.of(new Bag(List.of(1), null, new Pair<>("p"), 2L, "o", IntArrayList.of(3), 4));
            return List.of(counts.get(id, LocalDateTime.MIN, null), counts.containsKey(null, null, null), events.getWhat(0), instants.getEpochSecond(0),
                names.getText(1, null), nodes.get(new Node(new Node(null, 1), 2)), NamePriorityQueue.of(new Name("a"), new Name(null)).first(),
                bags.contains(List.of(1), null, new Pair<>("p"), 2L, "o", IntArrayList.of(3), 4)).toString();
          }
        }
        """;
    Outcome outcome =
        new Build(folder)
            .source("p/A", source)
            .classPath(Build.home(NullMarked.class))
            .strict()
            .javac()
            .clean();
    assertThat(outcome.generated("p.BagArrayList")).contains("void sortByN()");
    assertThat(outcome.generated("p.BagArrayList"))
        .doesNotContainMatch("void (sort|sortByList)\\(\\)");
    try (URLClassLoader loader = outcome.loader()) {
      Callable<?> program = (Callable<?>) loader.loadClass("p.A").getConstructor().newInstance();
      assertThat(program.call()).isEqualTo("[5, false, a, -1, x, 7, Name[text=null], true]");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GenerateArraySet(flattenAll = true)                        | record R<T>(T t) {}           | SnugCannotFlatten | it is generic
          GenerateArraySet(flattenAll = true)                        | record R() {}                 | SnugCannotFlatten | it has no components
          GenerateArrayList(flattenAll = true)                       | class R {}                    | SnugCannotFlatten | it is no record, enum or Kotlin data class, nor one of UUID,
          GenerateArrayList(flattenAll = true)                       | record R(Secret s) {}         | SnugCannotFlatten | its component s has a type that this package cannot name
          GenerateArrayDeque(flattenAll = true, flatten = false)     | record R(int x) {}            | SnugCannotFlatten | flatten = false
          GenerateArraySet(flattenAll = true, order = Order.SORTED)  | record R(int x, Object o) {}  | SnugNoOrder       | its component o is not Comparable
          GeneratePriorityQueue(flattenAll = true)                   | record R(In in) {}            | SnugNoOrder       | its component in.array
          """)
  void theRestIsAnErrorThatSaysWhy(
      String annotation, String declaration, String tag, String reason) {
    String source =
        "class A { private static class Secret {} record In(int[] array) {}\n@%s %s\n}"
            .formatted(annotation, declaration);
    assertThat(new Build(folder).source("p/A", source).javac().errors(tag, 2)).contains(reason);
  }
}
