package dev.snug.processor.api.map;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.Traversal;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.model.Primitive;
import dev.snug.processor.storage.FlatComponents;
import dev.snug.processor.storage.FlatStorage;
import dev.snug.processor.storage.SlotOrder;
import java.util.HashSet;

/** The keys of a map's greatest values, or of those that are greatest in one component. */
public final class TopKeys {
  private TopKeys() {}

  public static void declare(Api api) {
    if (api.hasPrimitiveValues()) {
      declare(api, "topKeys", "of the greatest values", "Values", SlotOrder.of(api.value()));
    } else if (api.value() instanceof FlatStorage value) {
      FlatComponents record = value.byComponent();
      // An int is cut out of its word, and then passed on as a long.
      api.members.suppress("UnnecessaryLongToIntConversion");
      record
          .titles(new HashSet<>())
          .forEach(
              (component, title) -> {
                if (component.type() instanceof Primitive) {
                  declare(
                      api,
                      "topKeysBy" + title,
                      "whose values have the greatest " + component.name(),
                      "Components",
                      record.orderBy(component, "compareBy" + title));
                }
              });
    }
  }

  private static void declare(Api api, String name, String which, String what, SlotOrder order) {
    Template holes = api.holes.with("rank", order.rank().orElseThrow().value());
    String summary =
        "Returns the keys %s, greatest first. %s compare as their wrappers do, and equal ones come"
            + " in iteration order. Takes O(size log count).";
    Method method =
        Method.ofPublic(name, summary.formatted(which, what))
            .addition()
            .params(Param.ofInt("count", "how many keys are wanted"))
            .returns(keys(api), "a new array of so many keys, or of all if there are fewer")
            .failsWith("IllegalArgumentException", "if the count is negative");
    if (api.members.admits(method)) {
      String keysIn = api.members.privateName("keysInSlots");
      api.members.helper(keysIn, () -> keysInSlots(api, keysIn));
      api.addQuery(
          method.body(
              holes
                  .with("loop", api.loop(holes, "greatest.offer(slot, $rank:L);"))
                  .with("keysIn", keysIn),
              """
              $TopSlots:T greatest = new $TopSlots:T(count, size);
              $loop:L
              return $keysIn:L(greatest.drain());
              """));
    }
  }

  private static ArrayTypeName keys(Api api) {
    return ArrayTypeName.of(Traversal.arrayElement(api, api.key));
  }

  private static Method keysInSlots(Api api, String name) {
    return Method.ofPrivate(name, "Gathers the keys of some slots.")
        .param(ArrayTypeName.of(TypeName.INT), "slots", "slots in use")
        .returns(keys(api), "a new array")
        .body(
            api.holes
                .with("Array", keys(api))
                .with("allocate", Types.newArray(keys(api).componentType(), "slots.length")),
            """
            $Array:T array = $allocate:L;
            for (int i = 0; i < slots.length; i++) {
              int slot = slots[i];
              array[i] = $keyAt:L;
            }
            return array;
            """);
  }
}
