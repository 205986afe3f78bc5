package dev.snug.processor.api.sequence;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.BulkRemoval;
import dev.snug.processor.api.Construction;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import java.util.List;

/** A priority queue's first element, and its construction in linear time. */
public final class QueueMethods {

  private QueueMethods() {}

  public static void declare(Api api) {
    api.addQuery(ElementMethods.reading(api, "first", "0"));
    api.add(ElementMethods.removing(api, "first", "0", "deleteSlot(slot)"));
    api.add(
        ElementMethods.atEnd(
                api, "replaceFirst", "Removes the first element and adds another, in one pass.")
            .params(api.keyParam())
            .returns(api.key.type(), "the element removed")
            .body(
                api.holes.with("words", Param.arguments(api.slots.keyParams())),
                """
            $takeKey:L
            $K:T first = first();
            sink($words:L, 0, size);
            countChange();
            return first;
            """));
    Template holes = api.holes.with("held", CodeBlock.join(api.key.wordsAt("", "slot"), ",$W"));
    for (Param source :
        List.of(
            BulkRemoval.array(api),
            new Param(Construction.javaUtilSource(api), "source", "the elements"))) {
      boolean isArray = source.type() instanceof ArrayTypeName;
      api.members.helper(
          Construction.LOAD + (isArray ? "Array" : ""),
          () ->
              Method.ofPrivate(Construction.LOAD, "Fills a new queue, and then puts it in order.")
                  .params(source)
                  .body(
                      holes.with("count", isArray ? "source.length" : "source.size()"),
                      """
              makeRoom($count:L);
              for ($K:T element : source) {
                $takeKey:L
                makeRoom(1);
                int slot = size++;
                $storeKey:L
              }
              for (int slot = parentsAmong(size) - 1; slot >= 0; slot--) {
                sink($held:L, slot, size);
              }
              """));
    }
  }
}
