package dev.snug.processor.api;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.storage.ReferenceStorage;
import java.util.Optional;

/** A set's insertions, and its operations with other sets, arrays and collections. */
public final class SetMethods {
  private SetMethods() {}

  public static void declare(Api api) {
    Optional<CodeBlock> findOrInsert = api.layout.findOrInsert(api.slots.keyWords());
    api.add(
        Method.ofPublic("add", "Adds an element, unless it is present.")
            .params(api.keyParam())
            .returns(TypeName.BOOLEAN, "whether it was absent")
            .body(
                api.holes.withLazy("findOrInsert", findOrInsert::orElseThrow),
                findOrInsert.isPresent()
                    ? """
                $takeKey:L
                int oldSize = size;
                $findOrInsert:L;
                return size != oldSize;
                """
                    : """
                $takeKey:L
                int slot = $find:L;
                if (slot >= 0) {
                  return false;
                }
                $insert:L;
                return true;
                """));
    if (api.key instanceof ReferenceStorage) {
      api.add(
          Method.ofPublic(
                  "intern", "Returns the set's own instance of an element, adding it if absent.")
              .params(api.keyParam())
              .returns(api.key.type(), "the equal element that was present, or else this one")
              .body(
                  api.holes,
                  """
                  $takeKey:L
                  int slot = $find:L;
                  if (slot < 0) {
                    slot = $insert:L;
                  }
                  return $keyAt:L;
                  """));
    }
    Param other = new Param(api.self, "other", "the other set");
    addAll(api, other);
    removeAll(api, other);
    retainAll(api, other);
    containsAll(api, other);
    Traversal.declareToArray(api, "toArray", api.key);
  }

  private static void addAll(Api api, Param other) {
    api.add(
        BulkRemoval.changing(
            api,
            Method.ofPublic("addAll", "Adds the elements of another set.").params(other),
            "other.size",
            api.loopOverOther(
                api.holes,
                """
                int slot = $findOther:L;
                if (slot < 0) {
                  $insertOther:L;
                }
                """,
                false)));
    CodeBlock addEach =
        api.holes
            .with("add", api.writeInBatch())
            .lines(
                """
                for ($K:T element : source) {
                  $add:L
                }
                """);
    api.add(
        BulkRemoval.changing(
            api,
            Method.ofPublic("addAll", "Adds the elements of an array.")
                .params(BulkRemoval.array(api)),
            "source.length",
            addEach));
    api.add(
        BulkRemoval.changing(
            api,
            Method.ofPublic("addAll", "Adds the elements of a collection.")
                .param(Construction.javaUtilSource(api), "source", "the elements"),
            "source.size()",
            addEach));
  }

  private static void removeAll(Api api, Param other) {
    api.add(
        BulkRemoval.changing(
            api,
            Method.ofPublic("removeAll", "Removes the elements that are in another set.")
                .params(other),
            api.holes
                .with("copyIfSelf", api.copyOtherIfSelf())
                .with("alike", api.hasComparator() ? " && other.comparator == comparator" : "")
                .lines(
                    """
                    $copyIfSelf:L
                    if (other.size > size$alike:L) {
                      return removeWhere(other, true);
                    }
                    """),
            "other.size",
            api.loopOverOther(
                api.holes,
                """
                int slot = $findOther:L;
                if (slot >= 0) {
                  $discard:L
                }
                """,
                false)));
    BulkRemoval.declare(api);
  }

  private static void retainAll(Api api, Param other) {
    String summary = "Keeps only the elements that are in ";
    api.members.helper(
        "removeWhere",
        () ->
            BulkRemoval.changing(
                api,
                Method.ofPrivate("removeWhere", "Looks each element up in another set.")
                    .params(other)
                    .param(
                        TypeName.BOOLEAN,
                        "present",
                        "whether to remove those that it has, or the rest"),
                "size",
                api.layout.removeWhere(
                    CodeBlock.of("(other.$L >= 0) == present", api.findHeld("", "slot")))));
    api.add(
        Method.ofPublic("retainAll", summary + "another set.")
            .params(other)
            .returns(TypeName.BOOLEAN, "whether the set changed")
            .body(
                api.holes,
                """
                checkNotNull($asObject:Lother, "other");
                return removeWhere(other, false);
                """));
    api.add(
        Method.ofPublic("retainAll", summary + "an array.")
            .params(BulkRemoval.array(api))
            .returns(TypeName.BOOLEAN, "whether the set changed")
            .body(
                api.holes
                    .with("order", api.hasComparator() ? "comparator" : "")
                    .with("Array", BulkRemoval.array(api).type()),
                """
                $Array:T kept = source.clone();
                int count = 0;
                for ($K:T element : source) {
                  if (contains(element)) {
                    kept[count++] = element;
                  }
                }
                $X:T other = $newX:L($order:L);
                other.addAll($Arrays:T.copyOf(kept, count));
                return retainAll(other);
                """));
    api.add(
        BulkRemoval.changing(
            api,
            Method.ofPublic(
                    "retainAll", "Keeps only the elements that a collection says it contains.")
                .params(BulkRemoval.anyCollection(api)),
            api.members.checkNotNull("source", "source"),
            "size",
            api.layout.removeWhere(api.holes.expression("!source.contains($keyAt:L)"))));
  }

  public static void containsAll(Api api, Param other) {
    Template holes = api.holes.with("lookupObject", api.lookupObject("object"));
    containsAll(
        api,
        other,
        "another " + api.kind,
        api.loopOverOther(
            holes,
            """
            if ($findOther:L < 0) {
              return false;
            }
            """,
            false));
    containsAll(
        api,
        BulkRemoval.array(api),
        "an array",
        holes.lines(
            """
            for ($K:T element : source) {
              if ($lookup:L < 0) {
                return false;
              }
            }
            """));
    containsAll(
        api,
        BulkRemoval.anyCollection(api),
        "a collection",
        holes.lines(
            """
            for ($Object:T object : source) {
              if ($lookupObject:L < 0) {
                return false;
              }
            }
            """));
  }

  private static void containsAll(Api api, Param source, String what, CodeBlock search) {
    api.addQuery(
        Method.ofPublic("containsAll", "Tells whether every element of " + what + " is present.")
            .params(source)
            .returns(TypeName.BOOLEAN, "whether all are")
            .body(CodeBlock.of("$Lreturn true;\n", search)));
  }
}
