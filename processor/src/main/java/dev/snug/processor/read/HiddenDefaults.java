package dev.snug.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.snug.processor.model.HiddenDefault;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Finds each {@link HiddenDefault} of a class. */
final class HiddenDefaults {
  /** A method that a class gets through one use of an interface. */
  private record Inherited(TypeName use, TypeElement type, ExecutableElement method) {}

  private final TypeSpec draft;
  private final Hierarchy hierarchy;
  private final Elements elements;
  private final Types types;

  HiddenDefaults(TypeSpec draft, Hierarchy hierarchy, ProcessingEnvironment environment) {
    this.draft = draft;
    this.hierarchy = hierarchy;
    elements = environment.getElementUtils();
    types = environment.getTypeUtils();
  }

  /** Takes the interfaces that the class is to name, to none of which there is an objection. */
  List<HiddenDefault> among(List<TypeName> interfaces) {
    Set<String> outOfReach = outOfReach();
    List<Inherited> all = new ArrayList<>();
    for (TypeName use : interfaces) {
      // I.super is allowed only where no other interface of the class extends I.
      if (interfaces.stream().noneMatch(other -> extendsType(other, use))) {
        TypeElement type = hierarchy.element(use).orElseThrow();
        Mirrors.methodsOfInterface(type)
            .forEach(method -> all.add(new Inherited(use, type, method)));
      }
    }
    Set<String> declared =
        draft.methodSpecs().stream()
            .map(Shape::of)
            .map(Shape::signature)
            .collect(Collectors.toCollection(HashSet::new));
    List<HiddenDefault> hidden = new ArrayList<>();
    for (Inherited each : all) {
      if (outOfReach.contains(descriptor(each.method()))) {
        Inherited body = lowest(each, all);
        HiddenDefault found = describe(body);
        Shape shape = new Shape(found.name(), found.parameters(), found.result(), Set.of());
        if (body.method().isDefault() && declared.add(shape.signature())) {
          hidden.add(found);
        }
      }
    }
    return hidden;
  }

  private boolean extendsType(TypeName sub, TypeName type) {
    return hierarchy
        .withSupertypes(sub)
        .skip(1)
        .map(Hierarchy::erase)
        .anyMatch(Hierarchy.erase(type)::equals);
  }

  /** The method that overrides a given one, and that no other overrides. */
  private Inherited lowest(Inherited upper, List<Inherited> all) {
    for (Inherited lower : all) {
      TypeElement owner =
          (TypeElement) Objects.requireNonNull(lower.method().getEnclosingElement());
      if (elements.overrides(lower.method(), upper.method(), owner)) {
        return lowest(lower, all);
      }
    }
    return upper;
  }

  /** The descriptors of the superclasses' methods that the class does not inherit. */
  private Set<String> outOfReach() {
    return Stream.iterate(
            hierarchy.element(draft.superclass()), Optional::isPresent, this::superclass)
        .flatMap(type -> ElementFilter.methodsIn(type.orElseThrow().getEnclosedElements()).stream())
        .filter(
            method ->
                !method.getModifiers().contains(Modifier.PUBLIC)
                    && !method.getModifiers().contains(Modifier.PROTECTED))
        .map(this::descriptor)
        .collect(Collectors.toSet());
  }

  private Optional<TypeElement> superclass(Optional<TypeElement> type) {
    return type.map(TypeElement::getSuperclass)
        .filter(above -> above.getKind() == TypeKind.DECLARED)
        .map(Mirrors::element);
  }

  /** All that the JVM tells methods apart by. */
  private String descriptor(ExecutableElement method) {
    ExecutableType type = (ExecutableType) method.asType();
    return method.getSimpleName()
        + Stream.concat(type.getParameterTypes().stream(), Stream.of(type.getReturnType()))
            .map(each -> Hierarchy.erase(hierarchy.name(each, Map.of())))
            .toList()
            .toString();
  }

  private HiddenDefault describe(Inherited inherited) {
    ExecutableElement method = inherited.method();
    Map<String, TypeName> binding =
        new HashMap<>(Hierarchy.binding(inherited.type(), inherited.use()));
    List<TypeVariableName> variables = new ArrayList<>();
    for (TypeParameterElement parameter : method.getTypeParameters()) {
      String name = parameter.getSimpleName().toString();
      binding.put(name, TypeVariableName.get(name));
    }
    for (TypeParameterElement parameter : method.getTypeParameters()) {
      variables.add(
          TypeVariableName.get(parameter.getSimpleName().toString())
              .withBounds(names(parameter.getBounds(), binding)));
    }
    ExecutableType seen =
        (ExecutableType) types.asMemberOf((DeclaredType) inherited.type().asType(), method);
    return new HiddenDefault(
        ClassName.get(inherited.type()),
        variables,
        hierarchy.name(seen.getReturnType(), binding),
        method.getSimpleName().toString(),
        names(seen.getParameterTypes(), binding),
        method.isVarArgs(),
        names(seen.getThrownTypes(), binding));
  }

  private List<TypeName> names(List<? extends TypeMirror> mirrors, Map<String, TypeName> binding) {
    return mirrors.stream().map(each -> hierarchy.name(each, binding)).toList();
  }
}
