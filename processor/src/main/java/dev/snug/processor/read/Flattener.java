package dev.snug.processor.read;

import com.palantir.javapoet.ClassName;
import dev.snug.processor.model.FlatEnum;
import dev.snug.processor.model.FlatRecord;
import dev.snug.processor.model.FlatRecord.Component;
import dev.snug.processor.model.Primitive;
import dev.snug.processor.model.Reference;
import dev.snug.processor.model.StoredType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * Takes one type apart, or says why it must stay a reference.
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

  /** Whether the annotation says {@code flattenAll}. */
  private final boolean all;

  private final Deque<TypeElement> open = new ArrayDeque<>();
  private final List<Element> used = new ArrayList<>();
  private boolean hasRawType;
  private int leaves;

  Flattener(Types types, Scope scope, ClassNames names, boolean all) {
    this.types = types;
    this.scope = scope;
    this.names = names;
    this.all = all;
  }

  boolean isCandidate(TypeMirror mirror) {
    if (mirror.getKind() != TypeKind.DECLARED) {
      return false;
    }
    TypeElement type = Mirrors.element(mirror);
    return type.getKind() == ElementKind.RECORD
        || type.getKind() == ElementKind.ENUM
        || (all && (JdkValues.find(type).isPresent() || Parts.isDataClass(type)));
  }

  /** Flattens a candidate, and on success notes all that the generated code will use. */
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
    if (hasRawType) {
      mentions.suppress("rawtypes");
    }
    return flat;
  }

  private StoredType component(TypeMirror type, String path) throws NotFlat {
    if (type.getKind().isPrimitive()) {
      countLeaves(1);
      return Primitive.valueOf(type.getKind().name());
    }
    // A missing type with arguments, which javac 17 shows as "<any>", is not flat whatever it is.
    if (Mirrors.isMissing(type)
        && (all || (!type.toString().contains("<") && !names.isExpected(type)))) {
      throw new Unresolved(type + ", the type of the component " + path);
    }
    boolean isFlat = isCandidate(type) && Mirrors.element(type).getTypeParameters().isEmpty();
    if (all && (!isFlat || obstacle(Mirrors.element(type)) != null)) {
      return reference(type, path);
    }
    if (!isFlat) {
      throw notFlat(path, "is not a primitive, an enum or a flat record");
    }
    requireReachable(Mirrors.element(type), path);
    return declared(Mirrors.element(type), path);
  }

  private Reference reference(TypeMirror type, String path) throws NotFlat {
    countLeaves(1);
    Signature signature = Signature.ofUse(type);
    for (TypeElement each : signature.classes()) {
      requireReachable(each, path);
      used.add(each);
    }
    hasRawType |= signature.hasRawType();
    return new Reference(
        new TypeVariables(Set.of()).spell(type),
        comparesToItself(type),
        scope.mayBeString(type, types),
        null);
  }

  private void requireReachable(TypeElement type, String path) throws NotFlat {
    if (scope.whyUnreachable(type) != null) {
      throw notFlat(path, "has a type that this package cannot name");
    }
  }

  /** What keeps a candidate whole, whatever its components are. */
  private @Nullable String obstacle(TypeElement type) {
    if (type.getKind() == ElementKind.ENUM || JdkValues.find(type).isPresent()) {
      return null;
    }
    if (open.contains(type)) {
      return "makes it recursive";
    }
    return !all && Parts.hasOwnEquals(type)
        ? "has an equals method of its own"
        : Parts.of(type, scope).obstacle();
  }

  private StoredType declared(TypeElement type, String path) throws NotFlat {
    used.add(type);
    if (type.getKind() == ElementKind.ENUM) {
      countLeaves(1);
      long constants =
          type.getEnclosedElements().stream()
              .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
              .count();
      return new FlatEnum(ClassName.get(type), (int) constants);
    }
    Optional<FlatRecord> known = JdkValues.find(type);
    if (known.isPresent()) {
      countLeaves(known.get().components().size());
      return known.get();
    }
    return record(type, path);
  }

  private FlatRecord record(TypeElement type, String path) throws NotFlat {
    String obstacle = obstacle(type);
    if (obstacle != null) {
      throw notFlat(path, obstacle);
    }
    if (open.size() == FlatRecord.MAX_DEPTH) {
      throw new NotFlat("it nests records more than " + FlatRecord.MAX_DEPTH + " deep");
    }
    Parts parts = Parts.of(type, scope);
    open.push(type);
    List<Component> components = new ArrayList<>();
    for (Parts.Part part : parts.all()) {
      StoredType stored =
          component(part.type(), path.isEmpty() ? part.name() : path + "." + part.name());
      components.add(
          new Component(part.name(), stored, part.accessor().getSimpleName().toString()));
      used.add(part.accessor());
    }
    open.pop();
    ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
        .filter(constructor -> constructor.getParameters().size() == components.size())
        .forEach(used::add);
    return new FlatRecord(
        ClassName.get(type),
        components,
        comparesToItself(type.asType()),
        comparable(type.asType()) != null,
        parts.form(),
        "");
  }

  private @Nullable DeclaredType comparable(TypeMirror type) {
    return Mirrors.supertype(type, "java.lang.Comparable", types);
  }

  private boolean comparesToItself(TypeMirror type) {
    DeclaredType comparable = comparable(type);
    return comparable != null
        && comparable.getTypeArguments().stream().allMatch(other -> types.isSubtype(type, other));
  }

  private void countLeaves(int count) throws NotFlat {
    leaves += count;
    if (leaves > FlatRecord.MAX_LEAVES) {
      throw new NotFlat(
          "it holds more than "
              + FlatRecord.MAX_LEAVES
              + (all ? " primitives, enums and references" : " primitives and enums"));
    }
  }

  private static NotFlat notFlat(String path, String predicate) {
    return new NotFlat((path.isEmpty() ? "it " : "its component " + path + " ") + predicate);
  }
}
