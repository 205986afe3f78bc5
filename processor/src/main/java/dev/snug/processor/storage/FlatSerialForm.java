package dev.snug.processor.storage;

import com.palantir.javapoet.CodeBlock;
import dev.snug.processor.code.Types;
import dev.snug.processor.model.FlatEnum;
import dev.snug.processor.model.FlatRecord;
import dev.snug.processor.model.Primitive;
import dev.snug.processor.model.Reference;
import dev.snug.processor.model.StoredType;
import java.util.List;
import java.util.stream.Collectors;

/** A flat type in a stream: its leaves in declaration order, however they are packed. */
final class FlatSerialForm {
  private FlatSerialForm() {}

  static String shape(StoredType type) {
    if (type instanceof FlatRecord flat) {
      return flat.components().stream()
          .map(component -> shape(component.type()) + " " + component.name())
          .collect(Collectors.joining(", ", flat.typeName().simpleName() + "(", ")"));
    }
    if (type instanceof Reference) {
      return "reference";
    }
    return type instanceof FlatEnum flat
        ? flat.typeName().simpleName()
        : type.typeName().toString();
  }

  static CodeBlock write(StoredType type, FlatCodec codec, List<CodeBlock> words) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (Leaf leaf : Leaf.of(List.of(), type)) {
      CodeBlock value = codec.unpack(leaf.path(), leaf.type(), words);
      code.add(
          leaf.type() instanceof Primitive primitive
              ? Primitives.write(primitive, value)
              : CodeBlock.of("out.write$L($L);\n", leaf.isReference() ? "Object" : "Enum", value));
    }
    return code.build();
  }

  static CodeBlock read(StoredType type) {
    return FlatCodec.assemble(
        List.of(),
        type,
        leaf ->
            leaf.type() instanceof Primitive primitive
                ? Primitives.read(primitive)
                : Types.cast(
                    leaf.type().typeName(),
                    leaf.isReference() ? "in.readObject()" : "in.readEnum()"));
  }
}
