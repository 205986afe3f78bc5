package dev.snug.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.snug.Order;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every kind of key with every kind of value compiles without a warning, in every layout. */
class EveryKindTest {
  private static final List<String> PRIMITIVES =
      List.of("boolean", "byte", "short", "char", "int", "long", "float", "double");

  /** Stands for each of the primitives in turn, which keeps the number of classes down. */
  private static final String PRIMITIVE = "primitive";

  private static final List<String> KINDS =
      List.of(
          PRIMITIVE, "A.Side", "A.Word", "A.Wide", "String", "Object", "java.util.List", "byte[]");

  private static final String TYPES =
      """
      public interface A {
        enum Side { LEFT, RIGHT }
        record Word(short x, float y, Side side) {}
        record Wide(long a, double b, Word word, boolean c, char d) implements Comparable<Wide> {
          public int compareTo(Wide other) { return Long.compare(a, other.a); }
        }
        final class Bytes implements dev.snug.runtime.Equivalence<byte[]> {
          public boolean equivalent(byte[] a, byte[] b) { return java.util.Arrays.equals(a, b); }
          public int hash(byte[] a) { return java.util.Arrays.hashCode(a); }
        }
      }
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void compiles(Order order) {
    List<String> requests = new ArrayList<>();
    for (int k = 0; k < KINDS.size(); k++) {
      if (KINDS.get(k).equals("byte[]") && order == Order.SORTED) {
        continue;
      }
      for (int v = 0; v < KINDS.size(); v++) {
        String value = pick(KINDS.get(v), k + 1);
        requests.add(
            request(
                "GeneratePrimitiveMap(value = " + value + ".class, key",
                pick(KINDS.get(k), v),
                order));
      }
    }
    for (String element :
        concat(PRIMITIVES, KINDS.subList(1, KINDS.size() - (order == Order.SORTED ? 1 : 0)))) {
      requests.add(request("GenerateArraySet(value", element, order));
    }
    Build build = new Build(folder).source("p/A", String.join("\n", requests) + TYPES);
    Outcome outcome = build.classPath(Build.home(NullMarked.class)).strict().javac().clean();
    assertThat(outcome.generated()).hasSize(requests.size());
  }

  @ParameterizedTest
  @ValueSource(strings = {"GenerateArrayList", "GenerateArrayDeque", "GeneratePriorityQueue"})
  void listsDequesAndQueuesCompile(String annotation) {
    List<String> requests =
        concat(PRIMITIVES, KINDS.subList(1, KINDS.size())).stream()
            .map(element -> "@" + annotation + "(" + element + ".class)")
            .toList();
    Build build = new Build(folder).source("p/A", String.join("\n", requests) + TYPES);
    Outcome outcome = build.classPath(Build.home(NullMarked.class)).strict().javac().clean();
    assertThat(outcome.generated()).hasSize(requests.size());
  }

  /** A multimap's keys and values share no code, so each kind need not meet every other. */
  @ParameterizedTest
  @EnumSource
  void multimapsCompile(Order order) {
    List<String> kinds = concat(PRIMITIVES, KINDS.subList(1, KINDS.size()));
    List<String> requests = new ArrayList<>();
    for (int k = 0; k < kinds.size() - (order == Order.SORTED ? 1 : 0); k++) {
      String value = kinds.get((k + 5 * List.of(Order.values()).indexOf(order)) % kinds.size());
      boolean distinct = k % 2 == 0 && !value.equals("byte[]");
      requests.add(
          request(
              "GenerateMultimap(value = " + value + ".class, distinct = " + distinct + ", key",
              kinds.get(k),
              order));
    }
    Build build = new Build(folder).source("p/A", String.join("\n", requests) + TYPES);
    Outcome outcome = build.classPath(Build.home(NullMarked.class)).strict().javac().clean();
    assertThat(outcome.generated()).hasSize(requests.size());
  }

  private static String pick(String kind, int turn) {
    return kind.equals(PRIMITIVE) ? PRIMITIVES.get(turn % PRIMITIVES.size()) : kind;
  }

  private static String request(String start, String key, Order order) {
    String equivalence = key.equals("byte[]") ? ", equivalence = A.Bytes.class" : "";
    return "@" + start + " = " + key + ".class, order = Order." + order + equivalence + ")";
  }

  private static List<String> concat(List<String> first, List<String> second) {
    List<String> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }
}
