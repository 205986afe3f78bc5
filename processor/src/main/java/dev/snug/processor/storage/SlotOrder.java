package dev.snug.processor.storage;

import com.palantir.javapoet.CodeBlock;
import dev.snug.processor.code.Types;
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

  /** Whether the rank is all that the order goes by. */
  public boolean isRanked() {
    return rank.filter(Rank::exact).isPresent();
  }

  /** A function from a slot to its rank, or {@code null}. */
  public CodeBlock ranker() {
    return ranker("");
  }

  private CodeBlock ranker(String operator) {
    return rank.map(each -> CodeBlock.of("slot -> $L$L", operator, each.value()))
        .orElse(CodeBlock.of("null"));
  }

  /** A statement that has the runtime sort the slots. */
  public CodeBlock sort() {
    return sort(ranker(), "(a, b)");
  }

  /** The same for the opposite order. Equal things still keep theirs. */
  public CodeBlock sortDescending() {
    return sort(ranker("~"), "(b, a)");
  }

  /** An array of the slots from 0 up to the variable {@code count}, in ascending order. */
  public CodeBlock sorted() {
    return CodeBlock.of(
        "$T.sorted(count,$W$L,$W$L)", Types.named("Permutations"), ranker(), ties("(a, b)"));
  }

  private CodeBlock sort(CodeBlock ranker, String slots) {
    return CodeBlock.of("super.sortSlots($L,$W$L);\n", ranker, ties(slots));
  }

  private CodeBlock ties(String slots) {
    return isRanked() ? CodeBlock.of("null") : CodeBlock.of("$L -> $L", slots, comparison.get());
  }
}
