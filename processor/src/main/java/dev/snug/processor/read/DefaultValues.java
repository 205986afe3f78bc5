package dev.snug.processor.read;

import dev.snug.processor.model.Primitive;
import java.math.BigInteger;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Parses a map's {@code defaultValue}. Only the result, and never the text, becomes code. */
final class DefaultValues {
  static final String ATTRIBUTE = "defaultValue";

  /** No leading zero, which to a reader of Java would mean octal. */
  private static final String WHOLE = "[-+]?(0|[1-9][0-9]*)";

  private static final String REAL = "[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?[fFdD]?";

  private DefaultValues() {}

  /** The boxed value, or null if there is none or the request was rejected for it. */
  static @Nullable Object read(Request request, @Nullable TypeMirror valueType) {
    String text = request.defaultValue();
    if (text.isEmpty() || valueType == null) {
      return null;
    }
    if (!valueType.getKind().isPrimitive()) {
      request.reject(
          Fault.INVALID_DEFAULT,
          ATTRIBUTE,
          "With values of type " + Mirrors.name(valueType) + ", get returns null for an absent key",
          "Remove defaultValue, and call getOrDefault");
      return null;
    }
    Primitive type = Primitive.valueOf(valueType.getKind().name());
    Object value = parse(text, type);
    if (value == null) {
      request.reject(
          Fault.INVALID_DEFAULT,
          ATTRIBUTE,
          "The default is no value of type " + type.typeName(),
          "Write " + expected(type));
    }
    return value;
  }

  private static @Nullable Object parse(String text, Primitive type) {
    return switch (type) {
      case BOOLEAN -> text.matches("true|false") ? Boolean.valueOf(text) : null;
      case CHAR -> text.length() == 1 ? Character.valueOf(text.charAt(0)) : null;
      case FLOAT, DOUBLE -> real(text, type);
      default -> whole(type == Primitive.LONG ? text.replaceFirst("[lL]\\z", "") : text, type);
    };
  }

  private static @Nullable Long whole(String text, Primitive type) {
    return text.matches(WHOLE) && new BigInteger(text).bitLength() < type.bits()
        ? Long.valueOf(text)
        : null;
  }

  /** As for a literal, a number must not be rounded to zero or to infinity. */
  private static @Nullable Double real(String text, Primitive type) {
    if (text.matches("NaN|[-+]?Infinity")) {
      return Double.valueOf(text);
    }
    if (!text.matches(REAL)) {
      return null;
    }
    double value = type == Primitive.FLOAT ? Float.parseFloat(text) : Double.parseDouble(text);
    return Double.isInfinite(value) || (value == 0 && text.matches("[^eE]*[1-9].*")) ? null : value;
  }

  private static String expected(Primitive type) {
    long least = -1L << (type.bits() - 1);
    return switch (type) {
      case BOOLEAN -> "\"true\" or \"false\"";
      case CHAR -> "one character, such as \"?\" or \"\\0\"";
      case FLOAT, DOUBLE ->
          "a decimal number in its range, such as \"-1.5\", or \"NaN\" or \"Infinity\"";
      default -> "a decimal number from \"" + least + "\" to \"" + ~least + "\"";
    };
  }
}
