package dev.snug.examples.table;

import java.io.IOException;
import java.util.List;

/** The fields of a row, and the number of the line on which it starts, counted from 1. */
public record Line(long number, List<String> fields, char separator) {
  private static final int SHOWN = 80;

  String text() {
    return String.join(String.valueOf(separator), fields);
  }

  /** The number of fields, without the empty ones at the end. */
  int width() {
    int width = fields.size();
    while (width > 0 && fields.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** The line on which it ends, which is a later one if it has a line break in quotes. */
  long lastNumber() {
    return number + (text() + ".").lines().count() - 1;
  }

  /** Returns an error that has its number, its text and what is wrong with it. */
  public IOException error(String reason) {
    return new IOException(this + " " + reason);
  }

  @Override
  public String toString() {
    String start = text().substring(0, Math.min(text().length(), SHOWN));
    return "line " + number + " (" + start.replaceAll("[\\p{Cntrl}&&[^\t]]", " ") + ")";
  }
}
