package dev.snug.processor.api;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.model.Library;

/**
 * A deserializer for each major version of Jackson that is there, around that of the counterpart.
 * Given only the annotations of {@link JacksonSupport}, Jackson merges into a container as into a
 * bean, which drops the elements and the properties after them without a word.
 */
record JacksonReader(Api api, int version, String home) {
  private static final Counterpart TYPES =
      new Counterpart(
          (index, bound) ->
              CodeBlock.of("context.getContextualType().containedTypeOrUnknown($L)", index),
          element -> CodeBlock.of("context.getTypeFactory().constructArrayType($L)", element),
          (raw, arguments) ->
              CodeBlock.of(
                  "context.getTypeFactory().constructParametricType($T.class,$W$L)",
                  raw,
                  arguments),
          plain -> CodeBlock.of("context.constructType($T.class)", plain));

  static void declare(Api api) {
    if (api.spec.libraries().contains(Library.JACKSON_2_DATABIND)) {
      new JacksonReader(api, 2, "com.fasterxml.jackson").declare();
    }
    if (api.spec.libraries().contains(Library.JACKSON_3_DATABIND)) {
      new JacksonReader(api, 3, "tools.jackson").declare();
    }
  }

  private void declare() {
    api.members.suppress("unchecked");
    api.members.annotate(
        AnnotationSpec.builder(ClassName.get(home + ".databind.annotation", "JsonDeserialize"))
            .addMember(
                "using", "$T.class", api.members.type("Jackson" + version + "Reader", this::reader))
            .build());
  }

  private ClassName databind(String name) {
    return ClassName.get(home + ".databind", name);
  }

  private Method method(String name, boolean parses) {
    Method method = Method.inherited(name);
    if (parses) {
      method.param(ClassName.get(home + ".core", "JsonParser"), "parser", "");
    }
    if (version == 2) {
      method.declares(parses ? Types.named("IOException") : databind("JsonMappingException"));
    }
    return method.param(databind("DeserializationContext"), "context", "");
  }

  private TypeSpec.Builder reader(ClassName name) {
    TypeName base =
        ParameterizedTypeName.get(
            databind(version == 2 ? "JsonDeserializer" : "ValueDeserializer"), Types.OBJECT);
    Template holes =
        api.holes
            .with("Reader", api.applied(name))
            .with("newReader", CodeBlock.of("new $T$L", name, api.diamond()))
            .with("type", TYPES.spell(api, Counterpart.of(api)))
            .with("Counterpart", Counterpart.of(api))
            .with("JavaType", databind("JavaType"))
            .with("fill", api.isMap() ? "putAll" : "addAll");
    api.members.suppress("NullAway");
    TypeSpec.Builder reader =
        api.nestedClass(name, "For Jackson, which finds it by itself.", PUBLIC)
            .addModifiers(FINAL)
            .superclass(base)
            .addField(
                Members.field(
                        base,
                        "counterpart",
                        "The deserializer of the counterpart, once its types are known.")
                    .build())
            .addMethod(Method.constructor("Jackson calls this.", PUBLIC).toSpec())
            .addMethod(
                method("createContextual", false)
                    .param(databind("BeanProperty"), "property", "")
                    .returns(base)
                    .body(
                        holes,
                        """
                $JavaType:T type = $type:L;
                $Reader:T reader = $newReader:L();
                reader.counterpart = context.findContextualValueDeserializer(type, property);
                return reader;
                """)
                    .toSpec())
            .addMethod(
                method("getEmptyValue", false)
                    .returns(Types.OBJECT)
                    .body(holes, "return new $X:T();")
                    .toSpec())
            .addMethod(
                method("deserialize", true)
                    .returns(Types.OBJECT)
                    .body(holes, "return deserialize(parser, context, new $X:T());")
                    .toSpec())
            .addMethod(
                method("deserialize", true)
                    .param(Types.OBJECT, "container", "")
                    .returns(Types.OBJECT)
                    .body(
                        holes,
                        """
                $Counterpart:T source = ($Counterpart:T) counterpart.deserialize(parser, context);
                if (source == null) {
                  return null;
                }
                try {
                  (($X:T) container).$fill:L(source);
                  return container;
                } catch ($NullPointerException:T | $ClassCastException:T e) {
                  return context.reportInputMismatch(this, "An entry cannot be stored: %s", e);
                }
                """)
                    .toSpec());
    return version == 2
        ? reader.addSuperinterface(
            ClassName.get(home + ".databind.deser", "ContextualDeserializer"))
        : reader;
  }
}
