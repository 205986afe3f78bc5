package dev.snug.processor.api.sequence;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.Callback;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.model.Primitive;
import dev.snug.processor.storage.FlatStorage;
import dev.snug.processor.storage.PrimitiveStorage;
import dev.snug.processor.storage.ReferenceStorage;
import dev.snug.processor.storage.SlotOrder;
import java.util.List;

/** A list's sorts and binary searches. */
final class ListSorting {
  /** How every sort behaves. */
  static final String STABLE =
      " Equal ones keep their order, and if anything throws, nothing changes.";

  private ListSorting() {}

  static void declare(Api api) {
    Callback comparator = api.callbacks.comparator("Element", api.key.type());
    Template holes = comparator.in(api.holes);
    if (api.key.hasOrder()) {
      api.add(
          Method.ofPublic("sort", "Puts the elements in ascending order." + STABLE)
              .body(natural(api)));
      api.add(
          Method.ofPublic("sortDescending", "Puts the elements in descending order." + STABLE)
              .addition()
              .body(descending(api)));
      api.addQuery(
          binarySearch(
              api,
              "in ascending order",
              List.of(),
              api.holes.lines("$takeKey:L"),
              api.key.compare(api.slots.keyWords(), "slot")));
    }
    api.add(
        Method.ofPublic("sort", "Sorts the elements." + STABLE)
            .params(comparator.param())
            .body(holes, "$requireCallback:L\n" + byComparator(api)));
    api.addQuery(
        binarySearch(
            api,
            "in a given order",
            List.of(comparator.param()),
            holes.lines("$requireCallback:L"),
            holes.expression("$call:L(element, $keyAt:L)")));
  }

  private static CodeBlock natural(Api api) {
    if (api.key instanceof PrimitiveStorage key) {
      boolean counted =
          List.of(Primitive.BYTE, Primitive.SHORT, Primitive.CHAR).contains(key.primitive());
      return api.holes.lines(
          (counted ? "$Arrays:T.sort(elements, 0, size);" : "$Sorting:T.sort(elements, size);")
              + "\ncountChange();");
    }
    return api.key instanceof ReferenceStorage
        ? api.holes.lines("super.sortReferences(elements, null);")
        : SlotOrder.of(api.key).sort();
  }

  /** Among primitives, only NaNs can be equal and yet be told apart. */
  private static CodeBlock descending(Api api) {
    if (api.key instanceof PrimitiveStorage key) {
      boolean hasNaNs = List.of(Primitive.FLOAT, Primitive.DOUBLE).contains(key.primitive());
      return api.holes.lines(
          "sort();\nreverse();"
              + (hasNaNs ? "\n$Sorting:T.reverseLeadingNaNs(elements, size);" : ""));
    }
    return api.key instanceof ReferenceStorage
        ? api.holes.lines(
            "super.sortReferences(elements, $Collections:T.<$Object:T>reverseOrder());")
        : SlotOrder.of(api.key).sortDescending();
  }

  private static String byComparator(Api api) {
    if (api.key instanceof FlatStorage) {
      return """
          // Each is built once, and not for every comparison.
          $K:T[] all = toArray();
          super.sortSlots(null, (a, b) -> $call:L(all[a], all[b]));
          """;
    }
    return api.key instanceof ReferenceStorage
        ? "super.sortReferences(elements, comparator);"
        : "super.sortSlots(null, (a, b) -> $call:L(elements[a], elements[b]));";
  }

  private static Method binarySearch(
      Api api, String order, List<Param> more, CodeBlock start, CodeBlock compare) {
    return Method.ofPublic("binarySearch", "Searches a list that is " + order + ".")
        .params(api.keyParam())
        .params(more)
        .returns(TypeName.INT, "the index of the first match, or {@code -(insertion point) - 1}")
        .body(
            api.holes.with("start", start).with("compare", compare),
            """
            $start:L
            int expected = modCount();
            boolean found = false;
            int low = 0;
            for (int high = size; low < high; ) {
              int slot = (low + high) >>> 1;
              int order = $compare:L;
              checkUnchanged(expected);
              if (order > 0) {
                low = slot + 1;
              } else {
                found = order == 0;
                high = slot;
              }
            }
            return found ? low : ~low;
            """);
  }
}
