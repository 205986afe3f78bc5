package dev.snug.examples.table;

import dev.snug.examples.table.Numeral.Mark;
import java.io.IOException;
import java.io.Reader;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;

/** Reads rows in any form, on one thread and in the file's order, and notes what it assumes. */
final class Rows {
  private static final int MOST_NOTES = 10;

  private final Head head;
  private final Format format;
  private final Consumer<String> notes;

  /** The first line with each decimal mark. Only the whole file can tell what 1,234 means. */
  private final Map<Mark, Line> marks = new EnumMap<>(Mark.class);

  private long withoutNumber;
  private long spanning;

  Rows(Head head, Consumer<String> notes) {
    this.head = head;
    this.format = head.format();
    this.notes = notes;
  }

  char separator() {
    return format.separator();
  }

  boolean hasMet(Mark mark) {
    return marks.containsKey(mark);
  }

  /** Hands on the rows of a text that has so many lines before it. */
  void read(Reader text, long linesBefore, Row.Sink sink) throws IOException {
    format
        .splitter()
        .split(
            text,
            linesBefore,
            line -> {
              if (line.number() > head.skipped()) {
                read(line, sink);
              }
              return true;
            });
  }

  private void read(Line line, Row.Sink sink) throws IOException {
    if (line.text().indexOf(0) >= 0) {
      throw line.error("is not UTF-8 or UTF-16 text, or has a NUL. Save the file as UTF-8");
    } else if (!format.hasNames(line)) {
      throw line.error("is not '" + format.columns().form().replace(';', format.separator()) + "'");
    } else if (line.lastNumber() > line.number() && ++spanning <= MOST_NOTES) {
      notes.accept(
          "Read lines %d to %d as one row, since a field in quotes spans them"
              .formatted(line.number(), line.lastNumber()));
    }
    Numeral numeral = Numeral.parse(line.fields().get(format.number()));
    if (format.lacksNumber(line)) {
      withoutNumber++;
    } else if (numeral == null || Double.isInfinite(numeral.value())) {
      throw line.error("needs a number such as 1500 or 1.5 in column " + (format.number() + 1));
    } else if (line.width() > head.width() && mayBeCutApart(line)) {
      throw line.error(
          "has more columns than the file starts with. Put quotes around a name or number that has the separator in it");
    } else {
      marks.putIfAbsent(numeral.mark(), line);
      sink.accept(new Row(format.names(line), numeral.value(), line));
    }
  }

  /** Whether a further column could be the rest of a field, as in {@code Oslo,12,5}. */
  private boolean mayBeCutApart(Line line) {
    return line.separator() == ' '
        || (line.separator() == ',' && line.fields().get(format.needed()).matches("(?s)\\d.*"));
  }

  /** Refuses a doubtful number if the file speaks against it, and gives the last notes. */
  void finish() throws IOException {
    checkDoubtful("comma", Mark.DOUBTFUL_COMMA, Mark.COMMA, Mark.POINT);
    checkDoubtful("point", Mark.DOUBTFUL_POINT, Mark.POINT, Mark.COMMA);
    if (spanning > MOST_NOTES) {
      notes.accept(spanning - MOST_NOTES + " further rows span several lines");
    }
    if (withoutNumber > 0) {
      notes.accept("Skipped rows with no number: " + withoutNumber);
    }
  }

  private void checkDoubtful(String name, Mark doubtful, Mark same, Mark other) throws IOException {
    Line line = marks.get(doubtful);
    boolean isUnlikely = same == Mark.COMMA && (separator() == ',' || hasMet(Mark.DOUBTFUL_POINT));
    if (line != null && (hasMet(other) || (isUnlikely && !hasMet(same)))) {
      throw line.error("has a " + name + " that could mark decimals or thousands. Write 1234");
    } else if (line != null && !hasMet(same)) {
      notes.accept("Took the %s in %s for a decimal %1$s, not for thousands".formatted(name, line));
    }
  }
}
