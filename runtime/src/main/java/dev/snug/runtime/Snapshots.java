package dev.snug.runtime;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.snug.runtime.snapshot.FileInput;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.EnumSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Saves containers to a file, so that a crash or a full disk never leaves half of one, and loads
 * them again. On Android this class needs API 26.
 *
 * <pre>{@code
 * Snapshots.save(path, out -> { orders.writeTo(out); names.writeTo(out); });
 * Snapshots.load(path, in -> { orders.readFrom(in); names.readFrom(in); });
 * }</pre>
 */
public final class Snapshots {
  /** As many as Linux follows. */
  private static final int MOST_LINKS = 40;

  /** Leaves room for a suffix within the 255 bytes of a name, at three bytes a character. */
  private static final int MOST_NAME_CHARACTERS = 64;

  private Snapshots() {}

  /** Writes the contents of a file. */
  @FunctionalInterface
  public interface Writer {
    /**
     * Writes them.
     *
     * @param out a buffered stream, which need not be closed
     * @throws IOException if the stream fails
     */
    void writeTo(OutputStream out) throws IOException;
  }

  /** Reads the contents of a file. */
  @FunctionalInterface
  public interface Reader {
    /**
     * Reads all of them.
     *
     * @param in a buffered stream, which need not be closed
     * @throws IOException if the stream fails, or does not hold what it should
     */
    void readFrom(InputStream in) throws IOException;
  }

  /**
   * Writes a temporary file beside the target, forces it to disk, and moves it into place
   * atomically. After a failure the old file is whole and the temporary one gone. After a crash the
   * target is the old file or the new one, and a file whose name ends in {@code .tmp} may be left.
   *
   * <p>The target keeps its permissions, and its owner and group as far as the process may set
   * them. A symbolic link is followed, and stays.
   *
   * @param path the file to make or replace, in a folder that exists
   * @param writer writes its contents
   * @throws IOException if the writer or the file system fails
   */
  public static void save(Path path, Writer writer) throws IOException {
    Objects.requireNonNull(writer, "writer");
    Path target = followLinks(path.toAbsolutePath());
    if (Files.exists(target) && !Files.isRegularFile(target)) {
      throw new FileSystemException(path.toString(), null, "Not a regular file");
    }
    Path temporary = target.resolveSibling(temporaryName(target));
    FileChannel channel = create(temporary, target);
    try {
      try (FileChannel file = channel) {
        keepPermissions(target, temporary);
        new Sink(Channels.newOutputStream(file)).fill(writer);
        file.force(true);
      }
      Files.move(temporary, target, ATOMIC_MOVE, REPLACE_EXISTING);
    } catch (Throwable failure) {
      try {
        Files.deleteIfExists(temporary);
      } catch (IOException another) {
        failure.addSuppressed(another);
      }
      throw failure;
    }
    forceFolder(target.resolveSibling("."));
  }

  /**
   * Reads a whole file.
   *
   * @param path the file
   * @param reader reads its contents
   * @throws IOException if the reader or the file system fails, or bytes are left unread. It is a
   *     {@code NoSuchFileException} if there is no such file
   */
  public static void load(Path path, Reader reader) throws IOException {
    Objects.requireNonNull(reader, "reader");
    try (FileChannel file = FileChannel.open(path)) {
      InputStream in = new FileInput(Channels.newInputStream(file), file.size());
      reader.readFrom(in);
      if (in.read() >= 0) {
        throw new IOException(
            path + " has bytes left unread: it holds more than was asked for, or is damaged");
      }
    }
  }

  private static Path followLinks(Path path) throws IOException {
    Path target = path;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MOST_LINKS) {
        throw new FileSystemException(path.toString(), null, "Too many levels of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static String temporaryName(Path target) {
    String name = String.valueOf(target.getFileName());
    return (name.length() <= MOST_NAME_CHARACTERS ? name : "snapshot")
        + "."
        + Long.toHexString(Hashing.randomMultiplier())
        + ".tmp";
  }

  /** Whoever may not read the target must not be able to open its successor, even briefly. */
  private static FileChannel create(Path temporary, Path target) throws IOException {
    return posixAttributes(target) == null
        ? FileChannel.open(temporary, CREATE_NEW, WRITE)
        : FileChannel.open(
            temporary,
            EnumSet.of(CREATE_NEW, WRITE),
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
  }

  private static @Nullable PosixFileAttributes posixAttributes(Path file) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    return view == null || !Files.exists(file) ? null : view.readAttributes();
  }

  private static void keepPermissions(Path target, Path temporary) throws IOException {
    PosixFileAttributes old = posixAttributes(target);
    AclFileAttributeView list = Files.getFileAttributeView(target, AclFileAttributeView.class);
    if (old != null) {
      PosixFileAttributeView view =
          Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
      try {
        view.setGroup(old.group());
        view.setOwner(old.owner());
      } catch (FileSystemException notAllowed) {
        // Only a privileged process may give a file away.
      }
      // A file system that has no permissions of its own refuses any change to them.
      if (!view.readAttributes().permissions().equals(old.permissions())) {
        view.setPermissions(old.permissions());
      }
    } else if (list != null && Files.exists(target)) {
      Files.getFileAttributeView(temporary, AclFileAttributeView.class).setAcl(list.getAcl());
    }
  }

  /** Makes the move itself last through a loss of power. */
  private static void forceFolder(Path folder) {
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
    } catch (IOException unsupported) {
      // Windows cannot open a folder. The new file is in place, so the save has not failed.
    }
  }

  /** Remembers a failure, since a writer that wraps it in a {@code PrintStream} would hide one. */
  private static final class Sink extends OutputStream {
    private final OutputStream file;
    private @Nullable IOException failure;

    Sink(OutputStream file) {
      this.file = file;
    }

    void fill(Writer writer) throws IOException {
      OutputStream out = new BufferedOutputStream(this);
      writer.writeTo(out);
      out.flush();
      if (failure != null) {
        throw failure;
      }
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
      try {
        file.write(bytes, from, count);
      } catch (IOException e) {
        failure = e;
        throw e;
      }
    }
  }
}
