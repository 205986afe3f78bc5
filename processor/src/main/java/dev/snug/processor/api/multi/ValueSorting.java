package dev.snug.processor.api.multi;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.storage.FlatComponents;
import dev.snug.processor.storage.FlatStorage;
import dev.snug.processor.storage.SlotOrder;
import dev.snug.processor.storage.Storage;
import java.util.HashSet;

/** The methods that sort each key's values. */
public final class ValueSorting {
  private ValueSorting() {}

  public static void declare(Multimap multimap) {
    Storage value = multimap.api.value();
    if (value.hasOrder()) {
      declare(multimap, "", "", SlotOrder.of(value));
    }
    if (value instanceof FlatStorage flat) {
      FlatComponents record = flat.byComponent();
      record
          .titles(new HashSet<>())
          .forEach(
              (component, title) -> {
                if (component.unordered().isEmpty()) {
                  declare(
                      multimap,
                      "By" + title,
                      " of " + component.name(),
                      record.orderBy(component, "compareBy" + title));
                }
              });
    }
  }

  private static void declare(Multimap multimap, String suffix, String what, SlotOrder order) {
    multimap.values.add(
        Method.ofPrivate("order" + suffix, "Works out the ascending order" + what + ".")
            .params(Param.ofInt("count", "how many slots to look at"))
            .returns(ArrayTypeName.of(TypeName.INT), "those slots in that order")
            .body(CodeBlock.of("return $L;\n", order.sorted())));
    multimap.api.add(
        Method.ofPublic(
                "sortValues" + suffix,
                "Puts each key's values in ascending order"
                    + what
                    + ". Equal ones keep their order, and if anything throws, nothing changes.")
            .body(
                multimap.holes.with("order", "order" + suffix),
                """
                $Group:T scratch = $newGroup:L();
                super.reorderValues(scratch, scratch::$order:L);
                """));
  }
}
