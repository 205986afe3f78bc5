package dev.snug.processor.api.sequence;

import com.palantir.javapoet.TypeName;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.Callback;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Template;
import dev.snug.processor.layout.Direction;
import java.util.List;

/** The searches that only a sorted container has. */
public final class SortedMethods {
  private SortedMethods() {}

  public static void declare(Api api) {
    SequenceMethods.declare(api);
    declareSearches(api);
    binarySearch(api);
    append(api);
    RangeMethods.declare(api);
  }

  /** Declares only the ends and the neighbours, for the map inside a multimap. */
  public static void declareNavigation(Api api) {
    SequenceMethods.declareEnds(api);
    declareSearches(api);
  }

  private static void declareSearches(Api api) {
    api.members.helper(
        "search",
        () ->
            Method.ofPrivate("search", "Finds the place of what must be possible to store.")
                .params(api.keyParam())
                .returns(TypeName.INT, "its index, or {@code -(insertion point) - 1}")
                .body(
                    api.holes,
                    """
                    $takeKey:L
                    return indexOfSlot($find:L);
                    """));
    neighbours(api, Direction.of(api.spec));
  }

  private static void neighbours(Api api, Direction way) {
    neighbour(
        api,
        "floor",
        way.last(),
        "at or " + way.before(),
        "return index < 0 ? ~index - 1 : index;");
    neighbour(api, "lower", way.last(), way.before(), "return (index < 0 ? ~index : index) - 1;");
    neighbour(
        api,
        "ceiling",
        way.first(),
        "at or " + way.after(),
        """
        int next = index < 0 ? ~index : index;
        return next < size ? next : -1;
        """);
    neighbour(
        api,
        "higher",
        way.first(),
        way.after(),
        """
        int next = index < 0 ? ~index : index + 1;
        return next < size ? next : -1;
        """);
  }

  private static void append(Api api) {
    Direction way = Direction.of(api.spec);
    Template holes =
        api.holes.with(
            "followsLast", way.follows(api.key.compare(api.slots.keyWords(), "slotAt(size - 1)")));
    String start =
        """
        int expected = modCount();
        int slot = size > 0 && $followsLast:L ? missAt(size) : $find:L;
        checkUnchanged(expected);
        """;
    String summary = "Does what {@code %s} does, without a search if the %s is %s all others.";
    api.add(
        Method.ofPublic(
                "append", summary.formatted(api.isMap() ? "set" : "add", api.noun, way.after()))
            .params(api.entryParams())
            .body(
                holes.with("search", holes.lines(start)),
                api.isMap()
                    ? """
                    $takeKey:L
                    $takeValue:L
                    $search:L
                    if (slot < 0) {
                      slot = $insert:L;
                    }
                    $storeValue:L
                    """
                    : """
                    $takeKey:L
                    $search:L
                    if (slot < 0) {
                      $insert:L;
                    }
                    """));
  }

  private static void neighbour(Api api, String name, String which, String where, String ending) {
    api.addQuery(
        Method.ofPublic(
                name + "Index", "Finds the %s %s %s a given one.".formatted(which, api.noun, where))
            .params(api.keyParam())
            .returns(TypeName.INT, "its index, or -1 if there is none")
            .body(api.holes, "int index = search($key:L);\n" + ending));
    TypeName result = api.nulls.nullable(api.key.type());
    api.addQuery(
        Method.ofPublic(
                api.isMap() ? name + "Key" : name,
                "Returns the %s %s %s a given one.".formatted(which, api.noun, where))
            .addition()
            .params(api.keyParam())
            .param(result, "ifAbsent", "what to return if there is none")
            .returns(result, "that " + api.noun + ", or {@code ifAbsent}")
            .body(
                api.holes.with("name", name),
                """
                int index = $name:LIndex($key:L);
                if (index < 0) {
                  return ifAbsent;
                }
                int slot = slotAt(index);
                return $keyAt:L;
                """));
  }

  private static void binarySearch(Api api) {
    Callback probe =
        api.callbacks.function(
            "SearchFunction",
            List.of(api.keyParam()),
            TypeName.INT,
            "negative for what comes before the target, zero for a match, positive after it");
    api.addQuery(
        Method.ofPublic(
                "binarySearch",
                "Searches by part of the "
                    + api.noun
                    + ", such as the attribute that the order starts with.")
            .params(probe.param())
            .returns(
                TypeName.INT, "the index of the first match, or {@code -(insertion point) - 1}")
            .body(
                probe.in(api.holes),
                """
                $requireCallback:L
                int expected = modCount();
                boolean found = false;
                int low = 0;
                for (int high = size; low < high; ) {
                  int middle = (low + high) >>> 1;
                  int slot = slotAt(middle);
                  int order = $call:L($keyAt:L);
                  checkUnchanged(expected);
                  if (order < 0) {
                    low = middle + 1;
                  } else {
                    found = order == 0;
                    high = middle;
                  }
                }
                return found ? low : ~low;
                """));
  }
}
