package dev.snug.processor.api.multi;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.Callback;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.storage.FlatStorage;

/** The methods that remove pairs. */
public final class PairRemovals {
  private PairRemovals() {}

  public static void declare(Multimap multimap) {
    Api api = multimap.api;
    Template holes = multimap.holes;
    api.add(
        Method.ofPublic(
                "remove",
                multimap.isDistinct()
                    ? "Removes a pair, in amortised logarithmic time."
                    : "Removes the first of a key's values that is equal to a given one.")
            .params(api.soughtKey(), api.sought(api.value(), "value"))
            .returns(TypeName.BOOLEAN, "whether there was one")
            .body(
                holes,
                """
                int slot = $lookup:L;
                int at = slot < 0 ? -1 : $slotOfValue:L(table.spans[slot], value);
                if (at >= 0) {
                  deleteValue(slot, at);
                }
                return at >= 0;
                """));
    api.add(
        Method.ofPublic("removeAt", "Removes one of a key's values, by its position among them.")
            .params(api.soughtKey(), Param.ofInt("index", "the position"))
            .returns(api.value().type(), "the value")
            .failsWith(
                "IndexOutOfBoundsException", "unless the index is from 0 to {@code count(key) - 1}")
            .body(
                holes.with(
                    "load",
                    // A record's constructor is the user's code too.
                    holes.lines(
                        api.value() instanceof FlatStorage
                            ? """
                            long expected = changes();
                            $V:T value = $valueAt:L;
                            checkUnchanged(expected);
                            """
                            : "$V:T value = $valueAt:L;")),
                """
                int slot = $lookup:L;
                long span = slot < 0 ? 0 : table.spans[slot];
                int at = slotAt(span, index);
                $Group:T group = $groupOf:L(span);
                $load:L
                deleteValue(slot, at);
                return value;
                """));
    api.add(
        Method.ofPublic("removeAll", "Removes a key with all its values.")
            .params(api.soughtKey())
            .returns(TypeName.INT, "how many it had")
            .body(
                holes,
                """
                int slot = $lookup:L;
                return slot < 0 ? 0 : deleteKey(slot);
                """));
    api.add(removeIf(multimap));
  }

  private static Method removeIf(Multimap multimap) {
    Callback predicate = multimap.api.callbacks.predicate("Entry", multimap.api.entryParams());
    Template holes = predicate.in(multimap.holes);
    CodeBlock test =
        PairTraversal.eachValue(
            holes,
            """
            if ($call:L(key, $valueAt:L)) {
              unwanted.set(index);
            }
            checkUnchanged(expected);
            """);
    return Method.ofPublic("removeIf", "Removes each pair that passes a test.")
        .params(predicate.param())
        .returns(TypeName.BOOLEAN, "whether any did")
        .body(
            holes.with(
                "loop",
                PairTraversal.eachKey(
                    multimap,
                    holes.with("test", test),
                    """
                    long expected = changes();
                    $K:T key = cursor.key();
                    checkUnchanged(expected);
                    $test:L
                    super.deleteValues(cursor, unwanted);
                    unwanted.clear();
                    """)),
            """
            $requireCallback:L
            int oldSize = size();
            $BitSet:T unwanted = new $BitSet:T();
            $loop:L
            return size() != oldSize;
            """);
  }
}
