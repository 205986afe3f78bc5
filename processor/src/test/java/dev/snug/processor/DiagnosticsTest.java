package dev.snug.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.snug.processor.read.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each error, on its line, with its tag and its advice. */
class DiagnosticsTest {
  /** The members and the closing brace of a class A. */
  private static final String MEMBERS =
      """
        private static class Secret { static class Inside {} }
        static class Bounded<T extends Secret> {}
        abstract static class Abstract<T> implements dev.snug.runtime.Equivalence<T> {
          public boolean equivalent(T a, T b) { return true; }
          public int hash(T a) { return 0; }
        }
        static class Good extends Abstract<String> {}
        static class OfNames extends Abstract<java.util.List<String>> {}
        class Inner extends Abstract<String> {}
        static class Needy extends Abstract<String> { Needy(int x) {} }
        static class Shy extends Abstract<String> { private Shy() {} }
        static class Throwing extends Abstract<String> { Throwing() throws Exception {} }
        private static class Private extends Abstract<String> {}
        enum Single implements dev.snug.runtime.Equivalence<String> {
          IT;
          public boolean equivalent(String a, String b) { return true; }
          public int hash(String a) { return 0; }
        }
      }
      """;

  private static JavaFileObject file(String name, String... lines) {
    return JavaFileObjects.forSourceString(
        "p." + name, "package p; import dev.snug.*;\n" + String.join("\n", lines));
  }

  private static Compiler compiler() {
    return Compiler.javac().withProcessors(new SnugProcessor());
  }

  /** The attribute at fault gets a line of its own. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          order = Order.NONE       | value = Integer.class            | SnugWrapperKey             | Write int.class
          order = Order.NONE       | value = Character.class          | SnugWrapperKey             | Write char.class
          order = Order.NONE       | value = byte[].class             | SnugArrayKey               | Equivalence<byte[]>
          order = Order.SORTED     | value = String[].class           | SnugArrayKey               | implements Comparable
          order = Order.NONE       | value = A.Bounded.class          | SnugUnreachableType        | Secret is private
          value = int.class        | name = "a.B"                     | SnugInvalidName            | not a simple Java name
          value = int.class        | name = "1st"                     | SnugInvalidName            | not a simple Java name
          value = int.class        | name = "class"                   | SnugInvalidName            | Java reserves it
          value = int.class        | name = "record"                  | SnugInvalidName            | Java reserves it
          value = int.class        | name = "ReadOnly"                | SnugInvalidName            | the generated code needs it
          value = int.class        | name = "A"                       | SnugNameTaken              | p.A already exists. Write name =
          value = int.class        | name = "Longs"                   | SnugNameTaken              | already asked for on p.First. Write name =
          value = int.class        | equivalence = A.Good.class       | SnugPrimitiveEquivalence   | Remove equivalence
          value = int.class        | descending = true                | SnugNotSorted              | is INSERTION. Write order = Order.SORTED
          order = Order.NONE       | descending = true                | SnugNotSorted              | is NONE. Write order = Order.SORTED
          order = Order.SORTED     | equivalence = A.Good.class       | SnugSortedEquivalence      | Comparator
          value = String.class     | equivalence = String.class       | SnugWrongEquivalence       | Equivalence<java.lang.String>
          value = String.class     | equivalence = int.class          | SnugWrongEquivalence       | Equivalence<java.lang.String>
          value = Object.class     | equivalence = A.Good.class       | SnugWrongEquivalence       | Equivalence<java.lang.Object>
          value = java.util.List.class | equivalence = A.OfNames.class | SnugWrongEquivalence      | Equivalence<java.util.List<?>>
          value = String.class     | equivalence = A.Abstract.class   | SnugEquivalenceConstructor | Name a concrete class
          value = String.class     | equivalence = A.Inner.class      | SnugEquivalenceConstructor | Make it static
          value = String.class     | equivalence = A.Needy.class      | SnugEquivalenceConstructor | no constructor without parameters
          value = String.class     | equivalence = A.Shy.class        | SnugEquivalenceConstructor | Make the constructor public
          value = String.class     | equivalence = A.Throwing.class   | SnugEquivalenceConstructor | checked exception
          value = String.class     | equivalence = A.Single.class     | SnugEquivalenceConstructor | Make it a class
          """)
  void pointsAtTheAttribute(String sound, String faulty, String tag, String advice) {
    JavaFileObject file =
        file(
            "A",
            "@GenerateArraySet(value = long.class, name = \"Longs\") class First {}",
            "@GenerateArraySet(" + sound + ",",
            faulty + ")",
            "class A {",
            MEMBERS);
    assertOnlyError(compiler().compile(file), file, 4, tag, advice);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @GeneratePrimitiveMap static class B {}                            | SnugMissingType     | key = int.class
          @GenerateArraySet private record B(int x) {}                       | SnugUnreachableType | Remove the modifier private
          @GeneratePrimitiveMap(key = int.class) private enum B {}           | SnugUnreachableType | B is private
          @GenerateArraySet(Secret.Inside.class) class B {}                  | SnugUnreachableType | Secret is private
          @GeneratePrimitiveMap(value = Secret[].class) class B {}           | SnugUnreachableType | Secret is private
          @GenerateArraySet(value = String.class, equivalence = Private.class) class B {} | SnugUnreachableType | Private is private
          @GenerateArraySet class B {} } class BArraySet {                   | SnugNameTaken       | Write name =
          """)
  void pointsAtTheAnnotation(String member, String tag, String advice) {
    JavaFileObject file = file("A", "class A {", member, MEMBERS);
    assertOnlyError(compiler().compile(file), file, 3, tag, advice);
  }

  @Test
  void aPackageCannotStandInForAType() {
    JavaFileObject file =
        JavaFileObjects.forSourceString(
            "p.package-info", "@dev.snug.GeneratePrimitiveMap(key = int.class) package p;");
    assertOnlyError(compiler().compile(file), file, 1, "SnugMissingType", "both types");
  }

  @Test
  void aProtectedTypeOfAnotherPackageIsOutOfReach() {
    JavaFileObject base =
        JavaFileObjects.forSourceString(
            "q.Base", "package q; public class Base { protected static class Part {} }");
    JavaFileObject file =
        file("A", "class A extends q.Base {", "@GenerateArraySet(Part.class) class B {} }");
    assertOnlyError(
        compiler().compile(base, file), file, 3, "SnugUnreachableType", "Make it public");
  }

  @Test
  void aClassCannotHaveThePackagesName() {
    JavaFileObject inside = JavaFileObjects.forSourceString("p.sub.B", "package p.sub; class B {}");
    JavaFileObject file = file("A", "@GenerateArraySet(name = \"sub\") class A {}");
    assertOnlyError(compiler().compile(inside, file), file, 2, "SnugNameTaken", "of a package");
  }

  @Test
  void theRuntimeIsNeeded() {
    JavaFileObject file = file("A", "@GenerateArraySet class A {}");
    Compilation compilation =
        compiler().withClasspath(List.of(Build.ANNOTATIONS.toFile())).compile(file);
    assertOnlyError(compilation, file, 2, "SnugMissingRuntime", "dev.snug:snug-runtime");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          @GenerateArraySet(Nope.class) class A {}
          @GeneratePrimitiveMap(value = Nope[].class) class A {}
          @GenerateArraySet(equivalence = Nope.class) class A {}
          @GenerateArraySet(name = Nope.NAME) class A {}
          @GenerateArraySet(order = Order.NOPE) class A {}
          @GenerateArraySet record A(Nope nope) {}
          @GenerateArraySet class A extends Nope {}
          @GenerateArraySet class A implements Nope {}
          @GenerateArraySet class A<T extends Nope> {}
          """)
  void aTypeThatNeverAppearsGivesTheCompilersError(String source) {
    JavaFileObject file = file("A", source);
    Compilation compilation = compiler().compile(file);
    assertThat(compilation)
        .hadErrorContainingMatch("cannot find symbol|must be an enum constant")
        .inFile(file)
        .onLine(2);
    assertThat(compilation.errors().toString()).doesNotContain("SnugInternalError");
    assertThat(compilation.errors().toString()).doesNotContain("ArraySet.java");
  }

  @Test
  void reportsEverythingTogetherAndStillWritesTheGoodClasses() {
    JavaFileObject file =
        file(
            "A",
            "@GeneratePrimitiveMap(key = Long.class,",
            "    name = \"no good\")",
            "@GenerateArraySet(int.class)",
            "@GenerateArraySet(int[].class)",
            "class A { IntArraySet used; IntIntArraySetMap late; }",
            "@GeneratePrimitiveMap(key = int.class, value = IntArraySet.class) class B {}",
            "@GeneratePrimitiveMap class C {}");
    Compilation compilation = compiler().compile(file);
    assertThat(compilation).hadErrorContaining("[SnugWrapperKey]").inFile(file).onLine(2);
    assertThat(compilation).hadErrorContaining("[SnugInvalidName]").inFile(file).onLine(3);
    assertThat(compilation)
        .hadErrorContainingMatch("SnugArrayKey.*@GenerateArraySet number 2 on p.A")
        .inFile(file);
    assertThat(compilation).hadErrorContaining("[SnugMissingType]").inFile(file).onLine(8);
    assertThat(compilation).hadErrorCount(4);
  }

  @Test
  void theManualListsEveryTagAndNoOther() throws IOException {
    List<String> listed =
        Files.readAllLines(Path.of("../docs/errors.md")).stream()
            .filter(line -> line.startsWith("| `Snug"))
            .map(line -> line.split("`", -1)[1])
            .toList();
    assertThat(listed)
        .containsExactlyElementsIn(Arrays.stream(Fault.values()).map(Fault::tag).toList());
  }

  private static void assertOnlyError(
      Compilation compilation, JavaFileObject file, int line, String tag, String advice) {
    assertThat(compilation).hadErrorContaining("[" + tag + "] ").inFile(file).onLine(line);
    assertThat(compilation).hadErrorContaining(advice);
    assertThat(compilation).hadErrorCount(1);
  }
}
