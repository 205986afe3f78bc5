package dev.snug.runtime.snapshot;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** One primitive, enum or string of each entry in a block, on its way to or from the bytes. */
abstract class Column {
  final Heading heading;

  /** The bytes that each row takes, not counting its text. */
  final int width;

  Column(Heading heading, int width) {
    this.heading = heading;
    this.width = width;
  }

  /**
   * Works out the bytes of text in the first rows, and adds them to each row's total.
   *
   * @return false if this is no column of text
   */
  boolean measure(int rows, long[] totals) {
    return false;
  }

  /** Writes some rows that have been measured. */
  abstract void write(FrameOutput out, int from, int to) throws IOException;

  /**
   * Learns what the snapshot that is to be read says of this column.
   *
   * @param count how many entries it promises
   * @param sureBytes how many bytes vouch for its promises before any has been read
   */
  void expect(Heading stored, int count, long sureBytes) {}

  /**
   * Reads the first rows.
   *
   * @param fixed {@link #width} bytes for each
   * @param rest what follows those in the block, from which their text is taken
   */
  abstract void read(ByteBuffer fixed, ByteBuffer rest, int rows) throws IOException;

  /** Gives every row one value, for a column that the snapshot lacks. */
  abstract void fill(@Nullable Object value);
}
