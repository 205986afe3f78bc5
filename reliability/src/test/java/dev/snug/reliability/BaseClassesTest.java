package dev.snug.reliability;

import static java.util.stream.Collectors.toCollection;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Method;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * A method of a base class, even a private one, hides a default method like it from a class that is
 * compiled already. So a released base class may gain only methods that take or return one of the
 * runtime's internal classes.
 */
class BaseClassesTest {
  @Test
  void gainNoMethodThatADefaultMethodCouldBeLike() throws Exception {
    Release release = Release.latest();
    try (URLClassLoader released = release.loader(release.file("tests.jar"))) {
      for (Kind kind : Kind.all()) {
        if (released.findResource(kind.type().getName().replace('.', '/') + ".class") != null) {
          Class<?> base = released.loadClass(kind.type().getName()).getSuperclass();
          Set<String> gained = methodsOf(Class.forName(base.getName()));
          gained.removeAll(methodsOf(base));
          assertEquals(Set.of(), gained, base.getName());
        }
      }
    }
  }

  private static Set<String> methodsOf(Class<?> base) {
    return Stream.<Class<?>>iterate(base, type -> type != Object.class, Class::getSuperclass)
        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
        .filter(method -> !method.isSynthetic())
        .map(BaseClassesTest::describe)
        .filter(method -> !method.matches(".*dev\\.snug\\.runtime\\.[a-z].*"))
        .collect(toCollection(TreeSet::new));
  }

  private static String describe(Method method) {
    return method.getReturnType() + " " + method.getName() + List.of(method.getParameterTypes());
  }
}
