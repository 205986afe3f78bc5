package dev.snug.runtime.snapshot;

import java.util.Collections;
import java.util.List;

/** What a snapshot's header says of one column. */
final class Heading {
  static final String ENUM = "enum";
  static final String STRING = "String";

  /** Such as {@code key} or {@code value.position.x}. */
  final String name;

  /** A primitive's keyword, {@link #ENUM} or {@link #STRING}. */
  final String type;

  /** The names of an enum's constants. */
  final List<String> constants;

  /** The bytes of the packed keys that do not fit their slots. It is a hint, and may be 0. */
  final int longKeyBytes;

  Heading(String name, String type) {
    this(name, type, Collections.emptyList(), 0);
  }

  Heading(String name, String type, List<String> constants, int longKeyBytes) {
    this.name = name;
    this.type = type;
    this.constants = constants;
    this.longKeyBytes = longKeyBytes;
  }

  @Override
  public String toString() {
    return type + " " + name;
  }
}
