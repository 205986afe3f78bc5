package dev.snug.processor.storage;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.snug.processor.code.Members;
import dev.snug.processor.model.FlatRecord;
import dev.snug.processor.model.Primitive;
import dev.snug.processor.model.Reference;
import dev.snug.processor.model.StoredType;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds a null in a flat type, which has no bits to store one unless it is a reference component.
 */
final class FlatNulls {
  private final StoredType type;
  private final String typeName;
  private final Members members;

  /** Of the thing itself and each record and enum in it, the outer before the inner. */
  private final List<List<String>> paths;

  FlatNulls(StoredType type, Members members) {
    this.members = members;
    this.type = type;
    typeName = ((ClassName) type.typeName()).simpleName();
    paths = paths(List.of(), type).toList();
  }

  private static Stream<List<String>> paths(List<String> path, StoredType type) {
    if (type instanceof FlatRecord flat && flat.form() != FlatRecord.Form.JDK_VALUE) {
      return Stream.concat(
          Stream.of(path),
          flat.components().stream()
              .flatMap(component -> paths(Leaf.append(path, component.name()), component.type())));
    }
    return type instanceof Primitive || type instanceof Reference
        ? Stream.empty()
        : Stream.of(path);
  }

  /** Whether one check is enough, so that it needs no method of its own. */
  boolean isSingle() {
    return paths.size() == 1;
  }

  /** Statements that throw a {@code NullPointerException} naming the first null. */
  CodeBlock refuse(String variable, Role role) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (List<String> path : paths) {
      String what =
          path.isEmpty()
              ? "The " + typeName + " " + role.noun()
              : typeName + "." + String.join(".", path) + " in the " + role.noun();
      code.add(members.checkNotNull(Leaf.access(variable, type, path), what + " must not be null"));
    }
    return code.build();
  }

  /** The condition that there is no null. */
  CodeBlock none(String variable) {
    return paths.stream()
        .map(path -> CodeBlock.of("$L != null", Leaf.access(variable, type, path)))
        .collect(CodeBlock.joining("$W&& "));
  }
}
