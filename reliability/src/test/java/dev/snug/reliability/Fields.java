package dev.snug.reliability;

import dev.snug.runtime.Container;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Looks at everything that a container holds, down to its arrays. */
final class Fields {
  private static final Map<Class<?>, Integer> WIDTHS =
      Map.of(long.class, 8, double.class, 8, short.class, 2, char.class, 2, byte.class, 1);

  private Fields() {}

  /** A text that changes if any field or array element does. */
  static String snapshot(Object container) {
    return Arrays.deepToString(leaves(container).toArray());
  }

  /** The bytes in the arrays. */
  static long arrayBytes(Object container) {
    long bytes = 0;
    for (Object leaf : leaves(container)) {
      if (leaf != null && leaf.getClass().isArray()) {
        long width = WIDTHS.getOrDefault(leaf.getClass().getComponentType(), 4);
        bytes += width * Array.getLength(leaf);
      }
    }
    return bytes;
  }

  /** The values of all fields, with those of the runtime's own objects spread out. */
  static List<Object> leaves(Object object) {
    List<Object> leaves = new ArrayList<>();
    if (object instanceof Container[] groups) {
      leaves.add(groups);
      Arrays.stream(groups).forEach(group -> leaves.addAll(leaves(group)));
      return leaves;
    }
    if (object == null || !object.getClass().getName().startsWith("dev.snug.")) {
      leaves.add(object);
      return leaves;
    }
    leaves.add(System.identityHashCode(object));
    for (Class<?> type = object.getClass(); type != Object.class; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (!Modifier.isStatic(field.getModifiers())) {
          leaves.addAll(leaves(read(field, object)));
        }
      }
    }
    return leaves;
  }

  private static Object read(Field field, Object object) {
    try {
      field.setAccessible(true);
      return field.get(object);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.toString(), e);
    }
  }
}
