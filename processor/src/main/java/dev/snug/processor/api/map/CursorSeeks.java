package dev.snug.processor.api.map;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.KeyComponents;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.storage.Slice;
import java.util.ArrayList;
import java.util.List;

/** What lets a map's cursor move straight to a key's entry. */
final class CursorSeeks {
  private static final String SLICE_NOTE = " Takes the key as a slice, as {@code slices()} does.";

  private CursorSeeks() {}

  /** The methods of the read-only cursor. */
  static List<Method> reads(Api api) {
    List<Method> methods = new ArrayList<>();
    methods.add(moveTo("", List.of(api.soughtKey()), CodeBlock.of("map.$L", api.lookup(api.noun))));
    KeyComponents.of(api)
        .map(key -> moveTo(KeyComponents.NOTE_ON_LOOKUP, key.params(), key.lookup("map.")))
        .ifPresent(methods::add);
    for (Slice slice : slices(api)) {
      methods.add(
          moveTo(
              SLICE_NOTE,
              slice.params(),
              api.holes.with("slice", slice.arguments()).expression("map.$findSlice:L($slice:L)")));
    }
    return methods;
  }

  /** Those that only the other cursor has. */
  static List<Method> writes(Api api) {
    String helper = api.members.privateName("slotAfterPutting");
    api.members.helper(helper, () -> slotAfterPutting(api, helper));
    List<Method> methods = new ArrayList<>();
    methods.add(
        moveToOrPut(api, "", List.of(api.keyParam()))
            .body(
                api.holes.with("slotAfterPutting", helper),
                """
                int oldSize = map.size();
                standOn(map.$slotAfterPutting:L(key, value));
                return map.size() != oldSize;
                """));
    KeyComponents.of(api)
        .map(
            key ->
                moveToOrPut(
                    api,
                    KeyComponents.NOTE_ON_WRITE,
                    key.params(),
                    key.lookup("map."),
                    key.assemble()))
        .ifPresent(methods::add);
    slices(api).forEach(slice -> methods.add(moveToOrPut(api, slice)));
    return methods;
  }

  private static List<Slice> slices(Api api) {
    return api.takesSlices() ? List.of(Slice.values()) : List.of();
  }

  private static Method moveTo(String note, List<Param> key, CodeBlock lookup) {
    return Method.ofPublic("moveTo", "Moves to a key's entry, or to none if it is absent." + note)
        .params(key)
        .returns(TypeName.BOOLEAN, "whether it is present")
        .body(CodeBlock.of("return standOn($L);\n", lookup));
  }

  private static Method moveToOrPut(Api api, String note, List<Param> key) {
    return Method.ofPublic(
            "moveToOrPut", "Moves to a key's entry, which it puts if the key is absent." + note)
        .params(key)
        .param(api.value().type(), "value", "the value for an absent key")
        .returns(TypeName.BOOLEAN, "whether it put the entry");
  }

  /** The same for a key in another form, which is made {@code whole} only if it is not found. */
  private static Method moveToOrPut(
      Api api, String note, List<Param> key, CodeBlock lookup, CodeBlock whole) {
    return moveToOrPut(api, note, key)
        .body(
            api.holes
                .with("lookup", lookup)
                .with("whole", whole)
                .with("checkValue", api.value().refuse("value")),
            """
            $checkValue:L
            int slot = $lookup:L;
            if (slot < 0) {
              return moveToOrPut($whole:L, value);
            }
            standOn(slot);
            return false;
            """);
  }

  private static Method moveToOrPut(Api api, Slice slice) {
    return moveToOrPut(api, SLICE_NOTE, slice.params())
        .body(
            api.holes.with("slice", slice.arguments()).with("storeValue", api.storeValue("map.")),
            """
            $takeValue:L
            int slot = map.$findSlice:L($slice:L);
            boolean absent = slot < 0;
            if (absent) {
              slot = map.$insertSlice:L($slice:L);
              $storeValue:L
            }
            standOn(slot);
            return absent;
            """);
  }

  private static Method slotAfterPutting(Api api, String name) {
    return Method.ofPrivate(name, "Looks for a key, and gives it a value if it is absent.")
        .params(api.entryParams())
        .returns(TypeName.INT, "its slot")
        .body(
            api.holes,
            """
            $takeKey:L
            $takeValue:L
            int slot = $find:L;
            if (slot < 0) {
              slot = $insert:L;
              $storeValue:L
            }
            return slot;
            """);
  }
}
