package dev.snug.processor.api.multi;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.view.SliceView;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Template;
import dev.snug.processor.storage.Slice;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** {@code slices()}, whose methods take a string key as a part of other text. */
final class MultimapSlices {
  private MultimapSlices() {}

  static void declare(Multimap multimap) {
    Api api = multimap.api;
    if (!api.takesSlices()) {
      return;
    }
    for (Slice slice : Slice.values()) {
      Template holes = holes(multimap, slice);
      api.add(
          multimap
              .helper("putSlice", "Does what {@code put} does.")
              .params(slice.params())
              .params(api.valueParam())
              .returns(TypeName.BOOLEAN, "the same")
              .body(
                  Puts.body(
                      multimap,
                      holes.expression("table.$findSlice:L($slice:L)"),
                      holes.expression("table.$insertSlice:L($slice:L)"))));
    }
    api.add(factory(multimap, "Slices", "this", true));
  }

  /** The read-only view's {@code slices()}, if it has one. */
  static List<Method> ofReadOnly(Multimap multimap) {
    return multimap.api.takesSlices()
        ? List.of(factory(multimap, "ReadOnlySlices", "multimap", false))
        : List.of();
  }

  private static Method factory(Multimap multimap, String type, String owner, boolean writes) {
    Api api = multimap.api;
    ClassName view =
        api.members.type(
            type,
            name ->
                api.companion(name, SliceView.DOC, PUBLIC)
                    .addModifiers(FINAL)
                    .addMethods(
                        Stream.of(Slice.values())
                            .flatMap(slice -> methods(multimap, slice, writes).stream())
                            .map(Method::toSpec)
                            .toList()));
    return SliceView.factory(api, view, owner);
  }

  private static Template holes(Multimap multimap, Slice slice) {
    return multimap.holes.with("slice", slice.arguments());
  }

  private static List<Method> methods(Multimap multimap, Slice slice, boolean writes) {
    Api api = multimap.api;
    Template holes =
        holes(multimap, slice)
            .with(
                "find", holes(multimap, slice).expression("multimap.table.$findSlice:L($slice:L)"))
            .with("newValues", ValuesClass.create(multimap))
            .with("keyAt", api.key.load("multimap.table.", "slot"))
            .with("putSlice", api.members.privateName("putSlice"));
    List<Method> methods = new ArrayList<>();
    methods.add(
        Method.ofPublic("containsKey", "Tells whether a key has any value.")
            .params(slice.params())
            .returns(TypeName.BOOLEAN, "whether it is present")
            .body(holes, "return $find:L >= 0;"));
    methods.add(
        Method.ofPublic("count", "Counts a key's values.")
            .params(slice.params())
            .returns(TypeName.INT, "how many it has, which is 0 if it is absent")
            .body(
                holes,
                """
                int slot = $find:L;
                return slot < 0 ? 0 : multimap.countOf(multimap.table.spans[slot]);
                """));
    methods.add(
        Method.ofPublic(
                "get",
                "Returns a live, read-only view of a key's values. The view needs the key, so this makes"
                    + " its string unless the multimap has that.")
            .params(slice.params())
            .returns(api.applied(ValuesClass.type(multimap)), "the view")
            .body(
                holes,
                """
                int slot = $find:L;
                $String:T key = slot < 0 ? $StringSlices:T.toString($slice:L) : $keyAt:L;
                return $newValues:L(multimap, key, slot < 0 ? 0 : multimap.table.spans[slot]);
                """));
    if (writes) {
      methods.add(
          Puts.start(multimap, slice.params())
              .body(holes, "return multimap.$putSlice:L($slice:L, value);"));
    }
    return methods;
  }
}
