package dev.snug.examples.table;

import static java.util.Comparator.comparing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * What the start of a file tells. The header is the first line above the rows that has words in the
 * wanted columns, and what is above that is a title. Nothing else is passed over, so a damaged
 * first row is still an error.
 *
 * @param width the number of columns in the header, or else in the first row
 * @param skipped how many lines come before the rows
 */
record Head(Format format, int width, long skipped) {
  private static final int ROWS_THAT_VOTE = 100;
  private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=(.)\"?[;,]*(?=\\R)");
  private static final String TWO_FIT =
      "Both '%s' and '%s' could part the columns. Took the first; a line sep=%2$s at the top decides";
  private static final String YEAR = "(19|20)\\d\\d";
  private static final Pattern NO_WORD =
      Pattern.compile("(?is)[-+\u2212.,$\u20ac\u00a3(<>~]*(\\d.*|nan|inf(inity)?)?");

  /** The first rows in some format, and how many of them fit it. */
  private record Sample(Format format, List<Line> lines, long votes) {
    static Sample of(Format format, String text) {
      List<Line> lines = format.splitter().sample(text, ROWS_THAT_VOTE);
      return new Sample(
          format, lines, lines.stream().filter(line -> format.surelyFits(line, text)).count());
    }

    boolean hasColumns() {
      return lines.stream().anyMatch(line -> line.fields().size() > 1);
    }
  }

  static Head of(String text, Columns columns, Consumer<String> notes) throws IOException {
    Matcher declared = DECLARATION.matcher(text);
    List<Format> formats = new ArrayList<>(Format.all(columns));
    if (!declared.lookingAt()) {
      return above(choose(formats, text, notes), 0, notes);
    }
    formats.removeIf(format -> format.separator() != declared.group(1).charAt(0));
    if (formats.isEmpty()) {
      throw new Line(1, List.of(declared.group()), ' ').error("must name ; , | or a tab");
    }
    return above(choose(formats, text.substring(declared.end()), notes), 1, notes);
  }

  /** Most rows decide, so that a damaged one does not. */
  private static Sample choose(List<Format> formats, String text, Consumer<String> notes) {
    List<Sample> samples = formats.stream().map(format -> Sample.of(format, text)).toList();
    Sample best =
        Collections.max(samples, comparing(Sample::votes).thenComparing(Sample::hasColumns));
    char separator = best.format().separator();
    if (best.votes() > 0) {
      samples.stream()
          .filter(other -> other.votes() == best.votes())
          .map(other -> other.format().separator())
          .filter(other -> other != separator && other != ' ')
          .forEach(other -> notes.accept(TWO_FIT.formatted(separator, other)));
      return best;
    }
    List<Sample> numeric =
        IntStream.range(0, best.lines().stream().mapToInt(Line::width).max().orElse(0))
            .mapToObj(at -> Sample.of(new Format(best.format().columns(), separator, at), text))
            .filter(each -> 2 * each.votes() >= best.lines().size())
            .toList();
    if (numeric.size() != 1) {
      return best;
    }
    notes.accept("Took the numbers from column " + (numeric.get(0).format().number() + 1));
    return numeric.get(0);
  }

  private static Head above(Sample sample, long start, Consumer<String> notes) {
    Format format = sample.format();
    List<Line> rows = sample.lines().stream().filter(format::fits).toList();
    if (rows.isEmpty()) {
      return new Head(format, format.needed(), start);
    }
    Line first = rows.get(0);
    List<Line> above = sample.lines().subList(0, sample.lines().indexOf(first));
    Line header =
        above.stream().filter(line -> isHeader(line, first, format)).findFirst().orElse(null);

    long skipped = start;
    for (Line line : above) {
      if (header == null ? !line.text().startsWith("# ") : line.number() > header.number()) {
        break;
      }
      notes.accept("Skipped the " + (line.equals(header) ? "header: " : "title: ") + line.text());
      skipped = line.lastNumber();
    }
    List<Line> years =
        rows.stream().filter(line -> line.fields().get(format.number()).matches(YEAR)).toList();
    if (header == null && rows.size() > 1 && years.equals(List.of(first))) {
      notes.accept("Took " + first + " for a row. If those are the years of a header, remove it");
    }
    // Without a header, `Route 66 Tulsa 5` could be a name with a space as well.
    int width = header != null ? header.width() : format.separator() == ' ' ? 0 : first.width();
    if (width > format.columns().names() + 1) {
      notes.accept("Read " + (format.columns().names() + 1) + " of " + width + " columns");
    }
    return new Head(format, Math.max(width, format.needed()), skipped);
  }

  private static boolean isHeader(Line line, Line firstRow, Format format) {
    // Spaces part the words of a title too, so there a header must be as wide as the rows.
    return line.fields().size() >= format.needed()
        && (line.separator() != ' ' || line.width() == firstRow.width())
        && !line.text().startsWith("# ")
        && !format.lacksNumber(line)
        && !NO_WORD.matcher(line.fields().get(format.number())).matches()
        && format.names(line).stream().noneMatch(name -> name.matches("[-+.]?\\d.*"));
  }
}
