package dev.snug.processor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Interfaces that a generated class can implement, and the errors for those that it cannot. */
class ImplementingTest {
  @TempDir Path folder;

  @Test
  void fittingInterfacesCompileUnderJavacAndEcj() {
    String source =
        """
        import java.util.*;
        interface Ids extends dev.snug.runtime.IntCollection {
          boolean add(int id);
          void clear();
          Collection<? extends Number> asSet();
          default boolean removeIf(java.util.function.Predicate<Integer> boxed) { return false; }
          default int sum() { return stream().sum(); }
          @Override boolean equals(Object other);
          static int none() { return 0; }
          interface Spliterator {}
          int LIMIT = 3;
        }
        interface Bag<T> extends Iterable<T> { boolean add(T item); @Deprecated boolean contains(T item); }
        interface Backwards<V, K extends Comparable<K>> { V get(K key); Map<K, V> asMap(); }
        interface ByInt<T> { T get(int key); void putAll(Map<? extends Integer, ? extends T> all); Object cursor(); }
        interface Self<S extends Self<S>> { boolean addAll(S other); }
        interface Own { boolean addAll(Longs other); Iterable<Long> asReadOnly(); Iterator<Long> iterator(); }
        interface Counts extends ByInt<String> {}
        record Cell(int x, int y) {}
        @GenerateArraySet(value = int.class, implementing = {Ids.class, java.io.Serializable.class})
        @GenerateArraySet(value = int.class, order = Order.SORTED, implementing = Ids.class)
        @GenerateArrayList(value = Object.class, implementing = {Bag.class, Self.class, RandomAccess.class})
        @GenerateArrayDeque(value = long.class, name = "Longs", implementing = Own.class)
        @GeneratePriorityQueue(value = Cell.class, implementing = Bag.class)
        @GeneratePrimitiveMap(key = String.class, value = List.class, order = Order.SORTED, implementing = Backwards.class)
        @GeneratePrimitiveMap(key = int.class, value = Object.class, implementing = ByInt.class)
        @GeneratePrimitiveMap(key = int.class, value = String.class, implementing = Counts.class)
        class A {
          List<Ids> layouts = List.of(new IntArraySet(), new IntSortedSet());
          Bag<String> strings = new ObjectArrayList<>();
          Self<ObjectArrayList<String>> self = new ObjectArrayList<>();
          Own own = new Longs();
          Bag<Cell> cells = new CellPriorityQueue();
          Backwards<List<Cell>, String> backwards = new StringListSortedMap<>();
          ByInt<Cell> byInt = new IntObjectMap<>();
          ByInt<String> counts = new IntStringMap();
        }
        """;
    new Build(folder)
        .source("p/A", source)
        .classPath(Build.home(NullMarked.class))
        .options("-Xlint:all,-auxiliaryclass,-processing")
        .javac()
        .clean();
    assertThat(new Build(folder).source("p/A", source).ecj().clean().generated()).hasSize(8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          interface I { int getInt(int index); }                    | SnugMissingMethod    | Its nearest method is int get(int)
          interface I { void add(int element); }                    | SnugMissingMethod    | declares void add(int), which IntArrayList does not have. Its nearest method is boolean add(int)
          interface I<T> { boolean add(T element); }                | SnugMissingMethod    | boolean add(int)
          interface I { long size(); }                              | SnugMissingMethod    | int size()
          interface I { java.util.List<Long> asList(); }            | SnugMissingMethod    | List<Integer> asList()
          interface I { boolean addAll(java.util.Collection<Integer> all); } | SnugMissingMethod | addAll(Collection<? extends Integer>)
          interface I { <T> int size(); }                           | SnugMissingMethod    | int size()
          interface I { default String first() { return ""; } }     | SnugMissingMethod    | int first()
          interface I extends Runnable {}                           | SnugMissingMethod    | void run()
          interface I { int find(int element); }                    | SnugNotImplementable | static or not public
          interface I { default void resize(int size) {} }          | SnugNotImplementable | static or not public
          interface I { Object of(int[] all); }                     | SnugNotImplementable | static or not public
          interface I extends Iterable<Long> {}                     | SnugNotImplementable | Iterable<java.lang.Integer>
          interface I { default Object spliterator() { return 0; } } | SnugNotImplementable | another of its interfaces
          interface I<T extends CharSequence> {}                    | SnugNotImplementable | within the bounds
          interface I { int size = 0; }                             | SnugNotImplementable | its member size
          interface I { class IntArrayList {} }                     | SnugNotImplementable | its member IntArrayList
          sealed interface I { final class B implements I {} }      | SnugNotImplementable | it is sealed
          abstract static class I {}                                | SnugNotImplementable | not an interface
          @interface I {}                                           | SnugNotImplementable | not an interface
          private interface I {}                                    | SnugUnreachableType  | I is private
          """)
  void aMisfitIsAnErrorOnTheAttribute(String declaration, String tag, String advice) {
    Outcome outcome =
        new Build(folder)
            .source(
                "p/A",
                "class A { @GenerateArrayList(value = int.class,\n implementing = I.class)\n class B {}\n"
                    + declaration
                    + "}")
            .javac();
    assertThat(outcome.errors(tag, 2)).contains(advice);
  }

  @Test
  void twoInterfacesMayNotBringOneDefaultMethodEach() {
    String source =
        "interface I { default void x() {} } interface J { default void x() {} } @GenerateArrayList(value = int.class, implementing = {%s}) class A {}";
    assertThat(
            new Build(folder)
                .source("p/A", source.formatted("I.class, J.class"))
                .javac()
                .errors("SnugNotImplementable", 1))
        .contains("void x() too");
    assertThat(
            new Build(folder)
                .source("p/A", source.formatted("I.class, I.class"))
                .javac()
                .errors("SnugNotImplementable", 1))
        .contains("named twice");
  }

  /**
   * The reliability tests try every method. This has the forms of interface, and both compilers.
   */
  @Test
  void aDefaultMethodThatASuperclassHidesRuns() throws Exception {
    String source =
        """
        interface Picks { default int select(int index) throws java.io.IOException { return -1; } }
        interface Better extends Picks { default int select(int index) throws java.io.IOException { return 7; } }
        interface Upkeep { void reindex(); default int homeSlot(int key) { return 0; } }
        interface Kept extends Upkeep { default void reindex() { A.log.append("mine "); } }
        @GenerateArraySet(value = int.class, order = Order.SORTED, implementing = {Better.class, Picks.class})
        @GenerateArraySet(value = int.class, implementing = Kept.class)
        public class A implements java.util.concurrent.Callable<String> {
          static final StringBuilder log = new StringBuilder();
          public String call() throws Exception {
            IntArraySet set = IntArraySet.of(1, 2);
            set.reverse();
            set.reindex();
            return log + "" + set + new IntSortedSet().select(0);
          }
        }
        """;
    for (Outcome outcome :
        List.of(
            new Build(folder).source("p/A", source).javac(),
            new Build(folder).source("p/A", source).ecj())) {
      try (URLClassLoader loader = outcome.clean().loader()) {
        assertEquals(
            "mine [2, 1]7",
            ((Callable<?>) loader.loadClass("p.A").getConstructor().newInstance()).call());
      }
    }
  }

  @Test
  void aGenericContainerMayBeNamedBeforeItExists() {
    String source =
        """
        interface Joins<E> { boolean addAll(Things<E> other); }
        @GenerateArrayList(value = Object.class, name = "Things", implementing = Joins.class)
        class A {}
        """;
    new Build(folder).source("p/A", source).javac().clean();
    new Build(folder).source("p/A", source).ecj().clean();
  }
}
