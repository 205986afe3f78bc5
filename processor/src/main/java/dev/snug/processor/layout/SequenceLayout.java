package dev.snug.processor.layout;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;

/** A layout whose entries have an order, and so an index: the runtime's {@code Sequence}. */
public abstract class SequenceLayout implements Layout {
  SequenceLayout() {}

  @Override
  public ClassName walk() {
    return Types.named("SequenceWalk");
  }

  /**
   * The inner loop only counts. Asking at each slot which form the table has costs ten times as
   * much, once the JIT has seen more than one and keeps the tests inside.
   */
  @Override
  public CodeBlock loop(String owner, String slot, CodeBlock body) {
    return Template.EMPTY
        .with("owner", owner)
        .with("slot", slot)
        .with("body", body)
        .lines(
            """
            for (int index = 0, end = 0; index < $owner:Lsize; ) {
              int $slot:L = $owner:LslotAfter(index, end - 1);
              for (end = $owner:LendOfRun($slot:L); $slot:L < end; $slot:L++, index++) {
                $body:L
              }
            }
            """);
  }

  @Override
  public CodeBlock loopAllowingRemoval(CodeBlock body) {
    return CodeBlock.of("int expected = modCount();\n$L", loop("", "slot", thenCheck(body)));
  }

  /**
   * As {@link #loopAllowingRemoval}, from index {@code first} to all but the last {@code after}.
   */
  public final CodeBlock rangeLoopAllowingRemoval(CodeBlock body) {
    return Template.EMPTY
        .with("body", thenCheck(body))
        .lines(
            """
            int expected = modCount();
            for (int index = first, end = 0; index < size - after; ) {
              int slot = slotAfter(index, end - 1);
              end = $Math:T.min(endOfRun(slot), slot + (size - after - index));
              for (; slot < end; slot++, index++) {
                $body:L
              }
            }
            """);
  }

  /** A removal may move every entry to another slot, so the loop finds its place again by index. */
  private static CodeBlock thenCheck(CodeBlock body) {
    return Template.EMPTY
        .with("body", body)
        .lines(
            """
            $body:L
            if (modCount() != expected) {
              expected = checkOnlyRemoved(slot, expected);
              end = 0;
              break;
            }
            """);
  }

  /** As {@link #loopAllowingRemoval}, from the last entry to the first. */
  public final CodeBlock reverseLoopAllowingRemoval(CodeBlock body) {
    return Template.EMPTY
        .with("body", body)
        .lines(
            """
            int expected = modCount();
            for (int index = size - 1, slot = -1; index >= 0; index--) {
              slot = slotBefore(index, slot);
              $body:L
              if (modCount() != expected) {
                expected = checkOnlyRemoved(slot, expected);
                slot = -1;
              }
            }
            """);
  }
}
