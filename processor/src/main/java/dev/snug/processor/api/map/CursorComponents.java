package dev.snug.processor.api.map;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.Values;
import dev.snug.processor.code.Method;
import dev.snug.processor.model.FlatRecord;
import dev.snug.processor.storage.FlatComponents;
import dev.snug.processor.storage.FlatStorage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What a map's cursor has for one component of a flat value.
 *
 * @param title what the methods are named after
 */
record CursorComponents(FlatComponents record, FlatRecord.Component component, String title) {
  /** The methods of the read-only cursor. */
  static List<Method> reads(Api api) {
    return of(api).stream().map(CursorComponents::getter).toList();
  }

  /** Those that only the other cursor has. */
  static List<Method> writes(Api api) {
    List<Method> methods = new ArrayList<>();
    for (CursorComponents each : of(api)) {
      methods.add(each.setter(api));
      if (Values.isNumeric(each.type())) {
        methods.add(each.adder(api));
      }
    }
    return methods;
  }

  private static List<CursorComponents> of(Api api) {
    if (!(api.value() instanceof FlatStorage value)) {
      return List.of();
    }
    FlatComponents record = value.byComponent();
    // A cursor has setValue and getClass already.
    return record.titles(new HashSet<>(Set.of("Value", "Class"))).entrySet().stream()
        .map(each -> new CursorComponents(record, each.getKey(), each.getValue()))
        .toList();
  }

  private TypeName type() {
    return record.typeOf(component.type());
  }

  private Method getter() {
    return Method.ofPublic(
            "get" + title,
            "Returns the " + component.name() + " of the current value, without building it.")
        .returns(type(), "the component")
        .body(
            CodeBlock.of(
                "int slot = currentSlot();\nreturn $L;\n",
                record.loadComponent(component, "map.", "slot")));
  }

  private Method setter(Api api) {
    return Method.ofPublic(
            "set" + title,
            "Replaces the "
                + component.name()
                + " of the current value. The record's constructor checks the result.")
        .param(type(), "value", "the new component")
        .body(
            api.holes
                .with("changed", record.loadWith(component, CodeBlock.of("value"), "map.", "slot"))
                .with("store", record.storeChanged(component, "changed", "map.")),
            """
            int slot = currentSlot();
            $V:T changed = $changed:L;
            // The record's constructor may have changed the map.
            slot = currentSlot();
            $store:L
            """);
  }

  private Method adder(Api api) {
    return Method.ofPublic(
            "addTo" + title,
            "Adds to the "
                + component.name()
                + " of the current value. The record's constructor checks the result.")
        .param(type(), "delta", "what to add")
        .returns(type(), "the new component")
        .body(
            api.holes
                .with("title", title)
                .with("sum", Values.plusDelta(type(), CodeBlock.of("get$L()", title))),
            """
            set$title:L($sum:L);
            return get$title:L();
            """);
  }
}
