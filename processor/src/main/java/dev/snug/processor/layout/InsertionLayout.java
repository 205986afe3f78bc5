package dev.snug.processor.layout;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.storage.Column;
import dev.snug.processor.storage.ReferenceStorage;
import dev.snug.processor.storage.Slots;
import java.util.List;

/** {@code Order.INSERTION}: the typed half of the runtime's {@code InsertionTable}. */
final class InsertionLayout extends SequenceLayout {
  private static final String FOLLOW_HINT =
      """
      long hash = $hash:L;
      if (!mayHold(hash)) {
        return -1;
      }
      int slot = hintedSlot(hash);
      if (slot >= size) {
        return -1;
      }
      return $holdsKey:L ? slot : scan($key:L);
      """;

  private final Slots slots;
  private final Members members;
  private final Probing probing;

  InsertionLayout(Slots slots, Members members) {
    this.slots = slots;
    this.members = members;
    probing = new Probing(slots, members);
  }

  @Override
  public ClassName base() {
    return Types.named("InsertionTable");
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
    return (probing.keepsHashes() ? "6 to 9" : "2 to 5") + " in the index once there is one.";
  }

  @Override
  public List<Column> columns() {
    return slots.columns();
  }

  @Override
  public void declare() {
    Template holes = probing.holes;
    Column keys = slots.key().column();
    boolean hasHints =
        slots.key().bits().isPresent()
            && List.of(TypeName.INT, TypeName.LONG).contains(keys.element());
    members.helper(
        "scan",
        () ->
            Probing.finder(slots, "scan", "Looks for a key where there is no index.", "-1")
                .body(
                    holes,
                    """
                    for (int slot = 0; slot < size; slot++) {
                      if ($holdsKey:L) {
                        return slot;
                      }
                    }
                    return -1;
                    """));
    probing.declareFind(
        holes
            .with("small", holes.lines(hasHints ? FOLLOW_HINT : "return scan($key:L);"))
            .lines(
                """
            if (!isIndexed()) {
              $small:L
            }
            """),
        CodeBlock.of("formerHashes(hash)"));
    probing.declareFindByTag(false);
    probing.declareInsert(
        holes.lines("hash = isIndexed() ? $hash:L : 0;"),
        holes.lines("int slot = claimSlot(hash);"));
    if (hasHints) {
      declareHints(keys);
    }
    members.add(
        Method.hook("slotCount")
            .returns(TypeName.INT)
            .body(
                CodeBlock.of(
                    "return $L.length$L;\n",
                    keys.name(),
                    keys.stride() == 1 ? "" : " / " + keys.stride())));
    members.add(
        Method.hook("hashOfSlot")
            .ints("slot")
            .returns(TypeName.LONG)
            .body(holes, "return $hashOfSlot:L;"));
    if (slots.key() instanceof ReferenceStorage key && key.mayHashText()) {
      members.add(key.textInSlotHook());
    }
    probing
        .changeOfHash()
        .ifPresent(
            change ->
                members.add(
                    Method.hook("changeOfHash")
                        .ints("slot")
                        .param(TypeName.LONG, "former", "")
                        .returns(TypeName.INT)
                        .body(CodeBlock.of("return $L;\n", change))));
    Columns columns = new Columns(columns());
    columns.declareSequenceHooks(members);
    columns.declareHooks(members);
  }

  private void declareHints(Column keys) {
    Template holes =
        Template.EMPTY
            .with("keys", keys.name())
            .with("narrow", keys.element().equals(TypeName.LONG) ? "(int) " : "");
    members.add(Method.hook("hasHints").returns(TypeName.BOOLEAN).body(holes, "return true;"));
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
  public CodeBlock insert(List<CodeBlock> words) {
    return probing.insert(words);
  }
}
