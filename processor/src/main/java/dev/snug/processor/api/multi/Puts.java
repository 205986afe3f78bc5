package dev.snug.processor.api.multi;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.Unboxed;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.storage.Storage;
import java.util.List;

/** The methods that add pairs. */
public final class Puts {
  private Puts() {}

  public static void declare(Multimap multimap) {
    Api api = multimap.api;
    api.add(
        start(multimap, List.of(api.keyParam()))
            .body(
                multimap.holes.with(
                    "rest",
                    body(
                        multimap,
                        multimap.holes.expression("$find:L"),
                        multimap.holes.expression("$insert:L"))),
                """
                $takeKey:L
                $rest:L
                """));
    multimap.addHelper(putInSlot(multimap));
    putAll(multimap);
  }

  /** Starts the declaration of {@code put}, for a key in any form. */
  static Method start(Multimap multimap, List<Param> key) {
    return Method.ofPublic(
            "put",
            "Adds a value after a key's others"
                + (multimap.isDistinct() ? ", unless it is among them." : "."))
        .params(key)
        .params(multimap.api.valueParam())
        .returns(TypeName.BOOLEAN, multimap.isDistinct() ? "whether the pair was absent" : "true");
  }

  /** Statements that put {@code value} under the key which two expressions find and insert. */
  static CodeBlock body(Multimap multimap, CodeBlock find, CodeBlock insert) {
    CodeBlock search = CodeBlock.of("int slot = $L;\n", find);
    return multimap
        .holes
        .with("search", Multimap.guarded(multimap.api.key.runsUserCode(true), search))
        .with("insert", insert)
        .lines(
            """
            $takeValue:L
            checkNotFull();
            $search:L
            if (slot < 0) {
              reserveBlock();
              slot = $insert:L;
              table.spans[slot] = 0;
            }
            return $putInSlot:L(slot, $value:L);
            """);
  }

  private static Method putInSlot(Multimap multimap) {
    Storage value = multimap.api.value();
    Template holes =
        multimap
            .holes
            .with("store", value.store("pool.", "at", multimap.values.slots.keyWords()))
            .with("refuseRepeat", multimap.isDistinct() ? refuseRepeat(multimap) : "")
            .with("addToGroup", multimap.holes.lines(addToGroup(multimap)));
    return multimap
        .helper("putInSlot", "Adds a value to a key that is in the table.")
        .params(Param.ofInt("slot", "its slot"))
        .params(multimap.values.slots.keyParams())
        .returns(TypeName.BOOLEAN, "whether it did")
        .body(
            holes,
            """
            long span = table.spans[slot];
            $refuseRepeat:L
            if ($Spans:T.isFull(span)) {
              span = grow(slot, span);
            }
            if (span >= 0) {
              int at = $Spans:T.end(span);
              $store:L
              table.spans[slot] = span + 1;
            } else {
              $addToGroup:L
            }
            countPut();
            return true;
            """);
  }

  private static CodeBlock refuseRepeat(Multimap multimap) {
    CodeBlock scan =
        multimap.holes.lines("boolean repeats = pool.findInBlock(span, $value:L) >= 0;");
    return multimap
        .holes
        .with("scan", Multimap.guarded(multimap.api.value().runsUserCode(false), scan))
        .lines(
            """
            if (span >= 0) {
              $scan:L
              if (repeats) {
                return false;
              }
            }
            """);
  }

  private static String addToGroup(Multimap multimap) {
    if (!multimap.isDistinct()) {
      return "$groupOf:L(span).addLast($value:L);";
    }
    return multimap.api.value().runsUserCode(false)
        ? """
        $Group:T group = $groupOf:L(span);
        long expected = changes();
        if (!group.addLast($value:L)) {
          return false;
        }
        super.checkUnchanged(expected, group);
        """
        : """
        if (!$groupOf:L(span).addLast($value:L)) {
          return false;
        }
        """;
  }

  private static void putAll(Multimap multimap) {
    Api api = multimap.api;
    Storage value = api.value();
    Template holes = multimap.holes.with("Boxed", value.boxed());
    String each =
        """
        int oldSize = size();
        for ($V:T value : values) {
          put(key, value);
        }
        return size() != oldSize;
        """;
    api.add(putAll(api, ArrayTypeName.of(value.type()), "values").body(holes, each));
    Unboxed.prefix(value)
        .ifPresent(
            prefix ->
                api.add(
                    putAll(api, Types.named(prefix + "Collection"), "values")
                        .body(holes, "return putAll(key, values.toArray());")));
    api.add(
        putAll(api, Types.generic("Iterable", Types.producer(value.boxed())), "source")
            .body(
                holes,
                """
                // The source may be a view of this multimap.
                $List:T<$Boxed:T> values = new $ArrayList:T<>();
                for ($Boxed:T value : source) {
                  values.add(value);
                }
                """
                    + each));
    api.add(
        Method.ofPublic("putAll", "Puts every pair of another multimap.")
            .param(api.self, "other", "that multimap, which may be this one")
            .returns(TypeName.BOOLEAN, "whether this one changed")
            .body(
                holes
                    .with("copyIfSelf", api.copyOtherIfSelf())
                    .with("Action", PairTraversal.pairAction(api).param().type()),
                """
                $copyIfSelf:L
                int oldSize = size();
                other.forEach(($Action:T) this::put);
                return size() != oldSize;
                """));
  }

  private static Method putAll(Api api, TypeName type, String name) {
    return Method.ofPublic("putAll", "Puts some values under a key, in their order.")
        .params(api.keyParam())
        .param(type, name, "the values")
        .returns(TypeName.BOOLEAN, "whether the multimap changed");
  }
}
