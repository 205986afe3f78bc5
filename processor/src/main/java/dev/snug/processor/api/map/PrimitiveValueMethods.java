package dev.snug.processor.api.map;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.Callback;
import dev.snug.processor.api.Values;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Template;
import dev.snug.processor.storage.PrimitiveStorage;
import java.util.List;
import java.util.Optional;

/** The writes of a map whose values are primitives, where no result can mean "absent". */
public final class PrimitiveValueMethods {
  private PrimitiveValueMethods() {}

  public static void declare(Api api) {
    puts(api);
    computations(api);
    if (Values.isNumeric(api)) {
      api.add(
          Method.ofPublic(
                  "addTo", "Adds to a key's value with one lookup. An absent key starts at zero.")
              .params(api.keyParam())
              .param(api.value().type(), "delta", "what to add")
              .returns(api.value().type(), "the new value")
              .body(addTo(api)));
    }
  }

  private static CodeBlock addTo(Api api) {
    CodeBlock add = Values.addDelta(api);
    // 0.0 + -0.0 is not -0.0, which an absent key must get.
    Optional<CodeBlock> fromZero =
        ((PrimitiveStorage) api.value()).isFloatingPoint()
            ? Optional.empty()
            : api.layout.changeFromZero(add);
    if (fromZero.isPresent()) {
      return api.holes.with("update", fromZero.get()).lines("$takeKey:L\n$update:L");
    }
    return api.holes
        .with("add", add)
        .with("storeDelta", api.value().store("", "slot", List.of(CodeBlock.of("delta"))))
        .lines(
            """
            $takeKey:L
            int slot = $find:L;
            if (slot < 0) {
              slot = $insert:L;
              $storeDelta:L
              return delta;
            }
            $add:L
            """);
  }

  private static void puts(Api api) {
    Template holes = api.holes;
    TypeName type = api.value().type();
    api.add(
        Method.ofPublic("put", "Gives a key a value.")
            .params(api.entryParams())
            .body(holes, "set(key, value);"));
    api.add(
        Method.ofPublic("put", "Gives a key a value, and returns the one it had.")
            .params(api.entryParams())
            .param(type, "ifAbsent", "what to return if the key was absent")
            .returns(type, "the previous value, or {@code ifAbsent}")
            .body(
                holes,
                """
                $takeKey:L
                int slot = $find:L;
                $V:T previous = ifAbsent;
                if (slot < 0) {
                  slot = $insert:L;
                } else {
                  previous = $valueAt:L;
                }
                $storeValue:L
                return previous;
                """));
    api.add(
        Method.ofPublic("putIfAbsent", "Gives a key a value only if it has none.")
            .params(api.entryParams())
            .returns(TypeName.BOOLEAN, "whether the key was absent")
            .body(
                holes,
                """
                $takeKey:L
                int slot = $find:L;
                if (slot >= 0) {
                  return false;
                }
                slot = $insert:L;
                $storeValue:L
                return true;
                """));
    api.add(
        Method.ofPublic("replace", "Gives a key a value only if it has one.")
            .params(api.entryParams())
            .returns(TypeName.BOOLEAN, "whether the key was present")
            .body(
                holes,
                """
                int slot = $lookup:L;
                if (slot < 0) {
                  return false;
                }
                $storeValue:L
                return true;
                """));
  }

  private static void computations(Api api) {
    TypeName type = api.value().type();
    Callback maker = MapMethods.valueFunction(api);
    api.add(
        Method.ofPublic(
                "computeIfAbsent", "Returns a key's value, making and storing one if it has none.")
            .params(api.keyParam(), maker.param())
            .returns(type, "its value now")
            .body(
                maker.in(api.holes),
                """
                $requireCallback:L
                $takeKey:L
                int slot = $find:L;
                if (slot >= 0) {
                  return $valueAt:L;
                }
                int expected = modCount();
                $V:T value = $call:L(key);
                checkUnchanged(expected);
                slot = $insert:L;
                $storeValue:L
                return value;
                """));
    Callback remap = MapMethods.remapFunction(api);
    api.add(
        Method.ofPublic("compute", "Gives a key a value made from the one it has.")
            .params(api.keyParam())
            .param(type, "ifAbsent", "what the function is given if the key is absent")
            .params(remap.param())
            .returns(type, "the new value")
            .body(
                remap.in(api.holes),
                """
                $takeKey:L
                int slot = $find:L;
                int expected = modCount();
                $V:T value = $call:L(key, slot < 0 ? ifAbsent : $valueAt:L);
                checkUnchanged(expected);
                if (slot < 0) {
                  slot = $insert:L;
                }
                $storeValue:L
                return value;
                """));
    api.add(
        Method.ofPublic(
                "computeIfPresent", "Gives a key a value made from the one it has, if it has one.")
            .params(api.keyParam(), remap.param())
            .returns(TypeName.BOOLEAN, "whether the key was present")
            .body(
                remap.in(api.holes),
                """
            $requireCallback:L
            int slot = $lookup:L;
            if (slot < 0) {
              return false;
            }
            int expected = modCount();
            $V:T value = $call:L(key, $valueAt:L);
            checkUnchanged(expected);
            $storeValue:L
            return true;
            """));
    Callback merge = MapMethods.mergeFunction(api);
    api.add(
        Method.ofPublic("merge", "Gives a key a value, combined with the one it has if any.")
            .params(api.entryParams())
            .params(merge.param())
            .returns(type, "the new value")
            .body(
                merge.in(api.holes),
                """
                $requireCallback:L
                $takeKey:L
                int slot = $find:L;
                if (slot < 0) {
                  slot = $insert:L;
                } else {
                  int expected = modCount();
                  value = $call:L($valueAt:L, value);
                  checkUnchanged(expected);
                }
                $storeValue:L
                return value;
                """));
  }
}
