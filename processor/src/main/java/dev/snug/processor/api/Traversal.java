package dev.snug.processor.api;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.storage.Storage;
import java.util.List;
import java.util.Optional;

/** The methods that visit every entry. */
public final class Traversal {
  public static final String MAY_REMOVE =
      "The action may remove the entry that it was given, and make no other structural change.";

  private Traversal() {}

  /** What callbacks on whole entries are named after. */
  public static String subject(Api api) {
    return api.isMap() ? "Entry" : "Element";
  }

  /** The body of a method that runs an action in a loop. */
  public static CodeBlock visit(Api api, Callback action, CodeBlock loop) {
    return action
        .in(api.holes)
        .with("loop", loop)
        .lines(
            """
            $requireCallback:L
            $loop:L
            """);
  }

  public static void declare(Api api) {
    String each = api.isMap() ? "entry" : "element";
    boolean isNarrow = !api.isMap() && api.key.type().isPrimitive() && !Unboxed.isCollection(api);
    api.addQuery(
        forEach(api, "forEach", each, subject(api), api.entryParams(), "$entryAt:L")
            .overridingIf(!api.isMap() && !isNarrow));
    if (isNarrow) {
      api.members.suppress("overloads", "FunctionalInterfaceClash");
      api.addQuery(
          Method.inherited("forEach")
              .param(Types.generic("Consumer", Types.consumer(api.key.boxed())), "action", "")
              .body(
                  CodeBlock.of(
                      "forEach(($T) action::accept);\n",
                      api.callbacks.action(subject(api), api.entryParams()).param().type())));
    }
    if (api.isMap()) {
      api.addQuery(forEachKey(api));
      api.addQuery(
          forEach(api, "forEachValue", "value", "Value", List.of(api.valueParam()), "$valueAt:L"));
    }
    Callback predicate = api.callbacks.predicate(subject(api), api.entryParams());
    Template holes = predicate.in(api.holes);
    api.add(
        BulkRemoval.changing(
            api,
            Method.ofPublic("removeIf", "Removes each " + each + " that passes a test.")
                .params(predicate.param()),
            holes.lines("$requireCallback:L"),
            "size",
            api.layout.removeWhere(holes.expression("$call:L($entryAt:L)"))));
    matching(api, predicate, each);
  }

  public static Method forEachKey(Api api) {
    return forEach(api, "forEachKey", "key", "Key", List.of(api.keyParam()), "$keyAt:L");
  }

  private static Method forEach(
      Api api, String name, String each, String subject, List<Param> params, String arguments) {
    Callback action = api.callbacks.action(subject, params);
    CodeBlock call = action.in(api.holes).lines("$call:L(" + arguments + ");");
    return Method.ofPublic(name, "Runs an action on each " + each + ".")
        .noteOnWrites(MAY_REMOVE)
        .params(action.param())
        .body(visit(api, action, api.layout.loopAllowingRemoval(call)));
  }

  private static void matching(Api api, Callback predicate, String each) {
    Template holes = predicate.in(api.holes);
    api.members.helper(
        "slotWhere",
        () ->
            Method.ofPrivate("slotWhere", "Looks for a given outcome of a test.")
                .params(predicate.param())
                .param(TypeName.BOOLEAN, "outcome", "the result to stop at")
                .returns(TypeName.INT, "the first slot that gives it, or -1")
                .body(
                    holes.with(
                        "loop",
                        api.loop(
                            holes,
                            """
                            boolean passed = $call:L($entryAt:L);
                            checkUnchanged(expected);
                            if (passed == outcome) {
                              return slot;
                            }
                            """)),
                    """
                    $requireCallback:L
                    int expected = modCount();
                    $loop:L
                    return -1;
                    """));
    api.addQuery(match(predicate, "anyMatch", "some " + each, "true) >= 0", false));
    api.addQuery(match(predicate, "allMatch", "every " + each, "false) < 0", true));
    api.addQuery(
        Method.ofPublic(
                "forEachWhile", "Runs an action on each " + each + ", until it returns false.")
            .params(predicate.described("what to do, which says whether to go on"))
            .returns(TypeName.BOOLEAN, "false if it was stopped")
            .body(holes, "return allMatch(predicate);"));
    api.addQuery(match(predicate, "noneMatch", "no " + each, "true) < 0", true));
    api.addQuery(
        Method.ofPublic("count", "Counts each " + each + " that passes a test.")
            .params(predicate.param())
            .returns(TypeName.INT, "how many do")
            .body(
                holes.with(
                    "loop",
                    api.loop(
                        holes,
                        """
                        count += $call:L($entryAt:L) ? 1 : 0;
                        checkUnchanged(expected);
                        """)),
                """
                $requireCallback:L
                int expected = modCount();
                int count = 0;
                $loop:L
                return count;
                """));
    if (!api.isMap()) {
      TypeName result = api.nulls.nullable(api.key.type());
      api.addQuery(
          Method.ofPublic("findFirst", "Returns the first element that passes a test.")
              .params(predicate.param())
              .param(result, "ifAbsent", "what to return if none does")
              .returns(result, "the element, or {@code ifAbsent}")
              .body(
                  holes,
                  """
                  int slot = slotWhere(predicate, true);
                  return slot < 0 ? ifAbsent : $keyAt:L;
                  """));
    }
  }

  private static Method match(
      Callback predicate, String name, String which, String ending, boolean ifEmpty) {
    return Method.ofPublic(name, "Tells whether " + which + " passes a test.")
        .params(predicate.param())
        .returns(
            TypeName.BOOLEAN, "the answer, which is " + ifEmpty + " where there is none to test")
        .body(CodeBlock.of("return slotWhere(predicate, $L;\n", ending));
  }

  /** No array of a type variable can be created. */
  public static TypeName arrayElement(Api api, Storage storage) {
    TypeName type = storage.type();
    return Types.innermost(type) instanceof TypeVariableName
        ? api.nulls.nullable(Types.reifiable(type))
        : type;
  }

  /** Adds {@link #toArray}, and where that cannot give a typed array, a method that takes one. */
  public static void declareToArray(Api api, String name, Storage storage) {
    api.addQuery(toArray(api, name, storage));
    toTypedArray(api, name, storage).ifPresent(api::addQuery);
  }

  /** The method that takes an array, beside one of the same name that cannot give a typed one. */
  public static Optional<Method> toTypedArray(Api api, String name, Storage storage) {
    if (!(Types.innermost(storage.type()) instanceof TypeVariableName)) {
      return Optional.empty();
    }
    TypeName array = ArrayTypeName.of(storage.type());
    return Optional.of(
        Method.ofPublic(
                name,
                "Copies the "
                    + storage.role().plural()
                    + " as {@code Collection.toArray(T[])} does.")
            .param(array, "array", "where to, if they fit")
            .returns(array, "that array, or a new one of its class")
            .body(
                api.holes.with("name", name),
                "return $Arrays:T.asList($name:L()).toArray(array);"));
  }

  /** A method that copies the keys or the values into a new array. */
  private static Method toArray(Api api, String name, Storage storage) {
    TypeName type = storage.type();
    TypeName element = arrayElement(api, storage);
    Template holes =
        api.holes
            .with("Array", ArrayTypeName.of(element))
            .with("allocate", Types.newArray(element, "size"))
            .with("load", storage.load("", "slot"));
    Method method =
        Method.ofPublic(name, "Copies the " + storage.role().plural() + ", in iteration order.")
            .returns(ArrayTypeName.of(element), "a new array")
            .overridingIf(Unboxed.isCollection(api));
    if (api.isList() && type.isPrimitive()) {
      return method.body(holes, "return $Arrays:T.copyOf(elements, size);");
    }
    return method.body(
        holes.with("loop", api.loop(holes, "array[count++] = $load:L;")),
        """
            $Array:T array = $allocate:L;
            int count = 0;
            $loop:L
            return array;
            """);
  }
}
