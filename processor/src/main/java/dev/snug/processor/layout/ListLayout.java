package dev.snug.processor.layout;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.storage.Slots;

/** A list: the typed half of the runtime's {@code ListTable}. */
final class ListLayout extends DenseLayout {
  ListLayout(Slots slots, Members members) {
    super(slots, members);
  }

  @Override
  public ClassName base() {
    return Types.named("ListTable");
  }

  @Override
  public String description() {
    return "Access by index takes constant time, and adding or removing at the end amortised constant time. A search, or a change of size elsewhere, takes linear time.";
  }

  @Override
  public void declare() {
    super.declare();
    members.add(new Columns(columns()).permuteHook());
  }

  @Override
  Method reallocateHook(Columns columns) {
    return columns.copyHook();
  }

  @Override
  CodeBlock append(CodeBlock store) {
    return CodeBlock.of("int slot = slotAfterLast();\n$Lsize = slot + 1;\n", store);
  }

  @Override
  public CodeBlock loop(String owner, String slot, CodeBlock body) {
    return countingLoop(owner, slot, body);
  }

  @Override
  public boolean countsSlots() {
    return true;
  }

  @Override
  public CodeBlock loopAllowingRemoval(CodeBlock body) {
    CodeBlock checked =
        Template.EMPTY
            .with("body", body)
            .lines(
                """
        $body:L
        if (modCount() != expected) {
          expected = checkOnlyRemoved(slot--, expected);
        }
        """);
    return CodeBlock.of("int expected = modCount();\n$L", loop("", "slot", checked));
  }
}
