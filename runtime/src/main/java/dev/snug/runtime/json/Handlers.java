package dev.snug.runtime.json;

/**
 * Makes Jackson's serializer and deserializer of a container.
 *
 * <p>A named module does not read the class path, where Jackson may be. So no signature here has a
 * type of Jackson's, and the runtime starts to read it before a class that extends one is loaded.
 */
public final class Handlers {
  private Handlers() {}

  /** Returns a {@code JsonDeserializer} that is contextual. */
  public static Object jackson2Reader(JsonForm form) {
    ClassPath.read();
    return new dev.snug.runtime.json.jackson2.ContainerReader(form);
  }

  /** Returns a {@code JsonSerializer} that is contextual. */
  public static Object jackson2Writer(JsonForm form) {
    ClassPath.read();
    return new dev.snug.runtime.json.jackson2.ContainerWriter(form);
  }

  /** Returns a {@code ValueDeserializer}. */
  public static Object jackson3Reader(JsonForm form) {
    ClassPath.read();
    return new dev.snug.runtime.json.jackson3.ContainerReader(form);
  }

  /** Returns a {@code ValueSerializer}. */
  public static Object jackson3Writer(JsonForm form) {
    ClassPath.read();
    return new dev.snug.runtime.json.jackson3.ContainerWriter(form);
  }
}
