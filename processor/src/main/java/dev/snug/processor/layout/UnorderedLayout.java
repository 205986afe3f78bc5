package dev.snug.processor.layout;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.storage.Column;
import dev.snug.processor.storage.Slots;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** {@code Order.NONE} for other entries: the typed half of the runtime's {@code UnorderedTable}. */
final class UnorderedLayout implements Layout, IndexSearch.Table {
  static final String DESCRIPTION =
      "It is a flat hash table, in no particular order. Lookup, insertion and removal take"
          + " amortised constant time.";

  /** Below so many bytes a slot, the usual index would be most of the memory. */
  private static final int NARROW = 10;

  private final Slots slots;
  private final Members members;
  private final IndexSearch search;

  UnorderedLayout(Slots slots, Members members) {
    this.slots = slots;
    this.members = members;
    search = new IndexSearch(slots, members, this);
  }

  @Override
  public ClassName base() {
    return Types.named("UnorderedTable");
  }

  @Override
  public ClassName walk() {
    return Types.named("UnorderedWalk");
  }

  @Override
  public String description() {
    return DESCRIPTION;
  }

  @Override
  public String overhead() {
    return (search.keepsHashes() ? "4 for its hash code, and " : "")
        + (hasTightIndex() ? "5 to 11" : "6 to 16")
        + " in the index once there are more than 16.";
  }

  /** Strings weigh so much themselves that their index is never the larger part. */
  private boolean hasTightIndex() {
    return slots.bytes() < NARROW && (search.keepsHashes() || !slots.key().runsUserCode(false));
  }

  @Override
  public List<Column> columns() {
    List<Column> columns = new ArrayList<>(slots.columns());
    if (search.keepsHashes()) {
      columns.add(new Column("hashes", TypeName.INT, 1, "The hash code of the key in each slot."));
    }
    return columns;
  }

  @Override
  public void declare() {
    search.declare();
    Columns columns = new Columns(columns());
    members.add(
        Method.hook("deleteSlot")
            .ints("slot")
            .body(
                Template.EMPTY
                    .with("move", columns.transfer(Column::name, "last", "slot"))
                    .with("release", columns.releaseOne("last")),
                """
                int last = size - 1;
                freeSlot(slot, hashOfSlot(slot), hashOfSlot(last));
                $move:L
                $release:L
                """));
    if (slots.key().isOneWord()) {
      members.add(Method.hook("hasWordKeys").answers(true));
    }
    if (hasTightIndex()) {
      members.add(Method.hook("hasTightIndex").answers(true));
    }
    members.add(columns.copyHook());
    columns.declareHooks(members);
  }

  @Override
  public boolean searchesByForm() {
    return true;
  }

  @Override
  public CodeBlock keptHashes() {
    return CodeBlock.of("hashes");
  }

  @Override
  public Optional<CodeBlock> isScanned() {
    return Optional.empty();
  }

  @Override
  public CodeBlock likelySlot() {
    return CodeBlock.of("likelySlot(hash)");
  }

  @Override
  public CodeBlock formerHashes(CodeBlock hashCodeOfSlot) {
    return CodeBlock.of("super.formerHashes(hashCode, hashes, slot -> $L)", hashCodeOfSlot);
  }

  @Override
  public CodeBlock mustHashAgain() {
    return CodeBlock.of("hashesText()");
  }

  @Override
  public CodeBlock insert(List<CodeBlock> words) {
    return search.insert(words);
  }

  @Override
  public CodeBlock loop(String owner, String slot, CodeBlock body) {
    return loop("int $slot:L = $owner:Lsize - 1; $slot:L >= 0; $slot:L--", owner, slot, body);
  }

  /** Upwards, so that a copy has each entry in the same slot. */
  @Override
  public CodeBlock loopToCopy(String owner, String slot, CodeBlock body) {
    return loop("int $slot:L = 0; $slot:L < $owner:Lsize; $slot:L++", owner, slot, body);
  }

  private static CodeBlock loop(String heading, String owner, String slot, CodeBlock body) {
    return Template.EMPTY
        .with("owner", owner)
        .with("slot", slot)
        .with("body", body)
        .lines("for (" + heading + ") {\n  $body:L\n}");
  }
}
