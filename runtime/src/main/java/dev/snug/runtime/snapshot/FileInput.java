package dev.snug.runtime.snapshot;

import java.io.BufferedInputStream;
import java.io.InputStream;

/**
 * The stream of a file whose length is known. A count that fits that length can be believed at
 * once. {@code available()} would not do, since some streams only repeat what their data claims.
 */
public final class FileInput extends BufferedInputStream {
  final long length;

  /**
   * Wraps a file's stream, which the caller closes.
   *
   * @param in the stream
   * @param length the bytes in the file
   */
  public FileInput(InputStream in, long length) {
    super(in);
    this.length = length;
  }

  @Override
  public void close() {}
}
