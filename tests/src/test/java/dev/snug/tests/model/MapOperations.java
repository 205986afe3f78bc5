package dev.snug.tests.model;

import static java.util.Comparator.comparing;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.runtime.Container;
import dev.snug.tests.support.Dynamic;
import dev.snug.tests.support.Fn;
import dev.snug.tests.support.Handle;
import dev.snug.tests.support.Kind;
import dev.snug.tests.support.Kind.Storage;
import dev.snug.tests.support.Subject;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** What only maps have. Primitive values differ from others wherever the key may be absent. */
final class MapOperations {
  private MapOperations() {}

  static void addTo(Operations all, Subject subject) {
    all.query("containsKey", c -> c.withKey(key -> c.expectWithKey(c.model().contains(key), key)));
    all.query("containsValue", MapOperations::containsValue);
    all.query("get", keyed(MapOperations::get));
    all.query("getOrDefault", keyed((c, key) -> getOr(c, key, ifAbsent -> ifAbsent)));
    all.query(
        "getOrElse", keyed((c, key) -> getOr(c, key, ifAbsent -> (Fn) arguments -> ifAbsent)));
    all.write("put", keyed(MapOperations::put));
    all.write("set", keyed(MapOperations::put));
    all.write("append", keyed(MapOperations::put));
    all.write("putIfAbsent", keyed(MapOperations::putIfAbsent));
    all.write("replace", keyed(MapOperations::replace));
    all.write("remove", keyed(MapOperations::remove));
    all.write("computeIfAbsent", keyed(MapOperations::computeIfAbsent));
    all.write("compute", keyed(MapOperations::compute));
    all.write("computeIfPresent", keyed(MapOperations::computeIfPresent));
    all.write("removeOrDefault", keyed(MapOperations::removeOrDefault));
    all.write("replaceAll", MapOperations::replaceAll);
    all.query("of", MapOperations::ofArrays);
    all.write("merge", keyed(MapOperations::merge));
    all.write("addTo", keyed(MapOperations::increase));
    all.write("mergeAll", MapOperations::mergeAll);
    if (subject.hasValues(Storage.FLAT) && subject.value().sample(0) instanceof Record sample) {
      for (RecordComponent component : sample.getClass().getRecordComponents()) {
        Method accessor = component.getAccessor();
        all.query(
            "get" + Seeks.title(component), keyed((c, key) -> readComponent(c, key, accessor)));
        if (component.getType().isPrimitive()) {
          all.query(
              "topKeysBy" + Seeks.title(component),
              c ->
                  StreamOperations.topKeys(
                      c, comparing(value -> Dynamic.invoke(accessor, value), Kind.INT.order())));
        }
      }
    }
  }

  private static Consumer<Call> keyed(BiConsumer<Call, Object> operation) {
    return c -> operation.accept(c, c.key());
  }

  private static void containsValue(Call c) {
    Object value = c.likelyValue(c.key());
    c.expect(c.model().values().contains(value), value);
  }

  private static void get(Call c, Object key) {
    if (c.primitiveValues() && !c.model().contains(key)) {
      String message =
          assertThrows(NoSuchElementException.class, () -> c.invokeWithKey(key)).getMessage();
      for (Object argument : c.keyArguments(key)) {
        assertTrue(message.contains(String.valueOf(argument)), message);
      }
    } else {
      c.expectWithKey(c.model().get(key), key);
    }
  }

  private static void getOr(Call c, Object key, UnaryOperator<Object> asArgument) {
    Object ifAbsent = c.value();
    c.expectWithKey(
        c.model().contains(key) ? c.model().get(key) : ifAbsent, key, asArgument.apply(ifAbsent));
  }

  private static void readComponent(Call c, Object key, Method accessor) {
    Object other = c.value();
    Object source = c.model().contains(key) ? c.model().get(key) : other;
    c.expectWithKey(Dynamic.invoke(accessor, source), key, Dynamic.invoke(accessor, other));
  }

  private static void put(Call c, Object key) {
    Object value = c.value();
    Object previous = c.model().apply(key, (map, k) -> map.put(k, value));
    if (c.parametersAfter(key) == 2) {
      Object ifAbsent = c.value();
      c.expectWithKey(previous == null ? ifAbsent : previous, key, value, ifAbsent);
    } else {
      boolean returns = !c.primitiveValues() && c.method().getName().equals("put");
      c.expectWithKey(returns ? previous : null, key, value);
    }
  }

  private static void putIfAbsent(Call c, Object key) {
    Object value = c.value();
    Object previous = c.model().apply(key, (map, k) -> map.putIfAbsent(k, value));
    c.expectWithKey(c.primitiveValues() ? previous == null : previous, key, value);
  }

  private static void replace(Call c, Object key) {
    Object value = c.value();
    if (c.parametersAfter(key) == 2) {
      Object old = c.likelyValue(key);
      c.expectWithKey(
          c.model().apply(key, (map, k) -> map.replace(k, old, value)), key, old, value);
    } else {
      Object previous = c.model().apply(key, (map, k) -> map.replace(k, value));
      c.expectWithKey(c.primitiveValues() ? previous != null : previous, key, value);
    }
  }

  private static void remove(Call c, Object key) {
    if (c.parametersAfter(key) == 1) {
      Object value = c.likelyValue(key);
      c.expectWithKey(c.model().apply(key, (map, k) -> map.remove(k, value)), key, value);
    } else {
      Object previous = c.model().apply(key, Map::remove);
      c.expectWithKey(c.primitiveValues() ? previous != null : previous, key);
    }
  }

  /** A callback's result: null now and then, which flat values too take to mean no mapping. */
  private static Object result(Call c) {
    return !c.primitiveValues() && c.random().nextInt(4) == 0 ? null : c.nonNullValue();
  }

  /** A callback that returns a constant, and notes its arguments. */
  private record Spy(Object result, List<List<Object>> calls) implements Fn {
    Spy(Object result) {
      this(result, new ArrayList<>());
    }

    @Override
    public Object apply(Object... arguments) {
      calls.add(Arrays.asList(arguments));
      return result;
    }
  }

  /** Gives one spy to the model and one to the container, and compares all that they do. */
  private static void spyOn(
      Call c, Function<Fn, Object> onModel, Function<Fn, Object> onContainer) {
    Spy expected = new Spy(result(c));
    Spy actual = new Spy(expected.result());
    assertEquals(onModel.apply(expected), onContainer.apply(actual));
    assertEquals(expected.calls(), actual.calls());
  }

  private static void computeIfAbsent(Call c, Object key) {
    spyOn(
        c,
        fn -> c.model().apply(key, (map, k) -> map.computeIfAbsent(k, unused -> fn.apply(key))),
        fn -> c.invokeWithKey(key, fn));
  }

  private static void compute(Call c, Object key) {
    Object ifAbsent = c.primitiveValues() ? c.value() : null;
    spyOn(
        c,
        fn ->
            c.model()
                .apply(
                    key,
                    (map, k) ->
                        map.compute(
                            k, (unused, old) -> fn.apply(key, old == null ? ifAbsent : old))),
        fn -> c.primitiveValues() ? c.invokeWithKey(key, ifAbsent, fn) : c.invokeWithKey(key, fn));
  }

  private static void computeIfPresent(Call c, Object key) {
    spyOn(
        c,
        fn -> {
          Object result =
              c.model()
                  .apply(
                      key,
                      (map, k) -> map.computeIfPresent(k, (unused, old) -> fn.apply(key, old)));
          return c.primitiveValues() ? result != null : result;
        },
        fn -> c.invokeWithKey(key, fn));
  }

  private static void removeOrDefault(Call c, Object key) {
    getOr(c, key, ifAbsent -> ifAbsent);
    c.model().remove(key);
  }

  private static void replaceAll(Call c) {
    List<Map.Entry<Object, Object>> before = c.model().entries();
    List<Map.Entry<Object, Object>> seen = new ArrayList<>();
    c.invoke(
        (Fn)
            arguments -> {
              seen.add(new SimpleImmutableEntry<>(arguments[0], arguments[1]));
              Object value = c.value();
              c.model().put(arguments[0], value);
              return value;
            });
    assertEquals(before, seen);
  }

  private static void ofArrays(Call c) {
    List<Object> keys = c.someKeys();
    List<Object> values = new ArrayList<>();
    Model expected = new Model(c.subject().inNaturalOrder());
    for (Object key : keys) {
      values.add(c.value());
      expected.put(key, values.get(values.size() - 1));
    }
    Class<?>[] types = c.method().getParameterTypes();
    Object keyArray = Dynamic.array(types[0].componentType(), keys);
    expected.assertHeldBy(
        new Handle(
            c.subject(),
            (Container) c.invoke(keyArray, Dynamic.array(types[1].componentType(), values))));
    values.add(c.value());
    c.expectThrows(
        IllegalArgumentException.class, keyArray, Dynamic.array(types[1].componentType(), values));
  }

  private static void merge(Call c, Object key) {
    Object value = c.nonNullValue();
    spyOn(
        c,
        fn -> c.model().apply(key, (map, k) -> map.merge(k, value, fn::apply)),
        fn -> c.invokeWithKey(key, value, fn));
  }

  private static void mergeAll(Call c) {
    Handle other = c.other(c.someKeys());
    spyOn(
        c,
        fn -> {
          for (Map.Entry<Object, Object> entry : other.entries()) {
            c.model().apply(entry.getKey(), (map, k) -> map.merge(k, entry.getValue(), fn::apply));
          }
          return null;
        },
        fn -> c.invoke(other.container(), fn));
  }

  private static void increase(Call c, Object key) {
    Object delta = c.value();
    c.expectWithKey(
        c.model().apply(key, (map, k) -> map.merge(k, delta, MapOperations::sum)), key, delta);
  }

  static Object sum(Object a, Object b) {
    if (a instanceof Character x) {
      return (char) (x + (Character) b);
    } else if (a instanceof Byte x) {
      return (byte) (x + (Byte) b);
    } else if (a instanceof Short x) {
      return (short) (x + (Short) b);
    } else if (a instanceof Integer x) {
      return x + (Integer) b;
    } else if (a instanceof Long x) {
      return x + (Long) b;
    } else if (a instanceof Float x) {
      return x + (Float) b;
    }
    return (Double) a + (Double) b;
  }
}
