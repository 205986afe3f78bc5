package dev.snug.processor.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.model.ContainerSpec;
import dev.snug.processor.model.FlatRecord;
import dev.snug.processor.model.Grouping;
import dev.snug.processor.model.KeyEquivalence;
import dev.snug.processor.model.Order;
import dev.snug.processor.model.Primitive;
import dev.snug.processor.model.Reference;
import dev.snug.processor.model.StoredType;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Reads one request, once. */
final class SpecReader {
  /** A runtime that lacks this class is older than the processor. */
  private static final String NEWEST_IN_RUNTIME = "dev.snug.runtime.MultiTable";

  private final Request request;
  private final ProcessingEnvironment environment;
  private final Types types;
  private final ClassNames names;
  private final Scope scope;
  private final Mentions mentions;
  private boolean isPublic;

  SpecReader(Request request, ProcessingEnvironment environment, ClassNames names) {
    this.request = request;
    this.environment = environment;
    this.names = names;
    types = environment.getTypeUtils();
    scope = new Scope(request.element(), environment);
    mentions = new Mentions(environment.getElementUtils());
    isPublic = Scope.isPublic(request.element());
  }

  /**
   * Returns what to generate, or null after rejecting the request.
   *
   * @throws Unresolved if the answer depends on a type that does not exist yet
   */
  @Nullable Job read() {
    if (scope.find(NEWEST_IN_RUNTIME) == null) {
      request.reject(Fault.MISSING_RUNTIME, "");
      return null;
    }
    ClassNames.checkChosen(request);
    TypeMirror keyType = request.typeOrAnnotated(request.keyAttribute());
    TypeMirror valueType = request.isMap() ? request.typeOrAnnotated("value") : null;
    if (!namesItsTypes() || keyType == null) {
      return null;
    }
    checkKey(keyType);
    if (request.grouping() == Grouping.SET
        && valueType != null
        && valueType.getKind() == TypeKind.ARRAY) {
      request.reject(
          Fault.ARRAY_KEY,
          "value",
          Mirrors.name(valueType),
          "Remove distinct, or wrap the array in a class that has an equals");
    }
    if (request.descending() && !request.order().compares()) {
      request.reject(Fault.NOT_SORTED, "descending", request.order());
    }
    checkFlattenAll(keyType, valueType);
    StringPacking.check(request, keyType);
    Object defaultValue = DefaultValues.read(request, valueType);
    Interfaces.check(request, types, scope, mentions);
    KeyEquivalence equivalence =
        new EquivalenceReader(request, types, scope, mentions).read(keyType);
    Function<TypeVariables, StoredType> key =
        store(keyType, request.keyAttribute(), request.isMap() ? "K" : "E", equivalence != null);
    Function<TypeVariables, StoredType> value =
        valueType == null ? null : store(valueType, "value", "V", false);
    if (!request.problems().isEmpty()) {
      return null;
    }
    boolean exported = isPublic && scope.inNamedModule();
    if (exported) {
      // The superclass is the runtime's, which the user need not require transitively.
      mentions.suppress("exports");
    }
    // Last, so that a request which has to wait does not find its own name taken.
    ClassName name = names.take(request, scope);
    if (!request.problems().isEmpty()) {
      return null;
    }
    EarlierClass earlier = new EarlierClass(request, name, scope, environment);
    if (!request.problems().isEmpty()) {
      return null;
    }
    mentions.identifiers().add(name.simpleName());
    TypeVariables variables = new TypeVariables(mentions.identifiers());
    ContainerSpec spec =
        new ContainerSpec(
            name,
            earlier.origin(),
            isPublic || earlier.mustStayPublic(),
            request.order(),
            request.descending(),
            request.packStrings(),
            request.grouping(),
            key.apply(variables),
            value == null ? null : value.apply(variables),
            variables.declared(),
            equivalence,
            defaultValue,
            scope.nullness(),
            scope.libraries(),
            mentions.suppressedWarnings());
    return new Job(request, spec, List.of(request.element()), earlier.ofOthers());
  }

  private boolean namesItsTypes() {
    long omitted =
        request.typeAttributes().stream().filter(each -> request.type(each) == null).count();
    if (omitted > 0 && !(request.element() instanceof TypeElement)) {
      request.reject(
          Fault.MISSING_TYPE,
          "",
          "On a package there is no annotated type to stand in for one left out",
          request.isMap()
              ? "both types, as in key = int.class, value = String.class"
              : "the element type, as in value = int.class");
      return false;
    }
    if (omitted == 2) {
      request.reject(
          Fault.MISSING_TYPE,
          "",
          "The annotated type can stand in for the key or the value, but not for both",
          "at least one of them, as in key = int.class");
      return false;
    }
    return true;
  }

  private void checkKey(TypeMirror key) {
    for (Primitive primitive : Primitive.values()) {
      if (primitive.typeName().box().toString().equals(Mirrors.name(key))) {
        request.reject(
            Fault.WRAPPER_KEY, request.keyAttribute(), Mirrors.name(key), primitive.typeName());
      }
    }
    if (key.getKind() == TypeKind.ARRAY
        && !request.order().allowsDuplicates()
        && request.type(EquivalenceReader.ATTRIBUTE) == null) {
      request.reject(
          Fault.ARRAY_KEY,
          request.keyAttribute(),
          Mirrors.name(key),
          request.order() == Order.SORTED
              ? "Wrap it in a class that implements Comparable"
              : "Write equivalence = a class that implements Equivalence<"
                  + Mirrors.name(key)
                  + ">");
    }
  }

  /** A map may have references in one role, but the attribute must not do nothing. */
  private void checkFlattenAll(TypeMirror key, @Nullable TypeMirror value) {
    List<TypeMirror> objects =
        Stream.concat(Stream.of(key), Stream.ofNullable(value))
            .filter(type -> !type.getKind().isPrimitive())
            .toList();
    if (!request.flattenAll()) {
      return;
    }
    Flattener flattener = new Flattener(types, scope, names, true);
    if (!request.flatten()) {
      refuseToFlatten(
          Mirrors.name(objects.isEmpty() ? key : objects.get(0)),
          "the annotation also says flatten = false",
          "Remove one of the two");
    } else if (request.type(EquivalenceReader.ATTRIBUTE) != null
        && flattener.isCandidate(key)
        && (value == null || !flattener.isCandidate(value))) {
      refuseToFlatten(Mirrors.name(key), "it has an equivalence", "Remove one of the two");
    } else if (!objects.isEmpty() && objects.stream().noneMatch(flattener::isCandidate)) {
      refuseToFlatten(
          Mirrors.name(objects.get(0)),
          "it is no record, enum or Kotlin data class, nor one of " + JdkValues.names(),
          "Make it a record, or remove flattenAll");
    }
  }

  private void refuseToFlatten(String type, String reason, String remedy) {
    request.reject(Fault.CANNOT_FLATTEN, "flattenAll", type, reason, remedy);
  }

  /**
   * Decides how to store a type. Its spelling has to wait until every class that the container
   * names is known, because no type variable may hide one.
   */
  private Function<TypeVariables, StoredType> store(
      TypeMirror type, String attribute, String letter, boolean hasEquivalence) {
    if (type.getKind().isPrimitive()) {
      return variables -> Primitive.valueOf(type.getKind().name());
    }
    declare(type, attribute);
    Flattener flattener = new Flattener(types, scope, names, request.flattenAll());
    if (!flattener.isCandidate(type)) {
      return reference(type, letter, null);
    }
    if (hasEquivalence) {
      return reference(type, letter, "it has an equivalence");
    }
    if (!request.flatten()) {
      return reference(type, letter, "the annotation says flatten = false");
    }
    try {
      StoredType flat = flattener.flatten(Mirrors.element(type), mentions);
      if (flat instanceof FlatRecord record
          && request.order().compares()
          && attribute.equals(request.keyAttribute())) {
        record
            .unordered()
            .ifPresent(path -> request.reject(Fault.NO_ORDER, attribute, Mirrors.name(type), path));
      }
      return variables -> flat;
    } catch (Flattener.NotFlat e) {
      if (request.flattenAll()) {
        refuseToFlatten(
            Mirrors.name(type),
            String.valueOf(e.getMessage()),
            "Change that, or remove flattenAll");
      }
      return reference(type, letter, e.getMessage());
    }
  }

  private void declare(TypeMirror type, String attribute) {
    Signature signature = new Signature(type);
    for (TypeElement each : signature.classes()) {
      scope.requireReachable(each, request, attribute);
      mentions.type(each);
      isPublic &= Scope.isPublic(each);
    }
    if (signature.hasRawType()) {
      mentions.suppress("rawtypes");
    }
  }

  private Function<TypeVariables, StoredType> reference(
      TypeMirror type, String letter, @Nullable String whyNotFlat) {
    boolean comparable = Mirrors.supertype(type, "java.lang.Comparable", types) != null;
    boolean mayBeString = scope.mayBeString(type, types);
    return variables -> {
      TypeName name = variables.apply(type, letter);
      return new Reference(name, comparable, mayBeString, whyNotFlat);
    };
  }
}
