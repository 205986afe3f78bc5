package dev.snug.reliability;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;

/**
 * Gives each kind of container a default method for every method that it has, and for narrower
 * overloads of each. The names come from the classes, so a helper that is added later is covered.
 */
@Tag("slow")
class DefaultMethodsTest {
  private static final int METHOD_REFERENCE = 10;

  @TempDir static Path folder;

  /** All the methods, those of them that are refused, and the classes that have the others. */
  private static final Map<Specimen, List<DefaultMethod>> ALL = new LinkedHashMap<>();

  private static Map<Specimen, Map<DefaultMethod, String>> refused;
  private static Path withAccepted;

  @BeforeAll
  static void compile() throws Exception {
    try (URLClassLoader plain =
        UserBuild.loader(UserBuild.plain(folder, List.of(), Specimen.ALL).compile())) {
      for (Specimen specimen : Specimen.ALL) {
        ALL.put(specimen, DefaultMethod.meeting(plain.loadClass(specimen.className())));
      }
    }
    refused = new UserBuild(folder, List.of(), ALL).refusals();
    withAccepted = accepted().compile();
  }

  private static UserBuild accepted() {
    return new UserBuild(folder, List.of(), ALL).without(refused);
  }

  /** The raw form of a generic public method is told what the class has instead. */
  @Test
  void aRefusalIsNotImplementable() {
    refused.forEach(
        (specimen, tags) ->
            tags.forEach(
                (method, tag) ->
                    assertEquals(
                        method.isOffered() ? "SnugMissingMethod" : "SnugNotImplementable",
                        tag,
                        specimen + "." + method)));
  }

  @Test
  void bothSidesWork() throws Throwable {
    assertBothSidesWork(withAccepted);
  }

  /** A newer public method gives way, so its body is tried without the methods of its name. */
  @Test
  void bothSidesWorkBesideTheNewerMethods() throws Throwable {
    Map<Specimen, Set<String>> left = new LinkedHashMap<>();
    try (URLClassLoader loader = UserBuild.loader(withAccepted)) {
      for (Specimen specimen : Specimen.ALL) {
        left.put(specimen, publicNames(loader.loadClass(specimen.className())));
      }
    }
    assertBothSidesWork(
        accepted()
            .only(
                (specimen, method) ->
                    !Modifier.isPublic(method.met().getModifiers())
                        || left.get(specimen).contains(method.name()))
            .compile());
  }

  /** The names of the public methods that are not an interface's. */
  private static Set<String> publicNames(Class<?> type) {
    return Stream.of(type.getMethods())
        .filter(method -> !method.getDeclaringClass().getName().startsWith("p.For"))
        .map(Method::getName)
        .collect(toSet());
  }

  private static void assertBothSidesWork(Path classes) throws Throwable {
    Set<String> captured = new TreeSet<>();
    try (URLClassLoader loader = UserBuild.loader(classes)) {
      for (Specimen specimen : Specimen.ALL) {
        Kind kind = specimen.kind(loader);
        Set<String> calls = callsOnItself(classes, specimen);
        List<Method> usersOwn = usersOwn(specimen, kind.type());
        assertTrue(usersOwn.size() > 100 && calls.size() > 20, specimen.name());
        for (Method method : usersOwn) {
          if (calls.contains(method.getName() + Type.getMethodDescriptor(method))) {
            captured.add(specimen + "." + method.getName() + DefaultMethod.parametersOf(method));
          }
        }
      }
      assertEquals(Set.of(), captured, "Generated code calls the user's methods");
      for (Specimen specimen : Specimen.ALL) {
        Kind kind = specimen.kind(loader);
        kind.filled(100).assertWorks(kind, Kind.scrambled(100));
        for (Method method : usersOwn(specimen, kind.type())) {
          assertRuns(method, method.getDeclaringClass(), kind);
          assertRuns(method, kind.type(), kind);
        }
      }
    }
  }

  /** The default methods that the container is not meant to override. */
  private static List<Method> usersOwn(Specimen specimen, Class<?> container) {
    Set<String> offered =
        ALL.get(specimen).stream()
            .filter(DefaultMethod::isOffered)
            .map(DefaultMethod::toString)
            .collect(toSet());
    return Stream.of(container.getInterfaces())
        .filter(type -> type.getPackageName().equals("p"))
        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
        .filter(
            method ->
                !offered.contains(
                    new DefaultMethod(DefaultMethod.parametersOf(method), method, true).toString()))
        .toList();
  }

  /** Calls a method as code would whose variable has a given type. */
  private static void assertRuns(Method method, Class<?> variable, Kind kind)
      throws ReflectiveOperationException {
    MethodHandle call =
        MethodHandles.publicLookup()
            .findVirtual(
                variable,
                method.getName(),
                MethodType.methodType(method.getReturnType(), method.getParameterTypes()));
    List<Object> arguments = new ArrayList<>(List.of(Subject.create(kind.type())));
    Stream.of(method.getParameterTypes())
        .forEach(type -> arguments.add(Array.get(Array.newInstance(type, 1), 0)));
    assertEquals(
        DefaultMethod.RAN,
        assertThrows(
                AssertionError.class,
                () -> call.invokeWithArguments(arguments),
                kind + ": " + method)
            .getMessage());
  }

  /** The name and descriptor of each method that a container or a class in it calls on one. */
  private static Set<String> callsOnItself(Path classes, Specimen specimen) throws IOException {
    Set<String> calls = new HashSet<>();
    for (Path file : Baseline.list(classes.resolve("p"))) {
      if (!file.getFileName().toString().matches(specimen + "(\\$.*)?\\.class")) {
        continue;
      }
      ClassReader reader = new ClassReader(Files.readAllBytes(file));
      char[] buffer = new char[reader.getMaxStringLength()];
      for (int constant = 1; constant < reader.getItemCount(); constant++) {
        int at = reader.getItem(constant);
        if (at != 0
            && reader.readByte(at - 1) == METHOD_REFERENCE
            && reader.readClass(at, buffer).equals("p/" + specimen)) {
          int nameAndType = reader.getItem(reader.readUnsignedShort(at + 2));
          calls.add(
              reader.readUTF8(nameAndType, buffer) + reader.readUTF8(nameAndType + 2, buffer));
        }
      }
    }
    return calls;
  }

  /**
   * No class can have both a protected method of the runtime and a default method like it. So a
   * method of the latest release's runtime stays refused, though an earlier release took it.
   */
  @ParameterizedTest
  @MethodSource("dev.snug.reliability.Release#withInterfaces")
  void whatAReleaseTookIsNotRefused(Release release) throws Exception {
    Map<Specimen, List<DefaultMethod>> doubtful = new LinkedHashMap<>();
    boolean isLatest = release.equals(Release.latest());
    for (Specimen specimen : Specimen.knownTo(release)) {
      doubtful.put(
          specimen,
          refused.get(specimen).keySet().stream()
              .filter(method -> isLatest || !isTheRuntimes(method))
              .toList());
    }
    UserBuild build = new UserBuild(folder, release.jars(), doubtful);
    // Of some, a release said nothing, and then javac found an error in the generated class.
    UserBuild taken = build.without(build.refusals());
    assertEquals(
        List.of(),
        taken.without(taken.errors()).methods().entrySet().stream()
            .filter(each -> !each.getValue().isEmpty())
            .toList());
  }

  private static boolean isTheRuntimes(DefaultMethod method) {
    return Modifier.isProtected(method.met().getModifiers())
        || method.met().getDeclaringClass().getName().startsWith("dev.snug.runtime.");
  }

  /** Finds the new names by itself, so it fails for one that is not marked as an addition. */
  @ParameterizedTest
  @MethodSource("dev.snug.reliability.Release#withInterfaces")
  void aPublicMethodThatAReleaseLackedGivesWay(Release release) throws Exception {
    List<Specimen> specimens = Specimen.knownTo(release);
    Path then = UserBuild.plain(folder, release.jars(), specimens).compile();
    try (URLClassLoader released = release.loader(then);
        URLClassLoader today = UserBuild.loader(withAccepted)) {
      for (Specimen specimen : specimens) {
        Set<String> added = new TreeSet<>(publicNames(today.loadClass(specimen.className())));
        added.addAll(publicNames(today.loadClass(specimen.className() + "$ReadOnly")));
        added.removeAll(publicNames(released.loadClass(specimen.className())));
        added.removeAll(publicNames(released.loadClass(specimen.className() + "$ReadOnly")));
        // The class calls these of the user's, which the runtime's private methods would hide.
        ALL.get(specimen).stream()
            .filter(method -> !Modifier.isPublic(method.met().getModifiers()))
            .forEach(method -> added.remove(method.name()));
        assertEquals(Set.of(), added, specimen.name());
      }
    }
  }
}
