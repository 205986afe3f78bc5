package dev.snug.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.snug.tests.support.Dynamic;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.List;

/** A map's two cursors, which live as long as it does, and seek between its other writes. */
record Seeks(Object writing, Object reading) {
  /** Seeks a key in any of its forms, and then does something there. */
  void play(Call outer) {
    boolean puts = outer.random().nextBoolean();
    Object cursor = puts || outer.random().nextBoolean() ? writing : reading;
    Object key = outer.key();
    Call c = outer.on(cursor, puts ? "moveToOrPut" : "moveTo", key);
    if (!puts) {
      c.expectWithKey(c.model().contains(key), key);
    } else {
      Object value = c.value();
      boolean absent = !c.model().contains(key);
      c.expectWithKey(absent, key, new Object[] {value});
      if (absent) {
        c.model().put(key, value);
      }
    }
    if (!c.model().contains(key)) {
      for (String name : List.of("key", "value", "moveNext")) {
        assertThrows(IllegalStateException.class, () -> Dynamic.call(cursor, name));
      }
      return;
    }
    assertEquals(c.model().form(key), Dynamic.call(cursor, "key"));
    assertEquals(c.model().get(key), Dynamic.call(cursor, "value"));
    useComponents(c, key);
    goOn(c, key, write(c, key));
  }

  /** Reads each component, and sets it or adds to it from another value. */
  private void useComponents(Call c, Object key) {
    if (!(c.model().get(key) instanceof Record held)) {
      return;
    }
    RecordComponent[] components = held.getClass().getRecordComponents();
    Object[] parts = new Object[components.length];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = Dynamic.invoke(components[i].getAccessor(), held);
      assertEquals(parts[i], Dynamic.call(c.target(), "get" + title(components[i])));
    }
    if (!isWriting(c)) {
      return;
    }
    int i = c.random().nextInt(parts.length);
    Method accessor = components[i].getAccessor();
    Object given = Dynamic.invoke(accessor, c.nonNullValue());
    Class<?> type = components[i].getType();
    boolean adds = type.isPrimitive() && type != boolean.class && c.random().nextBoolean();
    parts[i] = adds ? MapOperations.sum(parts[i], given) : given;
    Object changed = Dynamic.construct(held.getClass(), parts);
    Object result =
        Dynamic.call(
            writing, (adds ? "addTo" : "set") + title(components[i]), new Object[] {given});
    assertEquals(adds ? Dynamic.invoke(accessor, changed) : null, result);
    c.model().put(key, changed);
  }

  static String title(RecordComponent component) {
    return Character.toUpperCase(component.getName().charAt(0)) + component.getName().substring(1);
  }

  private boolean isWriting(Call c) {
    return c.target().getClass() == writing.getClass();
  }

  /** Tells whether it removed the entry, which the model has yet to do. */
  private boolean write(Call c, Object key) {
    int choice = isWriting(c) ? c.random().nextInt(3) : -1;
    if (choice == 0) {
      Object value = c.value();
      Dynamic.call(writing, "setValue", new Object[] {value});
      c.model().put(key, value);
    } else if (choice == 1) {
      Dynamic.call(writing, "remove");
      assertThrows(IllegalStateException.class, () -> Dynamic.call(writing, "value"));
    }
    return choice == 1;
  }

  private static void goOn(Call c, Object key, boolean removed) {
    List<Object> keys = c.model().keys();
    int index = c.model().indexOf(key);
    if (removed) {
      c.model().remove(key);
    }
    if (!c.subject().isOrdered()) {
      assertThrows(IllegalStateException.class, () -> Dynamic.call(c.target(), "moveNext"));
      return;
    }
    int step = c.subject().isSorted() && c.random().nextBoolean() ? -1 : 1;
    for (int left = c.random().nextInt(4); left > 0; left--) {
      index += step;
      boolean exists = index >= 0 && index < keys.size();
      assertEquals(exists, Dynamic.call(c.target(), step > 0 ? "moveNext" : "movePrevious"));
      if (exists) {
        assertEquals(keys.get(index), Dynamic.call(c.target(), "key"));
      }
    }
  }
}
