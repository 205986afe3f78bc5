package dev.snug.processor.layout;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.storage.FlatStorage;
import dev.snug.processor.storage.PackedStorage;
import dev.snug.processor.storage.ReferenceStorage;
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
  private final Slots slots;
  private final Storage key;
  private final Members members;
  private final Searches searches;
  final Template holes;

  /**
   * Prepares the holes.
   *
   * @param hashes the expression for the array of kept hash codes
   */
  IndexSearch(Slots slots, Members members, String hashes) {
    this.slots = slots;
    this.members = members;
    searches = new Searches(slots, members);
    key = slots.key();
    Supplier<CodeBlock> hashCode = () -> key.hash(slots.keyWords());
    Supplier<CodeBlock> hashCodeOfSlot = () -> key.hash(key.wordsAt("", "slot"));
    holes =
        searches
            .named(Template.EMPTY)
            .with("key", Param.arguments(slots.keyParams()))
            .withLazy("holdsKey", () -> key.holds("slot", slots.keyWords()))
            .withLazy("storeKey", () -> key.store("", "slot", slots.keyWords()))
            .with("hashes", hashes)
            .withLazy("hashCode", hashCode)
            .withLazy("hashCodeOfSlot", hashCodeOfSlot)
            .withLazy("hash", () -> forIndex("hashCode", hashCode))
            .withLazy("hashOfSlot", () -> forIndex(hashes + "[slot]", hashCodeOfSlot));
  }

  /**
   * Where a layout's searches differ. Each part is the text of a template.
   *
   * @param beforeFind statements that return where there is nothing to hash a key for
   * @param likelySlot gives the first slot to compare, from {@code hash}
   * @param formerHashes gives the hash codes that keys with {@code hashCode} had before a copy
   * @param mustHashAgain when a kept hash code may be wrong after room was made
   * @param beforeLink statements that return where there is nothing to link a new key in
   */
  record Form(
      String beforeFind,
      String likelySlot,
      String formerHashes,
      String mustHashAgain,
      String beforeLink) {}

  /** Declares the searches, the insertions and the methods by which the runtime rebuilds. */
  void declare(Form form) {
    if (key instanceof PackedStorage packed) {
      SliceSearch.declareForPacked(slots, packed, members);
    } else {
      declareFind(form);
      declareFindFurther();
      declareInsert(form);
      members.add(
          Method.hook("hashOfSlot")
              .ints("slot")
              .returns(TypeName.LONG)
              .body(holes, "return $hashOfSlot:L;"));
      if (slots.hasTextKeys()) {
        SliceSearch.declareForStrings(slots, members);
      }
    }
    declareLinkSlots();
    if (keepsHashes()) {
      declareFindStale(form.formerHashes());
      members.add(Method.hook("keepsHashes").answers(true));
      rehashText().ifPresent(this::declareRehashTexts);
    }
  }

  /** Whether the table keeps each key's hash code. A string's can be asked for at any time. */
  boolean keepsHashes() {
    return key.mayChangeHashInCopy();
  }

  private CodeBlock forIndex(String kept, Supplier<CodeBlock> fresh) {
    CodeBlock hash = keepsHashes() ? CodeBlock.of("$L", kept) : fresh.get();
    return key.runsUserCode(false) ? CodeBlock.of("$L * multiplier()", hash) : hash;
  }

  private void declareFind(Form form) {
    members.add(
        searches
            .finder("find", "Looks for a key.", "a negative number")
            .body(
                holes
                    .with("before", holes.lines(form.beforeFind()))
                    .with("likelySlot", form.likelySlot()),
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

  private void declareFindStale(String formerHashes) {
    members.add(
        searches
            .finder("findStale", "Looks for a key under the hashes it had before a copy.", "-1")
            .params(Param.ofInt("hashCode", "its hash code now"))
            .body(
                holes.with("formerHashes", holes.expression(formerHashes)),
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

  private void declareInsert(Form form) {
    Param miss = Param.ofInt("miss", "what {@code find} returned");
    members.add(
        (keepsHashes() ? searches.inserter(miss) : searches.inserter())
            .body(
                holes
                    .with("mustHashAgain", form.mustHashAgain())
                    .with("beforeLink", holes.lines(form.beforeLink())),
                keepsHashes()
                    ? """
                    int hashCode = ~miss;
                    if (needsRoom()) {
                      makeRoom();
                      hashCode = $mustHashAgain:L ? $hashCode:L : hashCode;
                    }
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

  /** Statements that renew the kept hash of {@code slot}, if a key may be or hold a string. */
  private Optional<CodeBlock> rehashText() {
    if (key instanceof FlatStorage flat) {
      return flat.changeOfHash()
          .map(change -> holes.with("change", change).lines("$hashes:L[slot] ^= $change:L;"));
    }
    if (!((ReferenceStorage) key).mayHashText()) {
      return Optional.empty();
    }
    return Optional.of(
        holes
            .with("held", key.load("", "slot"))
            .lines(
                """
                if ($held:L instanceof $String:T) {
                  $hashes:L[slot] = $hashCodeOfSlot:L;
                }
                """));
  }
}
