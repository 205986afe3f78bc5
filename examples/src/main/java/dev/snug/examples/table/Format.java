package dev.snug.examples.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where the rows of one file have their names and their number.
 *
 * @param number the column of the number, counted from 0. The names are in the first others
 */
record Format(Columns columns, char separator, int number) {
  /** Where several would do, the earliest is meant. */
  private static final String SEPARATORS = "\t;|, ";

  private static final Pattern MISSING = Pattern.compile("(?i)|#?n/?a|null|[-?]");

  /** One for each separator that a file may have, with the number after the names. */
  static List<Format> all(Columns columns) {
    return SEPARATORS
        .chars()
        .filter(each -> each != ' ' || columns.freehand())
        .mapToObj(each -> new Format(columns, (char) each, columns.names()))
        .toList();
  }

  Splitter splitter() {
    return new Splitter(separator);
  }

  /** How many columns it reads. */
  int needed() {
    return Math.max(number, columns.names()) + 1;
  }

  List<String> names(Line line) {
    return IntStream.range(0, line.fields().size())
        .filter(column -> column != number)
        .limit(columns.names())
        .mapToObj(line.fields()::get)
        .toList();
  }

  boolean hasNames(Line line) {
    return line.fields().size() >= needed()
        && !names(line).contains("")
        && !(line.separator() == ' ' && hides(line, ";,"));
  }

  boolean fits(Line line) {
    return hasNames(line) && Numeral.parse(line.fields().get(number)) != null;
  }

  boolean lacksNumber(Line line) {
    return hasNames(line) && MISSING.matcher(line.fields().get(number)).matches();
  }

  /** The row {@code a;x1,5} has a damaged number, and is not the name {@code a;x1} with a 5. */
  boolean surelyFits(Line line, String text) {
    String likelier = SEPARATORS.substring(0, SEPARATORS.indexOf(separator));
    return fits(line) && (!hides(line, likelier) || text.contains('"' + names(line).get(0)));
  }

  private boolean hides(Line line, String separators) {
    return String.join("", names(line)).chars().anyMatch(each -> separators.indexOf(each) >= 0);
  }
}
