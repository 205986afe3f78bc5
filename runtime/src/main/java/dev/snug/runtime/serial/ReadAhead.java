package dev.snug.runtime.serial;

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
  private final int width;
  private byte[] array = {};

  public ReadAhead(ObjectInputStream in, @Nullable StreamLimits limits, int width) {
    this.in = in;
    this.limits = limits;
    this.width = width;
  }

  /** The rules for shrinkers say that it never does, which spares an app this class. */
  public static boolean paysFor(int count) {
    return count > BATCH;
  }

  /** How many entries to read next, when some of the count have arrived. */
  public int entriesAfter(int arrived, int count) {
    int wanted = Math.max(count / Presizing.CREDIT - arrived, BATCH);
    return Math.min(wanted, Math.min(count - arrived, MOST_BYTES / width));
  }

  /** Returns the bytes of the next entries, which are good until the next call. */
  public ByteBuffer read(int arrived, int entries) throws IOException {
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
    return ByteBuffer.wrap(array, 0, length);
  }
}
