package dev.snug.processor.layout;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.snug.processor.code.Template;
import dev.snug.processor.storage.Column;
import java.util.List;
import java.util.Optional;

/**
 * How a container finds, takes and visits slots.
 *
 * <p>Every layout declares {@code int find(words)}, which gives a key's slot or a negative number.
 * Where the key is then to be inserted, that number must still be in a variable named {@code slot}.
 * Removal is {@code deleteSlot}.
 */
public interface Layout {
  /** The runtime class that the container extends. */
  ClassName base();

  /** The runtime class that its iterators and cursors extend. */
  ClassName walk();

  /** Javadoc on the order and the costs. */
  String description();

  /** Javadoc on what the layout adds to the bytes of a slot, to follow "plus". */
  String overhead();

  /** Every array of the container. */
  List<Column> columns();

  /** How many slots the arrays have that all containers without a capacity share. */
  default int sharedSlots() {
    return 0;
  }

  /** Adds {@code find}, what {@link #insert} calls, and the methods that the runtime calls. */
  void declare();

  /**
   * Takes a slot for a key that was not found, stores the key there, and gives the slot. Where
   * duplicates are allowed, it adds any element and gives nothing.
   */
  CodeBlock insert(List<CodeBlock> words);

  /**
   * Gives a key's slot, storing the key if it is absent. Empty if the layout has no quicker way
   * than {@code find} and then {@link #insert}.
   */
  default Optional<CodeBlock> findOrInsert(List<CodeBlock> words) {
    return Optional.empty();
  }

  /**
   * Statements that find or insert the key and then change its value. Empty unless the layout gives
   * a new entry the value zero.
   *
   * @param change changes the value in {@code slot}, and returns
   */
  default Optional<CodeBlock> changeFromZero(CodeBlock change) {
    return Optional.empty();
  }

  /** Runs a body, which must not change the structure, with each slot in a new variable. */
  CodeBlock loop(String owner, String slot, CodeBlock body);

  /** Whether {@link #loop} only counts, from slot 0 up to the size. */
  default boolean countsSlots() {
    return false;
  }

  /** As {@link #loop}, in the order in which to insert the entries into a copy. */
  default CodeBlock loopToCopy(String owner, String slot, CodeBlock body) {
    return loop(owner, slot, body);
  }

  /**
   * Runs a body for each {@code slot}. The body may remove that entry, and may use {@code
   * expected}, the modification count before it ran. Any other change fails.
   */
  default CodeBlock loopAllowingRemoval(CodeBlock body) {
    CodeBlock checked =
        Template.EMPTY
            .with("body", body)
            .lines(
                """
                $body:L
                if (modCount() != expected) {
                  expected = checkOnlyRemoved(slot, expected);
                }
                """);
    return CodeBlock.of("int expected = modCount();\n$L", loop("", "slot", checked));
  }

  /**
   * Statements that remove each {@code slot} for which a condition, which may call the user, holds.
   */
  default CodeBlock removeWhere(CodeBlock condition) {
    return loopAllowingRemoval(
        Template.EMPTY
            .with("condition", condition)
            .with("discard", discard())
            .lines(
                """
                boolean unwanted = $condition:L;
                checkUnchanged(expected);
                if (unwanted) {
                  $discard:L
                }
                """));
  }

  /** Whether it looks for a key in the other forms that its storage has. */
  default boolean searchesByForm() {
    return false;
  }

  /** Whether a write in a batch differs from a single one. */
  default boolean defersBatches() {
    return false;
  }

  /**
   * Wraps a bulk write, which may {@link #insertInBatch} or {@link #discard} but not both.
   *
   * @param writes an expression for the most entries that it may add or remove
   */
  default CodeBlock batch(String writes, CodeBlock body) {
    return body;
  }

  /** As {@link #insert}, but the entry need not be visible until the batch ends. */
  default CodeBlock insertInBatch(List<CodeBlock> words) {
    return insert(words);
  }

  /** Statements that make the entries inserted so far in a batch visible. */
  default CodeBlock flushBatch() {
    return CodeBlock.of("");
  }

  /** A statement that removes the entry in {@code slot} by the end of the batch. */
  default CodeBlock discard() {
    return CodeBlock.of("deleteSlot(slot);\n");
  }
}
