package dev.snug.processor.layout;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.storage.Slots;
import dev.snug.processor.storage.Storage;
import java.util.List;
import java.util.stream.IntStream;

/** The {@code find} of a sorted container: one search of a run, for branches and leaves too. */
final class SortedSearch {
  private static final List<Param> RUN =
      List.of(Param.ofInt("first", "the run's first slot"), Param.ofInt("count", "its length"));

  private static final String MISS = "the complement of the slot after the key before it, or of 0";

  private SortedSearch() {}

  static void declare(Slots slots, Members members, Direction direction) {
    Storage key = slots.key();
    Object sought = Param.arguments(slots.keyParams());
    Template holes =
        Template.EMPTY
            .with("key", sought)
            .withLazy("precedesSlot", () -> direction.precedes(sought, key.load("", "slot")))
            .withLazy("precedesStep", () -> direction.precedes(sought, key.load("", "slot + step")))
            .with("followsMiddle", direction.follows("order"));
    if (key.type().isPrimitive()) {
      branchFree(slots, members, holes.with("holdsKey", key.holds("slot", slots.keyWords())));
    } else {
      comparing(slots, members, new Searches(slots, members).named(holes));
    }
  }

  private static void branchFree(Slots slots, Members members, Template holes) {
    members.add(
        new Searches(slots, members)
            .finder("find", "Looks for a key.", MISS)
            .body(
                holes,
                """
                if (size == 0) {
                  return ~0;
                }
                int first = runStart();
                int count = size;
                if (isPaged()) {
                  int leaf = leafBelow($key:L, rootPage());
                  first = startOf(leaf);
                  count = countOf(leaf);
                }
                int slot = floorInRun($key:L, first, count);
                if ($holdsKey:L) {
                  return slot;
                }
                return ~(slot + 1) | $precedesSlot:L;
                """));
    members.add(
        Method.ofPrivate("leafBelow", "Finds the leaf in which a key belongs.")
            .params(slots.keyParams())
            .params(Param.ofInt("branch", "where to start"))
            .returns(TypeName.INT, "its page")
            .body(
                holes,
                """
                int page = childOf(floorInRun($key:L, startOf(branch), countOf(branch)));
                // A loop here would be inlined into callers, and slow small containers down.
                return isLeaf(page) ? page : leafBelow($key:L, page);
                """));
    members.add(
        Method.ofPrivate("floorInRun", "Finds the place of a key, whatever the first slot holds.")
            .params(slots.keyParams())
            .params(RUN)
            .returns(
                TypeName.INT, "the slot of the last key that is not after it, or else the first")
            .body(
                holes.with("lastSteps", lastSteps(holes)),
                """
                // The first step leaves as many candidates as a power of two.
                int left = $Integer:T.MIN_VALUE >>> $Integer:T.numberOfLeadingZeros((count - 1) | 1);
                int slot = advance($key:L, first, count - left);
                while (left > 128) {
                  left >>>= 1;
                  slot = advance($key:L, slot, left);
                }
                // Written out, a page's steps take a fifth less time.
                $lastSteps:L
                return slot;
                """));
    members.add(
        Method.ofPrivate("advance", "Takes one step of a search, unless that would pass the key.")
            .params(slots.keyParams())
            .params(
                Param.ofInt("slot", "where the search is"), Param.ofInt("step", "how far to go"))
            .returns(TypeName.INT, "where it is then")
            .body(
                holes,
                """
                // A mask, since a branch here would be mispredicted half the time.
                return slot + (step & ~$precedesStep:L);
                """));
  }

  private static CodeBlock lastSteps(Template holes) {
    return IntStream.iterate(64, step -> step > 0, step -> step / 2)
        .mapToObj(
            step ->
                holes
                    .with("step", Integer.toString(step))
                    .lines("slot = left > $step:L ? advance($key:L, slot, $step:L) : slot;\n"))
        .collect(CodeBlock.joining(""));
  }

  private static void comparing(Slots slots, Members members, Template holes) {
    boolean guarded = slots.key().runsUserCode(true);
    members.add(
        new Searches(slots, members)
            .finder("find", "Looks for a key.", MISS)
            .body(
                holes,
                """
                if (!isPaged()) {
                  return $findInRun:L($key:L, runStart(), size);
                }
                int page = rootPage();
                while (!isLeaf(page)) {
                  int slot = $findInRun:L($key:L, startOf(page) + 1, countOf(page) - 1);
                  page = childOf(slot >= 0 ? slot : slot == ~0 ? startOf(page) : ~slot - 1);
                }
                return $findInRun:L($key:L, startOf(page), countOf(page));
                """));
    members.add(
        new Searches(slots, members)
            .finder("findInRun", "Looks for a key in a run of slots.", MISS)
            .params(RUN)
            .body(
                holes
                    .with("compare", slots.key().compare(slots.keyWords(), "middle"))
                    .with("noteCount", guarded ? "int expected = modCount();\n" : "")
                    .with("checkCount", guarded ? "checkUnchanged(expected);\n" : ""),
                """
                $noteCount:L
                int low = first;
                int high = first + count;
                while (low < high) {
                  int middle = (low + high) >>> 1;
                  int order = $compare:L;
                  $checkCount:L
                  if (order == 0) {
                    return middle;
                  } else if ($followsMiddle:L) {
                    low = middle + 1;
                  } else {
                    high = middle;
                  }
                }
                return low == first ? ~0 : ~low;
                """));
  }
}
