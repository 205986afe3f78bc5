package dev.snug.processor.api.multi;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.Construction;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.storage.Column;

/** The two containers inside a multimap, and the methods by which the runtime reaches them. */
public final class NestedTables {
  private NestedTables() {}

  /** Comes last, since any method may ask them for a helper. */
  public static void declare(Multimap multimap) {
    hooks(multimap);
    multimap.keys.add(
        Method.constructor("Copies every slot.")
            .param(multimap.keys.self, "other", "the table to copy")
            .body(Construction.copyOfSlots(multimap.keys)));
    finish(multimap, multimap.keys, "The keys, each with the span that says where its values are.");
    searches(multimap);
    finish(multimap, multimap.values, "The values of one key that has many, or else the pool.");
  }

  private static void finish(Multimap multimap, Api part, String doc) {
    Construction.fields(part);
    part.layout.declare();
    multimap.api.members.addNested(
        part.members,
        part.nestedClass(part.spec.name(), doc, PRIVATE)
            .addModifiers(FINAL)
            .superclass(part.layout.base())
            .addMethod(Method.constructor("Allocates no array.").toSpec()));
  }

  private static void searches(Multimap multimap) {
    Api values = multimap.values;
    Template holes = values.holes.with("holds", values.key.holds("slot", values.slots.keyWords()));
    values.add(
        Method.ofPrivate("addLast", "Adds a value to a group, unless that is a set which has it.")
            .params(values.slots.keyParams())
            .returns(TypeName.BOOLEAN, "whether it did")
            .body(
                holes,
                multimap.isDistinct()
                    ? """
                    int slot = $find:L;
                    if (slot < 0) {
                      $insert:L;
                    }
                    return slot < 0;
                    """
                    : """
                    $insert:L;
                    return true;
                    """));
    values.add(
        Method.ofPrivate("findInBlock", "Looks for a value in a block of the pool.")
            .param(TypeName.LONG, "span", "the block")
            .params(values.slots.keyParams())
            .returns(TypeName.INT, "the slot of the first that is equal, or -1")
            .body(
                holes,
                """
                for (int slot = $Spans:T.start(span), end = $Spans:T.end(span); slot < end; slot++) {
                  if ($holds:L) {
                    return slot;
                  }
                }
                return -1;
                """));
  }

  private static void hooks(Multimap multimap) {
    Api api = multimap.api;
    Template holes = multimap.holes;
    TypeName sequence = Types.named("Sequence");
    api.add(Method.hook("keyTable").returns(Types.named("Container")).body(holes, "return table;"));
    api.add(
        Method.hook("spanAt")
            .ints("slot")
            .returns(TypeName.LONG)
            .body(holes, "return table.spans[slot];"));
    api.add(
        Method.hook("setSpan")
            .ints("slot")
            .param(TypeName.LONG, "span", "")
            .body(holes, "table.spans[slot] = span;"));
    api.add(Method.hook("pool").returns(sequence).body(holes, "return pool;"));
    api.add(
        Method.hook("setPool")
            .param(sequence, "pool", "")
            .body(holes, "this.pool = ($Group:T) pool;"));
    api.add(Method.hook("newGroup").returns(sequence).body(holes, "return new $Group:T();"));
    api.add(
        Method.hook("copySlots")
            .param(sequence, "source", "")
            .ints("from")
            .param(sequence, "target", "")
            .ints("to", "count")
            .body(
                multimap.values.layout.columns().stream()
                    .map(column -> copy(holes, column))
                    .collect(CodeBlock.joining(""))));
    api.add(
        Method.hook("addFromSlot")
            .param(sequence, "target", "")
            .param(sequence, "source", "")
            .ints("slot")
            .returns(TypeName.BOOLEAN)
            .body(
                holes.with(
                    "held", CodeBlock.join(multimap.values.key.wordsAt("group.", "slot"), ",$W")),
                """
                $Group:T group = ($Group:T) source;
                return (($Group:T) target).addLast($held:L);
                """));
    if (!api.spec.typeVariables().isEmpty()) {
      api.members.suppress("unchecked", "UnusedTypeParameter");
    }
  }

  private static CodeBlock copy(Template holes, Column column) {
    return holes
        .with("array", column.name())
        .with("from", column.scaled("from"))
        .with("to", column.scaled("to"))
        .with("count", column.scaled("count"))
        .lines(
            "$System:T.arraycopy((($Group:T) source).$array:L, $from:L,$W(($Group:T) target).$array:L, $to:L, $count:L);");
  }
}
