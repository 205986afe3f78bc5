package dev.snug.processor.layout;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.storage.FlatStorage;
import dev.snug.processor.storage.Slots;
import dev.snug.processor.storage.Storage;
import java.util.List;
import java.util.Optional;

/**
 * The search by tags, for the hash table and for the index of the insertion layout.
 *
 * <p>A key that the user's code hashes is hashed once: a miss returns the complement of the hash,
 * for {@code insert} to use.
 */
final class Probing {
  private static final Param PROBE = new Param(TypeName.LONG, "probe", "the top of its hash");

  private final Slots slots;
  private final Members members;
  final Template holes;

  Probing(Slots slots, Members members) {
    this.slots = slots;
    this.members = members;
    Storage key = slots.key();
    holes =
        Template.EMPTY
            .with("key", Param.arguments(slots.keyParams()))
            .with("holdsKey", key.holds("slot", slots.keyWords()))
            .with("hash", key.hash(slots.keyWords()))
            .with("hashOfSlot", key.hash(key.wordsAt("", "slot")))
            .with("storeKey", key.store("", "slot", slots.keyWords()));
  }

  /** Whether the table keeps each key's hash, so that no rebuild runs the user's code. */
  boolean keepsHashes() {
    return slots.key().runsUserCode(false);
  }

  /** For a record with references, what a defence does to the hash of {@code slot}. */
  Optional<CodeBlock> changeOfHash() {
    return slots.key() instanceof FlatStorage flat ? flat.changeOfHash() : Optional.empty();
  }

  /** Starts the declaration of a search for a key. */
  static Method finder(Slots slots, String name, String summary, String absent) {
    return Method.ofPrivate(name, summary)
        .params(slots.keyParams())
        .returns(TypeName.INT, "its slot, or " + absent);
  }

  /**
   * Declares {@code find}.
   *
   * @param shortCut statements that return where the table is not searched by tags
   * @param formerHashes the expression for a key's hashes from before the table was copied
   */
  void declareFind(CodeBlock shortCut, CodeBlock formerHashes) {
    Template all = holes.with("shortCut", shortCut).with("findStale", findStale(formerHashes));
    members.add(
        finder(slots, "find", "Looks for a key.", "a negative number")
            .body(
                all,
                keepsHashes()
                    ? """
                    $shortCut:L
                    int hash = $hash:L;
                    int slot = findByTag($key:L, probeOf(hash * multiplier()));
                    $findStale:L
                    return slot < 0 ? ~hash : slot;
                    """
                    : """
                    $shortCut:L
                    return findByTag($key:L, probeOf($hash:L));
                    """));
    declareFindFurther();
  }

  /**
   * Declares a {@code findByTag} for a record of primitives and references, or else returns false.
   * The packed words pick a slot, so that {@code equals} is inlined once and outside any loop. That
   * keeps a lookup small enough to be inlined in turn.
   */
  boolean declareFindByPackedWords() {
    if (!(slots.key() instanceof FlatStorage flat)) {
      return false;
    }
    Optional<CodeBlock> packed = flat.holdsPacked("slot", slots.keyWords());
    Optional<CodeBlock> references = flat.holdsReferences("slot", slots.keyWords());
    if (packed.isEmpty() || references.isEmpty()) {
      return false;
    }
    declareFindNear(holes.with("holdsKey", packed.get()), "the first slot with its packed words");
    members.add(
        finder(slots, "findByTag", "Tries the first key that agrees but for references.", "-1")
            .params(PROBE)
            .body(
                holes.with("holdsReferences", references.get()),
                """
                int group = homeGroup(probe);
                int slot = findNear($key:L, probe, group, $Tags:T.matches(controlWord(group), probe), 1);
                return slot < 0 || $holdsReferences:L ? slot : findFurther($key:L, probe);
                """));
    return true;
  }

  /**
   * Declares the {@code findByTag} that suits any key.
   *
   * @param recurses whether to go on by {@code findNear}, which pays only where comparing a key is
   *     one instruction
   */
  void declareFindByTag(boolean recurses) {
    if (recurses) {
      declareFindNear(holes, "its slot");
    }
    String further =
        recurses
            ? "findNear($key:L, probe, group, matches & (matches - 1), 1)"
            : "findFurther($key:L, probe)";
    members.add(
        finder(
                slots,
                "findByTag",
                "Tries the first matching tag, which nearly always decides.",
                "-1")
            .params(PROBE)
            .body(
                holes.with("further", holes.expression(further)),
                """
                int group = homeGroup(probe);
                long word = controlWord(group);
                long matches = $Tags:T.matches(word, probe);
                if (matches != 0) {
                  int slot = slotOfMatch(group, matches);
                  if ($holdsKey:L) {
                    return slot;
                  }
                } else if (!$Tags:T.overflowed(word, probe)) {
                  return -1;
                }
                return $further:L;
                """));
  }

  /**
   * The few steps that a search may take after its first. They recurse, because a loop would be
   * inlined into the caller's own and slow the common case there by half. A long path is for {@code
   * findFurther}, which bounds the depth.
   */
  private void declareFindNear(Template holes, String result) {
    members.add(
        Method.ofPrivate("findNear", "Tries the next matching tag, or the next group.")
            .params(slots.keyParams())
            .returns(TypeName.INT, result + ", or -1")
            .params(
                PROBE,
                Param.ofInt("group", "the group being searched"),
                new Param(TypeName.LONG, "matches", "its tags that are still to try"),
                Param.ofInt("step", "how many groups have been reached"))
            .body(
                holes,
                """
            if (matches != 0) {
              int slot = slotOfMatch(group, matches);
              if ($holdsKey:L) {
                return slot;
              }
              matches &= matches - 1;
            } else if (step == 12) {
              return findFurther($key:L, probe);
            } else {
              group = nextGroup(probe, group, step++);
              if (group < 0) {
                return -1;
              }
              matches = $Tags:T.matches(controlWord(group), probe);
            }
            return findNear($key:L, probe, group, matches, step);
            """));
  }

  /** A search of a key's whole path. It is one loop and not two, since the JIT inlines it. */
  private void declareFindFurther() {
    members.helper(
        "findFurther",
        () ->
            finder(
                    slots,
                    "findFurther",
                    "Tries every matching tag in every group on a key's path.",
                    "-1")
                .params(PROBE)
                .body(
                    holes,
                    """
                int group = homeGroup(probe);
                long matches = $Tags:T.matches(controlWord(group), probe);
                for (int step = 1; ; ) {
                  if (matches != 0) {
                    int slot = slotOfMatch(group, matches);
                    if ($holdsKey:L) {
                      return slot;
                    }
                    matches &= matches - 1;
                  } else {
                    group = nextGroup(probe, group, step++);
                    if (group < 0) {
                      return -1;
                    }
                    matches = $Tags:T.matches(controlWord(group), probe);
                  }
                }
                """));
  }

  private CodeBlock findStale(CodeBlock formerHashes) {
    if (!slots.key().mayChangeHashInCopy()) {
      return CodeBlock.of("");
    }
    members.helper(
        "findStale",
        () ->
            finder(
                    slots,
                    "findStale",
                    "Looks for a key under the hashes it had before a copy.",
                    "-1")
                .params(Param.ofInt("hash", "its hash now"))
                .body(
                    holes.with("formerHashes", formerHashes),
                    """
                    for (int former : $formerHashes:L) {
                      int slot = findFurther($key:L, probeOf(former * multiplier()));
                      if (slot >= 0) {
                        return slot;
                      }
                    }
                    return -1;
                    """));
    return holes.lines(
        """
        if (slot < 0 && mayHaveStaleHashes()) {
          slot = findStale($key:L, hash);
        }
        """);
  }

  /**
   * Declares {@code insert}.
   *
   * @param hashAgain statements that renew a kept {@code hash} after room was made
   * @param claim statements that take a {@code slot} for a kept {@code hash}
   */
  void declareInsert(CodeBlock hashAgain, CodeBlock claim) {
    Method insert = Method.ofPrivate("insert", "Stores a key that is absent.");
    if (keepsHashes()) {
      insert.params(Param.ofInt("miss", "what {@code find} returned"));
      members.add(Method.hook("keepsHashes").returns(TypeName.BOOLEAN).body(holes, "return true;"));
    }
    members.add(
        insert
            .params(slots.keyParams())
            .returns(TypeName.INT, "its slot")
            .body(
                holes.with("hashAgain", hashAgain).with("claim", claim),
                keepsHashes()
                    ? """
                    int hash = ~miss;
                    if (needsRoom()) {
                      makeRoom();
                      $hashAgain:L
                    }
                    $claim:L
                    $storeKey:L
                    return slot;
                    """
                    : """
                    if (needsRoom()) {
                      makeRoom();
                    }
                    int slot = claimSlot($hash:L);
                    $storeKey:L
                    return slot;
                    """));
  }

  CodeBlock insert(List<CodeBlock> words) {
    return CodeBlock.of(
        "insert($L$L)", keepsHashes() ? "slot, " : "", CodeBlock.join(words, ",$W"));
  }
}
