package dev.snug.examples.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number as it was written: its value, and what it tells of the file's decimal mark. */
record Numeral(double value, Mark mark) {
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(?=[.,]?\\d)(\\d*)(?:([.,])(\\d*))?([eE][-+]?\\d+)?");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[-+]?[1-9]\\d{0,2}([.,'\u2019 \u00a0\u2009\u202f])\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)([.,])\\d+)?");

  /** A decimal mark. It is doubtful if it could also part thousands, as in 1,234. */
  enum Mark {
    NONE,
    POINT,
    COMMA,
    DOUBTFUL_POINT,
    DOUBTFUL_COMMA;

    static Mark of(boolean comma, boolean doubtful) {
      if (doubtful) {
        return comma ? DOUBTFUL_COMMA : DOUBTFUL_POINT;
      }
      return comma ? COMMA : POINT;
    }
  }

  /** Whether the digits around a mark are as they would be around a mark of thousands. */
  static boolean looksGrouped(int firstDigit, int digitsBefore, int digitsAfter) {
    return digitsAfter == 3 && digitsBefore >= 1 && digitsBefore <= 3 && firstDigit != '0';
  }

  /** Returns the number in a field, or null if it has none. */
  static @Nullable Numeral parse(String field) {
    String text = field.replace('\u2212', '-').strip();
    Matcher plain = PLAIN.matcher(text);
    if (plain.matches()) {
      double value = Double.parseDouble(text.replace(',', '.'));
      if (plain.group(2) == null) {
        return new Numeral(value, Mark.NONE);
      }
      boolean doubtful =
          plain.group(4) == null
              && looksGrouped(
                  text.charAt(plain.start(1)), plain.group(1).length(), plain.group(3).length());
      return new Numeral(value, Mark.of(plain.group(2).equals(","), doubtful));
    }
    Matcher grouped = GROUPED.matcher(text);
    if (!grouped.matches()) {
      return null;
    }
    String thousands = grouped.group(1);
    boolean comma = thousands.equals(".") || ",".equals(grouped.group(2));
    boolean point = thousands.equals(",") || ".".equals(grouped.group(2));
    return new Numeral(
        Double.parseDouble(text.replace(thousands, "").replace(',', '.')),
        comma || point ? Mark.of(comma, false) : Mark.NONE);
  }
}
