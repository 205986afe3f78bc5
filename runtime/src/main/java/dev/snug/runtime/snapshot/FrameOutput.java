package dev.snug.runtime.snapshot;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;

/** Writes frames of any length through one small buffer. {@link FrameInput} reads them. */
final class FrameOutput {
  private final OutputStream out;
  private final ByteBuffer buffer;
  private final CRC32 checksum = new CRC32();

  /** Where the bytes in the buffer start that the checksum has yet to take in. */
  private int unsummed;

  FrameOutput(OutputStream out, int bufferBytes) {
    this.out = out;
    buffer = ByteBuffer.allocate(bufferBytes).order(ByteOrder.LITTLE_ENDIAN);
    buffer.putInt(Format.MAGIC).put((byte) Format.VERSION);
  }

  /** Starts a frame, whose body must follow. */
  void begin(int length) throws IOException {
    room(Integer.BYTES).putInt(length);
    putChecksum();
  }

  void end() throws IOException {
    putChecksum();
  }

  /** Returns the buffer, with room for so many bytes at least. */
  ByteBuffer room(int bytes) throws IOException {
    if (buffer.remaining() < bytes) {
      drain();
    }
    return buffer;
  }

  /** Takes so many bytes of the buffer, for the caller to fill. */
  ByteBuffer take(int bytes) throws IOException {
    ByteBuffer taken = room(bytes).slice().order(ByteOrder.LITTLE_ENDIAN);
    buffer.position(buffer.position() + bytes);
    return taken;
  }

  /** Hands the stream all that is in the buffer. */
  void drain() throws IOException {
    sum();
    out.write(buffer.array(), 0, buffer.position());
    buffer.clear();
    unsummed = 0;
  }

  private void putChecksum() throws IOException {
    room(Integer.BYTES);
    sum();
    buffer.putInt((int) checksum.getValue());
    unsummed = buffer.position();
  }

  private void sum() {
    checksum.update(buffer.array(), unsummed, buffer.position() - unsummed);
  }
}
