package dev.snug.processor.api;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/**
 * Chooses the type of a lambda argument: from {@code java.util.function} where that has the shape,
 * else an interface nested in the container.
 */
public final class Callbacks {
  /**
   * The interface and method for a shape. A shape is the parameters, then the result: {@code I},
   * {@code J}, {@code D} and {@code Z} as in class files, {@code L} any reference, {@code V} void.
   */
  private static final Map<String, String> STANDARD = standard();

  private final Members members;
  private final List<TypeVariableName> variables;
  private final List<TypeVariableName> declarations;

  Callbacks(
      Members members, List<TypeVariableName> variables, List<TypeVariableName> declarations) {
    this.members = members;
    this.variables = variables;
    this.declarations = declarations;
  }

  private static Map<String, String> standard() {
    Map<String, String> shapes = new HashMap<>();
    shapes.put("LV", "Consumer.accept");
    shapes.put("LLV", "BiConsumer.accept");
    shapes.put("LZ", "Predicate.test");
    shapes.put("LLZ", "BiPredicate.test");
    shapes.put("LL", "Function.apply");
    shapes.put("LLL", "BiFunction.apply");
    Map<String, String> numbers = Map.of("I", "Int", "J", "Long", "D", "Double");
    numbers.forEach(
        (n, name) -> {
          shapes.put(n + "V", name + "Consumer.accept");
          shapes.put("L" + n + "V", "Obj" + name + "Consumer.accept");
          shapes.put(n + "Z", name + "Predicate.test");
          shapes.put(n + "L", name + "Function.apply");
          shapes.put("L" + n, "To" + name + "Function.applyAs" + name);
          shapes.put(n + n + n, name + "BinaryOperator.applyAs" + name);
          numbers.forEach(
              (m, to) ->
                  shapes.put(
                      n + m,
                      name
                          + (m.equals(n) ? "UnaryOperator" : "To" + to + "Function")
                          + ".applyAs"
                          + to));
        });
    return Map.copyOf(shapes);
  }

  /** An action. If nested, it is named {@code <subject>Consumer}. */
  public Callback action(String subject, List<Param> params) {
    if (subject.equals("Element") && letter(params.get(0).type()) == '?') {
      return new Callback(elementConsumer(params.get(0)), "action", "what to do", "accept");
    }
    return of(subject + "Consumer", "accept", params, TypeName.VOID, "action", "what to do");
  }

  /** A test. If nested, it is named {@code <subject>Predicate}. */
  public Callback predicate(String subject, List<Param> params) {
    return of(subject + "Predicate", "test", params, TypeName.BOOLEAN, "predicate", "the test");
  }

  public Callback function(String nestedName, List<Param> params, TypeName result, String doc) {
    return of(nestedName, "apply", params, result, "function", doc);
  }

  public Callback comparator(String subject, TypeName type) {
    String doc = "the order";
    if (!type.isPrimitive()) {
      return new Callback(
          Types.generic("Comparator", Types.consumer(type)), "comparator", doc, "compare");
    }
    List<Param> params = List.of(new Param(type, "a", "one"), new Param(type, "b", "another"));
    return of(subject + "Comparator", "compare", params, TypeName.INT, "comparator", doc);
  }

  private Callback of(
      String nestedName,
      String method,
      List<Param> params,
      TypeName result,
      String name,
      String doc) {
    StringBuilder shape = new StringBuilder();
    List<TypeName> arguments = new ArrayList<>();
    for (Param param : params) {
      shape.append(letter(param.type()));
      if (!param.type().isPrimitive()) {
        arguments.add(Types.consumer(param.type()));
      }
    }
    String standard = STANDARD.get(shape.append(letter(result)).toString());
    if (standard == null) {
      return new Callback(nested(nestedName, method, params, result), name, doc, method);
    }
    if (letter(result) == 'L') {
      arguments.add(Types.producer(result));
    }
    int dot = standard.indexOf('.');
    ClassName raw = ClassName.get("java.util.function", standard.substring(0, dot));
    return new Callback(Types.applied(raw, arguments), name, doc, standard.substring(dot + 1));
  }

  /**
   * It is a {@code Consumer} too, so that a lambda prefers it to the {@code forEach} of {@code
   * Iterable}.
   */
  private TypeName elementConsumer(Param element) {
    return members.type(
        "ElementConsumer",
        name ->
            declaration(name, "accept", List.of(element), TypeName.VOID, List.of())
                .addSuperinterface(Types.generic("Consumer", element.type().box()))
                .addMethod(
                    Method.inherited("accept")
                        .with(Modifier.DEFAULT)
                        .param(element.type().box(), "element", "")
                        .body(CodeBlock.of("accept(element.$TValue());\n", element.type()))
                        .toSpec()));
  }

  private static char letter(TypeName type) {
    if (!type.isPrimitive()) {
      return type.equals(TypeName.VOID) ? 'V' : 'L';
    }
    return switch (type.toString()) {
      case "int" -> 'I';
      case "long" -> 'J';
      case "double" -> 'D';
      case "boolean" -> 'Z';
      default -> '?';
    };
  }

  private TypeName nested(String name, String method, List<Param> params, TypeName result) {
    boolean generic =
        Types.isGeneric(result) || params.stream().anyMatch(param -> Types.isGeneric(param.type()));
    ClassName raw =
        members.type(
            name,
            nested ->
                declaration(nested, method, params, result, generic ? declarations : List.of()));
    return generic ? Types.applied(raw, variables) : raw;
  }

  private static TypeSpec.Builder declaration(
      ClassName name,
      String method,
      List<Param> params,
      TypeName result,
      List<TypeVariableName> variables) {
    return Members.documented(
            TypeSpec.interfaceBuilder(name),
            "A callback that takes and gives primitives unboxed.",
            variables)
        .addAnnotation(FunctionalInterface.class)
        .addModifiers(Modifier.PUBLIC)
        .addMethod(
            Method.ofPublic(method, "Runs the callback.")
                .with(Modifier.ABSTRACT)
                .params(params)
                .returns(result, "the result")
                .toSpec());
  }
}
