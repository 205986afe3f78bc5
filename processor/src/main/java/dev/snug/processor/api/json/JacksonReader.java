package dev.snug.processor.api.json;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.view.ReadOnlyView;
import dev.snug.processor.api.view.ViewMethods;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.model.Library;
import java.util.List;

/**
 * Names the runtime's deserializer and serializer for each major version of Jackson that is there.
 * Given only the annotations of {@link JacksonSupport}, Jackson does not hand a property's
 * annotations on to the contents, and merges into a container as into a bean.
 */
public record JacksonReader(Api api, int version, String home) {
  private static final String RUNTIME = "dev.snug.runtime.json";
  private static final ClassName TYPE = ClassName.get(RUNTIME, "JsonType");

  private static final Counterpart TYPES =
      new Counterpart(
          (index, bound) -> CodeBlock.of("$T.variable($L)", TYPE, index),
          element -> CodeBlock.of("$T.arrayOf($L)", TYPE, element),
          (raw, arguments) -> CodeBlock.of("$T.of($T.class,$W$L)", TYPE, raw, arguments),
          plain -> CodeBlock.of("$T.of($T.class)", TYPE, plain));

  public static void declare(Api api) {
    if (api.spec.libraries().contains(Library.JACKSON_2_DATABIND)) {
      new JacksonReader(api, 2, "com.fasterxml.jackson").declare();
    }
    if (api.spec.libraries().contains(Library.JACKSON_3_DATABIND)) {
      new JacksonReader(api, 3, "tools.jackson").declare();
    }
  }

  private void declare() {
    api.members.suppress("unchecked");
    annotate("JsonDeserialize", "Reader");
    annotate("JsonSerialize", "Writer");
  }

  private void annotate(String annotation, String role) {
    ClassName handler =
        api.members.type(
            "Jackson" + version + role,
            name -> new JacksonHandler(version, home, role).type(name, newForm()));
    AnnotationSpec using =
        AnnotationSpec.builder(ClassName.get(home + ".databind.annotation", annotation))
            .addMember("using", "$T.class", handler)
            .build();
    api.members.annotate(using);
    api.members.annotate(ReadOnlyView.type(api), using);
  }

  private CodeBlock newForm() {
    return CodeBlock.of("new $T$L()", api.members.type("JacksonForm", this::form), api.diamond());
  }

  private TypeSpec.Builder intake(ClassName name) {
    return Members.documented(
            TypeSpec.classBuilder(name),
            "For Jackson, which reads a " + api.kind + " into one.",
            List.of())
        .addModifiers(PUBLIC, STATIC, FINAL)
        .superclass(ClassName.get(RUNTIME, "Intake", api.isMap() ? "Entries" : "Elements"))
        .addMethod(
            Method.constructor("Jackson calls this.", PUBLIC)
                .body(CodeBlock.of("super($L);\n", newForm()))
                .toSpec());
  }

  /** The read-only view of a deque or a queue has no more than a {@code Collection}. */
  private TypeName counterpart() {
    return Counterpart.of(
        api, api.isList() ? "List" : api.allowsDuplicates() ? "Collection" : "Set");
  }

  private List<MethodSpec> ofMultimap(Template holes) {
    return List.of(
        Method.inherited("hasGroups").answers(true).toSpec(),
        Method.inherited("target")
            .param(Types.OBJECT, "container", "")
            .returns(Types.OBJECT)
            .body(
                holes
                    .with("Intake", ClassName.get(RUNTIME, "Intake"))
                    .with("put", api.boxedPut(holes.expression("(($X:T) container).")))
                    .with("Key", api.key.boxed())
                    .with("Value", api.value().boxed()),
                "return $Intake:T.<$Key:T, $Value:T>appending($put:L);")
            .toSpec());
  }

  private TypeSpec.Builder form(ClassName name) {
    ClassName view = ReadOnlyView.type(api);
    Template holes =
        api.holes
            .with("Raw", api.spec.name())
            .with("RawView", view)
            .with("AnyX", api.wild(api.spec.name()))
            .with("AnyView", api.wild(view))
            .with("as", ViewMethods.name(api))
            .with("asUnmodifiable", ViewMethods.unmodifiableName(api))
            .with("type", TYPES.spell(api, counterpart()));
    return api.nestedClass(name, "Describes the " + api.kind + " to Jackson.", PRIVATE)
        .addModifiers(FINAL)
        .superclass(ClassName.get(RUNTIME, "JsonForm"))
        .addField(
            Members.constant(TypeName.LONG, "serialVersionUID", "It has no state.")
                .initializer("1L")
                .build())
        .addMethod(
            Method.constructor("Names the classes and the counterpart.")
                .body(holes, "super($Raw:T.class, $RawView:T.class,$W$type:L);")
                .toSpec())
        .addMethod(
            Method.inherited("create")
                .returns(Types.OBJECT)
                .body(holes, "return new $X:T();")
                .toSpec())
        .addMethod(
            Method.inherited("intake")
                .returns(ParameterizedTypeName.get(ClassName.get(Class.class), Types.WILDCARD))
                .body(
                    CodeBlock.of(
                        "return $T.class;\n", api.members.type("JacksonContents", this::intake)))
                .toSpec())
        .addMethod(
            Method.inherited("view")
                .param(Types.OBJECT, "container", "")
                .returns(Types.OBJECT)
                .body(
                    holes,
                    """
                    if (container instanceof $AnyView:T) {
                      return (($AnyView:T) container).$asUnmodifiable:L();
                    }
                    return (($AnyX:T) container).$as:L();
                    """)
                .toSpec())
        .addMethods(api.spec.isMultimap() ? ofMultimap(holes) : List.of())
        .addMethod(
            Method.inherited("readOnly")
                .param(Types.OBJECT, "container", "")
                .returns(Types.OBJECT)
                .body(holes, "return (($AnyX:T) container).asReadOnly();")
                .toSpec());
  }
}
