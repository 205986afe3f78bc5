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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** {@code Order.NONE} for other entries: the typed half of the runtime's {@code HashTable}. */
final class HashLayout implements Layout {
  static final String DESCRIPTION =
      "It is a flat hash table, in no particular order. Lookup, insertion and removal take"
          + " amortised constant time.";

  private final Slots slots;
  private final Members members;
  private final Probing probing;
  private final Optional<WordKeys> wordKeys;

  HashLayout(Slots slots, Members members) {
    this.slots = slots;
    this.members = members;
    probing = new Probing(slots, members);
    wordKeys = slots.key().bits().map(bits -> new WordKeys(slots, bits, members, probing.holes));
  }

  @Override
  public ClassName base() {
    return Types.named("HashTable");
  }

  @Override
  public ClassName walk() {
    return Types.named("HashWalk");
  }

  @Override
  public String description() {
    return DESCRIPTION;
  }

  @Override
  public String overhead() {
    return (probing.keepsHashes() ? "5 for its hash and tag" : "1 for its tag")
        + ". At most 13 slots in 16 are in use."
        + (wordKeys.isPresent()
            ? " A large table has a bit in place of the tag, and uses at most 5 slots in 8."
            : "");
  }

  @Override
  public List<Column> columns() {
    List<Column> columns = new ArrayList<>(slots.columns());
    if (probing.keepsHashes()) {
      columns.add(new Column("hashes", TypeName.INT, 1, "The hash of what each slot holds."));
    }
    return columns;
  }

  @Override
  public void declare() {
    Template holes = probing.holes;
    probing.declareFind(
        wordKeys.map(WordKeys::declare).orElse(CodeBlock.of("")),
        holes.expression("formerHashes(hash, hashes, slot -> $hashOfSlot:L)"));
    if (!probing.declareFindByPackedWords()) {
      probing.declareFindByTag(wordKeys.isPresent());
    }
    boolean hashesText = slots.key() instanceof ReferenceStorage key && key.mayHashText();
    probing.declareInsert(
        holes.lines(
            hashesText || probing.changeOfHash().isPresent()
                ? "hash = hashesText() ? $hash:L : hash;"
                : ""),
        holes.lines(
            """
            int slot = claimSlot(hash * multiplier());
            hashes[slot] = hash;
            """));
    members.add(
        Method.hook("hashOfSlot")
            .ints("slot")
            .returns(TypeName.LONG)
            .body(CodeBlock.of("return $L;\n", hashAt("slot"))));
    if (hashesText) {
      members.add(
          Method.hook("rehashText")
              .ints("slot")
              .body(
                  holes.with("held", slots.key().load("", "slot")),
                  ((ReferenceStorage) slots.key()).isAlwaysText()
                      ? "hashes[slot] = $hashOfSlot:L;"
                      : """
                  if ($held:L instanceof $String:T) {
                    hashes[slot] = $hashOfSlot:L;
                  }
                  """));
    }
    probing
        .changeOfHash()
        .ifPresent(
            change ->
                members.add(
                    Method.hook("rehashText")
                        .ints("slot")
                        .param(TypeName.LONG, "former", "")
                        .body(CodeBlock.of("hashes[slot] ^= $L;\n", change))));
    Columns columns = new Columns(columns());
    members.add(
        columns.rehashHook("replaceControl", CodeBlock.of("placeHash($L)", hashAt("from")), false));
    columns.declareHooks(members);
  }

  private CodeBlock hashAt(String slot) {
    return probing.keepsHashes()
        ? CodeBlock.of("hashes[$L] * multiplier()", slot)
        : slots.key().hash(slots.key().wordsAt("", slot));
  }

  @Override
  public CodeBlock insert(List<CodeBlock> words) {
    return probing.insert(words);
  }

  @Override
  public Optional<CodeBlock> findOrInsert(List<CodeBlock> words) {
    if (wordKeys.isPresent() || probing.keepsHashes()) {
      return wordKeys.map(forms -> forms.findOrInsert(words));
    }
    members.helper("findOrInsert", this::findOrInsertByTag);
    return Optional.of(CodeBlock.of("findOrInsert($L)", CodeBlock.join(words, ",$W")));
  }

  /**
   * Most new keys are hashed once and read one control word. With references that gains nothing.
   */
  private Method findOrInsertByTag() {
    return Method.ofPrivate("findOrInsert", "Looks for a key, and stores it if it is absent.")
        .params(slots.keyParams())
        .returns(TypeName.INT, "its slot")
        .body(
            probing.holes,
            """
            int slot = claimIfPlainlyAbsent($hash:L);
            if (slot >= 0) {
              $storeKey:L
              return slot;
            }
            slot = find($key:L);
            return slot < 0 ? insert($key:L) : slot;
            """);
  }

  /**
   * The inner loop does not count: the JIT would split it in three, each with an exit to predict.
   */
  @Override
  public CodeBlock loop(String owner, String slot, CodeBlock body) {
    return Template.EMPTY
        .with("owner", owner)
        .with("slot", slot)
        .with("body", body)
        .lines(
            """
            for (int base = 0, end = $owner:LslotCount(); base < end; base += 64) {
              for (long used = $owner:LusedSlots(base); used != 0; used &= used - 1) {
                int $slot:L = base + $Long:T.numberOfTrailingZeros(used);
                $body:L
              }
            }
            """);
  }
}
