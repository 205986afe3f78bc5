package dev.snug.examples.table;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Takes the comments out of a freehand file, and leaves each line at its number. */
final class Comments {
  private static final Pattern COMMENT =
      Pattern.compile("^((?:\"[^\"]*+\"|[^\"\\s]|\\s(?![#%]|//))*+)\\s(?:[#%]|//).*");
  private static final Pattern EDGE = Pattern.compile("\\s*[#%/]\\S.*[\\s,;|].*[\\s,;|]\\.?\\d.*");

  private Comments() {}

  static String without(String text, Consumer<String> notes) {
    String[] lines = text.split("\\r\\n?|\\n", -1);
    boolean sizesToCome = text.startsWith("%%MatrixMarket");
    for (int i = 0; i < lines.length; i++) {
      Line line = new Line(i + 1, List.of(lines[i]), ' ');
      lines[i] = COMMENT.matcher(" " + lines[i]).replaceFirst("$1").strip();
      if (lines[i].isEmpty() && EDGE.matcher(line.text()).matches()) {
        notes.accept("Skipped " + line + " as a comment. If it is a row, put its name in quotes");
      } else if (sizesToCome && !lines[i].isEmpty()) {
        notes.accept("Skipped the sizes of the matrix in " + line);
        lines[i] = "";
        sizesToCome = false;
      }
    }
    return String.join("\n", lines);
  }
}
