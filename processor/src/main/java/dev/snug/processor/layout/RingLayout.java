package dev.snug.processor.layout;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Types;
import dev.snug.processor.storage.Slots;

/** A deque: the typed half of the runtime's {@code RingTable}. */
final class RingLayout extends DenseLayout {
  RingLayout(Slots slots, Members members) {
    super(slots, members);
  }

  @Override
  public ClassName base() {
    return Types.named("RingTable");
  }

  @Override
  public String description() {
    return "It is a ring. Adding and removing at either end take amortised constant time, access by index constant time, and a search linear time.";
  }

  @Override
  CodeBlock append(CodeBlock store) {
    return CodeBlock.of("int slot = claimLast();\n$L", store);
  }
}
