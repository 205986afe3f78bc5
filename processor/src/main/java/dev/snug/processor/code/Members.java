package dev.snug.processor.code;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.snug.processor.model.DefaultNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the members of the generated class from every part of the generator. A private helper or
 * a nested type is made when first asked for, so the class has nothing that it does not use.
 */
public final class Members {
  private final ClassName owner;

  /** Those of the class around a nested one, or else these. */
  private final Members outermost;

  private final DefaultNames defaultMethods;
  private final List<TypeName> interfaces = new ArrayList<>();
  private final List<AnnotationSpec> annotations = new ArrayList<>();
  private final List<FieldSpec> fields = new ArrayList<>();
  private final List<Method> methods = new ArrayList<>();
  private final List<Method> helpers = new ArrayList<>();
  private final Set<String> helperNames = new HashSet<>();
  private final List<TypeSpec> types = new ArrayList<>();
  private final Map<Object, ClassName> typeNames = new HashMap<>();
  private final Set<String> takenTypeNames;
  private final Set<String> suppressed = new TreeSet<>();

  /**
   * Starts with no members.
   *
   * @param unhideable names that no nested type may have, because what it would hide cannot be
   *     written in another way
   * @param defaultMethods the names of the default methods in the user's interfaces
   */
  public Members(ClassName owner, Set<String> unhideable, DefaultNames defaultMethods) {
    this(owner, unhideable, defaultMethods, null);
  }

  private Members(
      ClassName owner,
      Set<String> unhideable,
      DefaultNames defaultMethods,
      @Nullable Members outer) {
    this.owner = owner;
    outermost = outer == null ? this : outer;
    this.defaultMethods = defaultMethods;
    takenTypeNames = new HashSet<>(unhideable);
    takenTypeNames.add(owner.simpleName());
  }

  /**
   * Starts on a nested class that is a container itself, to be finished by {@link #addNested}. Its
   * shared helpers, its types and its suppressions go to this class, so that both can use them. Its
   * public methods become private, unless they override.
   */
  public Members nested(String name) {
    return new Members(
        freeName(name), Set.of(), new DefaultNames(defaultMethods.all(), Set.of()), this);
  }

  /** Adds such a class, once nothing more will be asked of it. */
  public void addNested(Members nested, TypeSpec.Builder type) {
    nested.addTo(type);
    types.add(type.addAnnotation(Types.named("Generated")).build());
  }

  /** The class that they are of. */
  public ClassName owner() {
    return owner;
  }

  /** Adds a constant that the whole file can use. */
  public void addShared(FieldSpec.Builder constant) {
    outermost.add(constant);
  }

  /** Starts a documented private field. */
  public static FieldSpec.Builder field(TypeName type, String name, String doc) {
    return FieldSpec.builder(type, name, Modifier.PRIVATE).addJavadoc(Javadoc.of(doc));
  }

  /** Starts a documented private constant. */
  public static FieldSpec.Builder constant(TypeName type, String name, String doc) {
    return field(type, name, doc).addModifiers(Modifier.STATIC, Modifier.FINAL);
  }

  /** Documents a type and gives it type parameters. */
  public static TypeSpec.Builder documented(
      TypeSpec.Builder type, String doc, List<TypeVariableName> variables) {
    String tags = String.join("\n", Method.typeVariableTags(variables));
    return type.addJavadoc(Javadoc.of(tags.isEmpty() ? doc : doc + "\n\n" + tags))
        .addTypeVariables(variables);
  }

  public void add(FieldSpec.Builder field) {
    fields.add(field.build());
  }

  public void implement(TypeName implemented) {
    interfaces.add(implemented);
  }

  public void annotate(AnnotationSpec annotation) {
    annotations.add(annotation);
  }

  /** Annotates a nested type that is already made. */
  public void annotate(ClassName nested, AnnotationSpec annotation) {
    types.replaceAll(
        type ->
            nested.simpleName().equals(type.name())
                ? type.toBuilder().addAnnotation(annotation).build()
                : type);
  }

  /** Adds a method, if the class {@link #admits} it. */
  public void add(Method method) {
    if (admits(method)) {
      methods.add(outermost.owner.equals(owner) ? method : method.hidden());
    }
  }

  /** False for an {@link Method#addition} that gives way to a default method of the user's. */
  public boolean admits(Method method) {
    return !method.yieldsTo(defaultMethods.kept());
  }

  /** Whether one of the user's interfaces has a default method of this name. */
  public boolean isDefaultMethod(String name) {
    return defaultMethods.all().contains(name);
  }

  /**
   * A name for a private method that no default method of the user's has. A helper needs one if a
   * release lacked it, or if it is called with arguments that are narrower than its parameters.
   */
  public String privateName(String wanted) {
    return isDefaultMethod(wanted) ? privateName(wanted + "Helper") : wanted;
  }

  /**
   * What goes before an argument that is narrower than its parameter: a cast, if the user has a
   * default method of that name, which might fit it better.
   */
  public CodeBlock widening(String method, TypeName parameter) {
    if (!isDefaultMethod(method)) {
      return CodeBlock.of("");
    }
    suppress("cast");
    return CodeBlock.of("($T) ", parameter);
  }

  /** A statement that throws a {@code NullPointerException} if an expression is null. */
  public CodeBlock checkNotNull(Object expression, String message) {
    return CodeBlock.of(
        "checkNotNull($L$L, $S);\n", widening("checkNotNull", Types.OBJECT), expression, message);
  }

  /** Makes sure that there is a helper method of this name, and returns the name. */
  public String helper(String name, Supplier<Method> maker) {
    if (helperNames.add(name)) {
      helpers.add(maker.get());
    }
    return name;
  }

  /** The same for a static method that the whole file can call. Its name must tell its role. */
  public String sharedHelper(String name, Supplier<Method> maker) {
    return outermost.helper(name, maker);
  }

  /** Makes sure that there is a nested type of this name or one like it, and returns its name. */
  public ClassName type(String name, Function<ClassName, TypeSpec.Builder> maker) {
    return type(name, name, maker);
  }

  /** As {@link #type(String, Function)}, where several types may want one name. */
  public ClassName type(Object key, String name, Function<ClassName, TypeSpec.Builder> maker) {
    ClassName known = outermost.typeNames.get(key);
    if (known != null) {
      return known;
    }
    ClassName nested = outermost.freeName(name);
    outermost.typeNames.put(key, nested);
    TypeSpec type = maker.apply(nested).build();
    boolean hasCode =
        type.methodSpecs().stream()
            .anyMatch(method -> !method.modifiers().contains(Modifier.ABSTRACT));
    outermost.types.add(
        hasCode ? type.toBuilder().addAnnotation(Types.named("Generated")).build() : type);
    return nested;
  }

  private ClassName freeName(String name) {
    String free = name;
    for (int n = 2; !takenTypeNames.add(free); n++) {
      free = name + n;
    }
    return owner.nestedClass(free);
  }

  /** Adds keys to the class's {@code @SuppressWarnings}. */
  public void suppress(String... warnings) {
    outermost.suppressed.addAll(List.of(warnings));
  }

  /** Adds everything gathered to the class. */
  public void addTo(TypeSpec.Builder type) {
    if (!suppressed.isEmpty()) {
      AnnotationSpec.Builder annotation = AnnotationSpec.builder(SuppressWarnings.class);
      suppressed.forEach(warning -> annotation.addMember("value", "$S", warning));
      type.addAnnotation(annotation.build());
    }
    type.addSuperinterfaces(interfaces)
        .addAnnotations(annotations)
        .addFields(fields)
        .addTypes(types);
    methods.forEach(method -> type.addMethod(method.toSpec()));
    helpers.forEach(method -> type.addMethod(method.toSpec()));
  }
}
