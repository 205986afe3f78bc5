package dev.snug.processor.storage;

import com.palantir.javapoet.CodeBlock;
import dev.snug.processor.code.Types;
import dev.snug.processor.model.Primitive;
import java.util.List;
import java.util.Optional;

/**
 * An {@code int} or a {@code long} that does not fall as things ascend. Ranks can be sorted by
 * radix and compared without a branch.
 *
 * @param value the number, as an operand
 * @param exact whether things of equal rank are equal in order
 * @param rest if not, the rank that orders them further
 */
public record Rank(CodeBlock value, boolean exact, Optional<Rank> rest) {
  /** A number of so many bits, as an operand. */
  record Digit(CodeBlock value, int bits, boolean signed) {
    static Digit of(Primitive type, CodeBlock value) {
      CodeBlock number =
          switch (type) {
            case FLOAT, DOUBLE -> CodeBlock.of("$T.of($L)", Types.named("Ranks"), value);
            default -> Primitives.toBits(type, value);
          };
      return new Digit(number, type.bits(), type != Primitive.BOOLEAN && type != Primitive.CHAR);
    }

    /** A packed {@code double}, whose bits are those of the one NaN already. */
    static Digit ofDoubleBits(CodeBlock word) {
      return new Digit(CodeBlock.of("$T.flip($L)", Types.named("Ranks"), word), Long.SIZE, true);
    }

    private CodeBlock shifted(String sign) {
      return CodeBlock.of("($L $L 0x$LL)", value, sign, Long.toHexString(1L << (bits - 1)));
    }
  }

  /**
   * Joins as many digits as fit in a {@code long}, the first highest.
   *
   * @param complete whether the digits are all that the order goes by
   */
  static Optional<Rank> of(List<Digit> digits, boolean complete) {
    int count = 0;
    int bits = 0;
    while (count < digits.size() && bits + digits.get(count).bits() <= Long.SIZE) {
      bits += digits.get(count++).bits();
    }
    if (count == 0) {
      return Optional.empty();
    }
    // Only the first may be negative, and it must be able to if it reaches the sign bit.
    Digit first = digits.get(0);
    CodeBlock value = first.signed() || bits < Long.SIZE ? first.value() : first.shifted("-");
    for (int i = 1; i < count; i++) {
      Digit next = digits.get(i);
      value =
          CodeBlock.of(
              "(($L$L << $L) | $L)",
              i == 1 && (first.signed() || bits < Long.SIZE) ? "(long) " : "",
              value,
              next.bits(),
              next.signed() ? next.shifted("+") : next.value());
    }
    return Optional.of(
        new Rank(
            value,
            complete && count == digits.size(),
            of(digits.subList(count, digits.size()), complete)));
  }
}
