package dev.snug.processor.api.view;

import com.palantir.javapoet.CodeBlock;
import dev.snug.processor.api.Adapter;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.JacksonSupport;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.layout.SequenceLayout;
import dev.snug.processor.storage.Role;

/** The {@code java.util} views, which are written in the runtime. */
public final class ViewMethods {
  private ViewMethods() {}

  public static void declare(Api api) {
    Template holes = api.holes.with("boxed", Adapter.create(api));
    String factory =
        api.isSorted() ? "navigable" + noun(api) : api.isList() ? "writableList" : api.kind;
    CodeBlock view =
        SequencedViews.exist(api)
            ? SequencedViews.create(api)
            : holes.with("factory", factory).expression("$Views:T.$factory:L(this, $boxed:L)");
    api.add(
        JacksonSupport.asValue(
            api,
            view(api, "Returns a live, writable view that boxes.")
                .body(CodeBlock.of("return $L;\n", view))));
    if (!api.isMap() && !api.allowsDuplicates() && api.layout instanceof SequenceLayout) {
      api.addQuery(
          Method.ofPublic(
                  "asList",
                  "Returns a live, read-only list, with fast {@code indexOf} and {@code subList}.")
              .returns(Types.generic("List", api.key.boxed()), "the view")
              .body(holes, "return $Views:T.list(this, $boxed:L);"));
    }
  }

  /** The same on the read-only view. The JDK has no unmodifiable {@code Deque} or {@code Queue}. */
  static Method unmodifiable(Api api) {
    String summary = "Returns a live, unmodifiable view that boxes.";
    Template holes = api.holes.with("view", api.kind + "." + name(api) + "()");
    if (SequencedViews.exist(api)) {
      return view(api, summary)
          .body(
              holes.with("type", noun(api)),
              "return $Collections:T.unmodifiableSequenced$type:L($view:L);");
    }
    if (!api.allowsDuplicates()) {
      return view(api, summary).body(holes, "return $Views:T.readOnly($view:L);");
    }
    String type = api.isList() ? "List" : "Collection";
    return Method.ofPublic(unmodifiableName(api), summary)
        .returns(Types.generic(type, api.key.boxed()), "the view")
        .body(holes.with("type", type), "return $Collections:T.unmodifiable$type:L($view:L);");
  }

  /** The name of that method. */
  public static String unmodifiableName(Api api) {
    return api.allowsDuplicates() && !api.isList() ? "asCollection" : name(api);
  }

  /** The method that gives the writable view, such as {@code asSet}. */
  public static String name(Api api) {
    return api.isMap() ? "asMap" : "as" + noun(api);
  }

  private static Method view(Api api, String summary) {
    String type =
        (api.isSorted() ? "Navigable" : SequencedViews.exist(api) ? "Sequenced" : "") + noun(api);
    return Method.ofPublic(name(api), summary)
        .returns(
            api.isMap()
                ? Types.generic(type, api.key.boxed(), api.value().boxed())
                : Types.generic(type, api.key.boxed()),
            "the view");
  }

  private static String noun(Api api) {
    return Role.title(api.kind);
  }
}
