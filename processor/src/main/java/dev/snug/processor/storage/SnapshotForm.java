package dev.snug.processor.storage;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import dev.snug.processor.code.Nulls;
import dev.snug.processor.code.Types;
import dev.snug.processor.model.FlatEnum;
import dev.snug.processor.model.Primitive;
import dev.snug.processor.model.StoredType;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A key, an element or a value in a snapshot: a column for each of its leaves. The code assumes the
 * variables {@code snapshot} and {@code row}.
 *
 * @param owner the prefix that reaches the container with the slot
 */
public record SnapshotForm(Storage storage, StoredType type, String owner) {
  /** Names the type that a snapshot cannot hold, if there is one. */
  public Optional<String> obstacle() {
    return leaves().stream()
        .filter(leaf -> leaf.isReference() && !FlatReferences.isText(leaf))
        .findFirst()
        .map(
            leaf ->
                "{@code %s}, the type of {@code %s}"
                    .formatted(Types.reifiable(leaf.type().typeName()), nameOf(leaf)));
  }

  public int columns() {
    return leaves().size();
  }

  /** Statements that declare the columns. */
  public CodeBlock declare(Nulls nulls) {
    return each(leaf -> declare(leaf, nulls), "");
  }

  private CodeBlock declare(Leaf leaf, Nulls nulls) {
    String column = variableOf(leaf);
    String name = nameOf(leaf);
    if (storage instanceof PackedStorage) {
      return CodeBlock.of(
          "$T $L = snapshot.packed($S, $L);\n",
          Types.named("PackedColumn"),
          column,
          name,
          arrays());
    }
    CodeBlock made;
    if (leaf.type() instanceof FlatEnum flat) {
      made =
          CodeBlock.of("enums($S, $T.ALL)", name, ((FlatStorage) storage).codec().constants(flat));
    } else {
      Object kind = leaf.type() instanceof Primitive ? leaf.type().typeName() : "string";
      made = CodeBlock.of("$Ls($S)", kind, name);
    }
    return CodeBlock.of(
        "$T $L = snapshot.$L;\n",
        ArrayTypeName.of(
            leaf.isReference() ? nulls.nullable(leaf.type().typeName()) : leaf.type().typeName()),
        column,
        made);
  }

  /** The names of a packed key's two arrays, as arguments. */
  private String arrays() {
    return owner + storage.column().name() + ", " + sideArray();
  }

  private String sideArray() {
    return owner + storage.sideArrays().get(0).name();
  }

  /** A statement that makes room for a block of packed keys. */
  public CodeBlock reservePacked() {
    return CodeBlock.of("$L = $L.withRoom($L);\n", sideArray(), onlyColumn(), arrays());
  }

  /** The variable of a type that has one column. */
  public String onlyColumn() {
    return storage.role().noun() + "Column";
  }

  /** Statements that copy a slot to a row. */
  public CodeBlock write(String slot) {
    if (storage instanceof PackedStorage) {
      return CodeBlock.of("$L.set(row, $L);\n", onlyColumn(), slot);
    }
    return each(leaf -> CodeBlock.of("$L[row] = $L;\n", variableOf(leaf), load(leaf, slot)), "");
  }

  private CodeBlock load(Leaf leaf, String slot) {
    return storage instanceof FlatStorage flat
        ? flat.codec().unpack(leaf.path(), leaf.type(), flat.wordsAt(owner, slot))
        : storage.load(owner, slot);
  }

  /** The thing in a row, unless it is packed. */
  public CodeBlock read() {
    return FlatCodec.assemble(List.of(), type, leaf -> CodeBlock.of("$L[row]", variableOf(leaf)));
  }

  /** What a variable of the type has for each column, as arguments. */
  public CodeBlock cellsOf(String variable) {
    return each(leaf -> Leaf.access(variable, type, leaf.path()), ",$W");
  }

  private List<Leaf> leaves() {
    return Leaf.of(List.of(), type);
  }

  private CodeBlock each(Function<Leaf, CodeBlock> code, String separator) {
    return leaves().stream().map(code).collect(CodeBlock.joining(separator));
  }

  /** The column's name in the snapshot, such as {@code value.position.x}. */
  private String nameOf(Leaf leaf) {
    return storage.role().noun()
        + (leaf.path().isEmpty() ? "" : "." + String.join(".", leaf.path()));
  }

  private String variableOf(Leaf leaf) {
    return onlyColumn() + (columns() == 1 ? "" : leaves().indexOf(leaf));
  }
}
