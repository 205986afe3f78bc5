package dev.snug.examples.table;

/**
 * What a program expects in each row: some names, and then a number.
 *
 * @param form the row as an error describes it, such as {@code name;number}
 * @param names how many names come before the number
 * @param freehand whether the file may be typed like source code: with comments and with columns
 *     lined up by spaces
 */
public record Columns(String form, int names, boolean freehand) {
  /** A name and a number. */
  public static final Columns NAME_AND_NUMBER = new Columns("name;number", 1, false);
}
