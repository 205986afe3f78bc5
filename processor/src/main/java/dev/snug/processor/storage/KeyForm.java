package dev.snug.processor.storage;

import com.palantir.javapoet.CodeBlock;
import dev.snug.processor.code.Param;
import java.util.List;
import java.util.Optional;

/**
 * A way to hand an indexed table a key without making it, as a slice of text is.
 *
 * @param start statements that prepare a search
 * @param hash the key's hash under the table's multiplier
 * @param holds whether {@code slot} has the key
 * @param whole how to make the key after all, if this form cannot always do without
 * @param copy how to store the key, unless it is made for that
 */
public record KeyForm(
    List<Param> params,
    CodeBlock start,
    CodeBlock hash,
    CodeBlock holds,
    Optional<Whole> whole,
    Optional<Copy> copy) {
  /**
   * The way back to the key.
   *
   * @param key the key itself
   * @param beforeSearch when a search must take that at once
   * @param afterMiss when a miss or an insertion must take that
   */
  public record Whole(
      CodeBlock key, Optional<CodeBlock> beforeSearch, Optional<CodeBlock> afterMiss) {}

  /**
   * The statements of an insertion.
   *
   * @param start those that come before the table grows
   * @param reserve those that may fail, and come before it takes a slot
   * @param store those that fill {@code slot}
   */
  public record Copy(CodeBlock start, CodeBlock reserve, CodeBlock store) {}
}
