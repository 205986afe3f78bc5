package dev.snug.processor.api.sequence;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.Callback;
import dev.snug.processor.api.Traversal;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.layout.SequenceLayout;
import dev.snug.processor.model.Order;
import dev.snug.processor.storage.Storage;

/** Access by index and at the ends, for the sets and maps that have an order. */
final class SequenceMethods {
  private static final String CHECKED_SLOT = "slotAt(checkIndex(index, size))";

  private SequenceMethods() {}

  static void declare(Api api) {

    String absent = api.spec.order() == Order.SORTED ? "{@code -(insertion point) - 1}" : "-1";
    api.addQuery(
        Method.ofPublic(
                api.isMap() ? "indexOfKey" : "indexOf",
                "Returns the position of the " + api.noun + ".")
            .params(api.soughtKey())
            .returns(TypeName.INT, "its index, or " + absent + " if it is absent")
            .body(api.holes, "return indexOfSlot($lookup:L);"));
    declareEnds(api);
    if (api.isMap()) {
      mapMethods(api);
    } else {
      setMethods(api);
    }
    forEachReverse(api);
  }

  static void declareEnds(Api api) {
    api.addQuery(at(api.isMap() ? "keyAt" : "valueAt", api.key));
    api.addQuery(end(api, api.isMap() ? "firstKey" : "first", "Returns the first", "0", false));
    api.addQuery(end(api, api.isMap() ? "lastKey" : "last", "Returns the last", "size - 1", false));
  }

  static void forEachReverse(Api api) {
    SequenceLayout layout = (SequenceLayout) api.layout;
    Callback action = api.callbacks.action(Traversal.subject(api), api.entryParams());
    CodeBlock call = action.in(api.holes).lines("$call:L($entryAt:L);");
    api.addQuery(
        Method.ofPublic("forEachReverse", "Runs an action on each entry, from last to first.")
            .noteOnWrites(Traversal.MAY_REMOVE)
            .params(action.param())
            .body(Traversal.visit(api, action, layout.reverseLoopAllowingRemoval(call))));
  }

  static Method indexed(String name, String summary) {
    return Method.ofPublic(name, summary)
        .params(Param.ofInt("index", "the position"))
        .failsWith("IndexOutOfBoundsException", "unless it is from 0 to {@code size() - 1}");
  }

  static Method at(String name, Storage storage) {
    String noun = storage.role().noun();
    return indexed(name, "Returns the " + noun + " at a position.")
        .returns(storage.type(), "the " + noun)
        .body(CodeBlock.of("int slot = $L;\nreturn $L;\n", CHECKED_SLOT, storage.load("", "slot")));
  }

  private static Method end(Api api, String name, String start, String index, boolean remove) {
    return Method.ofPublic(name, start + " " + api.noun + ".")
        .returns(api.key.type(), "the " + api.noun)
        .failsWith("NoSuchElementException", "if the " + api.kind + " is empty")
        .body(
            api.holes
                .with("at", remove ? "removeAt" : api.isMap() ? "keyAt" : "valueAt")
                .with("index", index),
            """
            checkNotEmpty();
            return $at:L($index:L);
            """);
  }

  private static void setMethods(Api api) {
    api.addQuery(orDefault(api, "first"));
    api.addQuery(orDefault(api, "last"));
    api.add(
        indexed("removeAt", "Removes the element at a position.")
            .returns(api.key.type(), "the element")
            .body(
                api.holes.with("checkedSlot", CHECKED_SLOT),
                """
                int slot = $checkedSlot:L;
                $K:T element = $keyAt:L;
                deleteSlot(slot);
                return element;
                """));
    api.add(end(api, "removeFirst", "Removes the first", "0", true));
    api.add(end(api, "removeLast", "Removes the last", "size - 1", true));
  }

  static Method orDefault(Api api, String end) {
    TypeName type = api.nulls.nullable(api.key.type());
    return Method.ofPublic(end + "OrDefault", "Returns the " + end + " element, or a default.")
        .param(type, "ifEmpty", "what to return if the " + api.kind + " is empty")
        .returns(type, "the element, or {@code ifEmpty}")
        .body(CodeBlock.of("return size == 0 ? ifEmpty : $L();\n", end));
  }

  private static void mapMethods(Api api) {
    Template holes =
        api.holes.with("checkedSlot", CHECKED_SLOT).with("holdsValue", api.holdsValue("value"));
    api.addQuery(at("valueAt", api.value()));
    api.addQuery(
        Method.ofPublic("indexOfValue", "Returns the first position of a value. Takes linear time.")
            .params(api.sought(api.value(), "value"))
            .returns(TypeName.INT, "its index, or -1 if it is absent")
            .body(
                holes.with(
                    "search",
                    api.loop(
                        holes,
                        """
                        if ($holdsValue:L) {
                          return index;
                        }
                        """)),
                """
                $search:L
                return -1;
                """));
    api.add(
        indexed("setValueAt", "Replaces the value at a position.")
            .params(api.valueParam())
            .body(
                holes,
                """
                int slot = $checkedSlot:L;
                $takeValue:L
                $storeValue:L
                """));
    api.add(
        indexed("removeAt", "Removes the entry at a position.")
            .body(holes, "deleteSlot($checkedSlot:L);"));
  }
}
