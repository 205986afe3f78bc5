package dev.snug.reliability;

import static java.util.stream.Collectors.joining;

import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A default method that a user might write, and that meets a method of a container.
 *
 * @param parameters their types, as source
 * @param met the container's method
 * @param isExact whether it has that one's parameters, and not narrower ones
 */
record DefaultMethod(List<String> parameters, Method met, boolean isExact) {
  /** What its body throws. */
  static final String RAN = "The user's method ran";

  /** Each is narrower than those after it. */
  private static final List<Class<?>> NUMBERS =
      List.of(byte.class, short.class, int.class, long.class, float.class, double.class);

  /**
   * One for each method of a class and of its superclasses, whatever its access, and one for each
   * way to narrow a parameter to a type that the class knows or to a new subinterface.
   */
  static List<DefaultMethod> meeting(Class<?> container) {
    List<Method> methods =
        Stream.<Class<?>>iterate(container, type -> type != null, Class::getSuperclass)
            .flatMap(type -> Stream.of(type.getDeclaredMethods()))
            .filter(method -> !method.isSynthetic())
            .filter(method -> typesOf(method).allMatch(DefaultMethod::canBeNamed))
            .toList();
    Set<Class<?>> known =
        methods.stream().flatMap(DefaultMethod::typesOf).collect(Collectors.toSet());
    Map<String, DefaultMethod> all = new LinkedHashMap<>();
    for (Method method : methods) {
      DefaultMethod exact = new DefaultMethod(parametersOf(method), method, true);
      all.putIfAbsent(exact.toString(), exact);
    }
    for (Method method : methods) {
      for (int i = 0; i < method.getParameterCount(); i++) {
        for (String narrower : narrowerThan(method.getParameterTypes()[i], known)) {
          List<String> parameters = new ArrayList<>(parametersOf(method));
          parameters.set(i, narrower);
          DefaultMethod overload = new DefaultMethod(parameters, method, false);
          all.putIfAbsent(overload.toString(), overload);
        }
      }
    }
    // An interface may not have a body for a public method of Object.
    Stream.of(Object.class.getMethods())
        .forEach(each -> all.remove(new DefaultMethod(parametersOf(each), each, true).toString()));
    return List.copyOf(all.values());
  }

  static List<String> parametersOf(Method method) {
    return Stream.of(method.getParameterTypes()).map(Class::getCanonicalName).toList();
  }

  private static Stream<Class<?>> typesOf(Method method) {
    return Stream.concat(Stream.of(method.getReturnType()), Stream.of(method.getParameterTypes()));
  }

  private static boolean canBeNamed(Class<?> type) {
    return Modifier.isPublic(type.getModifiers());
  }

  private static List<String> narrowerThan(Class<?> type, Set<Class<?>> known) {
    Stream<Class<?>> classes =
        NUMBERS.contains(type)
            ? Stream.concat(
                NUMBERS.stream().limit(NUMBERS.indexOf(type)),
                NUMBERS.indexOf(type) > 1 ? Stream.of(char.class) : Stream.empty())
            : known.stream().filter(each -> each != type && type.isAssignableFrom(each));
    // A lambda fits a subinterface too.
    Stream<String> subinterface =
        type.isInterface() ? Stream.of(subinterfaceOf(type)) : Stream.empty();
    // A wrapper is what a boxed argument would choose.
    Stream<Class<?>> wrapper =
        type.isPrimitive()
            ? Stream.of(MethodType.methodType(type).wrap().returnType())
            : Stream.empty();
    return Stream.concat(
            Stream.concat(classes, wrapper).map(Class::getCanonicalName).sorted(), subinterface)
        .toList();
  }

  private static String subinterfaceOf(Class<?> type) {
    return "Narrow" + type.getSimpleName();
  }

  /** Declares the subinterfaces that it takes. */
  Stream<String> subinterfaces() {
    return Stream.of(met.getParameterTypes())
        .filter(type -> parameters.contains(subinterfaceOf(type)))
        .map(
            type ->
                "public interface %s extends %s {}\n"
                    .formatted(subinterfaceOf(type), type.getCanonicalName()));
  }

  String name() {
    return met.getName();
  }

  /** Whether it is just one of the methods that the container offers, which then overrides it. */
  boolean isOffered() {
    return isExact
        && Modifier.isPublic(met.getModifiers())
        && !Modifier.isStatic(met.getModifiers());
  }

  String source() {
    return "default %s %s(%s) { throw new AssertionError(\"%s\"); }\n"
        .formatted(
            met.getReturnType().getCanonicalName(),
            name(),
            IntStream.range(0, parameters.size())
                .mapToObj(i -> parameters.get(i) + " p" + i)
                .collect(joining(", ")),
            RAN);
  }

  @Override
  public String toString() {
    return name() + "(" + String.join(", ", parameters) + ")";
  }
}
