package dev.snug.runtime.text;

import dev.snug.runtime.Hashing;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Strings that a table holds as their UTF-8. A slot has two words, the <em>head</em> and the
 * <em>tail</em>.
 *
 * <p>A key of up to 15 bytes lies in them whole, with its length in the tail's top byte. So finding
 * it takes two comparisons and no loop. A longer key lies in the {@link KeyStore}: its head is the
 * offset there, and its tail is negative and has the length.
 *
 * <p>The tail also says whether the key has a lone surrogate. No slice of bytes says so, and all
 * other keys are well-formed. So bytes that match a key need no check: only a miss has to ask
 * whether they stand for another string.
 */
public final class PackedStrings {
  private static final int MOST_SHORT = 15;
  private static final long LONG = Long.MIN_VALUE;
  private static final long LONE_SURROGATE = 1L << 62;

  private PackedStrings() {}

  static boolean isLong(long tail) {
    return tail < 0;
  }

  static int lengthOf(long tail) {
    return isLong(tail) ? (int) tail : (int) (tail >>> 56) & MOST_SHORT;
  }

  /**
   * Checks the bounds of a slice, and works out the tail of its key.
   *
   * @param text the characters
   * @param from the first index
   * @param to the index after the last
   * @return the tail
   */
  public static long tail(CharSequence text, int from, int to) {
    Bytes.checkBounds(from, to, text.length());
    long length = 0;
    long tail = 0;
    long lone = 0;
    for (int at = from, point; at < to; at += Character.charCount(point)) {
      point = Utf8.codePointAt(text, at, to);
      lone |= Utf8.isSurrogate(point) ? LONE_SURROGATE : 0;
      long end = length + Utf8.widthOf(point);
      if (end > Long.BYTES && end <= MOST_SHORT) {
        long past = length - Long.BYTES;
        tail |= past < 0 ? Utf8.encode(point) >>> (-8 * past) : Utf8.encode(point) << (8 * past);
      }
      length = end;
    }
    // No store has room for a length that an int cannot hold, and so no key matches it.
    return lone
        | (length <= MOST_SHORT ? tail | length << 56 : LONG | Math.min(length, Integer.MAX_VALUE));
  }

  /**
   * The same for bytes in an array.
   *
   * @param utf8 the bytes
   * @param from the first index
   * @param to the index after the last
   * @return the tail
   */
  public static long tail(byte[] utf8, int from, int to) {
    Bytes.checkBounds(from, to, utf8.length);
    return tail(utf8, null, from, to - from);
  }

  /**
   * The same for bytes in a buffer.
   *
   * @param utf8 the bytes
   * @param from the first index
   * @param to the index after the last
   * @return the tail
   */
  public static long tail(ByteBuffer utf8, int from, int to) {
    Bytes.checkBounds(from, to, utf8.limit());
    return tail(null, utf8, from, to - from);
  }

  private static long tail(
      byte @Nullable [] array, @Nullable ByteBuffer buffer, int from, int length) {
    return length > MOST_SHORT
        ? LONG | length
        : Bytes.word(array, buffer, from + Long.BYTES, pastHead(length)) | (long) length << 56;
  }

  /** How many bytes do not fit the head. Lengths vary too much for a branch. */
  private static int pastHead(int length) {
    int past = length - Long.BYTES;
    return past & ~(past >> 31);
  }

  /**
   * Works out the head of a short key.
   *
   * @param text the characters
   * @param from the first index
   * @param to the index after the last
   * @return the first eight bytes
   */
  public static long head(CharSequence text, int from, int to) {
    long head = 0;
    for (int at = from, length = 0; at < to && length < Long.BYTES; ) {
      int point = Utf8.codePointAt(text, at, to);
      head |= Utf8.encode(point) << (8 * length);
      length += Utf8.widthOf(point);
      at += Character.charCount(point);
    }
    return head;
  }

  /**
   * The same for bytes in an array.
   *
   * @param utf8 the bytes
   * @param from the first index
   * @param to the index after the last
   * @return the first eight bytes
   */
  public static long head(byte[] utf8, int from, int to) {
    return Bytes.word(utf8, null, from, to - from - pastHead(to - from));
  }

  /**
   * The same for bytes in a buffer.
   *
   * @param utf8 the bytes
   * @param from the first index
   * @param to the index after the last
   * @return the first eight bytes
   */
  public static long head(ByteBuffer utf8, int from, int to) {
    return Bytes.word(null, utf8, from, to - from - pastHead(to - from));
  }

  /**
   * Hashes a slice.
   *
   * @param head what {@code head} gave for the slice
   * @param tail what {@code tail} gave for the slice
   * @param text the characters
   * @param from the first index
   * @param to the index after the last
   * @param multiplier the table's multiplier
   * @return the hash for the index
   */
  public static long hash(
      long head, long tail, CharSequence text, int from, int to, long multiplier) {
    return isLong(tail) ? TextHash.of(text, from, to, multiplier) : hash(head, tail, multiplier);
  }

  /**
   * The same for bytes in an array.
   *
   * @param head what {@code head} gave for the slice
   * @param tail what {@code tail} gave for the slice
   * @param utf8 the bytes
   * @param from the first index
   * @param to the index after the last
   * @param multiplier the table's multiplier
   * @return the hash for the index
   */
  public static long hash(long head, long tail, byte[] utf8, int from, int to, long multiplier) {
    return isLong(tail)
        ? TextHash.of(utf8, null, from, to, multiplier)
        : hash(head, tail, multiplier);
  }

  /**
   * The same for bytes in a buffer.
   *
   * @param head what {@code head} gave for the slice
   * @param tail what {@code tail} gave for the slice
   * @param utf8 the bytes
   * @param from the first index
   * @param to the index after the last
   * @param multiplier the table's multiplier
   * @return the hash for the index
   */
  public static long hash(
      long head, long tail, ByteBuffer utf8, int from, int to, long multiplier) {
    return isLong(tail)
        ? TextHash.of(null, utf8, from, to, multiplier)
        : hash(head, tail, multiplier);
  }

  /**
   * Hashes the key in a slot.
   *
   * @param words the words of all slots
   * @param store the bytes of long keys
   * @param slot a slot in use
   * @param multiplier the table's multiplier
   * @return the hash for the index
   */
  public static long hashOfSlot(long[] words, byte[] store, int slot, long multiplier) {
    long head = words[2 * slot];
    long tail = words[2 * slot + 1];
    return hash(head, tail, store, (int) head, (int) head + (int) tail, multiplier);
  }

  private static long hash(long head, long tail, long multiplier) {
    return Hashing.combine(head * multiplier, tail, multiplier);
  }

  /**
   * Compares the key in a slot with a slice.
   *
   * @param words the words of all slots
   * @param store the bytes of long keys
   * @param slot a slot in use
   * @param head what {@code head} gave for the slice
   * @param tail what {@code tail} gave for the slice
   * @param text the characters
   * @param from the first index
   * @param to the index after the last
   * @return whether they are the same text
   */
  public static boolean holds(
      long[] words,
      byte[] store,
      int slot,
      long head,
      long tail,
      CharSequence text,
      int from,
      int to) {
    long held = words[2 * slot];
    return words[2 * slot + 1] == tail
        && (isLong(tail) ? KeyStore.matches(store, (int) held, text, from, to) : held == head);
  }

  /**
   * The same for bytes in an array.
   *
   * @param words the words of all slots
   * @param store the bytes of long keys
   * @param slot a slot in use
   * @param head what {@code head} gave for the slice
   * @param tail what {@code tail} gave for the slice
   * @param utf8 the bytes
   * @param from the first index
   * @param to the index after the last
   * @return whether they are the same text
   */
  public static boolean holds(
      long[] words, byte[] store, int slot, long head, long tail, byte[] utf8, int from, int to) {
    long held = words[2 * slot];
    return words[2 * slot + 1] == tail
        && (isLong(tail)
            ? KeyStore.matches(store, (int) held, utf8, null, from, to)
            : held == head);
  }

  /**
   * The same for bytes in a buffer.
   *
   * @param words the words of all slots
   * @param store the bytes of long keys
   * @param slot a slot in use
   * @param head what {@code head} gave for the slice
   * @param tail what {@code tail} gave for the slice
   * @param utf8 the bytes
   * @param from the first index
   * @param to the index after the last
   * @return whether they are the same text
   */
  public static boolean holds(
      long[] words,
      byte[] store,
      int slot,
      long head,
      long tail,
      ByteBuffer utf8,
      int from,
      int to) {
    long held = words[2 * slot];
    return words[2 * slot + 1] == tail
        && (isLong(tail)
            ? KeyStore.matches(store, (int) held, null, utf8, from, to)
            : held == head);
  }

  /**
   * The same for a key of another table.
   *
   * @param words the words of all slots
   * @param store the bytes of long keys
   * @param slot a slot in use
   * @param head the key's head there
   * @param tail its tail
   * @param source the store there
   * @return whether they are the same text
   */
  public static boolean holds(
      long[] words, byte[] store, int slot, long head, long tail, byte[] source) {
    return holds(words, store, slot, head, tail, source, (int) head, (int) head + (int) tail);
  }

  /**
   * Makes the string of the key in a slot.
   *
   * @param words the words of all slots
   * @param store the bytes of long keys
   * @param slot a slot in use
   * @return a new string
   */
  public static String unpack(long[] words, byte[] store, int slot) {
    long head = words[2 * slot];
    long tail = words[2 * slot + 1];
    int length = lengthOf(tail);
    if (isLong(tail)) {
      return decode(store, (int) head, (int) head + length, tail);
    }
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) ((i < Long.BYTES ? head : tail) >>> (8 * (i & 7)));
    }
    return decode(bytes, 0, length, tail);
  }

  private static String decode(byte[] bytes, int from, int to, long tail) {
    return (tail & LONE_SURROGATE) == 0
        ? Bytes.decode(bytes, null, from, to)
        : Objects.requireNonNull(Utf8.withLoneSurrogates(bytes, from, to));
  }
}
