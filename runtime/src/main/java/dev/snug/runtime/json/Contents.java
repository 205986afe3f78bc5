package dev.snug.runtime.json;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a view's contents say of its type arguments, where Jackson does not tell them. */
public final class Contents {
  /** A collection may hold itself. */
  private static final int DEEPEST = 8;

  private Contents() {}

  /**
   * Tells whether a view's keys, if it has any, and its elements or values are of given classes.
   */
  public static boolean holdsOnly(Object view, Class<?> keys, Class<?> contents) {
    return areAll(of(view), contents)
        && (!(view instanceof Map) || areAll(((Map<?, ?>) view).keySet(), keys));
  }

  private static boolean areAll(Collection<?> items, Class<?> type) {
    return type == Object.class
        || items.stream().filter(Objects::nonNull).allMatch(type::isInstance);
  }

  /** Returns the elements of a view, or its values. */
  public static Collection<?> of(Object view) {
    return view instanceof Map ? ((Map<?, ?>) view).values() : (Collection<?>) view;
  }

  /**
   * Finds a type of all elements or values under which their type ids are written, or those of what
   * lies in them. Without ids the text could not be read back.
   *
   * @return the type, or null if there is none
   */
  public static @Nullable JsonType polymorphicType(Object view, Predicate<Class<?>> hasTypeIds) {
    return polymorphicType(of(view), hasTypeIds, 0);
  }

  private static @Nullable JsonType polymorphicType(
      Collection<?> contents, Predicate<Class<?>> hasTypeIds, int depth) {
    Class<?> base = polymorphicBase(contents, hasTypeIds);
    if (base != null) {
      return JsonType.of(base);
    }
    boolean areMaps = areAll(contents, Map.class);
    if (contents.isEmpty()
        || depth == DEEPEST
        || !(areMaps || areAll(contents, Collection.class))) {
      return null;
    }
    List<Object> inside = new ArrayList<>();
    contents.stream().filter(Objects::nonNull).forEach(each -> inside.addAll(of(each)));
    JsonType inner = polymorphicType(inside, hasTypeIds, depth + 1);
    if (inner == null) {
      return null;
    }
    return areMaps
        ? JsonType.of(Map.class, JsonType.of(Object.class), inner)
        : JsonType.of(Collection.class, inner);
  }

  /** The most general class of them all that has type ids. */
  private static @Nullable Class<?> polymorphicBase(
      Collection<?> contents, Predicate<Class<?>> hasTypeIds) {
    Queue<Class<?>> candidates = new ArrayDeque<>();
    contents.stream().filter(Objects::nonNull).limit(1).forEach(c -> candidates.add(c.getClass()));
    Class<?> base = null;
    while (!candidates.isEmpty()) {
      Class<?> type = candidates.remove();
      if ((base == null || type.isAssignableFrom(base))
          && hasTypeIds.test(type)
          && areAll(contents, type)) {
        base = type;
      }
      Collections.addAll(candidates, type.getInterfaces());
      if (type.getSuperclass() != null) {
        candidates.add(type.getSuperclass());
      }
    }
    return base;
  }
}
