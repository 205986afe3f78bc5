package dev.snug.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.snug.Order;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Any legal name for a package, a type or a component gives a container that compiles. */
class NamesTest {
  private static final long SEED = Long.getLong("snug.seed", 1);
  private static final List<String> PRIMITIVES = List.of("int", "double", "boolean", "byte");
  private static final List<Order> ORDERS = List.of(Order.values());

  @TempDir static Path folder;
  private static Collection<String> ordinaryOutput;

  private final Random random = new Random(SEED);
  private final Build build = new Build(folder).classPath(Build.home(NullMarked.class));

  @BeforeAll
  static void seeWhatGeneratedCodeUses() {
    Build build = Samples.types(Samples.requests(new Build(folder))).options("-proc:only");
    ordinaryOutput = build.classPath(Build.home(NullMarked.class)).javac().generated().values();
  }

  @Test
  void everyNameOfTheGeneratedCodeAsATypeAndAsAComponent() {
    AwkwardNames packages = new AwkwardNames(ordinaryOutput, random);
    AwkwardNames types = new AwkwardNames(ordinaryOutput, random);
    AwkwardNames components = new AwkwardNames(ordinaryOutput, random);
    assertThat(types.all()).containsAtLeast("String", "Cursor", "key", "size");
    Set<String> usedPackages = new HashSet<>();
    int count = 0;
    for (; !types.allDealt() || !components.allDealt(); count++) {
      String name = packages.next(AwkwardNames::forPackage, usedPackages);
      addProgram(name, types, components, ORDERS.get(count % ORDERS.size()));
    }
    assertThat(build.javac().clean().generated()).hasSize(3 * count);
  }

  @Test
  void packagesNamedAsClasses() {
    for (String name : List.of("Float", "Object", "Map", "Cursor", "ReadOnly", "V", "R")) {
      build.source(
          name + "/Cell",
          "@GeneratePrimitiveMap(value = Object.class) record Cell(Side side) {} enum Side {}");
    }
    assertThat(build.javac().clean().generated()).hasSize(7);
  }

  @Test
  void typesOfTheUnnamedPackageNamedAsNestedTypes() {
    build.source(
        "Cursor",
        "@GeneratePrimitiveMap(value = ReadOnly.class) record Cursor(ReadOnlyCursor at) {}"
            + "class ReadOnly {} enum ReadOnlyCursor {}");
    assertThat(build.javac().clean().generated()).hasSize(1);
  }

  @Test
  void theUnnamedPackage() {
    AwkwardNames names = new AwkwardNames(ordinaryOutput, random);
    addProgram("", names, names, Order.INSERTION);
    assertThat(build.javac().clean().generated().keySet())
        .containsExactly("Made1", "Made2", "Made3");
  }

  /** A record of 16 leaves, the most that get overloads by component, and a reference type. */
  private void addProgram(String home, AwkwardNames types, AwkwardNames components, Order order) {
    Set<String> usedTypes = new HashSet<>();
    Set<String> usedComponents = new HashSet<>();
    StringBuilder source = new StringBuilder(home.isEmpty() ? "" : "package " + home + ";\n");
    List<String> declared = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      String type = PRIMITIVES.get(random.nextInt(PRIMITIVES.size()));
      if (i % 4 != 0) {
        type = types.next(AwkwardNames::forClass, usedTypes);
        source.append("enum ").append(type).append(" { A, B }\n");
      }
      declared.add(type + " " + components.next(AwkwardNames::forComponent, usedComponents));
    }
    source.append(
        """
        @dev.snug.GeneratePrimitiveMap(key = %1$s.class, order = dev.snug.Order.%5$s, name = "Made1")
        @dev.snug.%7$s(name = "Made3")
        record %1$s(%4$s) {}
        @dev.snug.GenerateArraySet(equivalence = %3$s.class, name = "Made2")
        class %2$s<%6$s> {}
        class %3$s implements dev.snug.runtime.Equivalence<%2$s<?>> {
          public boolean equivalent(%2$s<?> a, %2$s<?> b) { return a == b; }
          public int hash(%2$s<?> a) { return 0; }
        }
        """
            .formatted(
                types.next(AwkwardNames::forClass, usedTypes),
                types.next(AwkwardNames::forClass, usedTypes),
                types.next(AwkwardNames::forClass, usedTypes),
                String.join(", ", declared),
                order,
                types.next(AwkwardNames::forClass, usedTypes),
                List.of("GenerateArrayList", "GenerateArrayDeque", "GeneratePriorityQueue")
                    .get(ORDERS.indexOf(order))));
    build.file((home.isEmpty() ? "" : home + "/") + "Program", source.toString());
  }

  @Test
  void aPackageThatHidesEveryClassThatGeneratedCodeUses() {
    StringBuilder hiding = new StringBuilder("package app;\n");
    for (String name : new AwkwardNames(ordinaryOutput, random).all()) {
      if (name.matches("[A-Z][a-z]\\w*") && !name.matches(".*(Set|Map)")) {
        hiding.append("class ").append(name).append(" {}\n");
      }
    }
    Samples.types(build).file("app/Hiding", hiding + "class Set {} class Map {}");
    build.file(
        "app/Program",
        """
        package app;
        import dev.snug.*;
        @GeneratePrimitiveMap(key = float.class, value = double.class, order = Order.SORTED)
        @GeneratePrimitiveMap(key = java.lang.String.class, value = String.class)
        @GeneratePrimitiveMap(key = Object.class, value = java.lang.Object.class, order = Order.SORTED)
        @GeneratePrimitiveMap(key = lib.Records.Point.class, value = lib.Records.Line.class, order = Order.INSERTION)
        @GeneratePrimitiveMap(key = java.lang.String.class, value = int.class, packStrings = true)
        @GenerateArraySet(Integer.class)
        @GenerateArraySet(char.class)
        @GenerateMultimap(key = java.lang.String.class, value = lib.Records.Line.class, distinct = true)
        class Program {}
        """);
    assertThat(build.javac().clean().generated()).hasSize(8);
  }

  @Test
  void componentsWhoseDerivedNamesCollide() {
    build.source(
        "key/Program",
        """
        @GeneratePrimitiveMap(key = R.class) @GeneratePrimitiveMap(key = int.class, order = Order.SORTED)
        @GenerateArrayList
        record R(int x, int X, int orDefault, In a, int aB, int a_b, int b, int Class, long orElse) {}
        record In(int b, int x) {}
        @GeneratePrimitiveMap(key = int.class) @GeneratePrimitiveMap(value = int.class)
        @GeneratePrimitiveMap(key = One.class) @GenerateArraySet
        record One(int orDefault) {}
        @GeneratePrimitiveMap(key = Wrap.class, value = One.class) record Wrap(One value) {}
        """);
    assertThat(build.javac().clean().generated()).hasSize(8);
  }

  @Test
  void typesOfOneNameAndTypesOutsideAscii() {
    build.source("value/Item", "public enum Item { A }");
    build.source("slot/Item", "public record Item(value.Item value) { public enum K { A } }");
    build.source(
        "p/Program",
        """
        @GeneratePrimitiveMap(key = value.Item.class, value = slot.Item.class, name = "Item")
        @GeneratePrimitiveMap(key = Object.class, value = slot.Item.K.class, name = "V")
        @GenerateArraySet(value = java.lang.String.class, name = "String")
        @GenerateArraySet(value = int.class, name = "Set")
        @GenerateArraySet(value = int.class, name = "$L$")
        class Program {}
        """);
    assertThat(build.javac().clean().generated()).hasSize(5);
    // Class files are not written, since not every file system can take these names.
    Build wide = new Build(folder).options("-proc:only");
    wide.source(
        "p/Wide", "@GenerateArraySet(name = \"Sizes\") record Gr\u00f6\u00dfe(int \u540d) {}");
    assertThat(wide.javac().clean().generated("p.Sizes")).contains("Gr\\u00f6\\u00dfe");
  }

  @Test
  void typesNamedAsThePackagesThatGeneratedCodeUses() {
    build.source(
        "p/Program",
        "@GeneratePrimitiveMap(key = dev.class) record java(org org) {} enum dev {} enum org {}");
    assertThat(build.javac().clean().generated()).hasSize(1);
  }

  /** The class may have any name that Snug accepts, and Snug refuses the others itself. */
  @Test
  void theContainerNamedAsAClassThatItUses() {
    int count = 0;
    for (String name : new AwkwardNames(ordinaryOutput, random).all()) {
      String declaration = "(class|interface) " + name + "\\b";
      boolean nested =
          ordinaryOutput.stream()
              .anyMatch(s -> Pattern.compile("(?m)^  +[a-z ]*" + declaration).matcher(s).find());
      if (name.matches("[A-Z]\\w*") && (nested || random.nextInt(16) == 0)) {
        String order = "dev.snug.Order." + ORDERS.get(count % ORDERS.size());
        build.file(
            "n" + count + "/Program",
            "package n%d; @dev.snug.GeneratePrimitiveMap(key = int.class, value = float.class, order = %s, name = \"%s\") class Program {}"
                .formatted(count++, order, name));
      }
    }
    Outcome outcome = build.javac();
    outcome
        .diagnostics()
        .forEach(each -> assertThat(each.toString()).contains("[SnugInvalidName]"));
    assertThat(outcome.generated().size() + outcome.diagnostics().size()).isEqualTo(count);
    Build accepted = new Build(folder).processors();
    outcome.generated().forEach((name, source) -> accepted.file(name.replace('.', '/'), source));
    accepted.classPath(Build.home(NullMarked.class)).javac().clean();
  }
}
