package dev.snug.reliability;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;

/** Takes snapshots apart and puts them together, as the manual describes them. */
final class Frames {
  private static final byte[] START = {'S', 'N', 'U', 'G', 1};

  private Frames() {}

  /** The body of each frame. */
  static List<byte[]> split(byte[] snapshot) {
    ByteBuffer in = view(snapshot).position(START.length);
    List<byte[]> bodies = new ArrayList<>();
    while (in.hasRemaining()) {
      byte[] body = new byte[in.getInt()];
      in.getInt();
      in.get(body).getInt();
      bodies.add(body);
    }
    return bodies;
  }

  /** A snapshot with right lengths and checksums. */
  static byte[] join(List<byte[]> bodies) {
    return join(bodies, bodies.stream().mapToInt(body -> body.length).toArray());
  }

  /** The same with given lengths. */
  static byte[] join(List<byte[]> bodies, int... lengths) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CRC32 checksum = new CRC32();
    out.writeBytes(START);
    checksum.update(START);
    for (int i = 0; i < bodies.size(); i++) {
      for (byte[] part : List.of(body(lengths[i]), bodies.get(i))) {
        checksum.update(part);
        out.writeBytes(part);
        out.writeBytes(body((int) checksum.getValue()));
      }
    }
    return out.toByteArray();
  }

  /** The bytes of numbers, of arrays as they are, and of names with their lengths. */
  static byte[] body(Object... parts) {
    byte[] bytes = new byte[1_000];
    ByteBuffer out = view(bytes);
    for (Object part : parts) {
      if (part instanceof Integer number) {
        out.putInt(number);
      } else if (part instanceof Long number) {
        out.putLong(number);
      } else if (part instanceof Short number) {
        out.putShort(number);
      } else if (part instanceof String name) {
        out.putInt(name.length()).put(name.getBytes(UTF_8));
      } else {
        out.put((byte[]) part);
      }
    }
    return Arrays.copyOf(bytes, out.position());
  }

  static ByteBuffer view(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
