package dev.snug.runtime.snapshot;

import dev.snug.runtime.text.StoredText;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A column of strings that a container holds as references.
 *
 * <p>Millions of entries often share a few strings, and would not fit their heap again with a copy
 * each. So the reader remembers the first strings that it meets, in about half a byte for each
 * entry, and hands out those instances again.
 */
final class StringColumn extends TextColumn {
  private final @Nullable String[] array;
  private final Map<String, String> remembered = new HashMap<>();
  private int mostRemembered;

  StringColumn(String name, @Nullable String[] array) {
    super(name, 0, array.length);
    this.array = array;
  }

  @Override
  long lengthOf(int row) {
    String text = array[row];
    return text == null ? NULL : StoredText.lengthOf(text);
  }

  @Override
  int put(int row, int from, ByteBuffer target) {
    String text = array[row];
    return text == null ? StoredText.DONE : StoredText.put(text, from, target);
  }

  @Override
  void expect(Heading stored, int count, long sureBytes) {
    mostRemembered = 4_096 + count / 64;
  }

  @Override
  void readText(byte[] bytes, int start, int rows) throws IOException {
    for (int row = 0, at = start; row < rows; row++) {
      int length = lengths[row];
      array[row] = length == NULL ? null : shared(decode(bytes, at, at + length));
      at += Math.max(length, 0);
    }
  }

  private String shared(String text) {
    String earlier =
        remembered.size() < mostRemembered
            ? remembered.putIfAbsent(text, text)
            : remembered.get(text);
    return earlier == null ? text : earlier;
  }

  @Override
  void fill(@Nullable Object value) {
    Arrays.fill(array, (String) value);
  }
}
