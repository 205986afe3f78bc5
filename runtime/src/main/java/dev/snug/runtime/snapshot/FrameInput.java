package dev.snug.runtime.snapshot;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * Reads frames, and no byte beyond them. A frame is a length, a checksum, a body and a checksum.
 * Each checksum covers all bytes before it but the other checksums, so a frame that is lost or out
 * of place shows too.
 */
final class FrameInput {
  private final InputStream in;
  private final CRC32 checksum = new CRC32();
  private byte[] bytes = new byte[256];
  private long arrived;

  FrameInput(InputStream in) throws IOException {
    this.in = in;
    ByteBuffer start = take(Integer.BYTES + 1);
    checksum.update(bytes, 0, start.limit());
    if (start.getInt() != Format.MAGIC) {
      throw new IOException("This is not the start of a snapshot, or it is damaged");
    }
    int version = start.get() & 0xff;
    if (version != Format.VERSION) {
      throw new IOException(
          "The snapshot has format version " + version + ": it is damaged or needs a newer Snug");
    }
  }

  /** Returns the body of the next frame, which is good until the next call. */
  ByteBuffer next() throws IOException {
    int length = takeChecked(Integer.BYTES).getInt();
    if (length < 0 || length > Format.MOST_BYTES) {
      throw Format.damaged("a frame cannot have " + length + " bytes");
    }
    return takeChecked(length);
  }

  /** How many bytes have been read. */
  long arrived() {
    return arrived;
  }

  private ByteBuffer takeChecked(int count) throws IOException {
    ByteBuffer taken = take(count + Integer.BYTES);
    checksum.update(bytes, 0, count);
    if (taken.getInt(count) != (int) checksum.getValue()) {
      throw Format.damaged("the checksum at its byte " + (arrived - Integer.BYTES) + " is wrong");
    }
    taken.limit(count);
    return taken;
  }

  /** The array grows only when it is full, since a length may have been forged. */
  private ByteBuffer take(int count) throws IOException {
    for (int at = 0; at < count; ) {
      if (at == bytes.length) {
        long wanted = Math.min(4L * at, (long) count + count / 8);
        bytes = Arrays.copyOf(bytes, (int) Math.min(wanted, Format.MOST_BYTES + Integer.BYTES));
      }
      int read = in.read(bytes, at, Math.min(count, bytes.length) - at);
      if (read < 0) {
        throw new EOFException("The snapshot is cut short: it ends after " + arrived + " bytes");
      }
      at += read;
      arrived += read;
    }
    return ByteBuffer.wrap(bytes, 0, count).order(ByteOrder.LITTLE_ENDIAN);
  }
}
