package dev.snug.benchmarks.harness;

import java.util.List;
import java.util.Locale;

/** A report in the making. */
public final class Markdown {
  private final StringBuilder text = new StringBuilder();

  /** Adds a paragraph or a heading. */
  public void paragraph(String paragraph) {
    text.append('\n').append(paragraph).append('\n');
  }

  /** Starts a table whose first {@code labels} columns are text, and the rest figures. */
  public void table(int labels, List<String> headings) {
    text.append('\n');
    row(headings);
    text.append("|---".repeat(labels)).append("|--:".repeat(headings.size() - labels));
    text.append("|\n");
  }

  /** Adds a row to the table. */
  public void row(List<String> cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  /** Formats a measurement, with a decimal only where it tells something. */
  public static String figure(double value) {
    return String.format(Locale.ROOT, value < 100 ? "%.1f" : "%,.0f", value);
  }

  /** Formats another's figure divided by Snug's: a loss in bold, and NaN as nothing. */
  public static String ratio(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    return String.format(Locale.ROOT, value < 0.995 ? "**%.2f**" : "%.2f", value);
  }

  /** Formats a count. */
  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
