package dev.snug.processor.storage;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.model.FlatRecord;
import dev.snug.processor.model.Primitive;
import dev.snug.processor.model.StoredType;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Stores a record that a setter has made from the one in a slot: only the setter's own word, unless
 * the record's constructor has altered a component in another.
 *
 * <p>That is asked leaf by leaf, and not of packed words. Where the constructor only assigns, the
 * JIT then finds the same expression on both sides of each comparison, and drops it.
 */
record FlatChanges(FlatStorage storage, StoredType type, FlatCodec codec) {
  /** A longer method would not be inlined, and the record would then have to be allocated. */
  private static final int LEAVES_A_METHOD = 8;

  /** Statements that store the record in a variable, in the {@code slot} of an owner. */
  CodeBlock store(FlatRecord.Component changed, String variable, String owner) {
    List<CodeBlock> words = storage.split(variable);
    Template holes =
        Template.EMPTY
            .with("refuse", storage.mayHoldNull() ? storage.refuse(variable) : "")
            .with("whole", storage.store(owner, "slot", words));
    List<Leaf> ownLeaves = Leaf.of(List.of(changed.name()), changed.type());
    if (words.size() == 1 || ownLeaves.isEmpty()) {
      return holes.lines("$refuse:L\n$whole:L");
    }
    int own = codec.wordOf(ownLeaves.get(0));
    return holes
        .with("keeps", keeps(own, variable, owner))
        .with("cell", storage.cell(owner, "slot", own))
        .with("word", words.get(own))
        .lines(
            """
            $refuse:L
            if ($keeps:L) {
              $cell:L = $word:L;
            } else {
              $whole:L
            }
            """);
  }

  /** Whether the record has what {@code slot} holds, in every word but one. */
  private CodeBlock keeps(int own, String variable, String owner) {
    List<Leaf> leaves = Leaf.of(List.of(), type);
    return IntStream.iterate(0, first -> first < leaves.size(), first -> first + LEAVES_A_METHOD)
        .mapToObj(
            first -> {
              String name =
                  codec
                      .members()
                      .privateName("keeps" + storage.role().title() + (first == 0 ? "" : first));
              List<Leaf> some = leaves.stream().skip(first).limit(LEAVES_A_METHOD).toList();
              codec.members().helper(name, () -> keeping(name, some));
              return CodeBlock.of("$L$L(slot, $L, $L)", owner, name, own, variable);
            })
        .collect(CodeBlock.joining("$W&& "));
  }

  private Method keeping(String name, List<Leaf> leaves) {
    CodeBlock condition =
        leaves.stream()
            .map(leaf -> CodeBlock.of("(own == $L || $L)", codec.wordOf(leaf), isKept(leaf)))
            .collect(CodeBlock.joining("$W&& "));
    return Method.ofPrivate(name, "Compares what a setter has made with what a slot holds.")
        .params(Param.ofInt("slot", "a slot in use"), Param.ofInt("own", "the word to leave out"))
        .param(type.typeName(), "changed", "the new record")
        .returns(TypeName.BOOLEAN, "whether these components are the very same")
        .body(CodeBlock.of("return $L;\n", condition));
  }

  private CodeBlock isKept(Leaf leaf) {
    CodeBlock made = Leaf.access("changed", type, leaf.path());
    CodeBlock held = codec.unpack(leaf.path(), leaf.type(), storage.wordsAt("", "slot"));
    if (leaf.type() == Primitive.FLOAT || leaf.type() == Primitive.DOUBLE) {
      String bits = leaf.type() == Primitive.FLOAT ? "floatToRawIntBits" : "doubleToRawLongBits";
      return CodeBlock.of(
          "$1T.$2L($3L) == $1T.$2L($4L)", leaf.type().typeName().box(), bits, made, held);
    }
    return CodeBlock.of(leaf.type() == Primitive.BOOLEAN ? "$L == ($L)" : "$L == $L", made, held);
  }
}
