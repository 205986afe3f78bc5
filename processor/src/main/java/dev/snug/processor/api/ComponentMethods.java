package dev.snug.processor.api;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.model.FlatRecord;
import dev.snug.processor.storage.FlatComponents;
import dev.snug.processor.storage.FlatStorage;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Access to flat records without a record: keys by their components, and values' components. */
public final class ComponentMethods {
  private ComponentMethods() {}

  public static void declare(Api api) {
    KeyComponents.of(api).ifPresent(key -> byComponents(api, key));
    if (api.isMap() && api.value() instanceof FlatStorage value) {
      readers(api, value.byComponent());
    }
  }

  private static void byComponents(Api api, KeyComponents key) {
    CodeBlock lookup = key.lookup("");
    KeyQueries.declare(
        api,
        new KeyQueries.Form(
            key.params(),
            lookup,
            CodeBlock.join(Param.names(key.params()), " + \", \" + "),
            KeyComponents.NOTE_ON_LOOKUP));
    writes(api, key.params(), api.holes.with("lookup", lookup).with("record", key.assemble()));
  }

  /** A new key goes through the record's constructor, which may check or normalise it. */
  private static void writes(Api api, List<Param> params, Template holes) {
    if (api.allowsDuplicates()) {
      api.add(
          Method.ofPublic(
                  "add",
                  "Adds an element by its components, which the record's constructor checks.")
              .params(params)
              .returns(TypeName.BOOLEAN, "true")
              .body(holes, "return add($record:L);"));
      return;
    }
    String note = KeyComponents.NOTE_ON_WRITE;
    if (!api.isMap()) {
      api.add(
          Method.ofPublic("add", "Adds an element, unless it is present." + note)
              .params(params)
              .returns(TypeName.BOOLEAN, "whether it was absent")
              .body(holes, "return $lookup:L < 0 && add($record:L);"));
      return;
    }
    api.add(
        Method.ofPublic("set", "Gives a key a value." + note)
            .params(params)
            .params(api.valueParam())
            .body(
                holes,
                """
                int slot = $lookup:L;
                if (slot < 0) {
                  set($record:L, value);
                } else {
                  setValueInSlot(slot, value);
                }
                """));
    Values.setValueInSlot(api);
    Method put =
        Method.ofPublic("put", "Gives a key a value." + note)
            .params(params)
            .params(api.valueParam());
    if (api.hasPrimitiveValues()) {
      put.body(holes.with("key", Param.arguments(params)), "set($key:L, value);");
    } else {
      put.returns(
              api.nulls.nullable(api.value().type()),
              "the previous value, or null if the key was absent")
          .body(
              holes,
              """
              int slot = $lookup:L;
              if (slot < 0) {
                return put($record:L, value);
              }
              $V:T previous = $valueAt:L;
              setValueInSlot(slot, value);
              return previous;
              """);
    }
    api.add(put);
    if (Values.isNumeric(api)) {
      api.add(
          Method.ofPublic("addTo", "Adds to a key's value." + note)
              .params(params)
              .param(api.value().type(), "delta", "what to add")
              .returns(api.value().type(), "the new value")
              .body(
                  holes.with("add", Values.addDelta(api)),
                  """
                  int slot = $lookup:L;
                  if (slot < 0) {
                    return addTo($record:L, delta);
                  }
                  $add:L
                  """));
    }
  }

  private static void readers(Api api, FlatComponents value) {
    Map<FlatRecord.Component, String> titles =
        value.titles(new HashSet<>(Set.of("OrDefault", "OrElse")));
    for (FlatRecord.Component component : titles.keySet()) {
      TypeName type = value.typeOf(component.type());
      api.addQuery(
          Method.ofPublic(
                  "get" + titles.get(component),
                  "Returns the "
                      + component.name()
                      + " of a key's value, without building the value.")
              .params(api.soughtKey())
              .param(type, "ifAbsent", "what to return if the key is absent")
              .returns(type, "the component, or {@code ifAbsent}")
              .body(
                  api.holes.with("component", value.loadComponent(component, "slot")),
                  """
                  int slot = $lookup:L;
                  return slot < 0 ? ifAbsent : $component:L;
                  """));
    }
  }
}
