package dev.snug.tests.model;

import static org.junit.jupiter.api.Assertions.assertSame;

import dev.snug.tests.support.Dynamic;
import java.lang.reflect.Method;

/** The methods of {@code slices()}. */
final class SliceOperations {
  private SliceOperations() {}

  static void addTo(Operations all) {
    all.query(
        "slices",
        c -> {
          Object view = c.invoke();
          for (Method method : Dynamic.publicMethods(view.getClass())) {
            Object key = c.key();
            if (key != null) {
              call(c.on(view, method.getName(), key), key);
            }
          }
        });
  }

  private static void call(Call c, Object key) {
    Model model = c.model();
    Object value = c.nonNullValue();
    switch (c.method().getName()) {
      case "contains", "containsKey" -> c.expectWithKey(model.contains(key), key);
      case "add" -> c.expectWithKey(model.put(key, null), key);
      case "remove" -> c.expectWithKey(model.remove(key), key);
      case "indexOf" -> c.expectWithKey(model.indexOf(key), key);
      case "indexOrAdd" -> {
        model.put(key, null);
        c.expectWithKey(model.indexOf(key), key);
      }
      case "intern" -> {
        model.put(key, null);
        assertSame(c.invokeWithKey(key), c.handle().call("intern", key));
      }
      case "getOrDefault" ->
          c.expectWithKey(model.contains(key) ? model.get(key) : value, key, value);
      case "set" -> {
        model.put(key, value);
        c.invokeWithKey(key, value);
      }
      case "addTo" -> {
        model.put(key, (model.contains(key) ? (int) model.get(key) : 0) + (int) value);
        c.expectWithKey(model.get(key), key, value);
      }
      default -> throw new AssertionError(c.method() + " has no operation");
    }
  }
}
