package dev.snug.benchmarks.storage;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.CRC32;

/** A list of quotes through a buffer, in blocks with a checksum, by the list's public methods. */
final class ByHand {
  private static final int ROWS = 4_096;
  private static final int ROW_BYTES = 16;

  private ByHand() {}

  private static ByteBuffer newBuffer() {
    return ByteBuffer.allocate(ROWS * ROW_BYTES + Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
  }

  static void write(QuoteArrayList list, Path file) throws IOException {
    try (FileChannel out = FileChannel.open(file, CREATE, TRUNCATE_EXISTING, WRITE)) {
      ByteBuffer block = newBuffer();
      CRC32 checksum = new CRC32();
      send(block.putInt(list.size()), checksum, out);
      for (int from = 0; from < list.size(); from += ROWS) {
        for (int i = from, to = Math.min(from + ROWS, list.size()); i < to; i++) {
          block.putLong(list.getPrice(i)).putInt(list.getSize(i)).putInt(list.getVenue(i));
        }
        send(block, checksum, out);
      }
    }
  }

  private static void send(ByteBuffer block, CRC32 checksum, FileChannel out) throws IOException {
    checksum.update(block.array(), block.arrayOffset(), block.position());
    block.putInt((int) checksum.getValue()).flip();
    while (block.hasRemaining()) {
      out.write(block);
    }
    block.clear();
  }

  static QuoteArrayList read(Path file) throws IOException {
    try (FileChannel in = FileChannel.open(file)) {
      ByteBuffer block = newBuffer();
      CRC32 checksum = new CRC32();
      int size = receive(block, Integer.BYTES, checksum, in).getInt();
      QuoteArrayList list = new QuoteArrayList(size);
      while (list.size() < size) {
        int rows = Math.min(ROWS, size - list.size());
        receive(block, rows * ROW_BYTES, checksum, in);
        for (int row = 0; row < rows; row++) {
          list.add(block.getLong(), block.getInt(), block.getInt());
        }
      }
      return list;
    }
  }

  private static ByteBuffer receive(ByteBuffer block, int bytes, CRC32 checksum, FileChannel in)
      throws IOException {
    block.clear().limit(bytes + Integer.BYTES);
    while (block.hasRemaining()) {
      if (in.read(block) < 0) {
        throw new IOException("Cut short");
      }
    }
    checksum.update(block.array(), block.arrayOffset(), bytes);
    if (block.getInt(bytes) != (int) checksum.getValue()) {
      throw new IOException("Damaged");
    }
    return block.flip();
  }
}
