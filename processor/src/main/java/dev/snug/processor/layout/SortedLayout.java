package dev.snug.processor.layout;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.storage.Column;
import dev.snug.processor.storage.SlotOrder;
import dev.snug.processor.storage.Slots;
import dev.snug.processor.storage.Storage;
import java.util.List;
import java.util.Optional;

/** {@code Order.SORTED}: the typed half of the runtime's {@code PagedTable}. */
final class SortedLayout extends SequenceLayout {
  private final Slots slots;
  private final Members members;
  private final Direction direction;

  SortedLayout(Slots slots, Members members, Direction direction) {
    this.direction = direction;
    this.slots = slots;
    this.members = members;
  }

  @Override
  public ClassName base() {
    return Types.named("PagedTable");
  }

  @Override
  public String description() {
    return "It is an array in "
        + direction.word()
        + " order, which turns into pages once it is large and written to in the"
        + " middle. Lookup, insertion and removal take amortised logarithmic time. Access by index"
        + " takes constant time, or logarithmic among pages. Bulk operations sort and merge.";
  }

  @Override
  public String overhead() {
    return "a few bits. There is an eighth more slots than capacity, or a half more among pages.";
  }

  @Override
  public List<Column> columns() {
    return slots.columns();
  }

  @Override
  public void declare() {
    Storage key = slots.key();
    SortedSearch.declare(slots, members, direction);
    boolean descending = direction == Direction.DESCENDING;
    if (descending) {
      members.implement(Types.named("Descending"));
    }
    members.add(inserter("insert", "Stores a key that is absent.", "its slot", "claimMissed"));
    members.add(
        Method.hook("compareSlots")
            .ints("a", "b")
            .returns(TypeName.INT)
            .body(
                CodeBlock.of(
                    "return $L;\n",
                    descending
                        ? key.compare(key.wordsAt("", "b"), "a")
                        : key.compare(key.wordsAt("", "a"), "b"))));
    SlotOrder.of(key)
        .rank()
        .ifPresent(
            rank ->
                members.add(
                    Method.hook("ranksOfSlots")
                        .returns(Types.named("IntToLongFunction"))
                        .body(
                            CodeBlock.of(
                                "return slot -> $L$L;\n", descending ? "~" : "", rank.value()))));
    members.add(copyHook("copyKey", key));
    slots.value().ifPresent(value -> members.add(copyHook("copyValue", value)));
    Columns columns = new Columns(columns());
    columns.declareSequenceHooks(members);
    columns.declareHooks(members);
  }

  private Method inserter(String name, String summary, String result, String claim) {
    return Method.ofPrivate(name, summary)
        .params(Param.ofInt("miss", "what {@code find} returned"))
        .params(slots.keyParams())
        .returns(TypeName.INT, result)
        .body(
            Template.EMPTY
                .with("checkOrder", slots.key().checkOrder())
                .with("claim", claim)
                .with("storeKey", slots.key().store("", "slot", slots.keyWords())),
            """
            $checkOrder:L
            int slot = $claim:L(miss);
            $storeKey:L
            return slot;
            """);
  }

  private Method findOrInsertMethod() {
    Object key = Param.arguments(slots.keyParams());
    return Method.ofPrivate("findOrInsert", "Looks for a key, and stores it if it is absent.")
        .params(slots.keyParams())
        .returns(TypeName.INT, "its slot")
        .body(
            new Searches(slots, members)
                .named(Template.EMPTY)
                .with("key", key)
                .with("lastPrecedes", direction.precedes(slots.key().load("", "end - 1"), key)),
            """
            int end = runStart() + size;
            // Keys often come in order, and then need no search.
            boolean appends = size != 0 && !isPaged() && $lastPrecedes:L != 0;
            int slot = appends ? ~end : $find:L($key:L);
            return slot >= 0 ? slot : insert(slot, $key:L);
            """);
  }

  private static Method copyHook(String name, Storage storage) {
    return Method.hook(name)
        .ints("from", "to")
        .body(
            storage.columns().stream()
                .map(column -> Columns.copy(column, column.name(), "1"))
                .collect(CodeBlock.joining("")));
  }

  @Override
  public CodeBlock insert(List<CodeBlock> words) {
    return CodeBlock.of("insert(slot, $L)", CodeBlock.join(words, ",$W"));
  }

  @Override
  public Optional<CodeBlock> findOrInsert(List<CodeBlock> words) {
    return slots.key().type().isPrimitive()
        ? Optional.of(
            CodeBlock.of(
                "$L($L)", members.helper("findOrInsert", this::findOrInsertMethod), words.get(0)))
        : Optional.empty();
  }

  @Override
  public boolean defersBatches() {
    return true;
  }

  @Override
  public CodeBlock batch(String writes, CodeBlock body) {
    return Template.EMPTY
        .with("writes", writes)
        .with("body", body)
        .lines(
            """
            beginBatch($writes:L);
            try {
              $body:L
            } finally {
              endBatch();
            }
            """);
  }

  @Override
  public CodeBlock insertInBatch(List<CodeBlock> words) {
    members.helper(
        "stage",
        () ->
            inserter(
                "stage",
                "Stores a key that is absent, to join by the end of the batch.",
                "its slot until then",
                "claimInBatch"));
    return CodeBlock.of("stage(slot, $L)", CodeBlock.join(words, ",$W"));
  }

  @Override
  public CodeBlock flushBatch() {
    return CodeBlock.of("endBatch();\n");
  }

  @Override
  public CodeBlock discard() {
    return CodeBlock.of("discardSlot(slot);\n");
  }
}
