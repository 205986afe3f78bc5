package dev.snug.processor.api.multi;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.SnapshotMethods;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.storage.SnapshotForm;

/** A multimap's snapshot is two: one of its keys with their counts, and one of all its values. */
public final class MultimapSnapshots {
  private MultimapSnapshots() {}

  public static void declare(Multimap multimap) {
    Api api = multimap.api;
    SnapshotMethods methods = new SnapshotMethods(api);
    if (methods.whyAbsent().isPresent()) {
      return;
    }
    SnapshotForm values = new SnapshotForm(api.value(), multimap.values.spec.key(), "group.");
    Template holes =
        multimap
            .holes
            .with("writeKeys", api.members.privateName("writeKeys"))
            .with("writeValues", api.members.privateName("writeValues"))
            .with("readValues", api.members.privateName("readValues"));
    multimap.addHelper(writeKeys(multimap));
    multimap.addHelper(writeValues(multimap, values));
    api.addQuery(
        SnapshotMethods.startWriteTo()
            .body(
                holes,
                """
                long expected = changes();
                $writeKeys:L(out, expected);
                $writeValues:L(out, expected);
                """));
    declareReadKeys(multimap.keys);
    multimap.addHelper(readValues(multimap, values));
    methods.declareReadFrom(
        defaults ->
            holes
                .with("defaults", defaults)
                .lines(
                    """
                    $Loading:T.fill(this, loading -> {
                      table.readKeys(in, loading);
                      $readValues:L(in, loading, $defaults:L);
                    });
                    """));
  }

  private static Method writer(Multimap multimap, String name, String what) {
    return multimap
        .helper(name, "Writes the snapshot of " + what + ".")
        .param(Types.named("OutputStream"), "out", "the stream")
        .param(TypeName.LONG, "expected", "the count of changes, which the stream must leave alone")
        .declares("IOException", "if the stream fails");
  }

  private static Template columns(Api api, Template holes, SnapshotForm form) {
    return holes.with("columns", form.declare(api.nulls)).with("count", form.columns());
  }

  private static Method writeKeys(Multimap multimap) {
    SnapshotForm keys = new SnapshotForm(multimap.api.key, multimap.api.spec.key(), "table.");
    Template holes =
        columns(multimap.api, multimap.holes, keys)
            .with("count", keys.columns() + 1)
            .with("fillRow", keys.write("slot"));
    return writer(multimap, "writeKeys", "the keys and their counts")
        .body(
            holes.with(
                "loop",
                PairTraversal.eachKey(
                    multimap,
                    holes,
                    """
                    int row = snapshot.nextRow();
                    checkUnchanged(expected);
                    $fillRow:L
                    counts[row] = countOf(span);
                    """)),
            """
            $SnapshotWriter:T snapshot = new $SnapshotWriter:T(out, keyCount(), $count:L);
            $columns:L
            int[] counts = snapshot.ints("count");
            $loop:L
            snapshot.finish();
            checkUnchanged(expected);
            """);
  }

  private static Method writeValues(Multimap multimap, SnapshotForm values) {
    Template holes =
        columns(multimap.api, multimap.holes, values).with("fillRow", values.write("at"));
    CodeBlock rows =
        PairTraversal.eachValue(
            holes,
            """
            int row = snapshot.nextRow();
            checkUnchanged(expected);
            $fillRow:L
            """);
    return writer(multimap, "writeValues", "the values, key by key")
        .body(
            holes.with(
                "loop", PairTraversal.eachKey(multimap, holes.with("rows", rows), "$rows:L")),
            """
            $SnapshotWriter:T snapshot = new $SnapshotWriter:T(out, size(), $count:L);
            $columns:L
            $loop:L
            snapshot.finish();
            checkUnchanged(expected);
            """);
  }

  private static void declareReadKeys(Api keys) {
    keys.add(
        keys.putter(
            "putSpan", "Stores a key with its span.", keys.layout.insert(keys.slots.keyWords())));
    CodeBlock columns = new SnapshotForm(keys.key, keys.spec.key(), "").declare(keys.nulls);
    keys.add(
        Method.ofPrivate("readKeys", "Reads the snapshot of the keys and their counts.")
            .params(SnapshotMethods.IN)
            .param(Types.named("Loading"), "loading", "what plans their spans")
            .declares("IOException", "if that fails")
            .body(
                new SnapshotMethods(keys)
                    .read(
                        keys.holes
                            .with(
                                "columns",
                                CodeBlock.of(
                                    "$Lint[] counts = snapshot.ints($S);\n", columns, "count"))
                            .with("defaults", "null")
                            .with(
                                "value", CodeBlock.of("long value = loading.plan(counts[row]);\n"))
                            .with("add", CodeBlock.of("putSpan(key, value);\n")))));
  }

  private static Method readValues(Multimap multimap, SnapshotForm values) {
    Api api = multimap.api;
    Template holes =
        columns(api, multimap.holes, values)
            .with("readValue", values.read())
            .with("store", api.value().store("pool.", "at", multimap.values.slots.keyWords()));
    return multimap
        .helper("readValues", "Reads the snapshot of the values.")
        .params(SnapshotMethods.IN)
        .param(Types.named("Loading"), "loading", "what knows where they go")
        .param(
            api.nulls.nullable(ArrayTypeName.of(Types.OBJECT)),
            "defaults",
            "a value for each of a record's columns, or null")
        .declares("IOException", "if that fails")
        .body(
            holes.with(
                "refuseRepeat",
                holes.lines(
                    multimap.isDistinct()
                        ? "checkAdded(pool.findInBlock(span, $value:L) < 0);"
                        : "")),
            """
            $SnapshotReader:T snapshot = new $SnapshotReader:T(in, pool);
            $columns:L
            snapshot.readValues(loading.values(), defaults, rows -> {
              for (int row = 0; row < rows; row++) {
                $V:T value = $readValue:L;
                $takeValue:L
                long span = loading.next();
                if (span >= 0) {
                  $refuseRepeat:L
                  int at = $Spans:T.end(span);
                  $store:L
                } else {
                  checkAdded($groupOf:L(span).addLast($value:L));
                }
              }
            });
            """);
  }
}
