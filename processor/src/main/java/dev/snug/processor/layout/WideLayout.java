package dev.snug.processor.layout;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.storage.Slots;
import java.util.List;

/** The linear layout for values of several words: the typed half of {@code WideTable}. */
final class WideLayout extends LinearLayout {
  /** With a wider value, the empty cells outweigh the objects that other maps need. */
  private static final int MOST_VALUE_BYTES = 24;

  /** The protected methods that this table has and the indexed one lacks. */
  private static final List<String> METHODS =
      List.of(
          """
          bitsOfSlot claimSlot emptySlots findOrClaimZero findZero firstBlock firstCells \
          freeSlot hasSpilled homeSlot isInReach lastSlot nextBlock nextSlot passes placeKey \
          rehashSlots replaceSlots usedSlots\
          """
              .split(" ", -1));

  WideLayout(Slots slots, Members members) {
    super(slots, members);
  }

  /** Release 0.3.0 indexed these, so a user's default method may have one of this table's names. */
  static boolean suits(Slots slots, Members members) {
    return slots.key().type().isPrimitive()
        && slots.bytes() - slots.key().bytes() <= MOST_VALUE_BYTES
        && METHODS.stream().noneMatch(members::isDefaultMethod);
  }

  @Override
  public ClassName base() {
    return Types.named("WideTable");
  }

  @Override
  public String overhead() {
    return "two bits. At most 3 slots in 4 are in use, or 13 in 16 after {@code trim}.";
  }

  @Override
  CodeBlock afterHome() {
    return Template.EMPTY.lines(
        """
        if (!hasSpilled(slot)) {
          return -1;
        }
        """);
  }

  /** A record is stored before it is read, so its words need no blanking. */
  @Override
  Columns toEmpty() {
    return new Columns(
        columns().stream()
            .filter(column -> column.equals(slots.key().column()) || column.needsRelease())
            .toList());
  }
}
