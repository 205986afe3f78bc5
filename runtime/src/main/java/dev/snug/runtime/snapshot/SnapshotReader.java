package dev.snug.runtime.snapshot;

import dev.snug.runtime.Container;
import dev.snug.runtime.Presizing;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads a snapshot into a container. No block reaches it before its checksum has been checked. */
public final class SnapshotReader extends Columns {
  /** What a generated class does with a block. */
  public interface Filler {
    /**
     * Adds entries to the container.
     *
     * @param rows how many the columns hold, from their first row on
     * @throws IOException if one is malformed
     */
    void add(int rows) throws IOException;
  }

  private final FrameInput in;
  private final Container container;
  private final Header header;

  /** How many bytes vouch for the header's promises before any block has been read. */
  private final long sureBytes;

  /**
   * Reads the header.
   *
   * @param in the stream
   * @param container the container to fill
   * @throws IOException if the stream fails, or has no intact header
   * @throws IllegalStateException if the container is not empty
   */
  public SnapshotReader(InputStream in, Container container) throws IOException {
    Objects.requireNonNull(in, "in");
    if (!container.isEmpty()) {
      throw new IllegalStateException(
          "Only an empty container can read a snapshot, and this one has "
              + container.size()
              + " entries");
    }
    this.container = container;
    this.in = new FrameInput(in);
    header = Header.read(this.in);
    // A whole file has arrived, so it need not vouch for more than it holds.
    sureBytes = in instanceof FileInput ? ((FileInput) in).length / Presizing.CREDIT : 0;
  }

  @Override
  int rows() {
    return Math.min(header.count, Format.MOST_ROWS);
  }

  /**
   * Reads the entries, or leaves the container empty.
   *
   * @param defaults null, or values for the last columns in case the snapshot lacks them
   * @param filler adds each block's entries
   * @throws IOException if the stream fails, or the snapshot is damaged or does not fit
   */
  public void read(@Nullable Object @Nullable [] defaults, Filler filler) throws IOException {
    List<Column> stored = match();
    fillMissing(stored, defaults);
    if (header.count > Presizing.limitOf(container)) {
      throw refused("it cannot hold " + header.count + " entries");
    }
    boolean hadRoom = container.capacity() != 0;
    long sureRows = sureBytes / widthOf(stored);
    boolean whole = false;
    try {
      readBlocks(
          stored,
          rows -> {
            int arrived = container.size() + rows;
            Presizing.makeRoom(container, header.count, Math.max(arrived, sureRows));
            add(rows, filler);
            if (container.size() != arrived) {
              throw refused("some of its keys are equal, and would be merged");
            }
          });
      whole = true;
    } finally {
      if (!whole) {
        container.clear();
        if (!hadRoom) {
          container.trim();
        }
      }
    }
  }

  /**
   * Reads the values of a multimap, which makes room for them by itself.
   *
   * @param count how many its keys have promised
   * @param defaults null, or values for the columns in case the snapshot lacks them
   * @param filler adds each block's values
   * @throws IOException if the stream fails, or the snapshot is damaged or does not fit
   */
  public void readValues(int count, @Nullable Object @Nullable [] defaults, Filler filler)
      throws IOException {
    List<Column> stored = match();
    fillMissing(stored, defaults);
    if (header.count != count) {
      throw Format.damaged("its keys have " + count + " values, but " + header.count + " follow");
    }
    readBlocks(stored, rows -> add(rows, filler));
  }

  /** Returns the container's column for each of the snapshot's. */
  private List<Column> match() throws IOException {
    List<Column> stored = new ArrayList<>();
    for (Heading heading : header.headings) {
      Column column = named(heading.name);
      if (!column.heading.type.equals(heading.type)) {
        throw refused(heading.name + " has another type");
      }
      if (stored.contains(column)) {
        throw Format.damaged("it has " + heading.name + " twice");
      }
      column.expect(heading, header.count, sureBytes);
      stored.add(column);
    }
    return stored;
  }

  private Column named(String name) throws IOException {
    for (Column column : all) {
      if (column.heading.name.equals(name)) {
        return column;
      }
    }
    throw refused("there is no " + name + " any more");
  }

  private void fillMissing(List<Column> stored, @Nullable Object @Nullable [] defaults)
      throws IOException {
    int first = all.size() - (defaults == null ? 0 : defaults.length);
    for (int i = 0; i < all.size(); i++) {
      Column column = all.get(i);
      if (stored.contains(column)) {
        continue;
      }
      if (defaults == null || i < first) {
        throw refused(column.heading.name + " is new, and no default was given for it");
      }
      column.fill(defaults[i - first]);
    }
  }

  private void readBlocks(List<Column> stored, Filler filler) throws IOException {
    for (int left = header.count, rows; left > 0; left -= rows) {
      rows = readBlock(stored, Math.min(left, Format.MOST_ROWS));
      filler.add(rows);
    }
  }

  private void add(int rows, Filler filler) throws IOException {
    try {
      filler.add(rows);
    } catch (RuntimeException e) {
      throw new IOException(mismatch("an entry was refused with " + e), e);
    }
  }

  private int readBlock(List<Column> stored, int mostRows) throws IOException {
    ByteBuffer block = in.next();
    int rows = block.remaining() < Integer.BYTES ? 0 : block.getInt();
    if (rows < 1 || rows > mostRows) {
      throw Format.damaged("a block has a false number of entries");
    }
    for (Column column : stored) {
      if (rows * column.width > block.remaining()) {
        throw Format.damaged("a block is too short");
      }
      ByteBuffer fixed = block.slice().order(ByteOrder.LITTLE_ENDIAN);
      block.position(block.position() + rows * column.width);
      column.read(fixed, block, rows);
    }
    if (block.hasRemaining()) {
      throw Format.damaged("a block is too long");
    }
    return rows;
  }

  private IOException refused(String why) {
    return new IOException(mismatch(why));
  }

  private String mismatch(String why) {
    // A multimap reads through the containers that are nested in it.
    Class<?> multimap = container.getClass().getEnclosingClass();
    return (multimap == null ? container.getClass() : multimap).getName()
        + " cannot read the snapshot: "
        + why
        + ". The snapshot holds "
        + header.headings
        + " and this class holds "
        + headings();
  }
}
