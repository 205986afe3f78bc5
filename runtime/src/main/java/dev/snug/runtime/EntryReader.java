package dev.snug.runtime;

import dev.snug.runtime.serial.ReadAhead;
import dev.snug.runtime.serial.StreamFormat;
import dev.snug.runtime.serial.StreamLimits;
import dev.snug.runtime.text.KeyStore;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.StreamCorruptedException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Reads what {@link EntryWriter} wrote. The count is believed only as {@link Presizing} allows. */
public final class EntryReader {
  /** How many primitives and objects are read between two questions to the stream's filter. */
  private static final int UNCHECKED_READS = 256;

  private final ObjectInputStream in;
  private final @Nullable StreamLimits limits;
  private final Container container;
  private final int count;

  /** Whether every entry has as many primitives as any other. */
  private final boolean areAlike;

  private int started;

  /** How many entries may start before more room must be made. */
  private int room;

  private @Nullable ReadAhead ahead;

  /** The entries that have been read ahead, if they are. */
  private @Nullable ByteBuffer batch;

  /** What went wrong in reading them, since {@link #next} is not declared to throw it. */
  private @Nullable IOException failure;

  private long checksum;
  private int reads;
  private long objects;
  private long bytes;

  /**
   * Reads what comes before the entries.
   *
   * @param in the stream
   * @param shape the shape of an entry, as the container would write it now
   * @param container the empty container to be filled
   * @throws IOException if the stream fails, has another version or shape, or its filter refuses so
   *     many entries
   */
  public EntryReader(ObjectInputStream in, String shape, Container container) throws IOException {
    this(in, shape, container, container.getClass(), true);
  }

  /**
   * Does the same for a multimap, whose entry is a key, a count and so many values.
   *
   * @param in the stream
   * @param shape the shape of an entry, as the multimap would write it now
   * @param multimap the empty multimap to be filled
   * @throws IOException as the other constructor does
   */
  public EntryReader(ObjectInputStream in, String shape, MultiTable multimap) throws IOException {
    this(in, shape, multimap.keyTable(), multimap.getClass(), false);
  }

  private EntryReader(
      ObjectInputStream in, String shape, Container container, Class<?> owner, boolean areAlike)
      throws IOException {
    this.in = in;
    this.container = container;
    this.areAlike = areAlike;
    limits = StreamLimits.of(in, owner);
    int version = in.readUnsignedByte();
    if (version != StreamFormat.VERSION) {
      throw new InvalidClassException(
          name(),
          "the stream has format version " + version + ": it is damaged or needs a newer Snug");
    }
    String written = in.readUTF();
    if (!written.equals(shape)) {
      throw new InvalidClassException(
          name(), "the stream holds " + written + " but this class holds " + shape);
    }
    count = readInt();
    if (count < 0 || count > container.maxSize()) {
      throw new StreamCorruptedException(name() + " cannot have " + count + " entries");
    }
    checkLimits(count);
  }

  /**
   * Moves to the next entry.
   *
   * @return false after the last, or after a repeated key or a failure, which {@link #finish}
   *     throws
   */
  public boolean next() {
    // Pending entries are not in the container yet.
    boolean repeated = container.size != 0 && container.size < started;
    if (repeated || started == count) {
      return false;
    }
    if (started == room) {
      makeRoom();
    }
    started++;
    return failure == null;
  }

  private void makeRoom() {
    if (container.size != started) {
      // They are pending, or wait in a batch of release 0.1.0 that allows no resizing.
      room = count;
    } else if (started != 0 && areAlike && objects == 0 && ReadAhead.paysFor(count)) {
      readAhead();
    } else {
      room = Presizing.makeRoom(container, count, started);
    }
  }

  private void readAhead() {
    if (ahead == null) {
      ahead = new ReadAhead(in, limits, (int) (bytes - Integer.BYTES) / started);
    }
    try {
      int entries = ahead.entriesAfter(started, count);
      batch = ahead.read(started, entries);
      room = started + entries;
      Presizing.makeRoom(container, count, room);
    } catch (IOException e) {
      failure = e;
    }
  }

  /**
   * Reads a {@code byte} or a {@code boolean}.
   *
   * @return its bits
   * @throws IOException if the stream fails
   */
  public byte readByte() throws IOException {
    return (byte) summed(batch != null ? batch.get() : counted(in.readByte(), Byte.BYTES));
  }

  /**
   * Reads a {@code short} or a {@code char}.
   *
   * @return its bits
   * @throws IOException if the stream fails
   */
  public short readShort() throws IOException {
    return (short) summed(batch != null ? batch.getShort() : counted(in.readShort(), Short.BYTES));
  }

  /**
   * Reads an {@code int} or a {@code float}.
   *
   * @return its bits
   * @throws IOException if the stream fails
   */
  public int readInt() throws IOException {
    return (int) summed(batch != null ? batch.getInt() : counted(in.readInt(), Integer.BYTES));
  }

  /**
   * Reads a {@code long} or a {@code double}.
   *
   * @return its bits
   * @throws IOException if the stream fails
   */
  public long readLong() throws IOException {
    return summed(batch != null ? batch.getLong() : counted(in.readLong(), Long.BYTES));
  }

  /**
   * Reads a flat enum constant.
   *
   * @return the constant
   * @throws IOException if the stream fails, or the enum no longer has the constant
   * @throws ClassNotFoundException if the enum is gone
   */
  public Enum<?> readEnum() throws IOException, ClassNotFoundException {
    Object read = readObject();
    if (!(read instanceof Enum)) {
      throw new StreamCorruptedException(name() + " lacks an enum constant");
    }
    Enum<?> constant = (Enum<?>) read;
    summed(counted(constant.name().hashCode(), 0));
    return constant;
  }

  /**
   * Reads a reference.
   *
   * @return the object
   * @throws IOException if the stream fails
   * @throws ClassNotFoundException if its class is missing
   */
  public @Nullable Object readObject() throws IOException, ClassNotFoundException {
    objects++;
    countRead();
    return in.readObject();
  }

  /**
   * Reads a string that will be packed. A stream may refer to one string many times, so the bytes
   * of the copies count towards its filter's limit.
   *
   * @return the string
   * @throws IOException if the stream fails, or its filter refuses so many bytes
   * @throws ClassNotFoundException if it holds an object of a missing class instead
   */
  public @Nullable String readPacked() throws IOException, ClassNotFoundException {
    String read = (String) readObject();
    if (limits != null && read != null) {
      limits.checkCopy(in, KeyStore.bytesFor(read), objects, bytes);
    }
    return read;
  }

  /**
   * Reports an entry that the container or a record's constructor refused.
   *
   * @param cause what it threw
   * @return the exception to throw
   */
  public InvalidObjectException invalid(RuntimeException cause) {
    InvalidObjectException invalid =
        new InvalidObjectException(name() + " has an invalid entry: " + cause);
    invalid.initCause(cause);
    return invalid;
  }

  /**
   * Reads what comes after the entries, all of which are in the container.
   *
   * @throws IOException if the stream fails or is damaged
   */
  public void finish() throws IOException {
    if (failure != null) {
      throw failure;
    }
    checkAllAdded(started);
    readChecksum();
  }

  /**
   * Reads what comes after the entries, and puts them into a container of reference keys.
   *
   * @param entries the entries read
   * @throws IOException if the stream fails or is damaged
   */
  public void finish(PendingEntries<?, ?> entries) throws IOException {
    readChecksum();
    Presizing.makeRoom(container, count, count);
    entries.addEarly(container);
    Settlement.schedule(in, () -> entries.settle(container, this));
  }

  /**
   * Does the same for a multimap whose keys, or distinct values, are references.
   *
   * @param pairs the pairs read
   * @throws IOException if the stream fails or is damaged
   */
  public void finish(PendingPairs<?, ?> pairs) throws IOException {
    readChecksum();
    Presizing.makeRoom(container, count, count);
    pairs.addEarly(count);
    Settlement.schedule(in, () -> pairs.settle(this));
  }

  void checkAllAdded(int entries) throws InvalidObjectException {
    if (container.size != entries) {
      throw new InvalidObjectException(
          name() + " has " + entries + " entries but only " + container.size + " distinct keys");
    }
  }

  private long summed(long bits) {
    checksum = StreamFormat.sum(checksum, bits);
    return bits;
  }

  private long counted(long bits, int width) throws InvalidClassException {
    bytes += width;
    countRead();
    return bits;
  }

  private void countRead() throws InvalidClassException {
    if (++reads % UNCHECKED_READS == 0) {
      checkLimits(-1);
    }
  }

  private void checkLimits(int entries) throws InvalidClassException {
    if (limits != null) {
      limits.check(entries, objects, bytes);
    }
  }

  private void readChecksum() throws IOException {
    checkLimits(-1);
    if (in.readLong() != checksum) {
      throw new StreamCorruptedException(name() + " is damaged: its checksum does not match");
    }
  }

  private String name() {
    return container.getClass().getName();
  }
}
