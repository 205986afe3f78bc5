package dev.snug.runtime.text;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Strings and packed keys as the bytes of a snapshot: UTF-8, in which a lone surrogate takes three
 * bytes as any other character of its range does.
 */
public final class StoredText {
  /** What {@code put} returns once it has put the last byte. */
  public static final int DONE = -1;

  /** The room that {@code put} needs in its target. */
  public static final int LEAST_ROOM = 2 * Long.BYTES;

  private StoredText() {}

  /**
   * Counts the bytes of a string.
   *
   * @param text the string
   * @return how many it has
   */
  public static long lengthOf(String text) {
    long length = 0;
    for (int at = 0, point; at < text.length(); at += Character.charCount(point)) {
      point = text.codePointAt(at);
      length += Utf8.widthOf(point);
    }
    return length;
  }

  /**
   * The same for a packed key.
   *
   * @param words the words of all slots
   * @param slot a slot in use
   * @return how many it has
   */
  public static int lengthOf(long[] words, int slot) {
    return PackedStrings.lengthOf(words[2 * slot + 1]);
  }

  /**
   * Counts the bytes of the packed keys that do not fit their slots.
   *
   * @param words the words of all slots
   * @param store the bytes of long keys
   * @return how many they have together
   */
  public static int bytesInStore(long[] words, byte[] store) {
    return store.length == 0 ? 0 : (int) KeyStore.bytesInUse(words);
  }

  /**
   * Puts as much of a string as fits.
   *
   * @param text the string
   * @param from 0 at first, and then the last result
   * @param target a little-endian buffer
   * @return where to go on, or {@link #DONE}
   */
  public static int put(String text, int from, ByteBuffer target) {
    for (int at = from, point; at < text.length(); at += Character.charCount(point)) {
      if (target.remaining() < Integer.BYTES) {
        return at;
      }
      point = text.codePointAt(at);
      int start = target.position();
      target.putInt(start, (int) Utf8.encode(point));
      target.position(start + Utf8.widthOf(point));
    }
    return DONE;
  }

  /**
   * The same for a packed key.
   *
   * @param words the words of all slots
   * @param store the bytes of long keys
   * @param slot a slot in use
   * @param from 0 at first, and then the last result
   * @param target a little-endian buffer
   * @return where to go on, or {@link #DONE}
   */
  public static int put(long[] words, byte[] store, int slot, int from, ByteBuffer target) {
    long head = words[2 * slot];
    long tail = words[2 * slot + 1];
    int left = PackedStrings.lengthOf(tail) - from;
    if (!PackedStrings.isLong(tail)) {
      int start = target.position();
      target.putLong(start, head).putLong(start + Long.BYTES, tail).position(start + left);
      return DONE;
    }
    int count = Math.min(left, target.remaining());
    target.put(store, (int) head + from, count);
    return count == left ? DONE : from + count;
  }

  /**
   * Makes the string of some bytes.
   *
   * @param bytes the bytes
   * @param from the first index
   * @param to the index after the last
   * @return the string, or null if they are malformed
   */
  public static @Nullable String decode(byte[] bytes, int from, int to) {
    return Utf8.isWellFormed(bytes, null, from, to)
        ? Bytes.decode(bytes, null, from, to)
        : Utf8.withLoneSurrogates(bytes, from, to);
  }
}
