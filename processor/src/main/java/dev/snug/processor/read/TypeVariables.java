package dev.snug.processor.read;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.snug.processor.model.Primitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Gives a container the type parameters of what it holds, and spells those types with them. */
final class TypeVariables {
  private final Set<String> taken;
  private final List<TypeVariableName> declared = new ArrayList<>();

  /** The new names of the type parameters of the class being spelled. */
  private final Map<String, TypeVariableName> renamed = new HashMap<>();

  /** Takes the names that no variable may have. */
  TypeVariables(Set<String> reserved) {
    taken = new HashSet<>(reserved);
  }

  List<TypeVariableName> declared() {
    return declared;
  }

  /**
   * Spells the type that a class literal stands for, and declares the variables that it needs.
   *
   * @param letter the variable to use for {@code Object.class}
   */
  TypeName apply(TypeMirror literal, String letter) {
    if (Mirrors.isObject(literal)) {
      TypeVariableName variable = fresh(letter);
      declared.add(variable);
      return variable;
    }
    return generic(literal);
  }

  private TypeName generic(TypeMirror literal) {
    if (literal.getKind() == TypeKind.ARRAY) {
      return ArrayTypeName.of(generic(((ArrayType) literal).getComponentType()));
    }
    if (literal.getKind().isPrimitive()) {
      return spell(literal);
    }
    TypeElement type = Mirrors.element(literal);
    List<TypeParameterElement> parameters = Mirrors.parameters(type);
    // All are named first, since a bound may mention a later parameter.
    for (TypeParameterElement parameter : parameters) {
      renamed.put(key(parameter), fresh(parameter.getSimpleName().toString()));
    }
    for (TypeParameterElement parameter : parameters) {
      List<TypeName> bounds =
          parameter.getBounds().stream()
              .filter(bound -> !Mirrors.isObject(bound))
              .map(this::spell)
              .toList();
      declared.add(variable(parameter).withBounds(bounds));
    }
    return applied(type);
  }

  /** A class applied to its own parameters. */
  private TypeName applied(TypeElement type) {
    TypeName outer = Mirrors.isInner(type) ? applied(Mirrors.outer(type)) : TypeName.VOID;
    return parameterize(
        outer, type, type.getTypeParameters().stream().<TypeName>map(this::variable).toList());
  }

  /** Spells a type as it is written, without its annotations. */
  TypeName spell(TypeMirror type) {
    return switch (type.getKind()) {
      case ARRAY -> ArrayTypeName.of(spell(((ArrayType) type).getComponentType()));
      case TYPEVAR -> variable(((TypeVariable) type).asElement());
      case WILDCARD -> wildcard((WildcardType) type);
      case DECLARED -> {
        DeclaredType declaredType = (DeclaredType) type;
        TypeMirror outer = declaredType.getEnclosingType();
        yield parameterize(
            Mirrors.isInner(Mirrors.element(type)) ? spell(outer) : TypeName.VOID,
            Mirrors.element(type),
            declaredType.getTypeArguments().stream().map(this::spell).toList());
      }
      default -> Primitive.valueOf(type.getKind().name()).typeName();
    };
  }

  private TypeName wildcard(WildcardType type) {
    if (type.getSuperBound() != null) {
      return WildcardTypeName.supertypeOf(spell(type.getSuperBound()));
    }
    TypeMirror bound = type.getExtendsBound();
    return WildcardTypeName.subtypeOf(bound == null ? ClassName.OBJECT : spell(bound));
  }

  private static TypeName parameterize(TypeName outer, TypeElement type, List<TypeName> arguments) {
    if (outer instanceof ParameterizedTypeName generic) {
      return generic.nestedClass(type.getSimpleName().toString(), arguments);
    }
    ClassName raw = ClassName.get(type);
    return arguments.isEmpty()
        ? raw
        : ParameterizedTypeName.get(raw, arguments.toArray(TypeName[]::new));
  }

  private TypeVariableName variable(Element parameter) {
    return Objects.requireNonNull(renamed.get(key(parameter)));
  }

  /** An inner class's parameter may have the name of an outer one. */
  private static String key(Element parameter) {
    TypeElement owner = (TypeElement) ((TypeParameterElement) parameter).getGenericElement();
    return owner.getQualifiedName() + " " + parameter.getSimpleName();
  }

  private TypeVariableName fresh(String wanted) {
    char first = Character.toUpperCase(wanted.charAt(0));
    String letter = first >= 'A' && first <= 'Z' ? String.valueOf(first) : "T";
    String name = wanted.matches("[A-Z][0-9]*") ? wanted : letter;
    for (int i = 2; !taken.add(name); i++) {
      name = letter + i;
    }
    return TypeVariableName.get(name);
  }
}
