package dev.snug.processor.api.multi;

import com.palantir.javapoet.CodeBlock;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.Construction;
import dev.snug.processor.api.Serialization;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;

/** Java serialisation of a multimap, in which an entry is a key, a count and so many values. */
public final class MultimapSerialization {
  private MultimapSerialization() {}

  public static void declare(Multimap multimap) {
    Serialization.declare(multimap.api, " ->> ", () -> write(multimap), () -> read(multimap));
  }

  /** Adds to one of the nested containers a method that writes a slot. */
  private static void declareWriteSlot(Api part) {
    part.add(
        Method.ofPrivate("writeSlot", "Writes the " + part.noun + " in a slot.")
            .param(Types.named("EntryWriter"), "out", "where to")
            .params(Param.ofInt("slot", "the slot"))
            .declares("IOException", "if the stream fails")
            .body(part.key.write("slot")));
  }

  private static Method write(Multimap multimap) {
    declareWriteSlot(multimap.keys);
    declareWriteSlot(multimap.values);
    Template holes =
        multimap.holes.with(
            "writeOrder",
            multimap.holes.lines(
                multimap.api.hasComparator() ? "out.writeObject(table.comparator);" : ""));
    CodeBlock values =
        PairTraversal.eachValue(holes, "group.writeSlot(out, at);\ncheckUnchanged(expected);");
    return Serialization.startWrite()
        .body(
            holes.with(
                "loop",
                PairTraversal.eachKey(
                    multimap,
                    holes.with("values", values),
                    """
                    table.writeSlot(out, slot);
                    checkUnchanged(expected);
                    out.writeInt(countOf(span));
                    $values:L
                    """)),
            """
            stream.defaultWriteObject();
            long expected = changes();
            $EntryWriter:T out = new $EntryWriter:T(stream, SHAPE, keyCount());
            $writeOrder:L
            $loop:L
            out.finish();
            """);
  }

  private static Method read(Multimap multimap) {
    Api api = multimap.api;
    // In a cyclic graph, the user's code may run before the fields that it uses have been read.
    boolean defers =
        api.key.mayChangeHashInCopy()
            || (api.isSorted() && api.key.runsUserCode(false))
            || (multimap.isDistinct() && api.value().mayChangeHashInCopy());
    Template holes =
        multimap
            .holes
            .with("put", api.boxedPut(""))
            .with("readKey", api.key.read())
            .with("readValue", api.value().read())
            .with("Pending", Types.generic("PendingPairs", api.key.boxed(), api.value().boxed()))
            .with(
                "readOrder",
                api.hasComparator()
                    ? CodeBlock.of(
                        "table.comparator = $L;\n",
                        Types.cast(Construction.comparatorType(api), "in.readObject()"))
                    : "");
    return Serialization.startRead()
        .body(
            holes
                .with(
                    "start",
                    holes.lines(
                        defers
                            ? "$Pending:T pending = new $PendingPairs:T<>(this, asMap(), $put:L);"
                            : ""))
                .with("add", defers ? "pending.add(key, value)" : "checkAdded(put(key, value))")
                .with("pending", defers ? "pending" : ""),
            """
            table = $newTable:L();
            pool = $newGroup:L();
            stream.defaultReadObject();
            $EntryReader:T in = new $EntryReader:T(stream, SHAPE, this);
            try {
              $readOrder:L
              $start:L
              while (in.next()) {
                $K:T key = $readKey:L;
                for (int left = in.readInt(); left > 0; left--) {
                  $V:T value = $readValue:L;
                  $add:L;
                }
              }
              in.finish($pending:L);
            } catch ($RuntimeException:T e) {
              throw in.invalid(e);
            }
            """);
  }
}
