package dev.snug.processor.api.view;

import com.palantir.javapoet.TypeName;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.Traversal;
import dev.snug.processor.api.Unboxed;
import dev.snug.processor.api.map.MapParts;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import java.util.List;

/**
 * The bulk methods that take an {@code IntCollection} or the like, which any module may have made.
 */
public final class UnboxedArguments {
  private UnboxedArguments() {}

  public static void declare(Api api) {
    Unboxed.prefix(api.key)
        .ifPresent(
            prefix ->
                declare(
                    api,
                    new Param(
                        Types.named(prefix + "Collection"), "source", "the " + api.noun + "s")));
  }

  private static void declare(Api api, Param source) {
    // A lambda is cast, since an interface of the user's may bring another overload.
    Template holes =
        api.holes.with(
            "Test",
            api.callbacks.predicate(Traversal.subject(api), api.entryParams()).param().type());
    // Whatever is not asked about each entry is copied first, since it may be a view of this.
    // An empty container has nothing to ask, and so need not pay for a copy.
    Method removeAll =
        changing(api, "removeAll", "Removes the " + api.noun + "s that are in", source);
    if (api.isMap()) {
      api.add(
          removeAll.body(
              holes.with("keys", MapParts.newKeyView(api)),
              "return removeAll($keys:L.candidatesIn(source));"));
      return;
    }
    api.add(
        removeAll.body(
            holes.with(
                "ask",
                holes.expression(
                    api.allowsDuplicates()
                        ? "$Streams:T.areDistinct(source)"
                        : "(source.size() > size && $Streams:T.areDistinct(source))")),
            """
        return ($ask:L || size == 0)
            ? removeIf(($Test:T) source::contains)
            : removeAll(source.toArray());
        """));
    api.add(
        changing(api, "retainAll", "Keeps only the elements that are in", source)
            .body(
                holes,
                "return ($Streams:T.areDistinct(source) || size == 0)\n    ? removeIf(($Test:T) element -> !source.contains(element))\n    : retainAll(source.toArray());"));
    api.add(
        changing(api, "addAll", "Adds the elements of", source)
            .body(holes, "return addAll(source.toArray());"));
    api.addQuery(
        Method.ofPublic(
                "containsAll", "Tells whether every element of any unboxed collection is present.")
            .params(source)
            .returns(TypeName.BOOLEAN, "whether all are")
            .body(
                holes,
                """
            for ($K:T element : source) {
              if (!contains(element)) {
                return false;
              }
            }
            return true;
            """));
    api.add(
        Method.ofPublic(
                "copyOf", "Creates a " + api.kind + " of the elements of any unboxed collection.")
            .asStatic(List.of())
            .params(source)
            .returns(api.self, "the new " + api.kind)
            .body(holes, "return of(source.toArray());"));
  }

  private static Method changing(Api api, String name, String summary, Param source) {
    return Method.ofPublic(name, summary + " any unboxed collection.")
        .params(source)
        .returns(TypeName.BOOLEAN, "whether the " + api.kind + " changed");
  }
}
