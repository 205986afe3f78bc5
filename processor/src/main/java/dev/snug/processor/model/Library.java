package dev.snug.processor.model;

/** What a user's compilation may have, and a generated class then works with. */
public enum Library {
  /** The annotations that Jackson 2 and 3 share. */
  JACKSON,
  JACKSON_2_DATABIND,
  JACKSON_3_DATABIND,
  GSON,
  /** {@code SequencedSet} and {@code SequencedMap}. */
  SEQUENCED_COLLECTIONS
}
