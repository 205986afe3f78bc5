package dev.snug.runtime.text;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Between code points and UTF-8, one at a time and without allocating. A surrogate that has no
 * partner counts as a code point of three bytes when it is encoded, so that every string has bytes.
 * Those bytes are not well-formed.
 */
final class Utf8 {
  /** What {@link #decode} gives for bytes that are not well-formed. */
  static final int MALFORMED = -1;

  private static final long HIGH_BITS = 0x8080808080808080L;

  private Utf8() {}

  /** The code point that starts at an index. A pair that the slice's end cuts in two is no pair. */
  static int codePointAt(CharSequence text, int at, int to) {
    char first = text.charAt(at);
    if (Character.isHighSurrogate(first) && at + 1 < to) {
      char second = text.charAt(at + 1);
      if (Character.isLowSurrogate(second)) {
        return Character.toCodePoint(first, second);
      }
    }
    return first;
  }

  static boolean isSurrogate(int point) {
    return point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE;
  }

  /** How many bytes a code point takes. */
  static int widthOf(int point) {
    return point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
  }

  /** The bytes of a code point, of which the first is the lowest. */
  static long encode(int point) {
    int width = widthOf(point);
    if (width == 1) {
      return point;
    }
    long bytes = 0;
    for (int i = 1; i < width; i++, point >>>= 6) {
      bytes = (bytes | 0x80 | (point & 0x3f)) << 8;
    }
    return bytes | (0xff00 >>> width & 0xff) | point;
  }

  /** The code point whose bytes start at an index, or {@link #MALFORMED}. */
  static int decode(byte @Nullable [] array, @Nullable ByteBuffer buffer, int at, int to) {
    int point = decodeLeniently(array, buffer, at, to);
    return isSurrogate(point) ? MALFORMED : point;
  }

  /** The same, but it takes what {@link #encode} makes of a surrogate. */
  private static int decodeLeniently(
      byte @Nullable [] array, @Nullable ByteBuffer buffer, int at, int to) {
    int first = Bytes.at(array, buffer, at);
    if (first >= 0) {
      return first;
    }
    int width = Integer.numberOfLeadingZeros(~first << 24);
    if (width < 2 || width > 4 || width > to - at) {
      return MALFORMED;
    }
    int point = first & 0x7f >>> width;
    for (int i = 1; i < width; i++) {
      int next = Bytes.at(array, buffer, at + i);
      if ((next & 0xc0) != 0x80) {
        return MALFORMED;
      }
      point = point << 6 | (next & 0x3f);
    }
    return widthOf(point) == width && point <= Character.MAX_CODE_POINT ? point : MALFORMED;
  }

  /** The string whose code points {@link #encode} gives these bytes for, or null if none has. */
  static @Nullable String withLoneSurrogates(byte[] bytes, int from, int to) {
    StringBuilder text = new StringBuilder();
    for (int at = from, point; at < to; at += widthOf(point)) {
      if ((point = decodeLeniently(bytes, null, at, to)) == MALFORMED) {
        return null;
      }
      text.appendCodePoint(point);
    }
    return text.toString();
  }

  static boolean isWellFormed(
      byte @Nullable [] array, @Nullable ByteBuffer buffer, int from, int to) {
    int at = from;
    while (at < to) {
      int count = Math.min(to - at, Long.BYTES);
      if ((Bytes.word(array, buffer, at, count) & HIGH_BITS) != 0) {
        break;
      }
      at += count;
    }
    for (int point; at < to; at += widthOf(point)) {
      if ((point = decode(array, buffer, at, to)) == MALFORMED) {
        return false;
      }
    }
    return true;
  }
}
