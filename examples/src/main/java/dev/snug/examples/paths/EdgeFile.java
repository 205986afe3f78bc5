package dev.snug.examples.paths;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.snug.GenerateArraySet;
import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * An edge list: one {@code from to weight} a line. Tabs, semicolons, commas or spaces part the
 * fields, which may be in quotes. Blank lines, comments after {@code #}, {@code %} or {@code //},
 * and a header are skipped.
 */
@GenerateArraySet(value = String.class, name = "Names")
final class EdgeFile {
  private static final Pattern COMMENT = Pattern.compile("(^|\\s)(#|%|//).*");
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final List<String> SEPARATORS = List.of("\t", ";", ",");
  private static final String BYTE_ORDER_MARK = "\ufeff";

  /** Each node's name, at its number. */
  final Names nodes = new Names();

  final EdgeArrayList edges = new EdgeArrayList();

  /** The line that was taken for a header, or nothing. */
  String header = "";

  private EdgeFile() {}

  /** Reads a file. A bad line is an {@code IOException} whose message names it. */
  static EdgeFile read(Path path) throws IOException {
    EdgeFile file = new EdgeFile();
    try (InputStream bytes = new BufferedInputStream(Files.newInputStream(path))) {
      bytes.mark(1);
      // Only the mark of UTF-16 starts with such a byte.
      boolean wide = bytes.read() >= 0xfe;
      bytes.reset();
      BufferedReader lines =
          new BufferedReader(new InputStreamReader(bytes, (wide ? UTF_16 : UTF_8).newDecoder()));
      int number = 0;
      for (String line; (line = lines.readLine()) != null; ) {
        file.readLine(line.replace(BYTE_ORDER_MARK, ""), ++number);
      }
    } catch (CharacterCodingException e) {
      throw new IOException("it is not UTF-8 or UTF-16 text", e);
    }
    if (file.edges.isEmpty()) {
      throw new IOException("it has no edge. Write one 'from to weight' a line");
    }
    return file;
  }

  private void readLine(String line, int number) throws IOException {
    List<String> fields =
        split(COMMENT.matcher(line.replace('\u00a0', ' ')).replaceFirst("").strip());
    if (fields.stream().allMatch(String::isEmpty)) {
      return;
    }
    if (edges.isEmpty()
        && header.isEmpty()
        && fields.size() == 3
        && fields.stream().noneMatch(field -> field.matches("[-+.]?\\d.*"))) {
      header = line;
      return;
    }
    String place = "line " + number + " (" + line.substring(0, Math.min(line.length(), 80)) + ") ";
    if (fields.size() != 3 || fields.contains("")) {
      throw new IOException(place + "is not 'from to weight'");
    }
    double weight =
        NUMBER.matcher(fields.get(2)).matches() ? Double.parseDouble(fields.get(2)) : -1;
    if (weight < 0 || Double.isInfinite(weight)) {
      throw new IOException(place + "needs a weight of zero or more, written as 1500 or 1.5");
    }
    edges.add(numberOf(fields.get(0)), numberOf(fields.get(1)), weight);
  }

  private static List<String> split(String line) {
    List<String> fields =
        split(
            line,
            SEPARATORS.stream()
                .filter(line::contains)
                .findFirst()
                .orElse(" +")
                .replace("\t", "\t+"));
    // Columns that are lined up may have spaces in one gap and tabs in the next.
    return fields.size() < 3 && line.contains("\t") ? split(line, "\\s+") : fields;
  }

  private static List<String> split(String line, String separator) {
    return Arrays.stream(line.split(separator, 0))
        .map(field -> field.strip().replaceFirst("^\"(.*)\"$", "$1"))
        .toList();
  }

  private int numberOf(String name) {
    nodes.add(name);
    return nodes.indexOf(name);
  }
}
