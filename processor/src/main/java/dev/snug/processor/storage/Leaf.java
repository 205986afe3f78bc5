package dev.snug.processor.storage;

import com.palantir.javapoet.CodeBlock;
import dev.snug.processor.model.FlatEnum;
import dev.snug.processor.model.FlatRecord;
import dev.snug.processor.model.Primitive;
import dev.snug.processor.model.Reference;
import dev.snug.processor.model.StoredType;
import java.util.ArrayList;
import java.util.List;

/**
 * A primitive, an enum or a reference inside a flat type.
 *
 * @param path the names of the components that lead to it; none where the type is itself an enum
 */
public record Leaf(List<String> path, StoredType type) {
  /** The leaves of a type, in declaration order. */
  static List<Leaf> of(List<String> path, StoredType type) {
    if (!(type instanceof FlatRecord flat)) {
      return List.of(new Leaf(path, type));
    }
    return flat.components().stream()
        .flatMap(component -> of(append(path, component.name()), component.type()).stream())
        .toList();
  }

  static List<String> append(List<String> path, String name) {
    List<String> longer = new ArrayList<>(path);
    longer.add(name);
    return List.copyOf(longer);
  }

  /** Follows a path through the accessors, from an expression of a given type. */
  static CodeBlock access(Object start, StoredType type, List<String> path) {
    if (path.isEmpty()) {
      return CodeBlock.of("$L", start);
    }
    FlatRecord.Component next =
        ((FlatRecord) type)
            .components().stream()
                .filter(each -> each.name().equals(path.get(0)))
                .findFirst()
                .orElseThrow();
    return access(
        CodeBlock.of("$L.$L()", start, next.accessor()), next.type(), path.subList(1, path.size()));
  }

  /**
   * What a caller passes in place of a record: its leaves, but a {@code UUID} or the like whole.
   */
  static List<Leaf> arguments(List<String> path, StoredType type) {
    if (!(type instanceof FlatRecord flat)
        || (flat.form() == FlatRecord.Form.JDK_VALUE && !path.isEmpty())) {
      return List.of(new Leaf(path, type));
    }
    return flat.components().stream()
        .flatMap(component -> arguments(append(path, component.name()), component.type()).stream())
        .toList();
  }

  boolean isReference() {
    return type instanceof Reference;
  }

  /** The fewest bits that it fits in. */
  int leastBits() {
    return type instanceof FlatEnum flat
        ? Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, flat.constants() - 1))
        : ((Primitive) type).bits();
  }
}
