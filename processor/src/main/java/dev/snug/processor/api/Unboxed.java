package dev.snug.processor.api;

import dev.snug.processor.model.Primitive;
import dev.snug.processor.storage.PrimitiveStorage;
import dev.snug.processor.storage.Storage;
import java.util.Optional;

/** Which of the JDK's and the runtime's unboxed types fit a container. */
public final class Unboxed {
  private Unboxed() {}

  /**
   * How the names of the JDK's and the runtime's unboxed types for a storage start, if there are
   * any.
   */
  public static Optional<String> prefix(Storage storage) {
    return storage instanceof PrimitiveStorage each && widened(each.primitive()) == each.primitive()
        ? Optional.of(each.primitive().title())
        : Optional.empty();
  }

  /** Whether the container is an {@code IntCollection} or the like. */
  public static boolean isCollection(Api api) {
    return !api.isMap() && prefix(api.key).isPresent();
  }

  /** The type that a stream or the JDK's iterator gives a primitive. */
  public static Primitive widened(Primitive primitive) {
    return switch (primitive) {
      case LONG, DOUBLE -> primitive;
      case FLOAT -> Primitive.DOUBLE;
      default -> Primitive.INT;
    };
  }
}
