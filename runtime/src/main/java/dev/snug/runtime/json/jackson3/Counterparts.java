package dev.snug.runtime.json.jackson3;

import dev.snug.runtime.json.JsonForm;
import dev.snug.runtime.json.JsonType;
import java.util.List;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.type.CollectionLikeType;
import tools.jackson.databind.type.MapLikeType;
import tools.jackson.databind.type.TypeFactory;

/** Turns the type of a container into that of its counterpart. */
final class Counterparts implements JsonType.Factory<JavaType> {
  private final TypeFactory types;
  private final JavaType container;

  private Counterparts(TypeFactory types, JavaType container) {
    this.types = types;
    this.container = container;
  }

  static JavaType of(JsonForm form, JavaType container, TypeFactory types) {
    return of(form.counterpart(), container, types);
  }

  static JavaType of(JsonType type, JavaType container, TypeFactory types) {
    return type.resolve(new Counterparts(types, container));
  }

  /**
   * Gives a declared type the keys and contents of the counterpart. Jackson refines those by a
   * property's annotations, whose {@code as} may name the declared class.
   */
  static JavaType withContents(JavaType declared, JavaType counterpart, TypeFactory types) {
    JavaType plain = types.constructType(declared.getRawClass());
    return counterpart.isMapLikeType()
        ? MapLikeType.upgradeFrom(plain, counterpart.getKeyType(), counterpart.getContentType())
        : CollectionLikeType.upgradeFrom(plain, counterpart.getContentType());
  }

  /** Gives a map or collection type the keys and contents of another, with their handlers. */
  static JavaType copyContents(JavaType from, JavaType to) {
    JavaType keyed = to.isMapLikeType() ? ((MapLikeType) to).withKeyType(from.getKeyType()) : to;
    return keyed.withContentType(from.getContentType());
  }

  @Override
  public JavaType applied(Class<?> raw, List<JavaType> arguments) {
    // A shrinker may have dropped the type parameters of a class.
    return arguments.isEmpty() || raw.getTypeParameters().length == 0
        ? types.constructType(raw)
        : types.constructParametricType(raw, arguments.toArray(new JavaType[0]));
  }

  @Override
  public JavaType array(JavaType component) {
    return types.constructArrayType(component);
  }

  @Override
  public JavaType variable(int index) {
    return container.containedTypeOrUnknown(index);
  }
}
