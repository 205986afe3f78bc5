package dev.snug.processor.layout;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.storage.Column;
import dev.snug.processor.storage.Slots;
import dev.snug.processor.storage.Storage;
import java.util.List;

/**
 * A priority queue: the typed half of the runtime's {@code HeapTable}. Beside what every layout
 * has, it declares the {@code sink} of {@link Sifting}.
 */
final class HeapLayout implements Layout {
  private final Slots slots;
  private final Members members;
  private final boolean descending;

  HeapLayout(Slots slots, Members members, boolean descending) {
    this.slots = slots;
    this.members = members;
    this.descending = descending;
  }

  @Override
  public ClassName base() {
    return Types.named("HeapTable");
  }

  @Override
  public ClassName walk() {
    return Types.named("HeapWalk");
  }

  @Override
  public String description() {
    return "It is a heap, whose first element is the "
        + (descending ? "greatest" : "least")
        + ". Adding an element and removing the first take logarithmic time, and a search linear time. Iteration starts with the first, and goes on in no particular order.";
  }

  @Override
  public String overhead() {
    return "nothing.";
  }

  @Override
  public List<Column> columns() {
    return slots.columns();
  }

  @Override
  public void declare() {
    Storage key = slots.key();
    Columns columns = new Columns(columns());
    Template holes =
        Template.EMPTY
            .with("key", Param.arguments(slots.keyParams()))
            .with("last", CodeBlock.join(key.wordsAt("", "last"), ",$W"))
            .with("checkOrder", key.checkOrder());
    members.add(DenseLayout.scan(this, slots, members));
    members.add(
        Method.ofPrivate("insert", "Stores an element.")
            .params(slots.keyParams())
            .body(
                holes,
                """
                $checkOrder:L
                if (size == capacity()) {
                  makeRoom(1);
                }
                rise($key:L, size);
                size++;
                countChange();
                """));
    members.add(
        Method.hook("deleteSlot")
            .ints("slot")
            .body(
                holes,
                """
                int last = size - 1;
                if (slot == last) {
                  freeLast(slot, slot);
                } else if (slot != 0 && comesBefore($last:L, parentOf(slot)) != 0) {
                  freeLast(slot, rise($last:L, slot));
                } else {
                  freeLast(slot, sink($last:L, slot, last));
                }
                """));
    new Sifting(slots, members, descending).declare();
    members.add(columns.capacityHook());
    members.add(columns.reallocateHook());
    columns.declareHooks(members);
  }

  @Override
  public CodeBlock insert(List<CodeBlock> words) {
    return CodeBlock.of("insert($L)", CodeBlock.join(words, ",$W"));
  }

  @Override
  public CodeBlock loop(String owner, String slot, CodeBlock body) {
    return DenseLayout.countingLoop(owner, slot, body);
  }

  @Override
  public boolean countsSlots() {
    return true;
  }

  @Override
  public CodeBlock loopAllowingRemoval(CodeBlock body) {
    return Template.EMPTY
        .with("body", body)
        .lines(
            """
        int expected = modCount();
        for (int reached = 0; reached < size; reached++) {
          for (int slot = reached; slot >= 0; slot = slotPassedOver(reached)) {
            $body:L
            if (modCount() == expected) {
              break;
            }
            expected = checkOnlyRemoved(slot, expected);
          }
        }
        """);
  }
}
