package dev.snug.processor.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Questions about types that {@code javax.lang.model} has no one call for. */
final class Mirrors {
  private Mirrors() {}

  static TypeElement element(TypeMirror declared) {
    return (TypeElement) ((DeclaredType) declared).asElement();
  }

  /** The canonical name of a type's erasure, without the annotations that toString would show. */
  static String name(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED -> element(type).getQualifiedName().toString();
      case ARRAY -> name(((ArrayType) type).getComponentType()) + "[]";
      default -> type.toString();
    };
  }

  static boolean isObject(TypeMirror type) {
    return name(type).equals("java.lang.Object");
  }

  static boolean isMissing(TypeMirror type) {
    return type.getKind() == TypeKind.ERROR;
  }

  /** What is left of a type without its array brackets. */
  static TypeMirror innermost(TypeMirror type) {
    return type.getKind() == TypeKind.ARRAY
        ? innermost(((ArrayType) type).getComponentType())
        : type;
  }

  /** A class, then the classes around it. */
  static List<TypeElement> outwards(Element type) {
    List<TypeElement> chain = new ArrayList<>();
    for (Element e = type; e instanceof TypeElement each; e = e.getEnclosingElement()) {
      chain.add(each);
    }
    return chain;
  }

  /** The class around a nested one. */
  static TypeElement outer(TypeElement nested) {
    return outwards(nested).get(1);
  }

  /** Whether a class's instances need an instance of the class around it. */
  static boolean isInner(TypeElement type) {
    return type.getKind() == ElementKind.CLASS
        && !type.getModifiers().contains(Modifier.STATIC)
        && type.getEnclosingElement() instanceof TypeElement outer
        && !outer.getKind().isInterface();
  }

  /** A class's type parameters, after those that it has from being an inner class. */
  static List<TypeParameterElement> parameters(TypeElement type) {
    List<TypeParameterElement> all = new ArrayList<>();
    if (isInner(type)) {
      all.addAll(parameters(outer(type)));
    }
    all.addAll(type.getTypeParameters());
    return all;
  }

  /** The supertype of the given name, with its type arguments, or null if there is none. */
  static @Nullable DeclaredType supertype(TypeMirror type, String name, Types types) {
    // ecj calls a whole type erroneous when only an argument is, as in Supplier<NotYetGenerated>.
    TypeMirror known = isMissing(type) ? element(type).asType() : type;
    if (isMissing(known)) {
      throw new Unresolved("the supertype " + type);
    }
    if (known.getKind() != TypeKind.DECLARED) {
      return null;
    }
    if (name(known).equals(name)) {
      return (DeclaredType) known;
    }
    // javac leaves missing interfaces out of directSupertypes.
    for (TypeMirror declared : element(known).getInterfaces()) {
      if (isMissing(declared) && isMissing(element(declared).asType())) {
        throw new Unresolved("the supertype " + declared);
      }
    }
    for (TypeMirror parent : types.directSupertypes(known)) {
      DeclaredType found = supertype(parent, name, types);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** The annotation of the given name on an element, or null. */
  static @Nullable AnnotationMirror annotation(Element element, String name) {
    return element.getAnnotationMirrors().stream()
        .filter(annotation -> name(annotation.getAnnotationType()).equals(name))
        .findFirst()
        .orElse(null);
  }

  /** The value of an attribute, or null if it is left at its default. */
  static @Nullable AnnotationValue written(AnnotationMirror annotation, String attribute) {
    for (Map.Entry<? extends ExecutableElement, ? extends AnnotationValue> entry :
        annotation.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(attribute)) {
        return entry.getValue();
      }
    }
    return null;
  }

  /** The string or the strings that an attribute is given. */
  static List<String> strings(AnnotationMirror annotation, String attribute) {
    AnnotationValue written = written(annotation, attribute);
    if (written == null) {
      return List.of();
    }
    return written.getValue() instanceof List<?> items
        ? items.stream().map(item -> ((AnnotationValue) item).getValue().toString()).toList()
        : List.of(written.getValue().toString());
  }

  /**
   * The methods of an interface and of all that it extends, overridden ones too. javac's {@code
   * getAllMembers} leaves out overloads of which one takes a class that is yet to be generated.
   */
  static Stream<ExecutableElement> methodsOfInterface(TypeElement type) {
    return Stream.concat(
        ElementFilter.methodsIn(type.getEnclosedElements()).stream(),
        type.getInterfaces().stream().map(Mirrors::element).flatMap(Mirrors::methodsOfInterface));
  }
}
