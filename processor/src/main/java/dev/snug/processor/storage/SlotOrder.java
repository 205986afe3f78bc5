package dev.snug.processor.storage;

import com.palantir.javapoet.CodeBlock;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * An order of what slots hold.
 *
 * @param rank that of the slot {@code slot}
 * @param comparison compares the slots {@code a} and {@code b}
 */
public record SlotOrder(Optional<Rank> rank, Supplier<CodeBlock> comparison) {
  /** The natural order of a storage. */
  public static SlotOrder of(Storage storage) {
    return new SlotOrder(
        storage.rank(storage.wordsAt("", "slot")),
        () -> storage.compare(storage.wordsAt("", "a"), "b"));
  }

  /** A statement that has the runtime sort the slots. */
  public CodeBlock sort() {
    return CodeBlock.of(
        "sortSlots($L,$W$L);\n",
        rank.map(each -> CodeBlock.of("slot -> $L", each.value())).orElse(CodeBlock.of("null")),
        rank.filter(Rank::exact).isPresent()
            ? "null"
            : CodeBlock.of("(a, b) -> $L", comparison.get()));
  }
}
