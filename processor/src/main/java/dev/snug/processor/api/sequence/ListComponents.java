package dev.snug.processor.api.sequence;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.api.Api;
import dev.snug.processor.code.Method;
import dev.snug.processor.model.FlatRecord;
import dev.snug.processor.storage.FlatComponents;
import dev.snug.processor.storage.FlatStorage;
import dev.snug.processor.storage.SlotOrder;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** What a list of flat records has for each component. */
public final class ListComponents {
  private ListComponents() {}

  public static void declare(Api api) {
    if (api.isList() && api.key instanceof FlatStorage element) {
      declare(api, element.byComponent());
    }
  }

  private static void declare(Api api, FlatComponents record) {
    // The components have the first pick, so that one named priceDescending keeps its own sort.
    Set<String> taken = new HashSet<>();
    for (Map.Entry<FlatRecord.Component, String> titled : record.titles(taken).entrySet()) {
      FlatRecord.Component component = titled.getKey();
      String title = titled.getValue();
      TypeName type = record.typeOf(component.type());
      api.addQuery(
          SequenceMethods.indexed(
                  "get" + title,
                  "Returns the "
                      + component.name()
                      + " of an element, without building the element.")
              .returns(type, "the component")
              .body(
                  CodeBlock.of(
                      "checkIndex(index, size);\nreturn $L;\n",
                      record.loadComponent(component, "index"))));
      api.add(
          SequenceMethods.indexed(
                  "set" + title,
                  "Replaces the "
                      + component.name()
                      + " of an element. The record's constructor checks the result.")
              .param(type, "value", "the new component")
              .body(
                  api.holes
                      .with(
                          "changed", record.loadWith(component, CodeBlock.of("value"), "", "slot"))
                      .with("store", record.storeChanged(component, "element", "")),
                  """
              int slot = checkIndex(index, size);
              int expected = modCount();
              $K:T element = $changed:L;
              checkUnchanged(expected);
              $store:L
              """));
      if (component.unordered().isPresent()) {
        continue;
      }
      SlotOrder order = record.orderBy(component, "compareBy" + title);
      api.add(sortBy(title, "ascending", component).body(order.sort()));
      api.add(
          sortBy(FlatComponents.claim(title + "Descending", taken), "descending", component)
              .addition()
              .body(order.sortDescending()));
    }
  }

  private static Method sortBy(String title, String direction, FlatRecord.Component component) {
    return Method.ofPublic(
        "sortBy" + title,
        "Puts the elements in %s order of %s.%s"
            .formatted(direction, component.name(), ListSorting.STABLE));
  }
}
