package dev.snug.runtime.json;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

/** A generic type that may mention a container's type variables, in no library's terms. */
@SuppressWarnings("serial") // Only the program that wrote one reads it.
public interface JsonType extends Serializable {
  /**
   * Makes a library's types.
   *
   * @param <T> its class of types
   */
  interface Factory<T> {
    /** Returns a class with its type arguments, of which it may have none. */
    T applied(Class<?> raw, List<T> arguments);

    /** Returns an array type. */
    T array(T component);

    /** Returns the container's type argument at an index. */
    T variable(int index);
  }

  /** Returns this type in a library's terms. */
  <T> T resolve(Factory<T> factory);

  /** Describes a class with its type arguments, of which it may have none. */
  static JsonType of(Class<?> raw, JsonType... arguments) {
    return new JsonType() {
      @Override
      public <T> T resolve(Factory<T> factory) {
        List<T> resolved = new ArrayList<>();
        for (JsonType argument : arguments) {
          resolved.add(argument.resolve(factory));
        }
        return factory.applied(raw, resolved);
      }
    };
  }

  /** Describes an array type. */
  static JsonType arrayOf(JsonType component) {
    return new JsonType() {
      @Override
      public <T> T resolve(Factory<T> factory) {
        return factory.array(component.resolve(factory));
      }
    };
  }

  /** Describes the container's type variable at an index. */
  static JsonType variable(int index) {
    return new JsonType() {
      @Override
      public <T> T resolve(Factory<T> factory) {
        return factory.variable(index);
      }
    };
  }
}
