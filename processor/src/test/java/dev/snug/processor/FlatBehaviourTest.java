package dev.snug.processor;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.snug.Order;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Containers of flat types that are made up, compiled and run against {@code java.util}. */
class FlatBehaviourTest {
  private static final long SEED = Long.getLong("snug.seed", 1);
  private static final List<Integer> LEAVES = List.of(1, 2, 2, 3, 4, 6, 9, 16, 17, 32, 45, 120);

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void randomRecordsAsKeysAndValues(Order order) throws Exception {
    play(order, false);
  }

  @ParameterizedTest
  @EnumSource
  void recordsWithReferencesAndTheJdksValues(Order order) throws Exception {
    play(order, true);
  }

  private static Class<?> load(ClassLoader loader, String type) throws ClassNotFoundException {
    return loader.loadClass(type.contains(".") ? type : "p.A$" + type);
  }

  private void play(Order order, boolean all) throws Exception {
    Random random = new Random(SEED + order.name().hashCode());
    RandomRecords records = new RandomRecords(random, all);
    List<String> types =
        new ArrayList<>(all ? RandomRecords.FURTHER_LEAVES.subList(0, 6) : List.of());
    LEAVES.stream()
        .filter(leaves -> !all || leaves <= 45)
        .map(records::declare)
        .forEach(types::add);
    StringBuilder source = new StringBuilder();
    for (int i = 0; i < types.size(); i++) {
      source.append(
          request(types.get(i), valueFor(types, i), order, "Map" + i)
              .replace("A.java.", "java.")
              .replace(")", ", flattenAll = " + all + ")"));
    }
    source.append("public interface A {\n").append(records.source()).append('}');
    Outcome outcome = new Build(folder).source("p/A", source.toString()).strict().javac().clean();
    try (URLClassLoader loader = outcome.loader()) {
      for (int i = 0; i < types.size(); i++) {
        assertThat(outcome.generated("p.Map" + i)).doesNotContain("stored as references");
        Class<?> key = load(loader, types.get(i));
        Class<?> value = load(loader, valueFor(types, i));
        List<Object> keys = new ArrayList<>(List.of(records.instance(key)));
        while (keys.size() < 150) {
          keys.add(records.neighbour(keys.get(random.nextInt(keys.size()))));
        }
        Map<Object, Object> map = newMap(loader, "p.Map" + i);
        Map<Object, Object> model = model(order);
        for (int step = 1; step <= 1000; step++) {
          change(
              map, model, keys.get(random.nextInt(keys.size())), records.instance(value), random);
          if (step % 100 == 0) {
            assertSameEntries(model, map, order);
          }
        }
      }
    }
  }

  /** Each type is a value once. The widest is its own, which tests the limits of a method. */
  private static String valueFor(List<String> types, int key) {
    int last = types.size() - 1;
    return types.get(key == last ? last : (key + 5) % last);
  }

  private static void change(
      Map<Object, Object> map, Map<Object, Object> model, Object key, Object value, Random random) {
    switch (random.nextInt(6)) {
      case 0 -> assertEquals(model.remove(key), map.remove(key));
      case 1 -> assertEquals(model.putIfAbsent(key, value), map.putIfAbsent(key, value));
      case 2 -> assertEquals(model.get(key), map.get(key));
      case 3 -> {
        Object sought = model.getOrDefault(key, value);
        assertEquals(model.containsValue(sought), map.containsValue(sought));
      }
      default -> assertEquals(model.put(key, value), map.put(key, value));
    }
  }

  private static void assertSameEntries(
      Map<Object, Object> model, Map<Object, Object> map, Order order) {
    assertEquals(model, map);
    assertEquals(map, model);
    assertEquals(model.hashCode(), map.hashCode());
    if (order != Order.NONE) {
      assertEquals(List.copyOf(model.entrySet()), List.copyOf(map.entrySet()));
    }
  }

  @ParameterizedTest
  @EnumSource
  void anEnumThatGainedConstantsWorksOrSaysToRecompile(Order order) throws Exception {
    String source =
        request("Pair", "Pair", order, "Pairs")
            + "public interface A { record Pair(Grown a, Grown b) {} }";
    Outcome before =
        new Build(folder)
            .source("p/A", source)
            .source("p/Grown", "public enum Grown { X, Y, Z }")
            .javac()
            .clean();
    // New constants go in front, so that the old ones change their ordinals as well.
    String more =
        IntStream.range(0, 600).mapToObj(i -> "N" + i + ",").collect(Collectors.joining());
    Outcome after =
        new Build(folder)
            .source("p/Grown", "public enum Grown {" + more + "X, Y, Z }")
            .javac()
            .clean();
    try (URLClassLoader loader = before.loader(after.classes())) {
      Object[] constants = loader.loadClass("p.Grown").getEnumConstants();
      assertThat(constants).hasLength(603);
      var pair = loader.loadClass("p.A$Pair").getConstructors()[0];
      Object plain = pair.newInstance(constants[0], constants[1]);
      Map<Object, Object> map = newMap(loader, "p.Pairs");
      Map<Object, Object> model = model(order);
      for (Object constant : constants) {
        Object grown = pair.newInstance(constant, constants[0]);
        putOrBeTold(map, model, grown, plain);
        putOrBeTold(map, model, pair.newInstance(constants[1], constants[model.size() % 2]), grown);
      }
      assertThat(model.size()).isAtLeast(3);
      assertSameEntries(model, map, order);
    }
  }

  private static void putOrBeTold(
      Map<Object, Object> map, Map<Object, Object> model, Object key, Object value) {
    try {
      map.put(key, value);
      model.put(key, value);
    } catch (IncompatibleClassChangeError e) {
      assertThat(e).hasMessageThat().containsMatch("p.Grown.*recompile");
    }
    assertEquals(model.size(), map.size());
  }

  private static String request(String key, String value, Order order, String name) {
    return "@GeneratePrimitiveMap(key = A.%s.class, value = A.%s.class, order = Order.%s, name = \"%s\")\n"
        .formatted(key, value, order, name);
  }

  private static Map<Object, Object> model(Order order) {
    return switch (order) {
      case NONE -> new HashMap<>();
      case INSERTION -> new LinkedHashMap<>();
      case SORTED -> new TreeMap<>(RandomRecords::compare);
    };
  }

  @SuppressWarnings("unchecked") // The types exist only at run time.
  private static Map<Object, Object> newMap(ClassLoader loader, String name)
      throws ReflectiveOperationException {
    Class<?> type = loader.loadClass(name);
    return (Map<Object, Object>)
        type.getMethod("asMap").invoke(type.getConstructor().newInstance());
  }
}
