package dev.snug.processor.layout;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.storage.Column;
import dev.snug.processor.storage.Rank;
import dev.snug.processor.storage.Slots;
import dev.snug.processor.storage.Storage;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How an element moves up or down a heap. A comparison gives a mask, so that the least of four
 * children is picked without a branch. Where a comparison is the user's and may throw, all of them
 * come before the first move.
 */
final class Sifting {
  private static final int CACHE_LINE = 64;
  private static final Param SLOT = Param.ofInt("slot", "where it starts, whatever that holds");
  private static final Param END = Param.ofInt("end", "how many slots the heap has");

  private final Slots slots;
  private final Members members;
  private final boolean descending;
  private final boolean guarded;
  private final Template holes;

  Sifting(Slots slots, Members members, boolean descending) {
    this.slots = slots;
    this.members = members;
    this.descending = descending;
    guarded = slots.key().runsUserCode(true);
    Columns columns = new Columns(slots.columns());
    holes =
        Template.EMPTY
            .with("key", Param.arguments(slots.keyParams()))
            .with("moveDown", columns.transfer(Column::name, "parent", "slot"))
            .with("moveUp", columns.transfer(Column::name, "child", "slot"))
            .with("store", slots.key().store("", "slot", slots.keyWords()));
  }

  void declare() {
    // Error Prone does not see that the cast takes a component out of a word.
    members.suppress("UnnecessaryLongToIntConversion");
    members.add(comparison("comesBefore", "before", !descending));
    members.add(comparison("comesAfter", "after", descending));
    members.add(rise());
    members.add(sink());
    members.add(firstChild());
  }

  private Method comparison(String name, String relation, boolean below) {
    Storage key = slots.key();
    Optional<Rank> given = key.rank(slots.keyWords());
    Template all =
        holes
            .withLazy("compare", () -> key.compare(slots.keyWords(), "slot"))
            .withLazy("given", () -> given.orElseThrow().value())
            .withLazy("held", () -> key.rank(key.wordsAt("", "slot")).orElseThrow().value())
            .withLazy("givenRest", () -> given.flatMap(Rank::rest).orElseThrow().value())
            .withLazy(
                "heldRest",
                () -> key.rank(key.wordsAt("", "slot")).flatMap(Rank::rest).orElseThrow().value())
            .with("sign", below ? "<" : ">")
            .with("ranks", below ? "given, held" : "held, given");
    // No mask: where ranks are exact, the least of four is picked by leastOf.
    String byRank = "return $given:L$W$sign:L $held:L ? -1 : 0;";
    String firstByRank =
        """
        long given = $given:L;
        long held = $held:L;
        if (given != held) {
          return $Ordering:T.below($ranks:L);
        }
        """;
    // Priorities often tie, and a branch on that would be hard to predict.
    String byTwoRanks =
        "long given = $given:L;\nlong held = $held:L;\nreturn $Ordering:T.below($ranks:L,$W"
            + (below ? "$givenRest:L,$W$heldRest:L" : "$heldRest:L,$W$givenRest:L")
            + ");";
    boolean hasTwoRanks = exactRanks(slots.keyWords()).size() == 2;
    String byComparison =
        guarded
            ? """
          int expected = modCount();
          int order = $compare:L;
          checkUnchanged(expected);
          return order $sign:L 0 ? -1 : 0;
          """
            : "return $compare:L $sign:L 0 ? -1 : 0;";
    return Method.ofPrivate(
            name, "Tells whether an element is handed out " + relation + " what a slot holds.")
        .params(slots.keyParams())
        .params(Param.ofInt("slot", "a slot in use"))
        .returns(TypeName.INT, "-1 if so, else 0")
        .body(
            all,
            given
                .map(
                    rank ->
                        rank.exact()
                            ? byRank
                            : hasTwoRanks ? byTwoRanks : firstByRank + byComparison)
                .orElse(byComparison));
  }

  private Method rise() {
    return Method.ofPrivate("rise", "Stores an element in a slot or above it.")
        .params(slots.keyParams())
        .params(SLOT)
        .returns(TypeName.INT, "its slot")
        .body(
            holes,
            guarded
                ? """
              int target = slot;
              while (target != 0 && comesBefore($key:L, parentOf(target)) != 0) {
                target = parentOf(target);
              }
              while (slot != target) {
                int parent = parentOf(slot);
                $moveDown:L
                slot = parent;
              }
              $store:L
              return slot;
              """
                : """
              while (slot != 0) {
                int parent = parentOf(slot);
                if (comesBefore($key:L, parent) == 0) {
                  break;
                }
                $moveDown:L
                slot = parent;
              }
              $store:L
              return slot;
              """);
  }

  private Method sink() {
    return Method.ofPrivate("sink", "Stores an element in a slot or below it.")
        .params(slots.keyParams())
        .params(SLOT, END)
        .returns(TypeName.INT, "its slot")
        .body(
            holes,
            guarded
                ? """
              int target = slot;
              while (target < parentsAmong(end)) {
                int child = firstChild(target, end);
                if (comesAfter($key:L, child) == 0) {
                  break;
                }
                target = child;
              }
              while (slot != target) {
                int child = childTowards(slot, target);
                $moveUp:L
                slot = child;
              }
              $store:L
              return slot;
              """
                : """
              while (slot < parentsAmong(end)) {
                int child = firstChild(slot, end);
                if (comesAfter($key:L, child) == 0) {
                  break;
                }
                $moveUp:L
                slot = child;
              }
              $store:L
              return slot;
              """);
  }

  private Method firstChild() {
    members.helper(
        "firstOf",
        () ->
            Method.ofPrivate("firstOf", "Picks the slot that is handed out sooner.")
                .params(Param.ofInt("a", "one slot"), Param.ofInt("b", "another"))
                .returns(TypeName.INT, "one of them")
                .body(
                    holes.with("atB", CodeBlock.join(slots.key().wordsAt("", "b"), ",$W")),
                    "return a + ((b - a) & comesBefore($atB:L, a));"));
    return Method.ofPrivate("firstChild", "Picks the child that is handed out soonest.")
        .params(Param.ofInt("slot", "a slot that has one"), END)
        .returns(TypeName.INT, "its slot")
        .body(
            holes
                .with("ofFour", firstOfFour())
                .withLazy("words", this::wordsOfGrandchildren)
                .with(
                    "ofFewer",
                    holes.lines(
                        """
                        int first = child;
                        while (++child < end) {
                          first = firstOf(first, child);
                        }
                        return first;
                        """)),
            readsAhead()
                ? """
                int child = 4 * slot + 1;
                if (child >= endOfPlainSteps(end)) {
                  if (child >= end - 3) {
                    $ofFewer:L
                  } else if (hasAllGrandchildren(slot, end)) {
                    // Fetches the next level from memory while this one is compared.
                    touch($words:L);
                  }
                }
                return $ofFour:L;
                """
                : """
                int child = 4 * slot + 1;
                if (child >= end - 3) {
                  $ofFewer:L
                }
                return $ofFour:L;
                """);
  }

  /** Narrower elements stay in the caches, and wider ones would take too many lines. */
  private boolean readsAhead() {
    int bytes = slots.key().bytes();
    return !guarded && bytes >= Integer.BYTES && bytes <= 2 * Long.BYTES;
  }

  /** The sum of a word from each cache line that the sixteen lie in. */
  private CodeBlock wordsOfGrandchildren() {
    Column column = slots.key().column();
    int perLine = CACHE_LINE / slots.key().bytes();
    String format = column.element().equals(TypeName.LONG) ? "$L" : "(long) $L";
    return IntStream.concat(IntStream.iterate(5, i -> i < 20, i -> i + perLine), IntStream.of(20))
        .mapToObj(i -> CodeBlock.of(format, column.at("", "16 * slot + " + i, 0)))
        .collect(CodeBlock.joining("$W+ "));
  }

  /** Ranks stay in registers, where the winners of two pairs would have to be read again. */
  private CodeBlock firstOfFour() {
    if (exactRanks(slots.keyWords()).isEmpty()) {
      return CodeBlock.of("firstOf(firstOf(child, child + 1), firstOf(child + 2, child + 3))");
    }
    return Stream.of("child", "child + 1", "child + 2", "child + 3")
        .flatMap(slot -> exactRanks(slots.key().wordsAt("", slot)).stream())
        .map(rank -> CodeBlock.of(descending ? "~$L" : "$L", rank.value()))
        .collect(CodeBlock.joining(",$W", "child + leastOf(", ")"));
  }

  /** The one or two ranks that decide the order, or none if it takes more. */
  private List<Rank> exactRanks(List<CodeBlock> words) {
    Optional<Rank> first = slots.key().rank(words);
    return first
        .filter(Rank::exact)
        .map(List::of)
        .or(
            () ->
                first
                    .flatMap(Rank::rest)
                    .filter(Rank::exact)
                    .map(rest -> List.of(first.orElseThrow(), rest)))
        .orElse(List.of());
  }
}
