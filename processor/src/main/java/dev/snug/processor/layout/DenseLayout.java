package dev.snug.processor.layout;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.storage.Column;
import dev.snug.processor.storage.Slots;
import java.util.List;

/**
 * What the layouts of a list and a deque share: the typed half of the runtime's {@code DenseTable}.
 */
abstract class DenseLayout extends SequenceLayout {
  final Slots slots;
  final Members members;

  DenseLayout(Slots slots, Members members) {
    this.slots = slots;
    this.members = members;
  }

  /** The loop of a layout whose slots in use are those from 0 to the size. */
  static CodeBlock countingLoop(String owner, String slot, CodeBlock body) {
    return Template.EMPTY
        .with("owner", owner)
        .with("slot", slot)
        .with("body", body)
        .lines(
            """
        for (int $slot:L = 0; $slot:L < $owner:Lsize; $slot:L++) {
          $body:L
        }
        """);
  }

  /** The {@code find} of a layout that has no index. */
  static Method scan(Layout layout, Slots slots, Members members) {
    Template holes = Template.EMPTY.with("holdsKey", slots.key().holds("slot", slots.keyWords()));
    CodeBlock test =
        holes.lines(
            """
        if ($holdsKey:L) {
          return slot;
        }
        """);
    return new Searches(slots, members)
        .finder("find", "Looks for the first equal element.", "-1")
        .body(CodeBlock.of("$Lreturn -1;\n", layout.loop("", "slot", test)));
  }

  @Override
  public final ClassName walk() {
    return Types.named("DenseWalk");
  }

  @Override
  public final String overhead() {
    return "nothing.";
  }

  @Override
  public final List<Column> columns() {
    return slots.columns();
  }

  @Override
  public void declare() {
    members.add(scan(this, slots, members));
    members.add(
        Method.ofPrivate("insert", "Stores an element after the last.")
            .params(slots.keyParams())
            .body(append(slots.key().store("", "slot", slots.keyWords()))));
    Columns columns = new Columns(columns());
    members.add(columns.capacityHook());
    columns.declareSequenceHooks(members, reallocateHook(columns));
    columns.declareHooks(members);
  }

  /** The method by which the runtime resizes the arrays. */
  Method reallocateHook(Columns columns) {
    return columns.reallocateHook();
  }

  /** Puts statements that fill {@code slot} among those that make it the last element's. */
  abstract CodeBlock append(CodeBlock store);

  @Override
  public final CodeBlock insert(List<CodeBlock> words) {
    return CodeBlock.of("insert($L)", CodeBlock.join(words, ",$W"));
  }

  /** Tests every element first, and then closes all the gaps in one pass. */
  @Override
  public final CodeBlock removeWhere(CodeBlock condition) {
    CodeBlock test =
        Template.EMPTY
            .with("condition", condition)
            .lines(
                """
        if ($condition:L) {
          unwanted.set(step);
        }
        checkUnchanged(expected);
        step++;
        """);
    return Template.EMPTY
        .with("loop", loop("", "slot", test))
        .lines(
            """
        int expected = modCount();
        $BitSet:T unwanted = new $BitSet:T();
        int step = 0;
        $loop:L
        deleteSteps(unwanted);
        """);
  }
}
