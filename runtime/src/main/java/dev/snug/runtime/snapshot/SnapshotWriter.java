package dev.snug.runtime.snapshot;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;

/** Writes a snapshot, in memory that depends on neither the entries nor their strings' lengths. */
public final class SnapshotWriter extends Columns {
  /** The most cells of all columns together. */
  private static final int MOST_CELLS = 1 << 15;

  /** A block ends once it has so many bytes of text, since a reader holds a whole block. */
  private static final int ENOUGH_TEXT = 1 << 17;

  private final FrameOutput out;
  private final int count;

  /** The bytes of text in each row. */
  private final long[] text;

  private int filled;
  private boolean started;

  /**
   * Prepares to write.
   *
   * @param out the stream
   * @param count how many entries will follow
   * @param columns how many columns will be declared
   */
  public SnapshotWriter(OutputStream out, int count, int columns) {
    this.count = count;
    text = new long[Math.min(count, Math.min(Format.MOST_ROWS, MOST_CELLS / columns))];
    int bufferBytes = Math.max(4_096, 2 * Long.BYTES * text.length);
    this.out = new FrameOutput(Objects.requireNonNull(out, "out"), bufferBytes);
  }

  @Override
  int rows() {
    return text.length;
  }

  /**
   * Takes a row for the next entry, which may write the entries before it.
   *
   * @return the row, which the caller fills in each column
   * @throws IOException if the stream fails
   */
  public int nextRow() throws IOException {
    if (filled == text.length) {
      writeRows();
    }
    return filled++;
  }

  /**
   * Takes the rows from 0 on for as many entries as fit, and writes the entries before them.
   *
   * @param left how many entries have yet to get a row
   * @return how many rows the caller fills in each column
   * @throws IOException if the stream fails
   */
  public int nextRows(int left) throws IOException {
    if (filled != 0) {
      writeRows();
    }
    filled = Math.min(left, text.length);
    return filled;
  }

  /**
   * Writes all that is left.
   *
   * @throws IOException if the stream fails
   */
  public void finish() throws IOException {
    writeRows();
    out.drain();
  }

  private void writeRows() throws IOException {
    if (!started) {
      started = true;
      new Header(count, headings()).write(out);
    }
    boolean hasText = false;
    for (Column column : all) {
      hasText |= column.measure(filled, text);
    }
    for (int from = 0, to; from < filled; from = to) {
      long bytes = 0;
      for (to = hasText ? from : filled; to < filled && bytes < ENOUGH_TEXT; to++) {
        bytes += text[to];
        text[to] = 0;
      }
      writeBlock(from, to, bytes);
    }
    filled = 0;
  }

  private void writeBlock(int from, int to, long textBytes) throws IOException {
    long length = Integer.BYTES + (long) (to - from) * widthOf(all) + textBytes;
    if (length > Format.MOST_BYTES) {
      throw new IOException("A snapshot cannot hold an entry with 2 GB of text");
    }
    out.begin((int) length);
    out.room(Integer.BYTES).putInt(to - from);
    for (Column column : all) {
      column.write(out, from, to);
    }
    out.end();
  }
}
