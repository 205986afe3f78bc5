package dev.snug.processor.layout;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.storage.Slots;
import dev.snug.processor.storage.Storage;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The typed half of the runtime's {@code HashIndex}, for both layouts that have one: hashing keys,
 * and comparing them with the slots that the index offers.
 *
 * <p>A key that the user's code hashes is hashed once. A miss returns the complement of its hash
 * code, for {@code insert} to use, and the table keeps that beside the key.
 */
final class IndexSearch {
  private static final String SCAN =
      """
      for (int slot = 0; slot < size; slot++) {
        if ($holdsKey:L) {
          return slot;
        }
      }
      return -1;
      """;

  private final Slots slots;
  private final Storage key;
  private final Members members;
  private final Searches searches;
  private final Table table;
  private final Template holes;

  /** What an indexed layout does in its own way, mostly because of how it keeps a few entries. */
  interface Table {
    /** The array of kept hash codes. */
    CodeBlock keptHashes();

    /**
     * When the table is scanned, and so has no hash to work out or to link. Empty if it never is.
     */
    Optional<CodeBlock> isScanned();

    /** The first slot to compare with a key that has {@code hash}. */
    CodeBlock likelySlot();

    /**
     * The hash codes that keys with {@code hashCode} had before a copy, given that of {@code slot}
     * now.
     */
    CodeBlock formerHashes(CodeBlock hashCodeOfSlot);

    /** When a kept hash code may be wrong after room was made. */
    CodeBlock mustHashAgain();
  }

  IndexSearch(Slots slots, Members members, Table table) {
    this.table = table;
    this.slots = slots;
    this.members = members;
    searches = new Searches(slots, members);
    key = slots.key();
    Supplier<CodeBlock> hashCode = () -> key.hash(slots.keyWords());
    Supplier<CodeBlock> hashCodeOfSlot = () -> key.hashAt("slot");
    holes =
        searches
            .named(Template.EMPTY)
            .with("key", Param.arguments(slots.keyParams()))
            .withLazy("holdsKey", () -> key.holds("slot", slots.keyWords()))
            .withLazy("storeKey", () -> key.store("", "slot", slots.keyWords()))
            .withLazy("hashes", table::keptHashes)
            .withLazy("reserve", () -> key.reserve(slots.keyWords()))
            .withLazy("hashCode", hashCode)
            .withLazy("hashCodeOfSlot", hashCodeOfSlot)
            .withLazy("hash", () -> forIndex(CodeBlock.of("hashCode"), hashCode))
            .withLazy("hashOfSlot", () -> forIndex(keptHashOfSlot(), hashCodeOfSlot));
  }

  /** Declares the searches, the insertions and the methods by which the runtime rebuilds. */
  void declare() {
    declareFind();
    declareFindFurther();
    declareInsert();
    members.add(
        Method.hook("hashOfSlot")
            .ints("slot")
            .returns(TypeName.LONG)
            .body(holes, "return $hashOfSlot:L;"));
    key.slices().forEach(form -> new FormSearch(form, slots, members).declareForSlice());
    key.trimSideArrays().ifPresent(trim -> members.add(Method.hook("afterShrinking").body(trim)));
    declareLinkSlots();
    if (keepsHashes()) {
      declareFindStale();
      members.add(Method.hook("keepsHashes").answers(true));
      key.rehashText(keptHashOfSlot()).ifPresent(this::declareRehashTexts);
    }
  }

  private CodeBlock keptHashOfSlot() {
    return CodeBlock.of("$L[slot]", table.keptHashes());
  }

  /** Statements for a table that is scanned, if this one may be. */
  private CodeBlock ifScanned(String lines) {
    return table
        .isScanned()
        .map(
            test ->
                holes
                    .with("test", test)
                    .with("then", holes.lines(lines))
                    .lines("if ($test:L) {\n  $then:L\n}"))
        .orElse(CodeBlock.of(""));
  }

  /** Whether the table keeps each key's hash code. A string's can be asked for at any time. */
  boolean keepsHashes() {
    return key.mayChangeHashInCopy();
  }

  private CodeBlock forIndex(CodeBlock kept, Supplier<CodeBlock> fresh) {
    CodeBlock hash = keepsHashes() ? kept : fresh.get();
    return key.runsUserCode(false) ? CodeBlock.of("$L * multiplier()", hash) : hash;
  }

  private void declareFind() {
    members.add(
        searches
            .finder("find", "Looks for a key.", "a negative number")
            .body(
                holes.with("before", ifScanned(SCAN)).with("likelySlot", table.likelySlot()),
                keepsHashes()
                    ? """
                    $before:L
                    int hashCode = $hashCode:L;
                    long hash = $hash:L;
                    int slot = $likelySlot:L;
                    if (slot >= 0) {
                      slot = $holdsKey:L ? slot : $findFurther:L($key:L, hash);
                    }
                    if (slot < 0 && mayHaveStaleHashes()) {
                      slot = $findStale:L($key:L, hashCode);
                    }
                    return slot < 0 ? ~hashCode : slot;
                    """
                    : """
                    $before:L
                    long hash = $hash:L;
                    int slot = $likelySlot:L;
                    if (slot < 0) {
                      return -1;
                    }
                    return $holdsKey:L ? slot : $findFurther:L($key:L, hash);
                    """));
  }

  private void declareFindFurther() {
    members.add(
        searches
            .finder("findFurther", "Tries every slot that may hold a key.", "-1")
            .param(TypeName.LONG, "hash", "its hash")
            .body(
                holes,
                """
                for (int probe = nextProbe(hash, 0); probe >= 0; probe = nextProbe(hash, probe + 1)) {
                  int slot = slotOfProbe(hash, probe);
                  if ($holdsKey:L) {
                    return slot;
                  }
                }
                return -1;
                """));
  }

  private void declareFindStale() {
    members.add(
        searches
            .finder("findStale", "Looks for a key under the hashes it had before a copy.", "-1")
            .params(Param.ofInt("hashCode", "its hash code now"))
            .body(
                holes.with("formerHashes", table.formerHashes(key.hashAt("slot"))),
                """
                for (int former : $formerHashes:L) {
                  int slot = $findFurther:L($key:L, former * multiplier());
                  if (slot >= 0) {
                    return slot;
                  }
                }
                return -1;
                """));
  }

  private void declareInsert() {
    Param miss = Param.ofInt("miss", "what {@code find} returned");
    members.add(
        (keepsHashes() ? searches.inserter(miss) : searches.inserter())
            .body(
                holes
                    .with("mustHashAgain", table.mustHashAgain())
                    .with("beforeLink", ifScanned("return slot;")),
                keepsHashes()
                    ? """
                    int hashCode = ~miss;
                    if (needsRoom()) {
                      makeRoom();
                      hashCode = $mustHashAgain:L ? $hashCode:L : hashCode;
                    }
                    $reserve:L
                    int slot = claimSlot();
                    $storeKey:L
                    $beforeLink:L
                    $hashes:L[slot] = hashCode;
                    return linkSlot($hash:L, slot);
                    """
                    : """
                    if (needsRoom()) {
                      makeRoom();
                    }
                    $reserve:L
                    int slot = claimSlot();
                    $storeKey:L
                    $beforeLink:L
                    return linkSlot($hash:L, slot);
                    """));
  }

  CodeBlock insert(List<CodeBlock> words) {
    return searches.call(
        "insert",
        keepsHashes()
            ? Stream.concat(Stream.of(CodeBlock.of("slot")), words.stream()).toList()
            : words);
  }

  private void declareLinkSlots() {
    members.add(
        Method.hook("linkSlots")
            .param(Types.named("HashIndex"), "index", "")
            .returns(TypeName.BOOLEAN)
            .body(
                holes,
                """
                for (int slot = 0; slot < size; slot++) {
                  if (!index.link(hashOfSlot(slot), slot)) {
                    return false;
                  }
                }
                return true;
                """));
  }

  private void declareRehashTexts(CodeBlock rehash) {
    members.add(
        Method.hook("rehashTexts")
            .param(TypeName.LONG, "former", "")
            .body(
                holes.with("rehash", rehash),
                """
                for (int slot = 0; slot < size; slot++) {
                  $rehash:L
                }
                """));
  }
}
