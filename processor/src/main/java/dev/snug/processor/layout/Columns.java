package dev.snug.processor.layout;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.storage.Column;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The code that treats all of a container's arrays alike. */
record Columns(List<Column> all) {
  /** Adds the methods that the runtime calls in every layout. */
  void declareHooks(Members members) {
    members.add(swapHook());
    if (all.stream().anyMatch(Column::needsRelease)) {
      members.add(releaseHook());
    }
    declareStride(members);
  }

  /** Adds the method from which the runtime works out the limit on the size. */
  void declareStride(Members members) {
    int stride = all.stream().mapToInt(Column::stride).max().orElseThrow();
    if (stride > 1) {
      members.add(Method.hook("slotStride").answers(stride));
    }
  }

  /** A removal releases one slot, which is not worth the checks and the loop of {@code fill}. */
  private Method releaseHook() {
    return Method.hook("releaseSlots")
        .ints("from", "to")
        .body(
            Template.EMPTY.with("one", releaseOne("from")).with("many", toRelease().blankRange()),
            """
            if (to - from == 1) {
              $one:L
            } else {
              $many:L
            }
            """);
  }

  private Columns toRelease() {
    return new Columns(all.stream().filter(Column::needsRelease).toList());
  }

  /** Statements that release one slot, if it needs that. */
  CodeBlock releaseOne(String slot) {
    return toRelease().blank(slot);
  }

  /** Statements that write to a slot what a new array holds. */
  CodeBlock blank(String slot) {
    return each(
        column ->
            eachWord(
                column,
                word -> CodeBlock.of("$L = $L;\n", column.at("", slot, word), column.blank())));
  }

  /** The same for the slots from {@code from} up to {@code to}. */
  CodeBlock blankRange() {
    return each(Columns::fill);
  }

  Method swapHook() {
    return Method.hook("swapSlots").ints("a", "b").body(each(Columns::swap));
  }

  /** Adds the methods by which the runtime shifts and resizes a sequence. */
  void declareSequenceHooks(Members members) {
    declareSequenceHooks(members, reallocateHook());
  }

  /** The same, with a given way to resize. */
  void declareSequenceHooks(Members members, Method reallocate) {
    members.add(
        Method.hook("moveSlots")
            .ints("from", "to", "count")
            .body(each(column -> copy(column, column.name(), "count"))));
    members.add(reallocate);
  }

  Method reallocateHook() {
    return Method.hook("reallocateSlots")
        .ints("slots", "from", "to", "count")
        .body(
            CodeBlock.of(
                "$L$L$L",
                allocate(),
                each(column -> copy(column, column.newName(), "count")),
                replace()));
  }

  /**
   * The same for a layout whose entries always start at slot 0. {@code copyOf} spares zeroing what
   * it copies, and JDK 17 makes a better loop around it where it inlines growth.
   */
  Method copyHook() {
    CodeBlock copies =
        each(
            column ->
                CodeBlock.of(
                    "$T $L = $T.copyOf($L, $L);\n",
                    column.type(),
                    column.newName(),
                    Types.named("Arrays"),
                    column.name(),
                    column.scaled("slots")));
    return Method.hook("reallocateSlots")
        .ints("slots", "from", "to", "count")
        .body(CodeBlock.of("// The entries always start at slot 0.\n$L$L", copies, replace()));
  }

  /** The capacity of a layout that can use every slot. */
  Method capacityHook() {
    return Method.inherited("capacity").returns(TypeName.INT).body(returnSlotCount());
  }

  /** A statement that returns how many slots the arrays have. */
  CodeBlock returnSlotCount() {
    Column first = all.get(0);
    return CodeBlock.of(
        "return $L.length$L;\n", first.name(), first.stride() == 1 ? "" : " / " + first.stride());
  }

  /** The method by which the runtime reorders a list. It allocates before it writes. */
  Method permuteHook() {
    return Method.hook("permuteSlots")
        .param(ArrayTypeName.of(TypeName.INT), "order", "")
        .body(
            Template.EMPTY
                .with("allocate", allocate())
                .with("transfer", transfer(Column::newName, "from", "to"))
                .with(
                    "copyBack",
                    each(
                        column ->
                            CodeBlock.of(
                                "$1T.arraycopy($2L, 0, $3L, 0, $2L.length);\n",
                                System.class,
                                column.newName(),
                                column.name()))),
            """
            int slots = order.length;
            $allocate:L
            for (int to = 0; to < slots; to++) {
              int from = order[to];
              $transfer:L
            }
            $copyBack:L
            """);
  }

  /**
   * The method by which the runtime moves a linear table to new arrays. Entries move downwards, as
   * searches do, so that one that came first, as frequent keys do, stays first in line.
   *
   * @param place takes a slot there for the entry in slot {@code from}
   */
  Method rehashHook(CodeBlock place) {
    // The loop has a call in it, so the JIT would read each field again for every entry. The locals
    // take the fields' names, so that the expression for the place reads them too.
    boolean locals = all.size() > 1;
    return Method.hook("rehashSlots")
        .ints("slots")
        .body(
            Template.EMPTY
                .with("allocate", allocate())
                .with("keepOld", locals ? each(Columns::keepOld) : "")
                .with("place", place)
                .with("transfer", transfer(Column::newName, "from", "to"))
                .with("replace", replace()),
            """
            $allocate:L
            $keepOld:L
            long[] used = replaceSlots(slots);
            for (int word = used.length - 1; word >= 0; word--) {
              for (long bits = $Long:T.reverse(used[word]); bits != 0; bits &= bits - 1) {
                int from = (word << 6) + 63 - $Long:T.numberOfTrailingZeros(bits);
                int to = $place:L;
                $transfer:L
              }
            }
            $replace:L
            """);
  }

  private static CodeBlock keepOld(Column column) {
    return CodeBlock.of("$1T $2L = this.$2L;\n", column.type(), column.name());
  }

  /** Declares a new array of {@code slots} slots for each column. */
  private CodeBlock allocate() {
    return each(
        column ->
            CodeBlock.of(
                "$T $L = $L;\n", column.type(), column.newName(), column.allocate("slots")));
  }

  /** Copies one slot to another, in the arrays that {@code target} names. */
  CodeBlock transfer(Function<Column, String> target, String from, String to) {
    return each(
        column ->
            eachWord(
                column,
                word ->
                    CodeBlock.of(
                        "$L[$L] = $L[$L];\n",
                        target.apply(column),
                        column.index(to, word),
                        column.name(),
                        column.index(from, word))));
  }

  /** Puts the new arrays in place of the old. */
  private CodeBlock replace() {
    return each(column -> CodeBlock.of("this.$L = $L;\n", column.name(), column.newName()));
  }

  /** Copies slot {@code from} to slot {@code to} of an array. */
  static CodeBlock copy(Column column, String target, String count) {
    return CodeBlock.of(
        "$T.arraycopy($L, $L, $L, $L, $L);\n",
        System.class,
        column.name(),
        column.scaled("from"),
        target,
        column.scaled("to"),
        count.equals("1") ? column.stride() : column.scaled(count));
  }

  private static CodeBlock swap(Column column) {
    return eachWord(
        column,
        word ->
            CodeBlock.of(
                "$1T $2L = $3L;\n$3L = $4L;\n$4L = $2L;\n",
                column.element(),
                column.name() + "A" + (column.stride() == 1 ? "" : word),
                column.at("", "a", word),
                column.at("", "b", word)));
  }

  private static CodeBlock fill(Column column) {
    return CodeBlock.of(
        "$T.fill($L, $L, $L, $L);\n",
        Types.named("Arrays"),
        column.name(),
        column.scaled("from"),
        column.scaled("to"),
        column.blank());
  }

  private CodeBlock each(Function<Column, CodeBlock> statements) {
    return all.stream().map(statements).collect(CodeBlock.joining(""));
  }

  private static CodeBlock eachWord(Column column, IntFunction<CodeBlock> statements) {
    return IntStream.range(0, column.stride()).mapToObj(statements).collect(CodeBlock.joining(""));
  }
}
