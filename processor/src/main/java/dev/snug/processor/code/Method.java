package dev.snug.processor.code;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/**
 * A generated method or constructor. Each part is given together with its documentation, so that
 * doclint finds nothing missing, even on private members.
 */
public final class Method {
  private static final String CONSTRUCTOR = "<init>";

  private final String name;
  private final String summary;
  private final List<Modifier> modifiers = new ArrayList<>();
  private final List<AnnotationSpec> annotations = new ArrayList<>();
  private final List<TypeVariableName> typeVariables = new ArrayList<>();
  private final List<Param> params = new ArrayList<>();
  private final List<TypeName> exceptions = new ArrayList<>();
  private final List<String> throwsTags = new ArrayList<>();
  private String noteOnWrites = "";
  private TypeName returnType = TypeName.VOID;
  private String returnDoc = "";
  private boolean varargs;
  private boolean addition;
  private CodeBlock body = CodeBlock.of("");

  private Method(String name, String summary, Modifier... modifiers) {
    this.name = name;
    this.summary = summary;
    this.modifiers.addAll(List.of(modifiers));
  }

  public static Method ofPublic(String name, String summary) {
    return new Method(name, summary, Modifier.PUBLIC);
  }

  public static Method ofPrivate(String name, String summary) {
    return new Method(name, summary, Modifier.PRIVATE);
  }

  public static Method constructor(String summary, Modifier... modifiers) {
    return new Method(CONSTRUCTOR, summary, modifiers);
  }

  /** Overrides a protected method of the runtime, and inherits its documentation. */
  public static Method hook(String name) {
    return new Method(name, "", Modifier.PROTECTED).overriding();
  }

  /** Overrides a public method, and inherits its documentation. */
  public static Method inherited(String name) {
    return ofPublic(name, "").overriding();
  }

  /** Adds to the summary a sentence that is not true of a method that only forwards to this one. */
  public Method noteOnWrites(String sentence) {
    noteOnWrites = " " + sentence;
    return this;
  }

  /**
   * Marks a method whose name release 0.2.0 did not have. A user's interface may have a default
   * method of that name, and this one is then left out. So no other generated code may call it.
   */
  public Method addition() {
    addition = true;
    return this;
  }

  public String name() {
    return name;
  }

  boolean yieldsTo(Set<String> defaultMethods) {
    return addition && defaultMethods.contains(name);
  }

  public Method overriding() {
    return annotated(AnnotationSpec.builder(Override.class).build());
  }

  /** As {@link #overriding}, where the class has an interface that declares the method. */
  public Method overridingIf(boolean declared) {
    return declared ? overriding() : this;
  }

  public Method generic(TypeVariableName variable) {
    typeVariables.add(variable);
    return this;
  }

  public Method annotated(AnnotationSpec annotation) {
    annotations.add(annotation);
    return this;
  }

  public Method with(Modifier modifier) {
    modifiers.add(modifier);
    return this;
  }

  /** Makes it private, if it is public and overrides nothing. */
  Method hidden() {
    if (annotations.isEmpty()) {
      modifiers.replaceAll(each -> each == Modifier.PUBLIC ? Modifier.PRIVATE : each);
    }
    return this;
  }

  public Method asStatic(List<TypeVariableName> variables) {
    typeVariables.addAll(variables);
    return with(Modifier.STATIC);
  }

  public Method params(List<Param> more) {
    params.addAll(more);
    return this;
  }

  public Method params(Param... more) {
    return params(List.of(more));
  }

  public Method param(TypeName type, String name, String doc) {
    return params(new Param(type, name, doc));
  }

  /** Adds {@code int} parameters to a method that inherits its documentation. */
  public Method ints(String... names) {
    for (String each : names) {
      params(Param.ofInt(each, ""));
    }
    return this;
  }

  public Method varargs() {
    varargs = true;
    return this;
  }

  public Method returns(TypeName type, String doc) {
    returnType = type;
    returnDoc = doc;
    return this;
  }

  /** Sets the result of a method that inherits its documentation. */
  public Method returns(TypeName type) {
    return returns(type, "");
  }

  /** Completes a method that inherits its documentation, and always gives one answer. */
  public Method answers(boolean answer) {
    return returns(TypeName.BOOLEAN).body(CodeBlock.of("return $L;\n", answer));
  }

  /** The same for a number. */
  public Method answers(int answer) {
    return returns(TypeName.INT).body(CodeBlock.of("return $L;\n", answer));
  }

  /** Documents an unchecked exception, one of those that {@link Types#named} knows. */
  public Method failsWith(String exception, String doc) {
    throwsTags.add("@throws " + Types.named(exception).canonicalName() + " " + doc);
    return this;
  }

  /** Declares and documents a checked exception. */
  public Method declares(String exception, String doc) {
    exceptions.add(Types.named(exception));
    return failsWith(exception, doc);
  }

  /** Declares a checked exception of a method that inherits its documentation. */
  public Method declares(TypeName exception) {
    exceptions.add(exception);
    return this;
  }

  public Method body(CodeBlock code) {
    body = code;
    return this;
  }

  public Method body(Template holes, String text) {
    return body(holes.lines(text));
  }

  /** Returns a method with the same declaration that calls this one on {@code target}. */
  public Method forwardingTo(String target) {
    Method copy = new Method(name, summary, Modifier.PUBLIC).params(params);
    copy.addition = addition;
    copy.annotations.addAll(annotations);
    copy.exceptions.addAll(exceptions);
    copy.throwsTags.addAll(throwsTags);
    String call = returnType.equals(TypeName.VOID) ? "$L.$L($L);\n" : "return $L.$L($L);\n";
    return copy.returns(returnType, returnDoc)
        .body(CodeBlock.of(call, target, name, Param.arguments(params)));
  }

  public MethodSpec toSpec() {
    MethodSpec.Builder spec =
        name.equals(CONSTRUCTOR)
            ? MethodSpec.constructorBuilder()
            : MethodSpec.methodBuilder(name).returns(returnType);
    if (!summary.isEmpty()) {
      spec.addJavadoc(Javadoc.of(javadoc()));
    }
    params.forEach(param -> spec.addParameter(param.type(), param.name()));
    return spec.addAnnotations(annotations)
        .addModifiers(modifiers)
        .addTypeVariables(typeVariables)
        .varargs(varargs)
        .addExceptions(exceptions)
        .addCode(body)
        .build();
  }

  private String javadoc() {
    List<String> tags = new ArrayList<>(typeVariableTags(typeVariables));
    params.forEach(param -> tags.add("@param " + param.name() + " " + param.doc()));
    if (!returnType.equals(TypeName.VOID)) {
      tags.add("@return " + returnDoc);
    }
    tags.addAll(throwsTags);
    return summary + noteOnWrites + (tags.isEmpty() ? "" : "\n\n" + String.join("\n", tags));
  }

  static List<String> typeVariableTags(List<TypeVariableName> variables) {
    return variables.stream()
        .map(variable -> "@param <" + variable.name() + "> a type in the entries")
        .toList();
  }
}
