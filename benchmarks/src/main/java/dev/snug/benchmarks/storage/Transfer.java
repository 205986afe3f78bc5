package dev.snug.benchmarks.storage;

import dev.snug.benchmarks.harness.Player;
import dev.snug.benchmarks.harness.Trial;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** One entrant's way to write a container to a file, and to read it again. */
final class Transfer<C> implements Player<Storage.Task> {
  interface Writer<C> {
    void write(C container, Path file) throws IOException;
  }

  interface Reader<C> {
    C read(Path file) throws IOException, ClassNotFoundException;
  }

  private final Path file;
  private final IntFunction<C> fill;
  private final ToIntFunction<C> digest;
  private final Writer<C> writer;
  private final Reader<C> reader;

  /** What the file holds. */
  private @Nullable C container;

  private int size;

  /**
   * Starts with no container.
   *
   * @param digest of the size and a few entries, so that it takes no time beside the reading
   */
  Transfer(
      Path file, IntFunction<C> fill, ToIntFunction<C> digest, Writer<C> writer, Reader<C> reader) {
    this.file = file;
    this.fill = fill;
    this.digest = digest;
    this.writer = writer;
    this.reader = reader;
  }

  @Override
  public Trial prepare(Storage.Task task, int step) {
    if (container == null || size != task.size()) {
      container = null;
      size = task.size();
      container = fill.apply(size);
      write(container);
    }
    C saved = container;
    // Collecting what the last trial left is not the work of this one.
    System.gc();
    try {
      if (task.writes()) {
        // Nor is freeing the last file's pages. That comes last, so that the new file reuses them.
        Files.delete(file);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Trial(size, () -> digest.applyAsInt(task.writes() ? write(saved) : read()));
  }

  private C write(C saved) {
    try {
      writer.write(saved, file);
      return saved;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private C read() {
    try {
      return reader.read(file);
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
