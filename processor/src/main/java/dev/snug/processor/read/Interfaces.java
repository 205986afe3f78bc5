package dev.snug.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.snug.processor.model.ContainerSpec;
import dev.snug.processor.model.Supertypes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads {@code implementing}: gives each interface the type arguments that fit the class. */
public final class Interfaces {
  static final String ATTRIBUTE = "implementing";

  /** The ways to choose type arguments multiply, so only so many are tried. */
  private static final int MOST_BINDINGS = 4_096;

  private final Request request;
  private final ContainerSpec spec;
  private final TypeSpec draft;
  private final Elements elements;
  private final Hierarchy hierarchy;
  private final Conformance conformance;
  private final HiddenDefaults hiddenDefaults;

  private Interfaces(
      Request request, ContainerSpec spec, TypeSpec draft, ProcessingEnvironment environment) {
    this.request = request;
    this.spec = spec;
    this.draft = draft;
    elements = environment.getElementUtils();
    hierarchy = new Hierarchy(spec, draft, new Scope(request.element(), environment));
    conformance = new Conformance(draft, hierarchy, environment);
    hiddenDefaults = new HiddenDefaults(draft, hierarchy, environment);
  }

  /** Rejects what no class could implement, whatever its methods. */
  static void check(Request request, Types types, Scope scope, Mentions mentions) {
    Set<String> seen = new HashSet<>();
    for (TypeMirror named : request.interfaces()) {
      String name = Mirrors.name(named);
      if (named.getKind() != TypeKind.DECLARED
          || Mirrors.element(named).getKind() != ElementKind.INTERFACE) {
        refuse(request, name, "it is not an interface", "Name an interface");
        continue;
      }
      TypeElement type = Mirrors.element(named);
      // No type has this name, so the search meets every supertype, and waits for a missing one.
      Mirrors.supertype(type.asType(), "", types);
      if (!seen.add(name)) {
        refuse(request, name, "it is named twice", "Name it once");
      } else if (type.getModifiers().contains(Modifier.SEALED)) {
        refuse(request, name, "it is sealed", "Name an interface that is not");
      }
      scope.requireReachable(type, request, ATTRIBUTE);
      mentions.type(type);
      List.of("MissingOverride", "overloads", "FunctionalInterfaceClash")
          .forEach(mentions::suppress);
      type.getEnclosedElements().forEach(mentions::use);
    }
  }

  /**
   * Returns what the class is to implement, or null after rejecting the request.
   *
   * @param draft the class as it is without that
   */
  public static @Nullable Supertypes read(
      Request request, ContainerSpec spec, TypeSpec draft, ProcessingEnvironment environment) {
    return request.interfaces().isEmpty()
        ? new Supertypes(List.of(), Set.of(), List.of())
        : new Interfaces(request, spec, draft, environment).read();
  }

  private @Nullable Supertypes read() {
    List<TypeName> interfaces = new ArrayList<>();
    Set<String> memberTypes = new TreeSet<>();
    for (TypeMirror named : request.interfaces()) {
      TypeElement type = Mirrors.element(named);
      List<TypeName> fitting = bindings(type).stream().filter(hierarchy::isWithinBounds).toList();
      if (fitting.isEmpty()) {
        refuse(
            request,
            Mirrors.name(named),
            "no type that it holds is within the bounds of the type parameters",
            "Name a subinterface that gives the type arguments");
        continue;
      }
      TypeName best =
          fitting.stream()
              .min(
                  Comparator.comparing(
                          (TypeName each) -> !conformance.conflicts(type, each).isEmpty())
                      .thenComparingInt(each -> conformance.problems(type, each).size()))
              .orElseThrow();
      conformance
          .problems(type, best)
          .forEach(
              problem -> request.reject(problem.fault(), ATTRIBUTE, problem.details().toArray()));
      conformance.adopt(type, best);
      if (!draft.superinterfaces().stream()
          .map(Hierarchy::erase)
          .toList()
          .contains(ClassName.get(type))) {
        interfaces.add(best);
      }
      checkMembers(type, memberTypes);
    }
    return request.problems().isEmpty()
        ? new Supertypes(interfaces, memberTypes, hiddenDefaults.among(interfaces))
        : null;
  }

  /** An interface with every choice of arguments. The first has the key and the value in order. */
  private List<TypeName> bindings(TypeElement type) {
    List<TypeName> held =
        Stream.concat(Stream.of(spec.key()), Stream.ofNullable(spec.value()))
            .map(each -> each.typeName().box())
            .toList();
    List<List<TypeName>> choices = List.of(List.of());
    for (int i = 0; i < type.getTypeParameters().size(); i++) {
      Set<TypeName> options = new LinkedHashSet<>();
      options.add(held.get(Math.min(i, held.size() - 1)));
      options.addAll(held);
      options.addAll(spec.typeVariables());
      options.add(hierarchy.self());
      choices =
          choices.stream()
              .flatMap(
                  chosen ->
                      options.stream()
                          .map(next -> Stream.concat(chosen.stream(), Stream.of(next)).toList()))
              .limit(MOST_BINDINGS)
              .toList();
    }
    return choices.stream()
        .map(arguments -> Hierarchy.apply(ClassName.get(type), arguments))
        .toList();
  }

  /** The class inherits an interface's constants and classes, which must not hide what it uses. */
  private void checkMembers(TypeElement type, Set<String> memberTypes) {
    for (Element member : elements.getAllMembers(type)) {
      String name = member.getSimpleName().toString();
      boolean hides = false;
      if (member instanceof TypeElement) {
        memberTypes.add(name);
        String inPackage = ClassName.get(spec.name().packageName(), name).canonicalName();
        hides =
            name.equals(draft.name())
                || (hierarchy.exists(inPackage)
                    && uses("(?<![\\w.])" + Pattern.quote(inPackage) + "\\b"));
      } else if (member.getKind() == ElementKind.FIELD) {
        hides =
            name.equals("size")
                || (!name.equals(name.toUpperCase(Locale.ROOT))
                    && uses("\\b(java|dev)\\.[\\w.]+\\." + Pattern.quote(name) + "\\."));
      }
      if (hides) {
        refuse(
            request,
            type.getQualifiedName().toString(),
            "its member " + name + " would hide something that the class uses",
            "Rename it, or move it out of the interface");
      }
    }
  }

  private boolean uses(String pattern) {
    return Pattern.compile(pattern).matcher(draft.toString()).find();
  }

  private static void refuse(Request request, String name, String reason, String remedy) {
    request.reject(Fault.NOT_IMPLEMENTABLE, ATTRIBUTE, name, reason, remedy);
  }
}
