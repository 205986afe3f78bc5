package dev.snug.processor.read;

import com.palantir.javapoet.ClassName;
import dev.snug.processor.model.FlatEnum;
import dev.snug.processor.model.FlatRecord;
import dev.snug.processor.model.Primitive;
import dev.snug.processor.model.StoredType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/**
 * Takes one record or enum apart, or says why it must stay a reference.
 *
 * <p>The walk stops at the first obstacle, and every record that it passes has a leaf, so the
 * limits bound its work however widely records nest.
 */
final class Flattener {
  /** Its message completes "It is not flat because ...". */
  static final class NotFlat extends Exception {
    private static final long serialVersionUID = 1;

    NotFlat(String reason) {
      super(reason, null, false, false);
    }
  }

  private final Types types;
  private final Scope scope;
  private final ClassNames names;
  private final Deque<TypeElement> open = new ArrayDeque<>();
  private final List<Element> used = new ArrayList<>();
  private int leaves;

  Flattener(Types types, Scope scope, ClassNames names) {
    this.types = types;
    this.scope = scope;
    this.names = names;
  }

  static boolean isCandidate(TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED) {
      return false;
    }
    ElementKind kind = Mirrors.element(type).getKind();
    return kind == ElementKind.RECORD || kind == ElementKind.ENUM;
  }

  /** Flattens a record or an enum, and on success notes all that the generated code will use. */
  StoredType flatten(TypeElement type, Mentions mentions) throws NotFlat {
    if (!type.getTypeParameters().isEmpty()) {
      throw new NotFlat("it is generic");
    }
    StoredType flat = declared(type, "");
    for (Element element : used) {
      if (element instanceof TypeElement each) {
        mentions.type(each);
      } else {
        mentions.use(element);
      }
    }
    return flat;
  }

  private StoredType component(TypeMirror type, String path) throws NotFlat {
    if (type.getKind().isPrimitive()) {
      countLeaf();
      return Primitive.valueOf(type.getKind().name());
    }
    // A missing type with arguments, which javac 17 shows as "<any>", is not flat whatever it is.
    if (Mirrors.isMissing(type) && !type.toString().contains("<") && !names.isExpected(type)) {
      throw new Unresolved(type + ", the type of the component " + path);
    }
    if (!isCandidate(type) || !Mirrors.element(type).getTypeParameters().isEmpty()) {
      throw notFlat(path, "is not a primitive, an enum or a flat record");
    }
    if (scope.whyUnreachable(Mirrors.element(type)) != null) {
      throw notFlat(path, "has a type that this package cannot name");
    }
    return declared(Mirrors.element(type), path);
  }

  private StoredType declared(TypeElement type, String path) throws NotFlat {
    used.add(type);
    if (type.getKind() == ElementKind.RECORD) {
      return record(type, path);
    }
    countLeaf();
    long constants =
        type.getEnclosedElements().stream()
            .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
            .count();
    return new FlatEnum(ClassName.get(type), (int) constants);
  }

  private FlatRecord record(TypeElement type, String path) throws NotFlat {
    if (open.contains(type)) {
      throw notFlat(path, "makes it recursive");
    }
    if (open.size() == FlatRecord.MAX_DEPTH) {
      throw new NotFlat("it nests records more than " + FlatRecord.MAX_DEPTH + " deep");
    }
    if (hasOwnEquals(type)) {
      throw notFlat(path, "has an equals method of its own");
    }
    List<? extends RecordComponentElement> declared = type.getRecordComponents();
    if (declared.isEmpty()) {
      throw notFlat(path, "has no components");
    }
    open.push(type);
    List<FlatRecord.Component> components = new ArrayList<>();
    for (RecordComponentElement each : declared) {
      String name = each.getSimpleName().toString();
      StoredType stored = component(each.asType(), path.isEmpty() ? name : path + "." + name);
      components.add(new FlatRecord.Component(name, stored));
      used.add(each.getAccessor());
    }
    open.pop();
    ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
        .filter(constructor -> constructor.getParameters().size() == declared.size())
        .forEach(used::add);
    DeclaredType comparable = Mirrors.supertype(type.asType(), "java.lang.Comparable", types);
    return new FlatRecord(
        ClassName.get(type),
        components,
        comparable != null && comparesToItself(type, comparable),
        comparable != null);
  }

  /** The implicit {@code equals} differs from a written one only by being final. */
  private static boolean hasOwnEquals(TypeElement type) {
    for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
      if (method.getSimpleName().contentEquals("equals")
          && method.getParameters().size() == 1
          && Mirrors.isObject(method.getParameters().get(0).asType())) {
        return !method.getModifiers().contains(Modifier.FINAL);
      }
    }
    return false;
  }

  private boolean comparesToItself(TypeElement type, DeclaredType comparable) {
    return comparable.getTypeArguments().stream()
        .allMatch(other -> types.isSubtype(type.asType(), other));
  }

  private void countLeaf() throws NotFlat {
    if (++leaves > FlatRecord.MAX_LEAVES) {
      throw new NotFlat("it holds more than " + FlatRecord.MAX_LEAVES + " primitives and enums");
    }
  }

  private static NotFlat notFlat(String path, String predicate) {
    return new NotFlat((path.isEmpty() ? "it " : "its component " + path + " ") + predicate);
  }
}
