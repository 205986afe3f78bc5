package dev.snug.processor.read;

import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Finds what javac would say of a generated class that implemented an interface. */
final class Conformance {
  record Objection(Fault fault, List<Object> details) {}

  /** A method that an interface has, as a member of one use of it. */
  private record Member(ExecutableElement element, Shape shape) {
    TypeElement owner() {
      return (TypeElement) Objects.requireNonNull(element.getEnclosingElement());
    }
  }

  private final TypeSpec draft;
  private final Hierarchy hierarchy;
  private final Elements elements;
  private final Types types;

  /** The methods that the class declares, and then those of its superclasses. */
  private final List<Shape> methods = new ArrayList<>();

  /** The interfaces that it has so far, and their methods. */
  private final List<TypeName> supertypes = new ArrayList<>();

  private final List<Member> inherited = new ArrayList<>();

  Conformance(TypeSpec draft, Hierarchy hierarchy, ProcessingEnvironment environment) {
    this.draft = draft;
    this.hierarchy = hierarchy;
    elements = environment.getElementUtils();
    types = environment.getTypeUtils();
    draft.methodSpecs().stream()
        .filter(method -> !method.isConstructor())
        .map(Shape::of)
        .forEach(methods::add);
    hierarchy
        .element(draft.superclass())
        .ifPresent(
            base ->
                members(base, draft.superclass())
                    .map(Member::shape)
                    .filter(
                        shape ->
                            shape.modifiers().contains(Modifier.PUBLIC)
                                || shape.modifiers().contains(Modifier.PROTECTED))
                    .forEach(methods::add));
    draft
        .superinterfaces()
        .forEach(use -> hierarchy.element(use).ifPresent(type -> adopt(type, use)));
  }

  /** Notes that the class implements an interface. */
  void adopt(TypeElement type, TypeName use) {
    hierarchy.withSupertypes(use).forEach(supertypes::add);
    declared(type, use).forEach(inherited::add);
  }

  /** Where the class would get one interface with two lists of type arguments. */
  List<Objection> conflicts(TypeElement type, TypeName use) {
    List<Objection> problems = new ArrayList<>();
    hierarchy
        .withSupertypes(use)
        .forEach(
            given ->
                supertypes.stream()
                    .filter(
                        held ->
                            Hierarchy.erase(held).equals(Hierarchy.erase(given))
                                && !Hierarchy.plain(held).equals(Hierarchy.plain(given)))
                    .limit(1)
                    .forEach(
                        held ->
                            problems.add(
                                clash(
                                    type,
                                    "it is a "
                                        + Hierarchy.plain(given)
                                        + " and the class a "
                                        + Hierarchy.plain(held),
                                    "Extend the latter"))));
    return problems;
  }

  List<Objection> problems(TypeElement type, TypeName use) {
    List<Objection> problems = conflicts(type, use);
    if (problems.isEmpty()) {
      declared(type, use).forEach(member -> problem(type, use, member).ifPresent(problems::add));
    }
    return problems;
  }

  private Optional<Objection> problem(TypeElement type, TypeName use, Member member) {
    Shape wanted = member.shape();
    if (inherited.stream().anyMatch(other -> other.element().equals(member.element()))) {
      return Optional.empty();
    }
    Shape own = methods.stream().filter(wanted::clashesWith).findFirst().orElse(null);
    if (own != null && !own.isOffered()) {
      return Optional.of(
          clash(
              type,
              "the class has a method " + own + " that is static or not public",
              "Rename yours"));
    }
    if (own != null) {
      boolean overrides =
          member.element().getTypeParameters().isEmpty()
              && own.hasParametersOf(wanted)
              && hierarchy.isSubtype(own.result(), wanted.result(), use);
      return overrides ? Optional.empty() : Optional.of(missing(type, wanted));
    }
    if (inherited.stream()
        .anyMatch(
            other ->
                other.shape().clashesWith(wanted)
                    && !overrides(member, other)
                    && !overrides(other, member))) {
      return Optional.of(
          clash(
              type,
              "another of its interfaces has " + wanted + " too",
              "Rename yours, or extend that interface"));
    }
    return member.element().isDefault() ? Optional.empty() : Optional.of(missing(type, wanted));
  }

  private static Objection clash(TypeElement type, String reason, String remedy) {
    return new Objection(
        Fault.NOT_IMPLEMENTABLE, List.of(type.getQualifiedName().toString(), reason, remedy));
  }

  private Objection missing(TypeElement type, Shape wanted) {
    Shape nearest =
        methods.stream()
            .filter(Shape::isOffered)
            .min(Comparator.comparingInt(wanted::distanceTo))
            .orElseThrow();
    return new Objection(
        Fault.MISSING_METHOD,
        List.of(
            type.getQualifiedName().toString(),
            wanted,
            Objects.requireNonNull(draft.name()),
            nearest));
  }

  /** The methods that an interface passes on to a class. */
  private Stream<Member> declared(TypeElement type, TypeName use) {
    List<Member> all =
        members(type, use)
            .filter(member -> member.owner().getKind().isInterface() && member.shape().isOffered())
            .toList();
    return all.stream().filter(member -> all.stream().noneMatch(other -> overrides(other, member)));
  }

  private boolean overrides(Member lower, Member upper) {
    return elements.overrides(lower.element(), upper.element(), lower.owner());
  }

  private Stream<Member> members(TypeElement type, TypeName use) {
    Map<String, TypeName> binding = Hierarchy.binding(type, use);
    return ElementFilter.methodsIn(elements.getAllMembers(type)).stream()
        .map(
            method -> {
              ExecutableType seen =
                  (ExecutableType) types.asMemberOf((DeclaredType) type.asType(), method);
              List<TypeName> parameters =
                  seen.getParameterTypes().stream()
                      .map(each -> hierarchy.name(each, binding))
                      .toList();
              return new Member(
                  method,
                  new Shape(
                      method.getSimpleName().toString(),
                      parameters,
                      hierarchy.name(seen.getReturnType(), binding),
                      method.getModifiers()));
            });
  }
}
