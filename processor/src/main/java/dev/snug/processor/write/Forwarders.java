package dev.snug.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.model.HiddenDefault;
import java.util.List;
import java.util.stream.IntStream;

/** The methods by which a container reaches each {@link HiddenDefault}. */
final class Forwarders {
  private Forwarders() {}

  static MethodSpec of(HiddenDefault hidden) {
    List<Param> params =
        IntStream.range(0, hidden.parameters().size())
            .mapToObj(i -> new Param(hidden.parameters().get(i), "argument" + i, ""))
            .toList();
    Method method = Method.inherited(hidden.name()).params(params).returns(hidden.result());
    hidden.typeVariables().forEach(method::generic);
    hidden.thrown().forEach(method::declares);
    if (hidden.isVarargs()) {
      method.varargs();
    }
    return method
        .body(
            CodeBlock.of(
                "// Without this, the JVM would find a hidden method of the superclass.\n$L$T.super.$L($L);\n",
                hidden.result().equals(TypeName.VOID) ? "" : "return ",
                hidden.through(),
                hidden.name(),
                Param.arguments(params)))
        .toSpec();
  }
}
