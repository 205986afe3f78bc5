package dev.snug.runtime.text;

import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a table's long {@link PackedStrings}, one key after another in one array. Its first
 * four bytes say how many are taken, so the table needs no other field.
 *
 * <p>A removal only zeroes the key's words. When the array is full, the keys that are still in a
 * slot move to a new one with half as much room again, so reclaiming takes amortised constant time
 * for each byte that was added.
 */
public final class KeyStore {
  private static final int HEADER = Integer.BYTES;

  /** The most bytes of all long keys. An array cannot be quite 2^31 long. */
  static final int LIMIT = Integer.MAX_VALUE - 8 - HEADER;

  private KeyStore() {}

  /**
   * Makes sure that one more key fits, or changes nothing.
   *
   * @param words the words of all slots
   * @param store the bytes of long keys
   * @param tail what {@code tail} gave for the slice
   * @return the store to use from now on
   */
  public static byte[] withRoom(long[] words, byte[] store, long tail) {
    if (!PackedStrings.isLong(tail)
        || PackedStrings.lengthOf(tail) <= store.length - taken(store)) {
      return store;
    }
    return moveKeys(
        words, store, room(bytesInUse(words) + PackedStrings.lengthOf(tail), words.length));
  }

  /**
   * Does the same, and starts an empty table at the start of the room that it has.
   *
   * @param words the words of all slots
   * @param store the bytes of long keys
   * @param tail what {@code tail} gave for the slice
   * @param size how many keys the table has
   * @return the store to use from now on
   */
  public static byte[] withRoom(long[] words, byte[] store, long tail, int size) {
    if (size == 0 && store.length != 0) {
      setTaken(store, HEADER);
    }
    return withRoom(words, store, tail);
  }

  /**
   * Makes sure that keys of so many bytes in all fit, or changes nothing.
   *
   * @param words the words of all slots
   * @param store the bytes of long keys
   * @param bytes how many must fit, with those that are there
   * @return the store to use from now on
   */
  public static byte[] withCapacity(long[] words, byte[] store, int bytes) {
    int room = Math.min(bytes, LIMIT);
    return room > Math.max(0, store.length - HEADER) ? moveKeys(words, store, room) : store;
  }

  /**
   * Tells how much of a store a key takes.
   *
   * @param key the key
   * @return its bytes, or 0 if it fits a slot
   */
  public static int bytesFor(String key) {
    long tail = PackedStrings.tail(key, 0, key.length());
    return PackedStrings.isLong(tail) ? PackedStrings.lengthOf(tail) : 0;
  }

  /** How many bytes to allocate. Those for each word pay for the pass over all of them. */
  static int room(long needed, int words) {
    if (needed > LIMIT) {
      throw new IllegalStateException(
          "The container is full: its limit is " + LIMIT + " bytes of keys");
    }
    return (int) Math.min(needed + needed / 2 + words / 2, LIMIT);
  }

  /**
   * Releases the room that the keys do not need, or changes nothing.
   *
   * @param words the words of all slots
   * @param store the bytes of long keys
   * @return the store to use from now on
   */
  public static byte[] trimmed(long[] words, byte[] store) {
    int needed = (int) bytesInUse(words);
    return HEADER + needed < store.length ? moveKeys(words, store, needed) : store;
  }

  /**
   * Makes the store of a table's copy, without the bytes of keys that were removed.
   *
   * @param words the copy's own words, which are changed to point into the new store
   * @param store the store of the original, which is only read
   * @return the store of the copy
   */
  public static byte[] copy(long[] words, byte[] store) {
    return store.length == 0 ? store : moveKeys(words, store, (int) bytesInUse(words));
  }

  static long bytesInUse(long[] words) {
    long bytes = 0;
    for (int tail = 1; tail < words.length; tail += 2) {
      bytes += PackedStrings.isLong(words[tail]) ? PackedStrings.lengthOf(words[tail]) : 0;
    }
    return bytes;
  }

  private static byte[] moveKeys(long[] words, byte[] store, int room) {
    byte[] moved = new byte[HEADER + room];
    int end = HEADER;
    for (int head = 0; head < words.length; head += 2) {
      if (PackedStrings.isLong(words[head + 1])) {
        int length = PackedStrings.lengthOf(words[head + 1]);
        System.arraycopy(store, (int) words[head], moved, end, length);
        words[head] = end;
        end += length;
      }
    }
    setTaken(moved, end);
    return moved;
  }

  private static int taken(byte[] store) {
    return store.length == 0 ? 0 : (int) Bytes.word(store, null, 0, HEADER);
  }

  private static void setTaken(byte[] store, int taken) {
    for (int i = 0; i < HEADER; i++) {
      store[i] = (byte) (taken >>> (8 * i));
    }
  }

  /**
   * Stores a slice if it is long, in a store that has room for it.
   *
   * @param store the bytes of long keys
   * @param tail what {@code tail} gave for the slice
   * @param text the characters
   * @param from the first index
   * @param to the index after the last
   * @return the head that its slot is to have
   */
  public static long add(byte[] store, long tail, CharSequence text, int from, int to) {
    if (!PackedStrings.isLong(tail)) {
      return PackedStrings.head(text, from, to);
    }
    int offset = taken(store);
    int end = offset;
    for (int at = from, point; at < to; at += Character.charCount(point)) {
      point = Utf8.codePointAt(text, at, to);
      long bytes = Utf8.encode(point);
      for (int left = Utf8.widthOf(point); left > 0; left--, bytes >>>= 8) {
        store[end++] = (byte) bytes;
      }
    }
    setTaken(store, offset + PackedStrings.lengthOf(tail));
    return offset;
  }

  /**
   * The same for bytes in an array.
   *
   * @param store the bytes of long keys
   * @param tail what {@code tail} gave for the slice
   * @param utf8 the bytes
   * @param from the first index
   * @param to the index after the last
   * @return the head that its slot is to have
   */
  public static long add(byte[] store, long tail, byte[] utf8, int from, int to) {
    return PackedStrings.isLong(tail)
        ? add(store, utf8, null, from, to - from)
        : PackedStrings.head(utf8, from, to);
  }

  /**
   * The same for bytes in a buffer.
   *
   * @param store the bytes of long keys
   * @param tail what {@code tail} gave for the slice
   * @param utf8 the bytes
   * @param from the first index
   * @param to the index after the last
   * @return the head that its slot is to have
   */
  public static long add(byte[] store, long tail, ByteBuffer utf8, int from, int to) {
    return PackedStrings.isLong(tail)
        ? add(store, null, utf8, from, to - from)
        : PackedStrings.head(utf8, from, to);
  }

  /**
   * The same for a key of another table.
   *
   * @param store the bytes of long keys
   * @param tail the key's tail
   * @param head its head there
   * @param source the store there
   * @return the head that its slot is to have
   */
  public static long add(byte[] store, long tail, long head, byte[] source) {
    return PackedStrings.isLong(tail)
        ? add(store, source, null, (int) head, PackedStrings.lengthOf(tail))
        : head;
  }

  private static int add(
      byte[] store, byte @Nullable [] array, @Nullable ByteBuffer buffer, int from, int length) {
    int offset = taken(store);
    Bytes.copy(array, buffer, from, store, offset, length);
    setTaken(store, offset + length);
    return offset;
  }

  /** Compares a key with characters that have as many bytes. */
  static boolean matches(byte[] store, int offset, CharSequence text, int from, int to) {
    for (int at = from, point; at < to; at += Character.charCount(point)) {
      point = Utf8.codePointAt(text, at, to);
      long bytes = Utf8.encode(point);
      for (int left = Utf8.widthOf(point); left > 0; left--, bytes >>>= 8) {
        if (store[offset++] != (byte) bytes) {
          return false;
        }
      }
    }
    return true;
  }

  /** Compares a key with as many bytes. The last word that is read may overlap the one before. */
  static boolean matches(
      byte[] store,
      int offset,
      byte @Nullable [] array,
      @Nullable ByteBuffer buffer,
      int from,
      int to) {
    int last = to - from - Long.BYTES;
    long difference = ArrayWords.get(store, offset + last) ^ Bytes.word(array, buffer, from + last);
    for (int i = 0; i < last && difference == 0; i += Long.BYTES) {
      difference = ArrayWords.get(store, offset + i) ^ Bytes.word(array, buffer, from + i);
    }
    return difference == 0;
  }
}
