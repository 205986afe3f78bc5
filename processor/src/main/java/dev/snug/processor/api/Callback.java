package dev.snug.processor.api;

import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;

/** A parameter of a functional interface type, and the name of that interface's method. */
public record Callback(Param param, String method) {
  Callback(TypeName type, String name, String doc, String method) {
    this(new Param(type, name, doc), method);
  }

  /**
   * Adds {@code call}, to be followed by the arguments, and {@code requireCallback} to holes that
   * include those of an {@link Api}.
   */
  public Template in(Template holes) {
    return holes
        .with("call", param.name() + "." + method)
        .with(
            "requireCallback",
            holes.with("name", param.name()).lines("checkNotNull($asObject:L$name:L, $name:S);"));
  }

  /** The same parameter with other documentation. */
  public Param described(String doc) {
    return new Param(param.type(), param.name(), doc);
  }
}
