package dev.snug.runtime.snapshot;

import dev.snug.runtime.text.StoredText;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Collections;

/** A column of strings: the length of each, and then all their bytes. */
abstract class TextColumn extends Column {
  /** The length of a null. */
  static final int NULL = -1;

  final int[] lengths;

  TextColumn(String name, int longKeyBytes, int rows) {
    super(new Heading(name, Heading.STRING, Collections.emptyList(), longKeyBytes), Integer.BYTES);
    lengths = new int[rows];
  }

  /** The bytes of a row's text, or {@link #NULL}. */
  abstract long lengthOf(int row);

  /** As the methods {@code put} of {@link StoredText}. */
  abstract int put(int row, int from, ByteBuffer target);

  @Override
  final boolean measure(int rows, long[] totals) {
    for (int row = 0; row < rows; row++) {
      long length = lengthOf(row);
      totals[row] += Math.max(length, 0);
      // A row whose total is too large for this is never written.
      lengths[row] = (int) length;
    }
    return true;
  }

  @Override
  final void write(FrameOutput out, int from, int to) throws IOException {
    out.take((to - from) * width).asIntBuffer().put(lengths, from, to - from);
    for (int row = from; row < to; row++) {
      for (int at = 0; lengths[row] > 0 && at != StoredText.DONE; ) {
        at = put(row, at, out.room(StoredText.LEAST_ROOM));
      }
    }
  }

  @Override
  final void read(ByteBuffer fixed, ByteBuffer rest, int rows) throws IOException {
    fixed.asIntBuffer().get(lengths, 0, rows);
    int end = rest.position();
    for (int row = 0; row < rows; row++) {
      if (lengths[row] < NULL || lengths[row] > rest.limit() - end) {
        throw Format.damaged("a string in " + heading.name + " has a false length");
      }
      end += Math.max(lengths[row], 0);
    }
    readText(rest.array(), rest.arrayOffset() + rest.position(), rows);
    rest.position(end);
  }

  /** Takes the text of the first rows, whose {@link #lengths} are within the array. */
  abstract void readText(byte[] bytes, int start, int rows) throws IOException;

  final String decode(byte[] bytes, int from, int to) throws IOException {
    String text = StoredText.decode(bytes, from, to);
    if (text == null) {
      throw Format.damaged("a string in " + heading.name + " is malformed");
    }
    return text;
  }
}
