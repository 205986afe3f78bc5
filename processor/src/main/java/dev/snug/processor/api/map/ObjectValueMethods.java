package dev.snug.processor.api.map;

import com.palantir.javapoet.TypeName;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.Callback;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Template;

/**
 * The writes of a map whose values are objects, flat or not. They treat null as {@code Map} does.
 *
 * <p>A present and an absent key each have a path of their own. Where a variable may be either a
 * new record or null, JDK 17 allocates the record.
 */
public final class ObjectValueMethods {
  private static final String PREVIOUS = "the previous value, or null if the key was absent";

  private ObjectValueMethods() {}

  public static void declare(Api api) {
    TypeName result = api.nulls.nullable(api.value().type());
    puts(api, result);
    Template holes =
        api.holes.with(
            "storeResult",
            api.holes.lines(
                """
                if (value == null) {
                  deleteSlot(slot);
                  return null;
                }
                $takeValue:L
                $storeValue:L
                return value;
                """));
    computations(api, holes, result);
  }

  private static void puts(Api api, TypeName result) {
    api.add(
        Method.ofPublic("put", "Gives a key a value, and returns the one it had.")
            .params(api.entryParams())
            .returns(result, PREVIOUS)
            .body(
                api.holes,
                """
                $takeKey:L
                $takeValue:L
                int slot = $find:L;
                $V:T previous = null;
                if (slot < 0) {
                  slot = $insert:L;
                } else {
                  previous = $valueAt:L;
                }
                $storeValue:L
                return previous;
                """));
    api.add(
        Method.ofPublic("putIfAbsent", "Gives a key a value only if it has none, or has null.")
            .params(api.entryParams())
            .returns(result, "the value it keeps, or null if it was given this one")
            .body(
                api.holes,
                """
                $takeKey:L
                $takeValue:L
                int slot = $find:L;
                $V:T held = slot < 0 ? null : $valueAt:L;
                if (held == null) {
                  if (slot < 0) {
                    slot = $insert:L;
                  }
                  $storeValue:L
                }
                return held;
                """));
    api.add(
        Method.ofPublic("replace", "Gives a key a value only if it has one.")
            .params(api.entryParams())
            .returns(result, PREVIOUS)
            .body(
                api.holes,
                """
                $takeValue:L
                int slot = $lookup:L;
                if (slot < 0) {
                  return null;
                }
                $V:T previous = $valueAt:L;
                $storeValue:L
                return previous;
                """));
  }

  private static void computations(Api api, Template holes, TypeName result) {
    Callback maker = MapMethods.valueFunction(api);
    api.add(
        Method.ofPublic(
                "computeIfAbsent",
                "Returns a key's value, making and storing one if it has none, or has null.")
            .params(
                api.keyParam(),
                maker.described("makes the value; if it gives null, none is stored"))
            .returns(api.value().type().withoutAnnotations(), "the value held or made")
            .body(
                maker.in(holes),
                """
                $requireCallback:L
                $takeKey:L
                int slot = $find:L;
                if (slot >= 0) {
                  $V:T held = $valueAt:L;
                  if (held != null) {
                    return held;
                  }
                }
                int expected = modCount();
                $V:T value = $call:L(key);
                checkUnchanged(expected);
                if (value != null) {
                  $takeValue:L
                  if (slot < 0) {
                    slot = $insert:L;
                  }
                  $storeValue:L
                }
                return value;
                """));
    Callback remap = MapMethods.remapFunction(api);
    String removes = " A null result removes the key.";
    api.add(
        Method.ofPublic(
                "compute", "Gives a key a value made from the one it has, or from null." + removes)
            .params(api.keyParam(), remap.param())
            .returns(result, "the new value, or null")
            .body(
                remap.in(holes),
                """
                $takeKey:L
                int slot = $find:L;
                int expected = modCount();
                if (slot < 0) {
                  $V:T value = $call:L(key, null);
                  checkUnchanged(expected);
                  if (value != null) {
                    $takeValue:L
                    slot = $insert:L;
                    $storeValue:L
                  }
                  return value;
                }
                $V:T value = $call:L(key, $valueAt:L);
                checkUnchanged(expected);
                $storeResult:L
                """));
    api.add(
        Method.ofPublic(
                "computeIfPresent",
                "Gives a key a value made from the one it has, unless it has none, or has null."
                    + removes)
            .params(api.keyParam(), remap.param())
            .returns(result, "the new value, or null")
            .body(
                remap.in(holes),
                """
            $requireCallback:L
            int slot = $lookup:L;
            if (slot < 0) {
              return null;
            }
            $V:T held = $valueAt:L;
            if (held == null) {
              return null;
            }
            int expected = modCount();
            $V:T value = $call:L(key, held);
            checkUnchanged(expected);
            $storeResult:L
            """));
    Callback merge = MapMethods.mergeFunction(api);
    api.add(
        Method.ofPublic(
                "merge", "Gives a key a value, combined with the one it has if any." + removes)
            .params(api.keyParam())
            .param(api.value().type().withoutAnnotations(), "value", "the value, not null")
            .params(merge.param())
            .returns(result, "the new value, or null")
            .body(
                merge.in(holes),
                """
                $requireCallback:L
                checkNotNull($asObject:Lvalue, "The value must not be null");
                $takeKey:L
                int slot = $find:L;
                if (slot < 0) {
                  $takeValue:L
                  slot = $insert:L;
                  $storeValue:L
                  return value;
                }
                $V:T held = $valueAt:L;
                if (held != null) {
                  int expected = modCount();
                  value = $call:L(held, value);
                  checkUnchanged(expected);
                }
                $storeResult:L
                """));
  }
}
