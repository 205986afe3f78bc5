package dev.snug.processor.api;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.model.FlatRecord;
import dev.snug.processor.storage.SnapshotForm;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** {@code writeTo} and {@code readFrom}, through the runtime's package {@code snapshot}. */
public final class SnapshotMethods {
  public static final Param IN =
      new Param(
          Types.named("InputStream"), "in", "the stream, which is left just after the snapshot");

  private final Api api;

  /** That of the key or the element, and then that of a map's value. */
  private final List<SnapshotForm> forms = new ArrayList<>();

  public SnapshotMethods(Api api) {
    this.api = api;
    forms.add(new SnapshotForm(api.key, api.spec.key(), ""));
    if (api.spec.value() != null) {
      forms.add(new SnapshotForm(api.value(), api.spec.value(), ""));
    }
  }

  /** Javadoc for the class, if it cannot have these methods. */
  public Optional<String> whyAbsent() {
    return forms.stream()
        .flatMap(form -> form.obstacle().stream())
        .findFirst()
        .map(
            obstacle ->
                "It has no {@code writeTo} or {@code readFrom}. A snapshot holds only primitives,"
                    + " enums, strings and flat types, and so not "
                    + obstacle
                    + ".");
  }

  public void declare() {
    if (whyAbsent().isPresent()) {
      return;
    }
    api.addQuery(writeTo());
    declareReadFrom(this::read);
  }

  /**
   * Declares {@code readFrom}, with defaults too where they apply.
   *
   * @param body takes an expression for the defaults
   */
  public void declareReadFrom(Function<String, CodeBlock> body) {
    Method plain = readFrom("");
    if (!api.members.admits(plain)) {
      return;
    }
    SnapshotForm last = forms.get(forms.size() - 1);
    if ((api.isMap() || api.allowsDuplicates())
        && last.type() instanceof FlatRecord flat
        && flat.form() != FlatRecord.Form.JDK_VALUE) {
      declareWithDefaults(plain, last, body.apply("defaults"));
    } else {
      api.add(plain.body(body.apply("null")));
    }
  }

  private Template holes() {
    return api.holes.with(
        "columns",
        forms.stream().map(form -> form.declare(api.nulls)).collect(CodeBlock.joining("")));
  }

  private Method writeTo() {
    Template holes =
        holes()
            .with("count", forms.stream().mapToInt(SnapshotForm::columns).sum())
            .with(
                "fillRow",
                forms.stream().map(form -> form.write("slot")).collect(CodeBlock.joining("")));
    return startWriteTo()
        .body(
            holes.with("loop", fillRows(holes)),
            """
            int expected = modCount();
            $SnapshotWriter:T snapshot = new $SnapshotWriter:T(out, size, $count:L);
            $columns:L
            $loop:L
            snapshot.finish();
            checkUnchanged(expected);
            """);
  }

  /** Starts the declaration of {@code writeTo}. */
  public static Method startWriteTo() {
    return Method.ofPublic(
            "writeTo",
            "Writes a snapshot of the entries, for {@code readFrom}. This counts as a read.")
        .addition()
        .param(
            Types.named("OutputStream"),
            "out",
            "the stream, which needs no buffer, and is neither flushed nor closed")
        .declares("IOException", "if the stream fails");
  }

  private CodeBlock fillRows(Template holes) {
    if (api.layout.countsSlots()) {
      // An inner loop with no call in it is nearly twice as quick.
      return holes.lines(
          """
          for (int slot = 0; slot < size; ) {
            int rows = snapshot.nextRows(size - slot);
            checkUnchanged(expected);
            for (int row = 0; row < rows; row++, slot++) {
              $fillRow:L
            }
          }
          """);
    }
    return api.loop(
        holes,
        """
        int row = snapshot.nextRow();
        checkUnchanged(expected);
        $fillRow:L
        """);
  }

  private Method readFrom(String more) {
    return Method.ofPublic(
            "readFrom",
            "Fills this empty %s from a snapshot, or fails and leaves it empty.%s"
                .formatted(api.kind, more))
        .addition()
        .params(IN)
        .declares("IOException", "if the stream fails, or the snapshot is damaged or does not fit")
        .failsWith("IllegalStateException", "if the " + api.kind + " is not empty");
  }

  private void declareWithDefaults(Method plain, SnapshotForm record, CodeBlock body) {
    String helper = api.members.privateName("readSnapshot");
    Template holes =
        api.holes
            .with("read", helper)
            .with("refuse", record.storage().refuse("defaults"))
            .with("cells", record.cellsOf("defaults"));
    api.add(plain.body(holes, "$read:L(in, null);"));
    api.add(
        readFrom(" Components that the snapshot lacks come from a given record.")
            .param(record.storage().type(), "defaults", "that record")
            .body(
                holes,
                """
                $refuse:L
                $read:L(in, new $Object:T[] {$cells:L});
                """));
    api.members.helper(
        helper,
        () ->
            Method.ofPrivate(helper, "Reads a snapshot.")
                .params(IN)
                .param(
                    api.nulls.nullable(ArrayTypeName.of(Types.OBJECT)),
                    "defaults",
                    "a value for each of the record's columns, or null")
                .declares("IOException", "if that fails")
                .body(body));
  }

  private CodeBlock read(String defaults) {
    return read(
        holes()
            .with("defaults", defaults)
            .with(
                "value",
                api.isMap()
                    ? CodeBlock.of("$T value = $L;\n", api.value().type(), forms.get(1).read())
                    : "")
            .with("add", api.isSorted() ? api.write("append") : api.write()));
  }

  /**
   * Statements that fill the container from the stream {@code in}.
   *
   * @param given has the holes {@code columns}, {@code defaults}, {@code value}, which declares
   *     that of a {@code row}, and {@code add}, which stores an entry
   */
  public CodeBlock read(Template given) {
    boolean packed = api.spec.packStrings();
    Template holes = given.with("reserve", packed ? forms.get(0).reservePacked() : "");
    return holes
        .with("addRow", packed ? addPacked(holes) : addPlain(holes))
        .lines(
            """
            $SnapshotReader:T snapshot = new $SnapshotReader:T(in, this);
            $columns:L
            snapshot.read($defaults:L, rows -> {
              $reserve:L
              for (int row = 0; row < rows; row++) {
                $addRow:L
              }
            });
            """);
  }

  private CodeBlock addPlain(Template holes) {
    return holes
        .with("readKey", forms.get(0).read())
        .lines(
            """
            $K:T $key:L = $readKey:L;
            $value:L
            $add:L
            """);
  }

  private CodeBlock addPacked(Template holes) {
    String insert =
        api.isMap()
            ? """
            $takeValue:L
            int slot = $insertSlice:L(utf8, from, to);
            $storeValue:L
            """
            : "$insertSlice:L(utf8, from, to);";
    return holes
        .with("column", forms.get(0).onlyColumn())
        .with("insertNew", holes.lines(insert))
        .lines(
            """
            byte[] utf8 = $column:L.bytes();
            int from = $column:L.start(row);
            int to = $column:L.start(row + 1);
            $value:L
            if (!$StringSlices:T.isWellFormed(utf8, from, to)) {
              // No slice can hold a lone surrogate.
              $K:T $key:L = $column:L.string(row);
              $add:L
            } else if ($findSlice:L(utf8, from, to) < 0) {
              $insertNew:L
            }
            """);
  }
}
