package dev.snug.runtime.serial;

import dev.snug.runtime.Container;
import dev.snug.runtime.Presizing;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Reads many entries at once, where they are primitives alone and so all have one width. Those that
 * must vouch for the count then wait in a buffer, and not in a table too small for their order.
 */
public final class ReadAhead {
  /** The fewest entries to read at once. */
  private static final int BATCH = 512;

  /** How many bytes are read between two questions to the stream's filter. */
  private static final int UNCHECKED_BYTES = 2_048;

  private static final int MOST_BYTES = 1 << 30;

  private final ObjectInputStream in;
  private final @Nullable StreamLimits limits;
  private final Container container;
  private final int count;
  private final int width;
  private int arrived;
  private byte[] array = {};
  private ByteBuffer buffer = ByteBuffer.wrap(array);

  /** Takes over from an entry's first byte on, once some have arrived. */
  public ReadAhead(
      ObjectInputStream in,
      @Nullable StreamLimits limits,
      Container container,
      int count,
      int arrived,
      int width) {
    this.in = in;
    this.limits = limits;
    this.container = container;
    this.count = count;
    this.arrived = arrived;
    this.width = width;
  }

  /** The rules for shrinkers say that it never does, which spares an app this class. */
  public static boolean paysFor(int count) {
    return count > BATCH;
  }

  /** Returns a buffer that has the next primitive. The container may be resized first. */
  public ByteBuffer bytes() throws IOException {
    if (!buffer.hasRemaining()) {
      refill();
    }
    return buffer;
  }

  private void refill() throws IOException {
    int wanted = Math.max(count / Presizing.CREDIT - arrived, BATCH);
    int entries = Math.min(wanted, Math.min(count - arrived, MOST_BYTES / width));
    int length = entries * width;
    for (int at = 0, end; at < length; at = end) {
      end = Math.min(length, at + UNCHECKED_BYTES);
      if (end > array.length) {
        array = Arrays.copyOf(array, (int) Math.min(length, 4L * end));
      }
      in.readFully(array, at, end - at);
      if (limits != null) {
        limits.check(-1, 0, (long) arrived * width + end);
      }
    }
    buffer = ByteBuffer.wrap(array, 0, length);
    arrived += entries;
    Presizing.makeRoom(container, count, arrived);
  }
}
