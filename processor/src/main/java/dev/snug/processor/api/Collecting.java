package dev.snug.processor.api;

import dev.snug.processor.code.Method;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;

/** The factories that gather a stream into a set, a list, a deque or a queue. */
public final class Collecting {
  private Collecting() {}

  public static void declare(Api api) {
    if (api.isMap()) {
      return;
    }
    Template holes = api.holes.with("Raw", api.spec.name()).with("it", api.kind);
    String order =
        switch (api.spec.order()) {
          case NONE -> "";
          case INSERTION, LIST, DEQUE -> " The elements keep the stream's order, in parallel too.";
          case SORTED, HEAP ->
              api.hasComparator()
                  ? " It goes by their natural order"
                      + (api.spec.descending() ? ", reversed." : ".")
                  : "";
        };
    api.add(collector(api, holes, order));
    Unboxed.prefix(api.key).ifPresent(prefix -> api.add(collect(api, holes, prefix, order)));
  }

  /** The type arguments are spelled out, which spares the user's compiler their inference. */
  private static Method collector(Api api, Template holes, String order) {
    return Method.ofPublic(
            "collector",
            "Returns a collector that gathers a stream into a new " + api.kind + "." + order)
        .addition()
        .asStatic(api.typeVariables())
        .returns(
            Types.generic("Collector", api.key.boxed(), Types.WILDCARD, api.self), "the collector")
        .body(
            holes
                .with("Boxed", api.key.boxed())
                .with(
                    "add",
                    holes.expression(
                        api.key.type().isPrimitive()
                            ? "($it:L, element) -> $it:L.add(($K:T) element)"
                            : "$Raw:T::add")),
            "return $Streams:T.<$Boxed:T, $X:T>collector($Raw:T::new,$W$add:L,$W$Raw:T::addAll);");
  }

  /** A set takes the elements as they come, since there may be far more than it will hold. */
  private static Method collect(Api api, Template holes, String prefix, String order) {
    return Method.ofPublic(
            "collect", "Gathers a stream into a new " + api.kind + ", without boxing." + order)
        .addition()
        .asStatic(api.typeVariables())
        .param(Types.named(prefix + "Stream"), "source", "the elements")
        .returns(api.self, "the new " + api.kind)
        .body(
            holes,
            api.allowsDuplicates()
                ? "return of(source.toArray());"
                : "return source.<$X:T>collect($Raw:T::new, $Raw:T::add, $Raw:T::addAll);");
  }
}
