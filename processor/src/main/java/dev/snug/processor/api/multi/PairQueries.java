package dev.snug.processor.api.multi;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.sequence.SortedMethods;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.storage.Storage;
import java.util.List;
import java.util.Optional;

/** The methods that look a key or a pair up, and the helpers that they share with others. */
public final class PairQueries {
  private static final List<String> NAVIGATION =
      List.of("firstKey", "lastKey", "floorKey", "lowerKey", "ceilingKey", "higherKey");

  private PairQueries() {}

  public static void declare(Multimap multimap) {
    Api api = multimap.api;
    Template holes = multimap.holes.with("newValues", ValuesClass.create(multimap));
    helpers(multimap);
    api.addQuery(
        Method.ofPublic(
                "get",
                "Returns a live, read-only view of a key's values. A loop over it may write to other"
                    + " keys, and throws {@code ConcurrentModificationException} once this key has"
                    + " another number of values.")
            .params(api.soughtKey())
            .returns(
                api.applied(ValuesClass.type(multimap)),
                "the view, which is empty while the key is absent")
            .body(holes, "return $newValues:L(this, key, $spanOf:L(key));"));
    api.addQuery(
        Method.ofPublic("count", "Counts a key's values.")
            .params(api.soughtKey())
            .returns(TypeName.INT, "how many it has, which is 0 if it is absent")
            .body(holes, "return countOf($spanOf:L(key));"));
    api.addQuery(
        Method.ofPublic("containsKey", "Tells whether a key has any value.")
            .params(api.soughtKey())
            .returns(TypeName.BOOLEAN, "whether it is present")
            .body(holes, "return $lookup:L >= 0;"));
    api.addQuery(
        Method.ofPublic(
                "containsEntry",
                "Tells whether a key has a given value. Takes "
                    + (multimap.isDistinct()
                        ? "constant time."
                        : "time in proportion to its count."))
            .params(api.soughtKey(), api.sought(api.value(), "value"))
            .returns(TypeName.BOOLEAN, "whether the pair is present")
            .body(holes, "return $slotOfValue:L($spanOf:L(key), value) >= 0;"));
    if (api.isSorted()) {
      SortedMethods.declareNavigation(multimap.keys);
      multimap.keys.queries.stream()
          .filter(method -> NAVIGATION.contains(method.name()))
          .forEach(method -> api.addQuery(method.forwardingTo("table")));
    }
  }

  private static void helpers(Multimap multimap) {
    Api api = multimap.api;
    Template holes = multimap.holes;
    Param span = new Param(TypeName.LONG, "span", "where a key's values are");
    multimap.addHelper(
        multimap
            .helper("spanOf", "Looks for a key.")
            .params(api.soughtKey())
            .returns(TypeName.LONG, "where its values are, or 0 if it is absent")
            .body(
                holes,
                """
                int slot = $lookup:L;
                return slot < 0 ? 0 : table.spans[slot];
                """));
    multimap.addHelper(
        multimap
            .helper("groupOf", "Finds the arrays that have a key's values.")
            .params(span)
            .returns(multimap.values.self, "the pool or a group")
            .body(holes, "return span >= 0 ? pool : ($Group:T) groupAt(span);"));
    Storage value = api.value();
    CodeBlock search =
        Multimap.guarded(
            value.runsUserCode(true),
            holes
                .with("words", CodeBlock.join(value.split("value"), ",$W"))
                .with("findInGroup", multimap.values.find(value.split("value")))
                .lines(
                    "int at = span >= 0 ? pool.findInBlock(span, $words:L) : $groupOf:L(span).$findInGroup:L;"));
    Optional<CodeBlock> isStorable = value.isStorable("value");
    multimap.addHelper(
        multimap
            .helper("slotOfValue", "Looks for a value among those of a key.")
            .params(span, api.sought(value, "value"))
            .returns(TypeName.INT, "the slot of the first that is equal, or a negative number")
            .body(
                holes.with("search", search).withLazy("isStorable", isStorable::orElseThrow),
                isStorable.isEmpty()
                    ? "$search:L\nreturn at;"
                    : """
                    if ($isStorable:L) {
                      $search:L
                      return at;
                    }
                    return -1;
                    """));
  }
}
