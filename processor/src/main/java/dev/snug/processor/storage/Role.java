package dev.snug.processor.storage;

import java.util.Locale;

/** What a stored type is to its container, which names its array, variables and helpers. */
public enum Role {
  ELEMENT,
  KEY,
  VALUE,
  /** Where a multimap has a key's values. */
  SPAN;

  public String noun() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String title() {
    return title(noun());
  }

  public String plural() {
    return noun() + "s";
  }

  /** A name with its first letter in upper case, whatever the locale. */
  public static String title(String name) {
    int first = name.codePointAt(0);
    return Character.toString(Character.toUpperCase(first))
        + name.substring(Character.charCount(first));
  }
}
