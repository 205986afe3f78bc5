package dev.snug.tests.support;

import com.google.common.base.Throwables;
import com.google.common.primitives.Primitives;
import com.google.common.reflect.TypeToken;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Calls by name, since generated classes share no interface and one test must serve them all. */
public final class Dynamic {
  private static final Map<Class<?>, Map<String, List<Method>>> METHODS = new HashMap<>();

  private Dynamic() {}

  public static List<Method> overloads(Class<?> type, String name) {
    return METHODS
        .computeIfAbsent(
            type,
            t -> Arrays.stream(t.getMethods()).collect(Collectors.groupingBy(Method::getName)))
        .getOrDefault(name, List.of());
  }

  /** Calls the public method that takes these arguments. */
  public static Object call(Object target, String name, Object... arguments) {
    return invoke(choose(overloads(target.getClass(), name), name, arguments), target, arguments);
  }

  public static Object construct(Class<?> type, Object... arguments) {
    return invoke(choose(List.of(type.getConstructors()), "new", arguments), null, arguments);
  }

  /** Calls a method or a constructor, and throws what it throws. */
  public static Object invoke(Executable executable, Object target, Object... arguments) {
    Object[] adapted = arguments.clone();
    for (int i = 0; i < adapted.length; i++) {
      if (adapted[i] instanceof Fn fn) {
        adapted[i] = implement(interfacesOf(executable.getParameters()[i]), fn);
      }
    }
    try {
      // An iterator's class need not be public.
      executable.trySetAccessible();
      return executable instanceof Method method
          ? method.invoke(target, adapted)
          : ((Constructor<?>) executable).newInstance(adapted);
    } catch (InvocationTargetException e) {
      Throwables.throwIfUnchecked(e.getCause());
      throw new AssertionError(e);
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      throw new AssertionError(
          "Cannot call " + executable + " with " + Arrays.toString(arguments), e);
    }
  }

  /** All but those of {@code Object}, in an order that is the same on every run. */
  public static List<Method> publicMethods(Class<?> type) {
    return Arrays.stream(type.getMethods())
        .filter(method -> method.getDeclaringClass() != Object.class && !method.isBridge())
        .sorted(Comparator.comparing(Method::toString))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** A record's components, with nested records spelled out. */
  public static List<Object> leaves(Object value) {
    if (!(value instanceof Record)) {
      return new ArrayList<>(Collections.singletonList(value));
    }
    List<Object> leaves = new ArrayList<>();
    for (RecordComponent component : value.getClass().getRecordComponents()) {
      leaves.addAll(leaves(invoke(component.getAccessor(), value)));
    }
    return leaves;
  }

  /** An element as a stream gives it. */
  public static Object widen(Object element) {
    if (element instanceof Character character) {
      return (int) character;
    } else if (element instanceof Float real) {
      return (double) real;
    }
    return element instanceof Byte || element instanceof Short
        ? ((Number) element).intValue()
        : element;
  }

  /** Elements as an {@code IntCollection} or the like, of a class that keeps them all in order. */
  public static Object unboxed(Class<?> collection, List<Object> elements) {
    String list =
        "dev.snug.tests.types." + collection.getSimpleName().replace("Collection", "ArrayList");
    Object container = construct(Class.forName(Dynamic.class.getModule(), list));
    elements.forEach(element -> call(container, "add", element));
    return call(container, "asReadOnly");
  }

  /** The elements of an array of any type. */
  public static List<Object> elements(Object array) {
    List<Object> elements = new ArrayList<>();
    for (int i = 0; i < Array.getLength(array); i++) {
      elements.add(Array.get(array, i));
    }
    return elements;
  }

  public static Object array(Class<?> componentType, List<Object> elements) {
    Object array = Array.newInstance(componentType, elements.size());
    for (int i = 0; i < elements.size(); i++) {
      Array.set(array, i, elements.get(i));
    }
    return array;
  }

  private static Executable choose(
      List<? extends Executable> options, String name, Object[] arguments) {
    for (Executable option : options) {
      Class<?>[] types = option.getParameterTypes();
      if (types.length == arguments.length
          && IntStream.range(0, types.length).allMatch(i -> accepts(types[i], arguments[i]))) {
        return option;
      }
    }
    throw new AssertionError("No " + name + " takes " + Arrays.toString(arguments));
  }

  private static boolean accepts(Class<?> type, Object argument) {
    if (argument == null) {
      return !type.isPrimitive();
    }
    return argument instanceof Fn ? type.isInterface() : Primitives.wrap(type).isInstance(argument);
  }

  private static Class<?>[] interfacesOf(Parameter parameter) {
    return parameter.getParameterizedType() instanceof TypeVariable<?> variable
        ? Arrays.stream(variable.getBounds())
            .map(bound -> TypeToken.of(bound).getRawType())
            .filter(Class::isInterface)
            .toArray(Class<?>[]::new)
        : new Class<?>[] {parameter.getType()};
  }

  private static Object implement(Class<?>[] types, Fn fn) {
    return Proxy.newProxyInstance(
        Dynamic.class.getClassLoader(),
        types,
        (proxy, method, arguments) -> fn.apply(arguments == null ? new Object[0] : arguments));
  }
}
