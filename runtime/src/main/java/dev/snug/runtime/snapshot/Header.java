package dev.snug.runtime.snapshot;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The first frame of a snapshot: how many entries follow, and what they are made of. */
final class Header {
  final int count;
  final List<Heading> headings;

  Header(int count, List<Heading> headings) {
    this.count = count;
    this.headings = headings;
  }

  void write(FrameOutput out) throws IOException {
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    putNumber(body, count);
    putNumber(body, headings.size());
    for (Heading heading : headings) {
      putName(body, heading.name);
      putName(body, heading.type);
      putNumber(body, heading.longKeyBytes);
      putNumber(body, heading.constants.size());
      for (String constant : heading.constants) {
        putName(body, constant);
      }
    }
    out.begin(body.size());
    for (byte each : body.toByteArray()) {
      out.room(1).put(each);
    }
    out.end();
  }

  private static void putNumber(ByteArrayOutputStream body, int number) {
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      body.write(number >>> shift);
    }
  }

  private static void putName(ByteArrayOutputStream body, String name) {
    byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
    putNumber(body, bytes.length);
    body.write(bytes, 0, bytes.length);
  }

  static Header read(FrameInput in) throws IOException {
    ByteBuffer body = in.next();
    int count = number(body);
    List<Heading> headings = new ArrayList<>();
    for (int left = number(body); left > 0; left--) {
      String name = name(body);
      String type = name(body);
      int longKeyBytes = number(body);
      List<String> constants = new ArrayList<>();
      for (int names = number(body); names > 0; names--) {
        constants.add(name(body));
      }
      headings.add(new Heading(name, type, constants, longKeyBytes));
    }
    if (headings.isEmpty() || body.hasRemaining()) {
      throw malformed();
    }
    return new Header(count, headings);
  }

  private static int number(ByteBuffer body) throws IOException {
    int number = body.remaining() < Integer.BYTES ? -1 : body.getInt();
    if (number < 0) {
      throw malformed();
    }
    return number;
  }

  private static String name(ByteBuffer body) throws IOException {
    int length = number(body);
    if (length > body.remaining()) {
      throw malformed();
    }
    byte[] bytes = new byte[length];
    body.get(bytes);
    return new String(bytes, StandardCharsets.UTF_8);
  }

  private static IOException malformed() {
    return Format.damaged("its header is malformed");
  }
}
