package dev.snug.processor.layout;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;

/** A layout whose entries have an order, and so an index: the runtime's {@code Sequence}. */
public abstract class SequenceLayout implements Layout {
  SequenceLayout() {}

  /** Whether the slot of the entry just visited helps to find the next. */
  abstract boolean hasHoles();

  @Override
  public final ClassName walk() {
    return Types.named("SequenceWalk");
  }

  @Override
  public CodeBlock loop(String owner, String slot, CodeBlock body) {
    return loop(owner, slot, body, false);
  }

  @Override
  public CodeBlock loopAllowingRemoval(CodeBlock body) {
    return allowingRemoval(body, false);
  }

  /** As {@link #loopAllowingRemoval}, from the last entry to the first. */
  public final CodeBlock reverseLoopAllowingRemoval(CodeBlock body) {
    return allowingRemoval(body, true);
  }

  private CodeBlock loop(String owner, String slot, CodeBlock body, boolean reverse) {
    Template holes = Template.EMPTY.with("owner", owner).with("slot", slot).with("body", body);
    String step = reverse ? "slotBefore" : "slotAfter";
    return holes
        .with("start", reverse ? owner + "size - 1" : "0")
        .with("hint", hasHoles() ? ", " + slot + " = -1" : "")
        .with("rest", reverse ? "index >= 0; index--" : "index < " + owner + "size; index++")
        .with(
            "locate",
            holes.expression(
                hasHoles()
                    ? "$slot:L = $owner:L" + step + "(index, $slot:L)"
                    : "int $slot:L = $owner:LslotAt(index)"))
        .lines(
            """
            for (int index = $start:L$hint:L; $rest:L) {
              $locate:L;
              $body:L
            }
            """);
  }

  /** A removal may move every entry to another slot, but changes only the indices after its own. */
  private CodeBlock allowingRemoval(CodeBlock body, boolean reverse) {
    CodeBlock checked =
        Template.EMPTY
            .with("body", body)
            .with("stay", reverse ? "" : "index--;\n")
            .with("forget", hasHoles() ? "slot = -1;\n" : "")
            .lines(
                """
                $body:L
                if (modCount != expected) {
                  expected = checkOnlyRemoved(slot, expected);
                  $stay:L
                  $forget:L
                }
                """);
    return CodeBlock.of("int expected = modCount;\n$L", loop("", "slot", checked, reverse));
  }
}
