package dev.snug.processor.api;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Types;
import dev.snug.processor.model.Order;
import dev.snug.processor.storage.FlatStorage;
import dev.snug.processor.storage.ReferenceStorage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The nested class through which the runtime's views and streams see a container's entries. */
public final class Adapter {
  private Adapter() {}

  /** The value type of the adapter. */
  public static TypeName boxedValue(Api api) {
    return api.isMap() ? api.value().boxed() : Types.named("Void");
  }

  /** A new adapter for {@code this}. */
  public static CodeBlock create(Api api) {
    ClassName adapter = api.members.type("Boxed", name -> adapter(api, name));
    return CodeBlock.of("new $T$L(this)", adapter, api.diamond());
  }

  private static TypeSpec.Builder adapter(Api api, ClassName name) {
    String owner = api.kind + ".";
    Param key = new Param(api.key.boxed(), "key", "");
    Param value = new Param(boxedValue(api), "value", "");
    List<Method> methods = new ArrayList<>();
    addFinding(api, owner, methods);
    methods.add(
        Method.hook("put")
            .params(key, value)
            .body(api.isMap() ? call(api, "set", "key", "value") : call(api, "add", "key")));
    if (api.isMap()) {
      methods.add(
          Method.hook("value")
              .ints("slot")
              .returns(value.type())
              .body(result(api.value().load(owner, "slot"))));
      methods.add(
          Method.hook("setValue")
              .ints("slot")
              .params(value)
              .body(call(api, Values.setValueInSlot(api), "slot", "value")));
    }
    if (api.isList()) {
      methods.add(
          Method.hook("replace").ints("slot").params(key).body(call(api, "set", "slot", "key")));
      methods.add(
          Method.hook("insert").ints("index").params(key).body(call(api, "addAt", "index", "key")));
      methods.add(
          Method.hook("insertAll")
              .ints("index")
              .param(Construction.javaUtilSource(api), "source", "")
              .body(api.holes, "list.addAllAt(index, source);"));
    } else if (api.spec.order() == Order.DEQUE) {
      methods.add(
          Method.hook("insert").ints("index").params(key).body(call(api, "addFirst", "key")));
    }
    addEquating(api, owner, methods);
    if (api.isSorted()) {
      methods.add(
          Method.hook("putInBatch")
              .params(key, value)
              .body(
                  api.isMap()
                      ? call(api, api.putInBatch(), "key", "value")
                      : call(api, api.putInBatch(), "key")));
      addOrdering(api, owner, methods);
    }
    return api.companion(name, "Shows the slots to the {@code java.util} views.", PRIVATE)
        .addModifiers(FINAL)
        .superclass(Types.generic("Boxing", key.type(), value.type()))
        .addMethods(methods.stream().map(Method::toSpec).toList());
  }

  /** The methods that read the keys of the container which {@code owner} prefixes. */
  public static List<Method> ofKeys(Api api, String owner) {
    List<Method> methods = new ArrayList<>();
    addFinding(api, owner, methods);
    addEquating(api, owner, methods);
    if (api.isSorted()) {
      addOrdering(api, owner, methods);
    }
    return methods;
  }

  private static void addFinding(Api api, String owner, List<Method> methods) {
    methods.add(
        Method.hook("key")
            .ints("slot")
            .returns(api.key.boxed())
            .body(result(api.key.load(owner, "slot"))));
    methods.add(
        Method.hook("find")
            .param(api.nulls.nullable(Types.OBJECT), "key", "")
            .returns(TypeName.INT)
            .body(result(CodeBlock.of("$L$L", owner, api.lookupObject("key")))));
  }

  private static void addEquating(Api api, String owner, List<Method> methods) {
    if (api.key instanceof ReferenceStorage reference && reference.hasEquivalence()) {
      methods.add(
          Method.hook("hash")
              .param(api.key.boxed(), "key", "")
              .returns(TypeName.INT)
              .body(result(reference.hashCodeOf(CodeBlock.of("key")))));
    }
    usesEquals(api, owner)
        .ifPresent(
            condition ->
                methods.add(
                    Method.hook("usesEquals")
                        .returns(TypeName.BOOLEAN)
                        .body(result(CodeBlock.of(condition)))));
  }

  private static void addOrdering(Api api, String owner, List<Method> methods) {
    methods.add(
        Method.hook("search")
            .param(api.key.boxed(), "key", "")
            .returns(TypeName.INT)
            .body(result(CodeBlock.of("$Lsearch($L)", owner, unboxed(api, "search", "key")))));
    comparator(api, owner)
        .ifPresent(
            order ->
                methods.add(
                    Method.hook("comparator")
                        .returns(Construction.comparatorType(api))
                        .body(result(order))));
  }

  /** The order of a sorted container's views, unless it is the natural one. */
  private static Optional<CodeBlock> comparator(Api api, String owner) {
    Optional<CodeBlock> ascending =
        api.hasComparator()
            ? Optional.of(CodeBlock.of("$Lcomparator", owner))
            : api.key.comparator();
    return api.spec.descending()
        ? Optional.of(
            CodeBlock.of(
                "$T.reverseOrder($L)",
                Types.named("Collections"),
                ascending.orElse(CodeBlock.of(""))))
        : ascending;
  }

  /** A statement of the adapter that passes some of its parameters on to the container. */
  private static CodeBlock call(Api api, String method, String... arguments) {
    return CodeBlock.of(
        "$L.$L($L);\n",
        api.kind,
        method,
        Stream.of(arguments)
            .map(each -> unboxed(api, method, each))
            .collect(CodeBlock.joining(", ")));
  }

  private static CodeBlock unboxed(Api api, String method, String argument) {
    return switch (argument) {
      case "key" -> api.unboxed(method, api.key, argument);
      case "value" -> api.unboxed(method, api.value(), argument);
      default -> CodeBlock.of("$L", argument);
    };
  }

  /** When the container is known to take two keys for the same just if they are equal. */
  private static Optional<String> usesEquals(Api api, String owner) {
    if (api.allowsDuplicates()) {
      return Optional.empty();
    }
    if (!(api.key instanceof ReferenceStorage key)) {
      return api.isSorted() && api.key instanceof FlatStorage flat && !flat.ordersAsItEquals()
          ? Optional.empty()
          : Optional.of("true");
    }
    if (api.isSorted()) {
      return key.isAlwaysText() ? Optional.of(owner + "comparator == null") : Optional.empty();
    }
    return key.hasEquivalence() ? Optional.empty() : Optional.of("true");
  }

  private static CodeBlock result(CodeBlock expression) {
    return CodeBlock.of("return $L;\n", expression);
  }
}
