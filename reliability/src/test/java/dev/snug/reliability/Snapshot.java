package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.base.Throwables;
import dev.snug.runtime.Container;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;

/** Snapshots of any container, to and from bytes. */
final class Snapshot {
  private Snapshot() {}

  static byte[] of(Object container) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    write(container, bytes);
    return bytes.toByteArray();
  }

  static void write(Object container, OutputStream out) throws IOException {
    call(container, "writeTo", OutputStream.class, out);
  }

  /** Fills a container, and returns it. */
  static <T> T read(T container, byte[] bytes) throws IOException {
    return read(container, new ByteArrayInputStream(bytes));
  }

  static <T> T read(T container, InputStream in) throws IOException {
    call(container, "readFrom", InputStream.class, in);
    return container;
  }

  /** Asserts that reading fails and leaves no entry, and returns the message. */
  static String refusal(Container container, byte[] bytes) {
    String message = assertThrows(IOException.class, () -> read(container, bytes)).getMessage();
    assertEquals(0, container.size(), message);
    return message;
  }

  private static <S> void call(Object container, String name, Class<S> type, S stream)
      throws IOException {
    try {
      Method method = container.getClass().getMethod(name, type);
      method.setAccessible(true);
      method.invoke(container, stream);
    } catch (InvocationTargetException e) {
      Throwables.throwIfInstanceOf(e.getCause(), IOException.class);
      Throwables.throwIfUnchecked(e.getCause());
      throw new AssertionError(e);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(container.getClass().getName(), e);
    }
  }
}
