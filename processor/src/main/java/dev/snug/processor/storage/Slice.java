package dev.snug.processor.storage;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import java.util.List;
import java.util.Optional;

/** The ways in which a method takes a string key that is a part of other text. */
public enum Slice {
  CHARACTERS,
  ARRAY,
  BUFFER;

  /** A test for malformed bytes, which characters do not need. */
  Optional<CodeBlock> ifBytes(CodeBlock test) {
    return this == CHARACTERS ? Optional.empty() : Optional.of(test);
  }

  /** Has the hole {@code slice}, for its {@link #arguments}. */
  Template holes() {
    return Template.EMPTY.with("slice", arguments());
  }

  /** The string that it stands for. */
  CodeBlock string() {
    return holes().expression("$StringSlices:T.toString($slice:L)");
  }

  public List<Param> params() {
    Param source =
        switch (this) {
          case CHARACTERS -> new Param(Types.named("CharSequence"), "text", "some characters");
          case ARRAY -> new Param(ArrayTypeName.of(TypeName.BYTE), "utf8", "some UTF-8");
          case BUFFER ->
              new Param(
                  Types.named("ByteBuffer"), "utf8", "some UTF-8, whose position is not used");
        };
    return List.of(
        source,
        Param.ofInt("from", "the index at which the string starts"),
        Param.ofInt("to", "the index after its end"));
  }

  public CodeBlock arguments() {
    return Param.arguments(params());
  }
}
