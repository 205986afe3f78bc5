package dev.snug.processor.model;

/** What a container has for each key. */
public enum Grouping {
  /** One value or none: it is no multimap. */
  NONE,
  LIST,
  SET
}
