package dev.snug.benchmarks.costs;

import dev.snug.benchmarks.harness.Scramble;
import dev.snug.runtime.IntCollection;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Makes arguments for any method of a container of {@code int}s, from their types. */
final class Arguments {
  private Arguments() {}

  /** Whether a method takes several entries at once. */
  static boolean areBulk(Method method, Class<?> own) {
    return Arrays.stream(method.getParameterTypes())
        .anyMatch(
            type ->
                type == own
                    || type == int[].class
                    || type == IntCollection.class
                    || type == Collection.class
                    || type == Map.class);
  }

  /**
   * Returns the arguments of each call.
   *
   * @param size the size of the container
   * @param bulk the size of an argument that holds entries
   * @param hashed whether a collection is to be a hash set, and not a list
   */
  static Object[][] of(
      Method method, Counterparts pair, int size, int bulk, boolean hashed, int calls) {
    Class<?>[] types = method.getParameterTypes();
    Object[][] arguments = new Object[calls][types.length];
    boolean byIndex =
        method
                .getName()
                .matches("(add|key|remove|value|setValue)At|removeRange|truncate|ensureCapacity")
            || (!pair.looksUp() && takesIndex(method));
    for (int place = 0; place < types.length; place++) {
      Class<?> type = types[place];
      if (type == int.class || type == Object.class) {
        for (int call = 0; call < calls; call++) {
          int index = Math.floorMod(Scramble.toInt(~call), Math.max(1, size - calls));
          // A second number is one more, so that a range is short.
          arguments[call][place] = (byIndex ? index : Scramble.toInt(index)) + Math.min(place, 1);
        }
      } else {
        Object shared =
            type == Collection.class && !hashed
                ? keys(bulk).boxed().toList()
                : shared(method, type, pair.snug(), bulk);
        for (Object[] call : arguments) {
          call[place] = shared;
        }
      }
    }
    return arguments;
  }

  private static boolean takesIndex(Method method) {
    return method.getDeclaringClass() == List.class
        ? method.getParameterTypes().length > 0 && method.getParameterTypes()[0] == int.class
        : method.getName().matches("addAll(At)?|get|resize|set|swap|toArray");
  }

  private static IntStream keys(int count) {
    return IntStream.range(0, count).map(Scramble::toInt);
  }

  private static Object shared(Method method, Class<?> type, Counterparts.Maker own, int bulk) {
    IntStream keys = keys(bulk);
    if (type == int[].class) {
      return keys.toArray();
    } else if (type == Collection.class) {
      return new HashSet<>(keys.boxed().toList());
    } else if (type == IntCollection.class) {
      return own.make(bulk, bulk) instanceof IntCollection same
          ? same
          : IntHashSet.of(keys.toArray());
    } else if (type == Map.class) {
      Map<Integer, Integer> map = new HashMap<>();
      keys.forEach(key -> map.put(key, key));
      return map;
    } else if (type == boolean.class) {
      return true;
    } else if (type == Random.class) {
      return new Random(bulk);
    } else if (type == Object[].class) {
      return new Object[0];
    } else if (type.isAssignableFrom(String.class)) {
      return ",";
    } else if (method.getName().equals("toArray")) {
      return (IntFunction<Object[]>) Object[]::new;
    }
    return type.isInterface() ? callback(type) : own.make(bulk, bulk);
  }

  /** Answers false or 0. */
  private static Object callback(Class<?> type) {
    return Proxy.newProxyInstance(
        Arguments.class.getClassLoader(),
        new Class<?>[] {type},
        (proxy, called, given) ->
            called.getReturnType() == boolean.class ? (Object) false : (Object) 0);
  }
}
