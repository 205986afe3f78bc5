package dev.snug.processor.api;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.storage.PrimitiveStorage;
import java.util.List;

/** The methods that only look a key up, and so can take it whole or by its components. */
public final class KeyQueries {
  /**
   * How a method takes its key.
   *
   * @param lookup the key's slot, or a negative number
   * @param text the key as an operand of string concatenation
   * @param note what to add to each method's summary
   */
  record Form(List<Param> params, CodeBlock lookup, CodeBlock text, String note) {
    static Form whole(Api api) {
      return new Form(List.of(api.soughtKey()), api.lookup(api.noun), CodeBlock.of(api.noun), "");
    }

    Method method(String name, String summary) {
      return Method.ofPublic(name, summary + note).params(params);
    }
  }

  private KeyQueries() {}

  public static void declare(Api api) {
    declare(api, Form.whole(api));
  }

  static void declare(Api api, Form form) {
    Template holes = api.holes.with("lookup", form.lookup()).with("text", form.text());
    api.addQuery(
        form.method(
                api.isMap() ? "containsKey" : "contains",
                api.isMap()
                    ? "Tells whether a key has a value."
                    : "Tells whether an element is present.")
            .overridingIf(Unboxed.isCollection(api))
            .returns(TypeName.BOOLEAN, "whether it is present")
            .body(holes, "return $lookup:L >= 0;"));
    if (api.isMap()) {
      getters(api, form, holes);
    }
    Method remove =
        api.allowsDuplicates()
            ? form.method(
                "removeElement", "Removes the first equal element that an iteration would reach.")
            : form.method(
                "remove", api.isMap() ? "Removes a key and its value." : "Removes an element.");
    if (!api.isMap() || api.hasPrimitiveValues()) {
      remove
          .returns(TypeName.BOOLEAN, "whether it was present")
          .body(
              holes,
              """
              int slot = $lookup:L;
              if (slot < 0) {
                return false;
              }
              deleteSlot(slot);
              return true;
              """);
    } else {
      remove
          .returns(api.nulls.nullable(api.value().type()), "its value, or null if it was absent")
          .body(
              holes,
              """
              int slot = $lookup:L;
              if (slot < 0) {
                return null;
              }
              $V:T previous = $valueAt:L;
              deleteSlot(slot);
              return previous;
              """);
    }
    api.add(remove);
    if (api.isMap() && api.hasPrimitiveValues()) {
      api.add(
          form.method("removeOrDefault", "Removes a key, and returns its value or a default.")
              .param(api.value().type(), "ifAbsent", "what to return if the key is absent")
              .returns(api.value().type(), "the value it had, or {@code ifAbsent}")
              .body(
                  holes,
                  """
              int slot = $lookup:L;
              if (slot < 0) {
                return ifAbsent;
              }
              $V:T previous = $valueAt:L;
              deleteSlot(slot);
              return previous;
              """));
    }
  }

  private static void getters(Api api, Form form, Template holes) {
    TypeName result = api.nulls.nullable(api.value().type());
    Method get = form.method("get", "Returns a key's value.");
    if (api.spec.defaultValue() != null) {
      CodeBlock absent = ((PrimitiveStorage) api.value()).literal(api.spec.defaultValue());
      get.returns(result, "its value, or {@code " + absent + "} if it is absent")
          .body(
              holes.with("absent", absent),
              """
          int slot = $lookup:L;
          return slot < 0 ? $absent:L : $valueAt:L;
          """);
    } else if (api.hasPrimitiveValues()) {
      get.returns(result, "its value")
          .failsWith("NoSuchElementException", "if the key is absent")
          .body(
              holes,
              """
              int slot = $lookup:L;
              if (slot < 0) {
                throw new $NoSuchElementException:T("No value for the key " + $text:L);
              }
              return $valueAt:L;
              """);
    } else {
      get.returns(result, "its value, or null if it is absent")
          .body(
              holes,
              """
              int slot = $lookup:L;
              return slot < 0 ? null : $valueAt:L;
              """);
    }
    api.addQuery(get);
    api.addQuery(
        form.method("getOrDefault", "Returns a key's value, or a default.")
            .param(api.value().type(), "ifAbsent", "what to return if the key is absent")
            .returns(api.value().type(), "its value, or {@code ifAbsent}")
            .body(
                holes,
                """
                int slot = $lookup:L;
                return slot < 0 ? ifAbsent : $valueAt:L;
                """));
  }
}
