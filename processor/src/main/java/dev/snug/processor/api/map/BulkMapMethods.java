package dev.snug.processor.api.map;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.BulkRemoval;
import dev.snug.processor.api.Callback;
import dev.snug.processor.api.Construction;
import dev.snug.processor.api.Traversal;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.storage.Storage;
import java.util.List;

/** A map's operations on many entries at once. */
public final class BulkMapMethods {
  private BulkMapMethods() {}

  public static void declare(Api api) {
    Storage value = api.value();
    Template holes =
        api.holes.with("copyValue", value.store("", "slot", value.wordsAt("other.", "from")));
    api.add(
        Method.ofPublic("putAll", "Puts every entry of another map.")
            .param(api.self, "other", "the other map")
            .body(
                api.layout.batch(
                    "other.size",
                    api.loopOverOther(
                        holes,
                        """
                        int slot = $findOther:L;
                        if (slot < 0) {
                          slot = $insertOther:L;
                        }
                        $copyValue:L
                        """,
                        false))));
    TypeName entry =
        Types.applied(
            Types.named("Map").nestedClass("Entry"),
            List.of(Types.producer(api.key.boxed()), Types.producer(value.boxed())));
    api.add(
        Method.ofPublic("putAll", "Puts every entry of a {@code java.util} map.")
            .param(Construction.javaUtilSource(api), "source", "the other map")
            .body(
                api.layout.batch(
                    "source.size()",
                    holes
                        .with("Entry", entry)
                        .with("put", api.writeInBatch())
                        .lines(
                            """
                            for ($Entry:T entry : source.entrySet()) {
                              $K:T key = entry.getKey();
                              $V:T value = entry.getValue();
                              $put:L
                            }
                            """))));
    mergeAll(api, holes);
    BulkRemoval.declare(api);
    Traversal.declareToArray(api, "keys", api.key);
    Traversal.declareToArray(api, "values", value);
  }

  private static void mergeAll(Api api, Template shared) {
    Storage value = api.value();
    Callback merge = MapMethods.mergeFunction(api);
    Template holes =
        merge
            .in(shared)
            .with("given", value.load("other.", "from"))
            .with("flush", api.layout.flushBatch())
            .with("findOther", api.findHeld("other.", "from"));
    String combine =
        api.hasPrimitiveValues()
            ? """
            int expected = modCount();
            $V:T value = $call:L($valueAt:L, $given:L);
            checkUnchanged(expected);
            $storeValue:L
            """
            : """
            int expected = modCount();
            $V:T held = $valueAt:L;
            $V:T given = $given:L;
            $V:T value = held == null ? given : given == null ? held : $call:L(held, given);
            checkUnchanged(expected);
            other.checkUnchanged(otherCount);
            if (value != null) {
              $takeValue:L
              $storeValue:L
            } else if (held != null) {
              $flush:L
              deleteSlot($findOther:L);
            }
            """;
    // Keys that are distinct there may be the same here, and then the second must find the first.
    String unalike =
        """
        if (other.comparator != comparator) {
          $flush:L
        }
        """;
    CodeBlock loop =
        api.loopOverOther(
            holes
                .with("combine", holes.lines(combine))
                .with("flushIfUnalike", holes.lines(api.hasComparator() ? unalike : "")),
            """
            int slot = $findOther:L;
            if (slot < 0) {
              slot = $insertOther:L;
              $copyValue:L
              $flushIfUnalike:L
            } else {
              $combine:L
            }
            """,
            true);
    String nulls = " The function is not given null, and a null result removes the key.";
    api.add(
        Method.ofPublic(
                "mergeAll",
                "Puts every entry of another map, combining the values of keys that both have."
                    + (api.hasPrimitiveValues() ? "" : nulls))
            .params(new Param(api.self, "other", "the other map"), merge.param())
            .body(
                holes
                    .with("copyIfSelf", api.hasPrimitiveValues() ? "" : api.copyOtherIfSelf())
                    .with("loop", api.layout.batch("other.size", loop)),
                """
                $requireCallback:L
                $copyIfSelf:L
                $loop:L
                """));
  }
}
