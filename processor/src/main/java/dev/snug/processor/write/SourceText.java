package dev.snug.processor.write;

import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The last touches to what JavaPoet wrote. */
final class SourceText {
  private static final String OPENING = "/**\n";

  /** The longest text of a comment that fits on the line of its delimiters. */
  private static final int SHORT = 88;

  private static final Pattern JAVA_LANG = Pattern.compile("import java\\.lang\\.(\\w+);\n");

  private SourceText() {}

  /** Lays out as a person would, in ASCII so that the file means the same in every encoding. */
  static String finish(String source, Predicate<String> isInPackage) {
    String tidy =
        joinShortComments(withoutNeedlessImports(source, isInPackage))
            .replace(". @Nullable", ".@Nullable");
    StringBuilder ascii = new StringBuilder(tidy.length());
    int done = 0;
    for (int i = 0; i < tidy.length(); i++) {
      if (tidy.charAt(i) >= 0x7f) {
        ascii.append(tidy, done, i);
        ascii.append(String.format(Locale.ROOT, "\\u%04x", (int) tidy.charAt(i)));
        done = i + 1;
      }
    }
    return done == 0 ? tidy : ascii.append(tidy, done, tidy.length()).toString();
  }

  /** A class of {@code java.lang} needs an import only where the package has one of its name. */
  private static String withoutNeedlessImports(String source, Predicate<String> isInPackage) {
    int end = source.indexOf(OPENING);
    return JAVA_LANG
            .matcher(source.substring(0, end))
            .replaceAll(each -> isInPackage.test(each.group(1)) ? "$0" : "")
        + source.substring(end);
  }

  private static String joinShortComments(String source) {
    StringBuilder joined = new StringBuilder(source.length());
    int done = 0;
    for (int at = source.indexOf(OPENING); at >= 0; at = source.indexOf(OPENING, at + 1)) {
      int text = source.indexOf('*', at + OPENING.length()) + 2;
      int lineEnd = source.indexOf('\n', text);
      int star = source.indexOf('*', lineEnd);
      if (lineEnd - text <= SHORT && source.startsWith("*/", star)) {
        joined.append(source.substring(done, at));
        joined.append("/** ").append(source, text, lineEnd).append(' ');
        done = star;
      }
    }
    return joined.append(source.substring(done)).toString();
  }
}
