package dev.snug.runtime.snapshot;

import java.io.IOException;

/** What the writer and the reader of a snapshot must agree on. */
final class Format {
  /** The letters SNUG, as a little-endian number. */
  static final int MAGIC = 0x47554e53;

  static final int VERSION = 1;

  /** The most entries in a block. */
  static final int MOST_ROWS = 4_096;

  /** The most bytes in a frame, so that an array can hold it and its checksum. */
  static final int MOST_BYTES = Integer.MAX_VALUE - 16;

  private Format() {}

  static IOException damaged(String how) {
    return new IOException("The snapshot is damaged: " + how);
  }
}
