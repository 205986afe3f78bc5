package dev.snug.processor.api.sequence;

import com.palantir.javapoet.TypeName;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.Callback;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.storage.SlotOrder;

/** The methods that rearrange a container in insertion order. */
public final class InsertionMethods {
  private InsertionMethods() {}

  public static void declare(Api api) {
    SequenceMethods.declare(api);
    api.add(
        Method.ofPublic("moveToLast", "Moves the " + api.noun + " to the end, if it is present.")
            .params(api.soughtKey())
            .returns(TypeName.BOOLEAN, "whether it is present")
            .body(
                api.holes,
                """
                int slot = $lookup:L;
                if (slot < 0) {
                  return false;
                }
                moveSlotToLast(slot);
                return true;
                """));
    if (api.isMap()) {
      getAndMoveToLast(api);
    } else {
      api.add(indexOrAdd(api));
      api.add(
          Method.ofPublic(
                  "addAt",
                  "Adds an element at a position, unless it is present. Takes linear time.")
              .params(Param.ofInt("index", "the position"), api.keyParam())
              .returns(TypeName.BOOLEAN, "whether it was absent; if not, it stays where it is")
              .failsWith(
                  "IndexOutOfBoundsException", "unless the index is from 0 to {@code size()}")
              .body(
                  api.holes,
                  """
                  checkIndex(index, size + 1);
                  if (!add(element)) {
                    return false;
                  }
                  moveLastTo(index);
                  return true;
                  """));
    }
    String afterwards = " Later insertions go at the end, as before.";
    if (api.key.hasOrder()) {
      api.add(
          Method.ofPublic("sort", "Puts the " + api.noun + "s in ascending order." + afterwards)
              .body(SlotOrder.of(api.key).sort()));
    }
    Callback comparator = api.callbacks.comparator(api.key.role().title(), api.key.type());
    api.add(
        Method.ofPublic(
                "sort", "Sorts the " + api.noun + "s, keeping ties in their order." + afterwards)
            .params(comparator.param())
            .body(
                comparator
                    .in(api.holes)
                    .with("a", api.key.load("", "a"))
                    .with("b", api.key.load("", "b")),
                """
                $requireCallback:L
                super.sortSlots((a, b) -> $call:L($a:L, $b:L));
                """));
  }

  private static Method indexOrAdd(Api api) {
    return Method.ofPublic(
            "indexOrAdd",
            "Returns an element's index, after adding it at the end if it is absent. Takes one lookup.")
        .addition()
        .params(api.keyParam())
        .returns(TypeName.INT, "its index")
        .body(
            api.holes,
            """
            $takeKey:L
            int slot = $find:L;
            if (slot >= 0) {
              return indexOfSlot(slot);
            }
            $insert:L;
            return size - 1;
            """);
  }

  private static void getAndMoveToLast(Api api) {
    Method method =
        Method.ofPublic(
                "getAndMoveToLast",
                "Returns a key's value and moves the key to the end, with one lookup.")
            .params(api.soughtKey());
    String absent = api.hasPrimitiveValues() ? "ifAbsent" : "null";
    if (api.hasPrimitiveValues()) {
      method.param(api.value().type(), absent, "what to return if the key is absent");
    }
    api.add(
        method
            .returns(
                api.nulls.nullable(api.value().type()),
                "its value, or {@code " + absent + "} if it is absent")
            .body(
                api.holes.with("absent", absent),
                """
                int slot = $lookup:L;
                if (slot < 0) {
                  return $absent:L;
                }
                $V:T value = $valueAt:L;
                moveSlotToLast(slot);
                return value;
                """));
  }
}
