package dev.snug.examples.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldModifier;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Cuts text into rows and fields, by FastCSV. A space stands for any run of spaces and tabs. */
record Splitter(char separator) implements FieldModifier {
  private static final Pattern PADDING =
      Pattern.compile("^[\\s\\p{Z}\\ufeff]+|[\\s\\p{Z}\\ufeff]+$");
  private static final int LONGEST_ROW = 1 << 20;

  /** Takes a row that is not blank, and returns whether to go on. */
  interface Sink {
    boolean accept(Line line) throws IOException;
  }

  /** Hands on the rows of a text that has so many lines before it. */
  void split(Reader text, long linesBefore, Sink sink) throws IOException {
    Line line = new Line(linesBefore, List.of(), separator);
    try (CsvReader<CsvRecord> csv =
        CsvReader.builder()
            .fieldSeparator(separator)
            .skipEmptyLines(false)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(separator != ' ')
            .maxBufferSize(LONGEST_ROW)
            .build(CsvRecordHandler.of(handler -> handler.fieldModifier(this)), text)) {
      for (CsvRecord row : csv) {
        List<String> fields = new ArrayList<>(row.getFields());
        fields.removeIf(field -> separator == ' ' && field.isEmpty());
        line = new Line(linesBefore + row.getStartingLineNumber(), fields, separator);
        if (line.width() != 0 && !sink.accept(line)) {
          return;
        }
      }
    } catch (CsvParseException e) {
      throw new Line(line.lastNumber() + 1, List.of("..."), separator)
          .error("has a quote that is not closed at the end of its field, or is longer than 1 MB");
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** The first rows of a text, as far as they can be cut by this separator. */
  List<Line> sample(String text, int most) {
    List<Line> lines = new ArrayList<>();
    try {
      String spaced = separator == ' ' ? text.replace('\t', ' ') : text;
      split(new StringReader(spaced), 0, line -> lines.add(line) && lines.size() < most);
    } catch (IOException ignored) {
      // If this is the file's separator, the error is met again when the rows are read.
    }
    return lines;
  }

  @Override
  public String modify(long line, int column, boolean quoted, String field) {
    return quoted ? field : PADDING.matcher(field).replaceAll("");
  }

  static boolean isPadding(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\ufeff';
  }
}
