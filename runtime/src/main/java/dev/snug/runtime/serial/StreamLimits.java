package dev.snug.runtime.serial;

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
 *
 * <p>A filter does not tell its limits, and {@code maxarray} answers only for an array. But a list
 * of allowed classes may refuse an array at any length, and so hide the limits that it is merged
 * with. So the container is described in several ways. It is refused if the filter takes one of
 * them while it is empty, and not at its real size.
 *
 * <p>Every shrunk app keeps this class, so it has no lambdas, each of which is a class in dex.
 */
public final class StreamLimits implements InvocationHandler {
  /** The container is an array of its own class. */
  private static final int OWN_ARRAY = -3;

  /** It is an {@code Object[]}, as an {@code ArrayList} says that it is. */
  private static final int OBJECT_ARRAY = -2;

  /** It is of its own class, which the filter has let through already. */
  private static final int OWN_CLASS = -1;

  private static final int UNCHECKED_BYTES = 4_096;

  private final Object filter;
  private final Class<?> container;

  /**
   * One of the three above. Or else the look, counted from 0, at which the filter sees {@link
   * #OWN_ARRAY}, while it sees {@link #OWN_CLASS} at all others. Each part of a merged filter looks
   * at the class for itself, so this shows the array to one part at a time.
   */
  private int description;

  /** How often the filter has looked at the class during this question. */
  private int looks;

  // The size that the filter is being asked about.
  private long length;
  private long references;
  private long bytes;

  private StreamLimits(Object filter, Class<?> container) {
    this.filter = filter;
    this.container = container;
  }

  /** Null if the stream has no filter. */
  public static @Nullable StreamLimits of(ObjectInputStream in, Class<?> container) {
    try {
      Object filter = ObjectInputStream.class.getMethod("getObjectInputFilter").invoke(in);
      return filter == null ? null : new StreamLimits(filter, container);
    } catch (ReflectiveOperationException noFilters) {
      return null;
    }
  }

  /**
   * Fails if the filter refuses a container for its size.
   *
   * @param entries how many it says it has, or -1 once that has been checked
   * @param references how many objects it has read
   * @param bytes how many bytes of primitives it has read
   */
  public void check(int entries, long references, long bytes) throws InvalidClassException {
    int mostLooks = 0;
    for (description = OWN_ARRAY; description < mostLooks; description++) {
      if (rejects(entries, references, bytes)) {
        if (!rejects(Math.min(entries, 0), 0, 0)) {
          throw new InvalidClassException(container.getName(), "filter status: REJECTED");
        }
      } else if (description == OWN_ARRAY) {
        return;
      }
      if (description == OWN_CLASS) {
        mostLooks = looks;
      }
    }
  }

  /**
   * Does the same before a container copies some bytes, counting all that were copied from its
   * stream. Asking the filter is slow, so it is asked once for every few kilobytes.
   */
  public void checkCopy(ObjectInputStream in, int copy, long references, long bytes)
      throws InvalidClassException {
    if (copy == 0) {
      return;
    }
    long copied = CopiedBytes.add(in, copy);
    if (copied / UNCHECKED_BYTES != (copied - copy) / UNCHECKED_BYTES) {
      check(-1, references, bytes + copied);
    }
  }

  private boolean rejects(long length, long references, long bytes) {
    this.length = length;
    this.references = references;
    this.bytes = bytes;
    looks = 0;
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

  private Class<?> classAt(int look) {
    if (description == OWN_ARRAY || description == look) {
      return Array.newInstance(container, 0).getClass();
    }
    return description == OBJECT_ARRAY ? Object[].class : container;
  }

  /** Answers the filter's calls on its {@code FilterInfo}. */
  @Override
  public Object invoke(Object proxy, Method method, Object @Nullable [] arguments)
      throws ReflectiveOperationException {
    switch (method.getName()) {
      case "serialClass":
        return classAt(looks++);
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
