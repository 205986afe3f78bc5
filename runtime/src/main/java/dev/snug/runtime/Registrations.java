package dev.snug.runtime;

import dev.snug.runtime.indexed.HashIndex;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a serializer that copies fields, such as Kryo, must have registered for a container. */
public final class Registrations {
  private Registrations() {}

  /**
   * Lists a container's class, its arrays' classes and those of the runtime that it holds. The
   * classes of reference keys, values and comparators are not among them.
   *
   * @param container a generated class
   * @return the classes, in an order that is the same in every JVM
   */
  public static List<Class<?>> of(Class<?> container) {
    if (!Container.class.isAssignableFrom(container)
        && !MultiTable.class.isAssignableFrom(container)) {
      throw new IllegalArgumentException(
          container.getName() + " is not a class that Snug generated");
    }
    Map<String, Class<?>> byName = new TreeMap<>();
    add(container, byName);
    return new ArrayList<>(byName.values());
  }

  private static void add(Class<?> type, Map<String, Class<?>> byName) {
    if (byName.put(type.getName(), type) != null) {
      return;
    }
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      for (Field field : owner.getDeclaredFields()) {
        Class<?> held = field.getType();
        // The only field of an interface type is for the user's comparator.
        boolean isPart = held.isArray() || !(held.isPrimitive() || held.isInterface());
        if (isPart && !Modifier.isStatic(field.getModifiers())) {
          add(HashIndex.class.isAssignableFrom(held) ? Index.class : held, byName);
        }
      }
    }
  }
}
