package dev.snug.processor.api.view;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.Values;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Template;
import dev.snug.processor.model.Order;
import dev.snug.processor.storage.ReferenceStorage;
import dev.snug.processor.storage.Slice;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * {@code slices()}, whose methods take a string key as a part of other text. They are on a view
 * because an overload on the container would make method references to it inexact.
 */
public final class SliceView {
  public static final String DOC =
      "A live view whose methods take each string as a slice: a range of characters, or of UTF-8 in"
          + " an array or a buffer. Bytes mean what {@code new String(utf8, from, to - from, UTF_8)}"
          + " gives, even if they are malformed. A range that is out of bounds throws {@code"
          + " IndexOutOfBoundsException}. Nothing of the source is kept.";

  private final Api api;
  private final Slice slice;
  private final Template holes;

  private SliceView(Api api, Slice slice) {
    this.api = api;
    this.slice = slice;
    Template named = api.holes.with("it", api.kind).with("slice", slice.arguments());
    holes =
        named
            .with("find", named.expression("$it:L.$findSlice:L($slice:L)"))
            .with("insert", named.expression("$it:L.$insertSlice:L($slice:L)"));
  }

  public static void declare(Api api) {
    if (api.takesSlices()) {
      api.add(factory(api, "Slices", "this", true));
    }
  }

  /** The read-only view's {@code slices()}, unless it has none. */
  static Optional<Method> ofReadOnly(Api api) {
    return api.takesSlices()
        ? Optional.of(factory(api, "ReadOnlySlices", api.kind, false)).filter(api.members::admits)
        : Optional.empty();
  }

  private static Method factory(Api api, String type, String container, boolean writes) {
    return factory(api, api.members.type(type, name -> view(api, name, writes)), container);
  }

  /** The method that gives a view of some class. */
  public static Method factory(Api api, ClassName view, String container) {
    return Method.ofPublic(
            "slices",
            "Returns a live view that finds a string by a range of characters or bytes, without"
                + " making it.")
        .addition()
        .returns(api.applied(view), "the view")
        .body(CodeBlock.of("return new $T$L($L);\n", view, api.diamond(), container));
  }

  private static TypeSpec.Builder view(Api api, ClassName name, boolean writes) {
    TypeSpec.Builder view = api.companion(name, DOC, PUBLIC).addModifiers(FINAL);
    for (Slice slice : Slice.values()) {
      SliceView each = new SliceView(api, slice);
      List<Method> methods = new ArrayList<>(api.isMap() ? each.mapLookups() : each.setLookups());
      if (writes) {
        methods.addAll(api.isMap() ? each.mapWrites() : each.setWrites());
      }
      methods.forEach(method -> view.addMethod(method.toSpec()));
    }
    return view;
  }

  private Method method(String name, String summary) {
    return Method.ofPublic(name, summary).params(slice.params());
  }

  private List<Method> setLookups() {
    List<Method> methods = new ArrayList<>();
    methods.add(contains("contains", "Tells whether a string is present."));
    if (api.spec.order() == Order.INSERTION) {
      methods.add(
          method("indexOf", "Returns the position of a string.")
              .returns(TypeName.INT, "its index, or -1 if it is absent")
              .body(holes, "return set.indexOfSlot($find:L);"));
    }
    return methods;
  }

  private List<Method> setWrites() {
    List<Method> methods = new ArrayList<>();
    methods.add(
        method("add", "Adds a string, unless it is present.")
            .returns(TypeName.BOOLEAN, "whether it was absent")
            .body(
                holes,
                """
                if ($find:L >= 0) {
                  return false;
                }
                $insert:L;
                return true;
                """));
    methods.add(
        method("remove", "Removes a string.")
            .returns(TypeName.BOOLEAN, "whether it was present")
            .body(
                holes,
                """
                int slot = $find:L;
                if (slot >= 0) {
                  set.deleteSlot(slot);
                }
                return slot >= 0;
                """));
    if (api.spec.order() == Order.INSERTION) {
      methods.add(
          method("indexOrAdd", "Returns the position of a string, adding it if it is absent.")
              .returns(TypeName.INT, "its index")
              .body(afterAdding(CodeBlock.of("set.indexOfSlot(slot)"))));
    }
    if (api.key instanceof ReferenceStorage) {
      methods.add(
          method("intern", "Returns the set's own instance of a string, adding it if it is absent.")
              .returns(api.key.type().withoutAnnotations(), "the string")
              .body(afterAdding(api.key.load("set.", "slot"))));
    }
    return methods;
  }

  private Method contains(String name, String summary) {
    return method(name, summary)
        .returns(TypeName.BOOLEAN, "whether it is present")
        .body(holes, "return $find:L >= 0;");
  }

  private CodeBlock afterAdding(CodeBlock result) {
    return holes
        .with("result", result)
        .lines(
            """
            int slot = $find:L;
            if (slot < 0) {
              slot = $insert:L;
            }
            return $result:L;
            """);
  }

  private List<Method> mapLookups() {
    TypeName type = api.value().type();
    return List.of(
        contains("containsKey", "Tells whether a key has a value."),
        method("getOrDefault", "Returns a key's value, or a default.")
            .param(type, "ifAbsent", "what to return if the key is absent")
            .returns(type, "its value, or {@code ifAbsent}")
            .body(
                holes.with("held", api.value().load("map.", "slot")),
                """
                int slot = $find:L;
                return slot < 0 ? ifAbsent : $held:L;
                """));
  }

  private List<Method> mapWrites() {
    TypeName type = api.value().type();
    Template with =
        holes
            .withLazy("held", () -> api.value().load("map.", "slot"))
            .with("storeValue", api.storeValue("map."));
    List<Method> methods = new ArrayList<>();
    methods.add(
        method("set", "Gives a key a value.")
            .params(api.valueParam())
            .body(
                with,
                """
                $takeValue:L
                int slot = $find:L;
                if (slot < 0) {
                  slot = $insert:L;
                }
                $storeValue:L
                """));
    if (Values.isNumeric(api)) {
      methods.add(
          method("addTo", "Adds to a key's value with one lookup. An absent key starts at zero.")
              .param(type, "delta", "what to add")
              .returns(type, "the new value")
              .body(
                  with.with("add", Values.addDelta(api, "map.")),
                  """
                  int slot = $find:L;
                  if (slot < 0) {
                    slot = $insert:L;
                    $held:L = delta;
                    return delta;
                  }
                  $add:L
                  """));
    }
    return methods;
  }
}
