package dev.snug.processor.read;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.snug.processor.model.ContainerSpec;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/**
 * Subtyping among type names. The compiler cannot be asked, since a class that has not been written
 * yet has no mirror, and nor have its type variables and nested classes.
 */
final class Hierarchy {
  private final ContainerSpec spec;
  private final TypeSpec draft;
  private final Scope scope;

  Hierarchy(ContainerSpec spec, TypeSpec draft, Scope scope) {
    this.spec = spec;
    this.draft = draft;
    this.scope = scope;
  }

  /** The container, applied to its own type variables. */
  TypeName self() {
    return apply(spec.name(), List.copyOf(spec.typeVariables()));
  }

  boolean exists(String canonicalName) {
    return scope.find(canonicalName) != null;
  }

  /** The declaration of a class, if there is one yet. */
  Optional<TypeElement> element(TypeName type) {
    return erase(type) instanceof ClassName raw && !raw.topLevelClassName().equals(spec.name())
        ? Optional.ofNullable(scope.find(raw.canonicalName()))
        : Optional.empty();
  }

  static TypeName apply(ClassName raw, List<TypeName> arguments) {
    return arguments.isEmpty()
        ? raw
        : ParameterizedTypeName.get(raw, arguments.toArray(TypeName[]::new));
  }

  private static List<TypeName> arguments(TypeName type) {
    return type instanceof ParameterizedTypeName generic ? generic.typeArguments() : List.of();
  }

  static TypeName erase(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return ArrayTypeName.of(erase(array.componentType()));
    } else if (type instanceof TypeVariableName variable) {
      return variable.bounds().isEmpty() ? ClassName.OBJECT : erase(variable.bounds().get(0));
    }
    return (type instanceof ParameterizedTypeName generic ? generic.rawType() : type)
        .withoutAnnotations();
  }

  /** A type as text, with no annotation at any depth. */
  static String plain(TypeName type) {
    return type.toString().replaceAll(" ?@[\\w.]+ ", "");
  }

  /** What each type parameter of a class stands for in one use of it. */
  static Map<String, TypeName> binding(TypeElement declared, TypeName use) {
    Map<String, TypeName> binding = new HashMap<>();
    for (int i = 0; i < Math.min(arguments(use).size(), declared.getTypeParameters().size()); i++) {
      binding.put(
          declared.getTypeParameters().get(i).getSimpleName().toString(), arguments(use).get(i));
    }
    return binding;
  }

  /** Names a mirror. A type variable that is not bound is erased. */
  TypeName name(TypeMirror type, Map<String, TypeName> binding) {
    return switch (type.getKind()) {
      case ARRAY -> ArrayTypeName.of(name(((ArrayType) type).getComponentType(), binding));
      case TYPEVAR ->
          binding.getOrDefault(
              ((TypeVariable) type).asElement().getSimpleName().toString(),
              erase(TypeName.get(type)));
      case WILDCARD -> {
        TypeMirror lower = ((WildcardType) type).getSuperBound();
        TypeMirror upper = ((WildcardType) type).getExtendsBound();
        yield lower != null
            ? WildcardTypeName.supertypeOf(name(lower, binding))
            : WildcardTypeName.subtypeOf(upper == null ? ClassName.OBJECT : name(upper, binding));
      }
      case DECLARED ->
          apply(
              ClassName.get(Mirrors.element(type)),
              ((DeclaredType) type)
                  .getTypeArguments().stream().map(each -> name(each, binding)).toList());
      case ERROR -> missing(type.toString());
      default -> TypeName.get(type);
    };
  }

  /**
   * Takes a missing class for one that is being generated. javac 17 has no name for a generic one.
   */
  private TypeName missing(String text) {
    String[] names =
        text.replaceFirst("<.*", "")
            .replaceFirst("^" + Pattern.quote(spec.name().packageName() + "."), "")
            .split("\\.", -1);
    if (!SourceVersion.isName(String.join(".", names))
        || (List.of(names).equals(spec.name().simpleNames()) && text.contains("<"))) {
      return self();
    }
    return ClassName.get(
        spec.name().packageName(), names[0], Arrays.copyOfRange(names, 1, names.length));
  }

  boolean isWithinBounds(TypeName use) {
    TypeElement declared = element(use).orElseThrow();
    Map<String, TypeName> binding = binding(declared, use);
    return IntStream.range(0, arguments(use).size())
        .allMatch(
            i ->
                declared.getTypeParameters().get(i).getBounds().stream()
                    .allMatch(
                        bound -> isSubtype(arguments(use).get(i), name(bound, binding), use)));
  }

  /** Whether one type is a subtype of another, once the container implements {@code assumed}. */
  boolean isSubtype(TypeName sub, TypeName sup, TypeName assumed) {
    if (plain(sub).equals(plain(sup))) {
      return true;
    } else if (sub.isPrimitive() || sub.equals(TypeName.VOID) || sup instanceof TypeVariableName) {
      return false;
    } else if (sub instanceof ArrayTypeName a && sup instanceof ArrayTypeName b) {
      return isSubtype(a.componentType(), b.componentType(), assumed);
    }
    Stream<TypeName> candidates =
        erase(sub).equals(spec.name())
            ? Stream.concat(withSupertypes(sub), withSupertypes(assumed))
            : withSupertypes(sub);
    return sup.equals(ClassName.OBJECT)
        || candidates.anyMatch(
            each ->
                !(each instanceof TypeVariableName)
                    && erase(each).equals(erase(sup))
                    && arguments(sup).size() <= arguments(each).size()
                    && IntStream.range(0, arguments(sup).size())
                        .allMatch(
                            i -> contains(arguments(sup).get(i), arguments(each).get(i), assumed)));
  }

  private boolean contains(TypeName outer, TypeName inner, TypeName assumed) {
    if (plain(outer).equals(plain(inner)) || !(outer instanceof WildcardTypeName wildcard)) {
      return plain(outer).equals(plain(inner));
    }
    if (inner instanceof WildcardTypeName narrower) {
      return wildcard.lowerBounds().isEmpty()
          && isSubtype(narrower.upperBounds().get(0), wildcard.upperBounds().get(0), assumed);
    }
    return wildcard.lowerBounds().isEmpty()
        ? isSubtype(inner, wildcard.upperBounds().get(0), assumed)
        : isSubtype(wildcard.lowerBounds().get(0), inner, assumed);
  }

  /** A type and all above it. */
  Stream<TypeName> withSupertypes(TypeName type) {
    return Stream.concat(Stream.of(type), directSupertypes(type).flatMap(this::withSupertypes));
  }

  private Stream<TypeName> directSupertypes(TypeName type) {
    if (type instanceof TypeVariableName variable) {
      return spec.typeVariables().stream()
          .filter(each -> each.name().equals(variable.name()))
          .flatMap(each -> each.bounds().stream());
    }
    if (erase(type) instanceof ClassName raw && raw.topLevelClassName().equals(spec.name())) {
      return (raw.equals(spec.name())
              ? Stream.of(draft)
              : draft.typeSpecs().stream().filter(nested -> raw.simpleName().equals(nested.name())))
          .flatMap(
              each -> Stream.concat(Stream.of(each.superclass()), each.superinterfaces().stream()));
    }
    return element(type).stream()
        .flatMap(
            declared ->
                Stream.concat(
                        Stream.of(declared.getSuperclass()), declared.getInterfaces().stream())
                    .filter(each -> each.getKind() == TypeKind.DECLARED)
                    .map(each -> name(each, binding(declared, type))));
  }
}
