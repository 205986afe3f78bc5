package dev.snug.processor.api.sequence;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.BulkRemoval;
import dev.snug.processor.api.Construction;
import dev.snug.processor.api.SetMethods;
import dev.snug.processor.api.Traversal;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.storage.Role;
import java.util.List;

/** What a list, a deque and a priority queue all have. */
public final class ElementMethods {
  private ElementMethods() {}

  public static void declare(Api api) {
    api.add(
        Method.ofPublic(
                "add",
                api.spec.order().compares() ? "Adds an element." : "Adds an element at the end.")
            .params(api.keyParam())
            .returns(TypeName.BOOLEAN, "true")
            .body(
                api.holes,
                """
            $takeKey:L
            $insert:L;
            return true;
            """));
    Param other = new Param(api.self, "other", "the other " + api.kind);
    addAll(api, other);
    removeWhere(api, other);
    SetMethods.containsAll(api, other);
    Traversal.declareToArray(api, "toArray", api.key);
    api.addQuery(SequenceMethods.orDefault(api, "first"));
  }

  /** Starts a method that needs an element, and gives one. */
  static Method atEnd(Api api, String name, String summary) {
    return Method.ofPublic(name, summary)
        .returns(api.key.type(), "the element")
        .failsWith("NoSuchElementException", "if the " + api.kind + " is empty");
  }

  /** A method that gives the element in a slot. */
  static Method reading(Api api, String end, String slot) {
    return atEnd(api, end, "Returns the " + end + " element.")
        .body(
            api.holes.with("slot", slot),
            """
            checkNotEmpty();
            int slot = $slot:L;
            return $keyAt:L;
            """);
  }

  /** A method that also removes it, by a statement. */
  static Method removing(Api api, String end, String slot, String delete) {
    return atEnd(api, "remove" + Role.title(end), "Removes the " + end + " element.")
        .body(
            api.holes.with("slot", slot).with("delete", delete),
            """
            checkNotEmpty();
            int slot = $slot:L;
            $K:T element = $keyAt:L;
            $delete:L;
            return element;
            """);
  }

  private static Method adding(String what, Param source) {
    return Method.ofPublic("addAll", "Adds the elements of " + what + ".")
        .params(source)
        .returns(TypeName.BOOLEAN, "whether there were any");
  }

  private static void addAll(Api api, Param other) {
    Template holes =
        api.holes
            .withLazy("copyIfSelf", api::copyOtherIfSelf)
            .withLazy("loop", () -> api.loopOverOther(api.holes, "$insertOther:L;", false));
    api.add(
        adding("another " + api.kind, other)
            .body(
                holes,
                api.isList()
                    ? "return addAllAt(size, other);"
                    : """
          $copyIfSelf:L
          makeRoom(other.size);
          $loop:L
          return other.size != 0;
          """));
    api.add(
        adding("an array", BulkRemoval.array(api))
            .body(
                holes,
                api.isList()
                    ? "return addAll(source, 0, source.length);"
                    : """
          makeRoom(source.length);
          for ($K:T element : source) {
            add(element);
          }
          return source.length != 0;
          """));
    api.add(
        adding(
                "a collection",
                new Param(Construction.javaUtilSource(api), "source", "the elements"))
            .body(
                holes
                    .with("cast", Types.cast(api.key.boxed(), "element"))
                    .with("as", api.members.widening("add", api.key.type().withoutAnnotations())),
                """
            // A copy, since the source may be a view of this.
            $Object:T[] all = source.toArray();
            makeRoom(all.length);
            for ($Object:T element : all) {
              add($as:L$cast:L);
            }
            return all.length != 0;
            """));
  }

  private static void removeWhere(Api api, Param other) {
    Param present =
        new Param(TypeName.BOOLEAN, "present", "whether to remove those that it has, or the rest");
    Param collection = BulkRemoval.anyCollection(api);
    api.members.helper(
        "removeWhere",
        () ->
            BulkRemoval.changing(
                api,
                Method.ofPrivate(
                        "removeWhere", "Looks each element up in another " + api.kind + ".")
                    .params(other, present),
                CodeBlock.of(
                    "$L$L", api.members.checkNotNull("other", "other"), api.copyOtherIfSelf()),
                "size",
                api.layout.removeWhere(
                    CodeBlock.of("(other.$L >= 0) == present", api.findHeld("", "slot")))));
    String removeWhereIn = api.members.privateName("removeWhereIn");
    api.members.helper(
        removeWhereIn,
        () ->
            BulkRemoval.changing(
                api,
                Method.ofPrivate(removeWhereIn, "Asks a collection about each element.")
                    .params(collection, present),
                api.members.checkNotNull("source", "source"),
                "size",
                api.layout.removeWhere(
                    api.holes.expression("source.contains($keyAt:L) == present"))));
    for (boolean remove : List.of(true, false)) {
      String name = remove ? "removeAll" : "retainAll";
      String summary = (remove ? "Removes" : "Keeps only") + " the elements that are in ";
      Template holes = api.holes.with("present", remove).with("removeWhereIn", removeWhereIn);
      List.of(
              Method.ofPublic(name, summary + "another " + api.kind + ".")
                  .params(other)
                  .body(holes, "return removeWhere(other, $present:L);"),
              Method.ofPublic(name, summary + "an array.")
                  .params(BulkRemoval.array(api))
                  .body(
                      holes,
                      api.key.type().isPrimitive()
                          ? "return removeWhere(of(source), $present:L);"
                          : "return $removeWhereIn:L($Arrays:T.asList(source), $present:L);"),
              Method.ofPublic(name, summary + "a collection.")
                  .params(collection)
                  .body(holes, "return $removeWhereIn:L(source, $present:L);"))
          .forEach(
              method ->
                  api.add(
                      method.returns(TypeName.BOOLEAN, "whether the " + api.kind + " changed")));
    }
  }
}
