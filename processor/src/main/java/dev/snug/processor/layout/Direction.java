package dev.snug.processor.layout;

import com.palantir.javapoet.CodeBlock;
import dev.snug.processor.code.Types;
import dev.snug.processor.model.ContainerSpec;
import java.util.Locale;

/** Which way a sorted container runs, in its code and in the words of its Javadoc. */
public enum Direction {
  ASCENDING,
  DESCENDING;

  public static Direction of(ContainerSpec spec) {
    return spec.descending() ? DESCENDING : ASCENDING;
  }

  private <T> T pick(T ascending, T descending) {
    return this == ASCENDING ? ascending : descending;
  }

  /** A mask that is -1 if one primitive comes before another, and else 0. */
  CodeBlock precedes(Object a, Object b) {
    return CodeBlock.of("$T.below($L, $L)", Types.named("Ordering"), pick(a, b), pick(b, a));
  }

  /**
   * Whether the first operand of a comparison comes after the second. The result is not negated,
   * since a comparator may return {@code Integer.MIN_VALUE}.
   */
  public CodeBlock follows(Object comparison) {
    return CodeBlock.of(pick("$L > 0", "$L < 0"), comparison);
  }

  /** The word for the first key of some. */
  public String first() {
    return pick("least", "greatest");
  }

  /** The word for the last. */
  public String last() {
    return pick("greatest", "least");
  }

  /** Where the keys are that come before another. */
  public String before() {
    return pick("below", "above");
  }

  /** Where those are that come after it. */
  public String after() {
    return pick("above", "below");
  }

  /** "ascending" or "descending". */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
