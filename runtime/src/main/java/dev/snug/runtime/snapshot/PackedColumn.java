package dev.snug.runtime.snapshot;

import dev.snug.runtime.Presizing;
import dev.snug.runtime.text.KeyStore;
import dev.snug.runtime.text.StoredText;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** A column of packed keys, whose bytes go between a table and a stream with no string made. */
public final class PackedColumn extends TextColumn {
  // For writing: the table's arrays, and the slot of each row's key.
  private final long[] words;
  private final byte[] store;
  private final int[] slots;

  // For reading: the block, and where each row's key starts in it.
  private byte[] bytes = {};
  private final int[] starts;

  private int promisedBytes;
  private long sureBytes;

  PackedColumn(String name, long[] words, byte[] store, int rows) {
    super(name, StoredText.bytesInStore(words, store), rows);
    this.words = words;
    this.store = store;
    slots = new int[rows];
    starts = new int[rows + 1];
  }

  /**
   * Gives a row the key that is to be written.
   *
   * @param row the row
   * @param slot where the key is
   */
  public void set(int row, int slot) {
    slots[row] = slot;
  }

  @Override
  long lengthOf(int row) {
    return StoredText.lengthOf(words, slots[row]);
  }

  @Override
  int put(int row, int from, ByteBuffer target) {
    return StoredText.put(words, store, slots[row], from, target);
  }

  @Override
  void expect(Heading stored, int count, long sureBytes) {
    promisedBytes = stored.longKeyBytes;
    this.sureBytes = sureBytes;
  }

  @Override
  void readText(byte[] bytes, int start, int rows) throws IOException {
    this.bytes = bytes;
    starts[0] = start;
    for (int row = 0; row < rows; row++) {
      if (lengths[row] == NULL) {
        throw new IOException(
            "The snapshot has a null " + heading.name + ", which cannot be packed");
      }
      starts[row + 1] = starts[row] + lengths[row];
    }
    sureBytes += starts[rows] - start;
  }

  /**
   * Makes room for the keys that are being read, and for as many more as can be believed.
   *
   * @param words the words of all slots
   * @param store the bytes of long keys
   * @return the store to use from now on
   */
  public byte[] withRoom(long[] words, byte[] store) {
    return KeyStore.withCapacity(words, store, Presizing.believed(promisedBytes, sureBytes));
  }

  /**
   * Returns the bytes that have been read.
   *
   * @return an array in which the block's keys lie one after another
   */
  public byte[] bytes() {
    return bytes;
  }

  /**
   * Returns where a key starts in those, and so where the one before it ends.
   *
   * @param row a row, or the number of rows
   * @return the index
   */
  public int start(int row) {
    return starts[row];
  }

  /**
   * Makes the string of a key that has been read.
   *
   * @param row the row
   * @return the key
   * @throws IOException if no string has those bytes
   */
  public String string(int row) throws IOException {
    return decode(bytes, starts[row], starts[row + 1]);
  }

  @Override
  void fill(@Nullable Object value) {
    throw new UnsupportedOperationException("A key has no default");
  }
}
