package dev.snug.processor.api.json;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Types;
import java.util.List;

/**
 * The deserializer or the serializer that a container's annotation names. It passes each call on to
 * the runtime's, and cannot extend that: see the runtime's {@code Handlers}.
 *
 * @param home the package of that version of Jackson
 * @param role "Reader" or "Writer"
 */
record JacksonHandler(int version, String home, String role) {
  /** Takes the name of the class, and an expression for the container's {@code JsonForm}. */
  TypeSpec.Builder type(ClassName name, CodeBlock form) {
    TypeName base = ParameterizedTypeName.get(base(), Types.OBJECT);
    TypeSpec.Builder type =
        Members.documented(
                TypeSpec.classBuilder(name), "For Jackson, which finds it by itself.", List.of())
            .addModifiers(PUBLIC, STATIC, FINAL)
            .superclass(base)
            .addField(
                Members.field(base, "handler", "The runtime's, which does the work.")
                    .addModifiers(FINAL)
                    .initializer(
                        "($T)$W$T.jackson$L$L($L)",
                        base,
                        ClassName.get("dev.snug.runtime.json", "Handlers"),
                        version,
                        role,
                        form)
                    .build())
            .addMethod(Method.constructor("Jackson calls this.", PUBLIC).toSpec());
    if (version == 2) {
      type.addSuperinterface(contextual());
    }
    type.addMethod(createContextual().toSpec());
    (reads() ? readerMethods() : writerMethods())
        .forEach(method -> type.addMethod(method.toSpec()));
    return type;
  }

  private boolean reads() {
    return role.equals("Reader");
  }

  private ClassName base() {
    return databind(
        "", (version == 2 ? "Json" : "Value") + (reads() ? "Deserializer" : "Serializer"));
  }

  /** Only Jackson 2 has these interfaces. */
  private ClassName contextual() {
    return reads()
        ? databind(".deser", "ContextualDeserializer")
        : databind(".ser", "ContextualSerializer");
  }

  private ClassName databind(String subpackage, String name) {
    return ClassName.get(home + ".databind" + subpackage, name);
  }

  private Param context() {
    String writing = version == 2 ? "SerializerProvider" : "SerializationContext";
    return new Param(databind("", reads() ? "DeserializationContext" : writing), "context", "");
  }

  private Method createContextual() {
    Method method =
        Method.inherited("createContextual")
            .params(context(), new Param(databind("", "BeanProperty"), "property", ""))
            .returns(ParameterizedTypeName.get(base(), Types.WILDCARD));
    return version == 2
        ? method
            .declares(databind("", "JsonMappingException"))
            .body(
                CodeBlock.of(
                    "return (($T) handler).createContextual(context, property);\n", contextual()))
        : method.body(CodeBlock.of("return handler.createContextual(context, property);\n"));
  }

  private List<Method> readerMethods() {
    Param parser = new Param(ClassName.get(home + ".core", "JsonParser"), "parser", "");
    return List.of(doingIo(forward("deserialize", Types.OBJECT, parser, context())));
  }

  private List<Method> writerMethods() {
    Param value = new Param(Types.OBJECT, "value", "");
    Param out = new Param(ClassName.get(home + ".core", "JsonGenerator"), "out", "");
    Param ids = new Param(databind(".jsontype", "TypeSerializer"), "ids", "");
    return List.of(
        doingIo(forward("serialize", TypeName.VOID, value, out, context())),
        doingIo(forward("serializeWithType", TypeName.VOID, value, out, context(), ids)),
        forward("isEmpty", TypeName.BOOLEAN, context(), value));
  }

  private static Method forward(String name, TypeName result, Param... params) {
    return Method.inherited(name).params(params).returns(result).forwardingTo("handler");
  }

  private Method doingIo(Method method) {
    return version == 2 ? method.declares(Types.named("IOException")) : method;
  }
}
