package dev.snug.processor.layout;

import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.storage.PrimitiveStorage;
import dev.snug.processor.storage.Slots;
import dev.snug.processor.storage.Storage;
import java.util.List;

/** The {@code find} of a sorted container: one search of a run, for branches and leaves too. */
final class SortedSearch {
  private static final List<Param> RUN =
      List.of(Param.ofInt("first", "the run's first slot"), Param.ofInt("count", "its length"));

  private static final String MISS = "the complement of the slot after the key below, or of 0";

  private SortedSearch() {}

  static void declare(Slots slots, Members members) {
    Storage key = slots.key();
    Template holes =
        Template.EMPTY
            .with("key", Param.arguments(slots.keyParams()))
            .with("keys", key.column().name());
    if (key instanceof PrimitiveStorage) {
      branchFree(slots, members, holes.with("holdsKey", key.holds("slot", slots.keyWords())));
    } else {
      comparing(slots, members, holes);
    }
  }

  private static void branchFree(Slots slots, Members members, Template holes) {
    members.add(
        Probing.finder(slots, "find", "Looks for a key.", MISS)
            .body(
                holes,
                """
                if (size == 0) {
                  return ~0;
                }
                int slot = isPaged() ? floorInPages($key:L) : floorInRun($key:L, runStart(), size);
                if ($holdsKey:L) {
                  return slot;
                }
                return ~(slot + 1) | $Ordering:T.below($key:L, $keys:L[slot]);
                """));
    String floor = "the slot of the greatest key at or below it, or else the first";
    members.add(
        Method.ofPrivate("floorInPages", "Finds the place of a key, from the root down.")
            .params(slots.keyParams())
            .returns(TypeName.INT, floor)
            .body(
                holes,
                """
                for (int page = rootPage(); ; ) {
                  int slot = floorInRun($key:L, startOf(page), countOf(page));
                  if (isLeaf(page)) {
                    return slot;
                  }
                  page = childOf(slot);
                }
                """));
    members.add(
        Method.ofPrivate("floorInRun", "Finds the place of a key, and never reads the first slot.")
            .params(slots.keyParams())
            .params(RUN)
            .returns(TypeName.INT, floor)
            .body(
                holes,
                """
                int slot = first;
                while (count > 1) {
                  int half = count >>> 1;
                  // A mask, since a branch here would be mispredicted half the time.
                  slot += half & ~$Ordering:T.below($key:L, $keys:L[slot + half]);
                  count -= half;
                }
                return slot;
                """));
  }

  private static void comparing(Slots slots, Members members, Template holes) {
    boolean guarded = slots.key().runsUserCode(true);
    members.add(
        Probing.finder(slots, "find", "Looks for a key.", MISS)
            .body(
                holes,
                """
                if (!isPaged()) {
                  return findInRun($key:L, runStart(), size);
                }
                int page = rootPage();
                while (!isLeaf(page)) {
                  int slot = findInRun($key:L, startOf(page) + 1, countOf(page) - 1);
                  page = childOf(slot >= 0 ? slot : slot == ~0 ? startOf(page) : ~slot - 1);
                }
                return findInRun($key:L, startOf(page), countOf(page));
                """));
    members.add(
        Probing.finder(slots, "findInRun", "Looks for a key in a run of slots.", MISS)
            .params(RUN)
            .body(
                holes
                    .with("compare", slots.key().compare(slots.keyWords(), "middle"))
                    .with("noteCount", guarded ? "int expected = modCount;\n" : "")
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
                  } else if (order > 0) {
                    low = middle + 1;
                  } else {
                    high = middle;
                  }
                }
                return low == first ? ~0 : ~low;
                """));
  }
}
