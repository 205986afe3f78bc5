package dev.snug.runtime;

import java.io.InvalidClassException;
import java.io.ObjectInputStream;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;

/**
 * Holds a container to the limits of its stream's {@code ObjectInputFilter}. A stream asks its
 * filter only at a class, an array or a back reference, and a container's entries need have none.
 * The filter's types came with Java 9 and Android lacks them, so they are reached by reflection.
 */
final class StreamLimits implements InvocationHandler {
  private final Object filter;

  /** An array of the container's class, which a list of allowed classes must have. */
  private final Class<?> asArray;

  // What the filter is being asked about.
  private long length;
  private long references;
  private long bytes;

  private StreamLimits(Object filter, Class<?> container) {
    this.filter = filter;
    asArray = Array.newInstance(container, 0).getClass();
  }

  /** Null if the stream has no filter. */
  static @Nullable StreamLimits of(ObjectInputStream in, Class<?> container) {
    try {
      Object filter = ObjectInputStream.class.getMethod("getObjectInputFilter").invoke(in);
      return filter == null ? null : new StreamLimits(filter, container);
    } catch (ReflectiveOperationException noFilters) {
      return null;
    }
  }

  /**
   * Fails if the filter refuses a container for its size. One that refuses the question whatever
   * the size has nothing against the container, whose class it has let through.
   *
   * @param entries how many it says it has, or -1 once that has been checked
   * @param references how many objects it has read
   * @param bytes how many bytes of primitives it has read
   */
  void check(int entries, long references, long bytes) throws InvalidClassException {
    if (rejects(entries, references, bytes) && !rejects(Math.min(entries, 0), 0, 0)) {
      throw new InvalidClassException(
          asArray.getComponentType().getName(), "filter status: REJECTED");
    }
  }

  private boolean rejects(long length, long references, long bytes) {
    this.length = length;
    this.references = references;
    this.bytes = bytes;
    try {
      Class<?> info = Class.forName("java.io.ObjectInputFilter$FilterInfo");
      Object question = Proxy.newProxyInstance(info.getClassLoader(), new Class<?>[] {info}, this);
      Object status =
          info.getDeclaringClass().getMethod("checkInput", info).invoke(filter, question);
      return status == null || status.toString().equals("REJECTED");
    } catch (ReflectiveOperationException e) {
      // To the stream, too, a filter that throws has refused.
      return true;
    }
  }

  /** Answers the filter's calls on its {@code FilterInfo}. */
  @Override
  public Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
      throws ReflectiveOperationException {
    switch (method.getName()) {
      case "serialClass":
        return asArray;
      case "arrayLength":
        return length;
      case "references":
        return references;
      case "streamBytes":
        return bytes;
      case "depth":
        return 1L;
      default:
        return method.invoke(this, arguments);
    }
  }
}
