package dev.snug.processor.read;

import java.util.LinkedHashSet;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** The classes that it takes to declare a key or a value: its own, and those in its bounds. */
final class Signature {
  private final Set<TypeElement> classes = new LinkedHashSet<>();
  private boolean hasRawType;

  private Signature() {}

  /** The classes in a type as it is written, arguments included. */
  static Signature ofUse(TypeMirror type) {
    Signature signature = new Signature();
    signature.scan(type);
    return signature;
  }

  Signature(TypeMirror literal) {
    TypeMirror type = Mirrors.innermost(literal);
    if (type.getKind() == TypeKind.DECLARED) {
      classes.add(Mirrors.element(type));
      for (TypeParameterElement parameter : Mirrors.parameters(Mirrors.element(type))) {
        parameter.getBounds().forEach(this::scan);
      }
    }
  }

  Set<TypeElement> classes() {
    return classes;
  }

  /** Whether a bound is raw, as in {@code T extends Comparable}. */
  boolean hasRawType() {
    return hasRawType;
  }

  private void scan(@Nullable TypeMirror type) {
    if (type == null) {
      return;
    }
    switch (type.getKind()) {
      case ERROR -> throw new Unresolved("the type " + type);
      case ARRAY -> scan(((ArrayType) type).getComponentType());
      case WILDCARD -> {
        scan(((WildcardType) type).getExtendsBound());
        scan(((WildcardType) type).getSuperBound());
      }
      case DECLARED -> {
        DeclaredType declared = (DeclaredType) type;
        TypeElement element = Mirrors.element(type);
        classes.add(element);
        hasRawType |= declared.getTypeArguments().size() < element.getTypeParameters().size();
        declared.getTypeArguments().forEach(this::scan);
        if (Mirrors.isInner(element)) {
          scan(declared.getEnclosingType());
        }
      }
      default -> {}
    }
  }
}
