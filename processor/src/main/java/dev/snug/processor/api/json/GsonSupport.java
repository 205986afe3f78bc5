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
import com.palantir.javapoet.TypeVariableName;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.view.ReadOnlyView;
import dev.snug.processor.api.view.ViewMethods;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.model.Library;
import java.util.List;

/**
 * Has Gson use its adapter of the {@code java.util} counterpart. The two nested classes are loaded
 * only by Gson, so a program runs without it.
 */
public final class GsonSupport {
  private static final String GSON = "com.google.gson";
  private static final ClassName ADAPTER = ClassName.get(GSON, "TypeAdapter");
  private static final ClassName TOKEN = ClassName.get(GSON + ".reflect", "TypeToken");
  private static final ClassName TYPE = ClassName.get("java.lang.reflect", "Type");
  private static final TypeName OF_OBJECTS = ParameterizedTypeName.get(ADAPTER, Types.OBJECT);

  private static final Counterpart TYPES =
      new Counterpart(
          (index, bound) -> CodeBlock.of("argument(token, $L, $T.class)", index, bound),
          element -> CodeBlock.of("$T.getArray($L).getType()", TOKEN, element),
          (raw, arguments) ->
              CodeBlock.of("$T.getParameterized($T.class,$W$L).getType()", TOKEN, raw, arguments),
          plain -> CodeBlock.of("$T.class", plain));

  private GsonSupport() {}

  public static void declare(Api api) {
    if (!api.spec.libraries().contains(Library.GSON)) {
      return;
    }
    api.members.suppress("unchecked");
    ClassName factory = api.members.type("GsonFactory", name -> factory(api, name));
    AnnotationSpec adapter =
        AnnotationSpec.builder(ClassName.get(GSON + ".annotations", "JsonAdapter"))
            .addMember("value", "$T.class", factory)
            .build();
    api.members.annotate(adapter);
    api.members.annotate(ReadOnlyView.type(api), adapter);
  }

  private static TypeSpec.Builder factory(Api api, ClassName name) {
    TypeVariableName any = TypeVariableName.get("Adapted");
    TypeName result = ParameterizedTypeName.get(ADAPTER, any);
    Template holes =
        api.holes
            .with("Result", result)
            .with("OfObjects", OF_OBJECTS)
            .with("Token", TOKEN)
            .with("Type", TYPE)
            .with("Raw", api.spec.name())
            .with("counterpart", TYPES.spell(api, Counterpart.of(api)))
            .with(
                "newAdapter",
                CodeBlock.of(
                    "new $T$L",
                    api.members.type("GsonAdapter", each -> adapter(api, each)),
                    api.diamond()));
    TypeSpec.Builder factory =
        Members.documented(
                TypeSpec.classBuilder(name), "For Gson, which finds it by itself.", List.of())
            .addModifiers(PUBLIC, STATIC, FINAL)
            .addSuperinterface(ClassName.get(GSON, "TypeAdapterFactory"))
            .addMethod(Method.constructor("Gson calls this.", PUBLIC).toSpec())
            .addMethod(
                Method.inherited("create")
                    .generic(any)
                    .param(ClassName.get(GSON, "Gson"), "gson", "")
                    .param(ParameterizedTypeName.get(TOKEN, any), "token", "")
                    .returns(result)
                    .body(
                        holes,
                        """
                $Type:T type = $counterpart:L;
                $OfObjects:T counterpart = ($OfObjects:T) gson.getAdapter($Token:T.get(type));
                boolean readOnly = token.getRawType() != $Raw:T.class;
                return ($Result:T) $newAdapter:L(counterpart, readOnly).nullSafe();
                """)
                    .toSpec());
    return api.spec.typeVariables().isEmpty() ? factory : factory.addMethod(argument(holes));
  }

  private static MethodSpec argument(Template holes) {
    return Method.ofPrivate("argument", "Finds a type argument of the container.")
        .asStatic(List.of())
        .param(ParameterizedTypeName.get(TOKEN, Types.WILDCARD), "token", "the container's type")
        .params(Param.ofInt("index", "which argument"))
        .param(
            ParameterizedTypeName.get(ClassName.get(Class.class), Types.WILDCARD),
            "bound",
            "what stands for one that is missing or says less")
        .returns(TYPE, "the argument")
        .body(
            holes.with("Generic", ClassName.get("java.lang.reflect", "ParameterizedType")),
            """
            if (!(token.getType() instanceof $Generic:T)) {
              return bound;
            }
            $Type:T argument = (($Generic:T) token.getType()).getActualTypeArguments()[index];
            return bound.isAssignableFrom($Token:T.get(argument).getRawType()) ? argument : bound;
            """)
        .toSpec();
  }

  private static TypeSpec.Builder adapter(Api api, ClassName name) {
    Template holes =
        api.holes
            .with("View", api.applied(ReadOnlyView.type(api)))
            .with("as", ViewMethods.unmodifiableName(api))
            .with("Counterpart", Counterpart.of(api))
            .with("Syntax", ClassName.get(GSON, "JsonSyntaxException"));
    return api.nestedClass(name, "Writes and reads the container as its counterpart.", PRIVATE)
        .addModifiers(FINAL)
        .superclass(OF_OBJECTS)
        .addField(
            Members.field(OF_OBJECTS, "counterpart", "Gson's adapter of that.")
                .addModifiers(FINAL)
                .build())
        .addField(
            Members.field(TypeName.BOOLEAN, "readOnly", "Whether this is for the read-only view.")
                .addModifiers(FINAL)
                .build())
        .addMethod(
            Method.constructor("Wraps an adapter.")
                .param(OF_OBJECTS, "counterpart", "the adapter")
                .param(TypeName.BOOLEAN, "readOnly", "whether this is for the read-only view")
                .body(holes, "this.counterpart = counterpart;\nthis.readOnly = readOnly;")
                .toSpec())
        .addMethod(
            Method.inherited("write")
                .param(ClassName.get(GSON + ".stream", "JsonWriter"), "out", "")
                .param(Types.OBJECT, "container", "")
                .declares(Types.named("IOException"))
                .body(
                    holes,
                    """
                $View:T view = readOnly ? ($View:T) container : (($X:T) container).asReadOnly();
                counterpart.write(out, view.$as:L());
                """)
                .toSpec())
        .addMethod(
            Method.inherited("read")
                .param(ClassName.get(GSON + ".stream", "JsonReader"), "in", "")
                .returns(Types.OBJECT)
                .declares(Types.named("IOException"))
                .body(
                    holes,
                    """
                $Counterpart:T source = ($Counterpart:T) counterpart.read(in);
                try {
                  $X:T container = copyOf(source);
                  return readOnly ? container.asReadOnly() : container;
                } catch ($NullPointerException:T | $ClassCastException:T e) {
                  throw new $Syntax:T("An entry cannot be stored, before " + in.getPath() + ": " + e.getMessage(), e);
                }
                """)
                .toSpec());
  }
}
