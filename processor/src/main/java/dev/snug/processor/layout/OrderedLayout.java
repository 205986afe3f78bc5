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
import java.util.List;
import java.util.Optional;

/** {@code Order.INSERTION}: the typed half of the runtime's {@code OrderedTable}. */
final class OrderedLayout extends SequenceLayout implements IndexSearch.Table {
  /** A scan of references calls {@code equals} on each, so it stops paying off sooner. */
  private static final int SCAN_LIMIT_FOR_REFERENCES = 8;

  private final Slots slots;
  private final Members members;
  private final IndexSearch search;

  OrderedLayout(Slots slots, Members members) {
    this.slots = slots;
    this.members = members;
    search = new IndexSearch(slots, members, this);
  }

  @Override
  public ClassName base() {
    return Types.named("OrderedTable");
  }

  @Override
  public String description() {
    return "It keeps the order of first insertion, in a dense array that is scanned while small"
        + " and has a hash index once large. Lookup and insertion take amortised constant time."
        + " Removal takes amortised logarithmic time, and so does access by index, which is"
        + " constant while nothing has been removed from the middle.";
  }

  @Override
  public String overhead() {
    return (search.keepsHashes() ? "9 to 15" : "6 to 16")
        + " in the index once there is one, and 12 more once an entry has been moved to the end.";
  }

  @Override
  public List<Column> columns() {
    return slots.columns();
  }

  @Override
  public void declare() {
    search.declare();
    if (hasHints()) {
      declareHints(slots.key().column());
    }
    if (slots.key().runsUserCode(false)) {
      members.add(Method.hook("scanLimit").answers(SCAN_LIMIT_FOR_REFERENCES));
    }
    if (search.keepsHashes()) {
      members.add(
          Method.hook("hashCodeOfSlot")
              .ints("slot")
              .returns(TypeName.INT)
              .body(CodeBlock.of("return $L;\n", slots.key().hashAt("slot"))));
    }
    Columns columns = new Columns(columns());
    members.add(Method.hook("slotCount").returns(TypeName.INT).body(columns.returnSlotCount()));
    columns.declareSequenceHooks(members);
    columns.declareHooks(members);
  }

  private void declareHints(Column keys) {
    Template holes =
        Template.EMPTY
            .with("keys", keys.name())
            .with("narrow", keys.element().equals(TypeName.LONG) ? "(int) " : "");
    members.add(Method.hook("hasHints").answers(true));
    members.add(
        Method.hook("readHints")
            .ints("element")
            .returns(TypeName.INT)
            .body(holes, "return $narrow:L$keys:L[element];"));
    members.add(
        Method.hook("writeHints")
            .ints("element", "hints")
            .body(holes, "$keys:L[element] = hints;"));
  }

  @Override
  public boolean searchesByForm() {
    return true;
  }

  private boolean hasHints() {
    return slots.key().isOneWord()
        && List.of(TypeName.INT, TypeName.LONG).contains(slots.key().column().element());
  }

  @Override
  public CodeBlock keptHashes() {
    return CodeBlock.of("keptHashes()");
  }

  @Override
  public Optional<CodeBlock> isScanned() {
    return hasHints() ? Optional.empty() : Optional.of(CodeBlock.of("!isIndexed()"));
  }

  @Override
  public CodeBlock likelySlot() {
    return CodeBlock.of(
        hasHints() ? "isIndexed() ? likelySlot(hash) : hintedSlot(hash)" : "likelySlot(hash)");
  }

  @Override
  public CodeBlock formerHashes(CodeBlock hashCodeOfSlot) {
    return CodeBlock.of("formerHashes(hashCode)");
  }

  @Override
  public CodeBlock mustHashAgain() {
    return CodeBlock.of("isIndexed()");
  }

  @Override
  public CodeBlock insert(List<CodeBlock> words) {
    return search.insert(words);
  }
}
