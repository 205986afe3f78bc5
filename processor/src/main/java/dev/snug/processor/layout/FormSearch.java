package dev.snug.processor.layout;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Template;
import dev.snug.processor.storage.KeyForm;
import dev.snug.processor.storage.Slots;
import java.util.Optional;

/** The search of an indexed table for a key in some {@link KeyForm}, and its insertion. */
public record FormSearch(KeyForm form, Slots slots, Members members) {
  /** Declares {@code findSlice} and {@code insertSlice}. */
  void declareForSlice() {
    members.add(find("findSlice", "Checks the bounds of a slice, and looks for its string."));
    members.add(insert("insertSlice", "Stores the string of a slice, which is absent."));
  }

  /** Declares the search for a key in another container, and returns its name. */
  public String finderOfHeld() {
    return members.helper(
        members.privateName("findHeld"),
        () -> find("findHeld", "Looks for a key without making it."));
  }

  /** The same for the insertion of such a key. */
  public String inserterOfHeld() {
    return members.helper(
        members.privateName("insertHeld"),
        () -> insert("insertHeld", "Copies a key that is absent."));
  }

  /**
   * The loop nearly always ends at its first test. It has one comparison, to stay small enough to
   * inline.
   */
  private Method find(String name, String summary) {
    Optional<CodeBlock> missed =
        form.whole()
            .flatMap(KeyForm.Whole::afterMiss)
            .map(test -> CodeBlock.of("slot < 0 && $L", test));
    return heading(name, summary, "its slot, or -1")
        .body(
            Template.EMPTY
                .with("start", form.start())
                .with(
                    "ifUnusable", onlyIf(form.whole().flatMap(KeyForm.Whole::beforeSearch), "find"))
                .with("hash", form.hash())
                .with("holds", form.holds())
                .with("ifMissed", onlyIf(missed, "find")),
            """
            $start:L
            $ifUnusable:L
            long hash = $hash:L;
            int slot = likelySlot(hash);
            for (int probe = 0;$Wslot >= 0 && !$holds:L;$Wprobe++) {
              probe = nextProbe(hash, probe);
              slot = probe < 0 ? -1 : slotOfProbe(hash, probe);
            }
            $ifMissed:L
            return slot;
            """);
  }

  private Method insert(String name, String summary) {
    Method method = heading(name, summary, "its slot");
    if (form.copy().isEmpty()) {
      return method.body(withWholeKey("insert"));
    }
    KeyForm.Copy copy = form.copy().get();
    return method.body(
        Template.EMPTY
            .with("ifUnusable", onlyIf(form.whole().flatMap(KeyForm.Whole::afterMiss), "insert"))
            .with("start", copy.start())
            .with("reserve", copy.reserve())
            .with("store", copy.store()),
        """
        $ifUnusable:L
        $start:L
        if (needsRoom()) {
          makeRoom();
        }
        $reserve:L
        int slot = claimSlot();
        $store:L
        return linkSlot(hashOfSlot(slot), slot);
        """);
  }

  private Method heading(String name, String summary, String result) {
    return new Searches(slots, members)
        .method(name, summary)
        .params(form.params())
        .returns(TypeName.INT, result);
  }

  private CodeBlock onlyIf(Optional<CodeBlock> condition, String method) {
    return condition
        .map(
            test ->
                Template.EMPTY
                    .with("test", test)
                    .with("then", withWholeKey(method))
                    .lines("if ($test:L) {\n  $then:L\n}"))
        .orElse(CodeBlock.of(""));
  }

  /** Statements that make the key, and return what a method gives for it. */
  private CodeBlock withWholeKey(String method) {
    return CodeBlock.of(
        "$T whole = $L;\nreturn $L;\n",
        slots.key().type().withoutAnnotations(),
        form.whole().orElseThrow().key(),
        new Searches(slots, members).call(method, slots.key().split("whole")));
  }
}
