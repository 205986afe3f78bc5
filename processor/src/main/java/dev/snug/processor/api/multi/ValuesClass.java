package dev.snug.processor.api.multi;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.Callback;
import dev.snug.processor.api.JacksonSupport;
import dev.snug.processor.api.Traversal;
import dev.snug.processor.api.Unboxed;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.model.Library;
import dev.snug.processor.model.Primitive;
import dev.snug.processor.storage.FlatComponents;
import dev.snug.processor.storage.FlatStorage;
import dev.snug.processor.storage.PrimitiveStorage;
import dev.snug.processor.storage.ReferenceStorage;
import dev.snug.processor.storage.Storage;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * The view of one key's values. It keeps the span that it started with, and looks the key up again
 * only once the multimap has changed. So it never writes, and threads that read may share it.
 */
final class ValuesClass {
  private ValuesClass() {}

  static ClassName type(Multimap multimap) {
    return multimap.api.members.type("Values", name -> view(multimap, name));
  }

  /** Its constructor, to be followed by the arguments for {@link Multimap#viewParams}. */
  static CodeBlock create(Multimap multimap) {
    return CodeBlock.of("new $T$L", type(multimap), multimap.api.diamond());
  }

  static Callback action(Multimap multimap) {
    return multimap.api.callbacks.action("Element", List.of(multimap.api.valueParam()));
  }

  private static TypeSpec.Builder view(Multimap multimap, ClassName name) {
    Api api = multimap.api;
    TypeSpec.Builder view =
        api.nestedClass(name, "A live, read-only view of one key's values.", PUBLIC)
            .addModifiers(FINAL)
            .superclass(Types.generic("ValuesView", api.value().boxed()));
    Unboxed.prefix(api.value())
        .ifPresent(prefix -> view.addSuperinterface(Types.named(prefix + "Collection")));
    Stream.of(
            Members.field(api.self, "multimap", "The multimap."),
            Members.field(api.soughtKey().type(), "key", "The key."),
            Members.field(TypeName.LONG, "known", "Where its values were at first."),
            Members.field(TypeName.LONG, "expected", "The multimap's count of changes then."))
        .forEach(field -> view.addField(field.addModifiers(FINAL).build()));
    Stream.of(
            basics(multimap),
            getters(multimap),
            traversals(multimap),
            Traversal.toTypedArray(api, "toArray", api.value()).stream().toList(),
            boxing(multimap))
        .flatMap(List::stream)
        .forEach(method -> view.addMethod(method.toSpec()));
    return view;
  }

  private static boolean isUnboxedCollection(Multimap multimap) {
    return Unboxed.prefix(multimap.api.value()).isPresent();
  }

  private static List<Method> basics(Multimap multimap) {
    Api api = multimap.api;
    Template holes = multimap.holes;
    return List.of(
        Method.constructor("Creates the view.")
            .params(multimap.viewParams())
            .body(
                holes,
                """
                this.multimap = multimap;
                this.key = key;
                known = span;
                expected = multimap.changes();
                """),
        Method.ofPrivate("span", "Finds the values.")
            .returns(TypeName.LONG, "where they are now")
            .body(
                holes, "return multimap.changes() == expected ? known : multimap.$spanOf:L(key);"),
        Method.inherited("size")
            .returns(TypeName.INT)
            .body(holes, "return multimap.countOf(span());"),
        Method.ofPublic("contains", "Tells whether a value is present.")
            .overridingIf(isUnboxedCollection(multimap))
            .params(api.sought(api.value(), "value"))
            .returns(TypeName.BOOLEAN, "whether it is")
            .body(holes, "return multimap.$slotOfValue:L(span(), value) >= 0;"));
  }

  private static List<Method> getters(Multimap multimap) {
    Storage value = multimap.api.value();
    List<Method> getters = new ArrayList<>();
    getters.add(
        getter(multimap, "get", "Returns the value at a position.", value.load("group.", "at"))
            .returns(value.type(), "the value"));
    if (value instanceof FlatStorage flat) {
      FlatComponents record = flat.byComponent();
      record
          .titles(new HashSet<>())
          .forEach(
              (component, title) ->
                  getters.add(
                      getter(
                              multimap,
                              "get" + title,
                              "Returns the "
                                  + component.name()
                                  + " of a value, without building the value.",
                              record.loadComponent(component, "group.", "at"))
                          .returns(record.typeOf(component.type()), "the component")));
    }
    return getters;
  }

  private static Method getter(Multimap multimap, String name, String summary, CodeBlock result) {
    return Method.ofPublic(name, summary)
        .params(Param.ofInt("index", "the position"))
        .failsWith("IndexOutOfBoundsException", "unless it is from 0 to {@code size() - 1}")
        .body(
            multimap.holes.with("result", result),
            """
            long span = span();
            int at = multimap.slotAt(span, index);
            $Group:T group = multimap.$groupOf:L(span);
            return $result:L;
            """);
  }

  private static List<Method> traversals(Multimap multimap) {
    Api api = multimap.api;
    boolean isNarrow = ValueIterator.isNarrow(multimap);
    if (isNarrow) {
      api.members.suppress("overloads", "FunctionalInterfaceClash");
    }
    TypeName element = Traversal.arrayElement(api, api.value());
    Callback action = action(multimap);
    Template holes =
        action
            .in(multimap.holes)
            .with("RawIterator", ValueIterator.type(multimap))
            .with("Each", ValueIterator.declared(multimap))
            .with("next", ValueIterator.next(multimap))
            .with("Array", ArrayTypeName.of(element))
            .with("allocate", Types.newArray(element, "size()"));
    return List.of(
        Method.inherited("iterator")
            .returns(ValueIterator.declared(multimap))
            .body(holes, "return new $RawIterator:T$diamond:L(multimap, key, span());"),
        Method.ofPublic("forEach", "Runs an action on each value.")
            .overridingIf(!isNarrow)
            .params(action.param())
            .body(
                holes,
                """
                $requireCallback:L
                for ($Each:T each = iterator(); each.hasNext(); ) {
                  $call:L(each.$next:L());
                }
                """),
        Method.ofPublic("toArray", "Copies the values.")
            .overridingIf(isUnboxedCollection(multimap))
            .returns(ArrayTypeName.of(element), "a new array")
            .body(
                holes,
                """
                $Array:T array = $allocate:L;
                $Each:T each = iterator();
                for (int index = 0; index < array.length; index++) {
                  array[index] = each.$next:L();
                }
                return array;
                """),
        stream(multimap));
  }

  private static Method stream(Multimap multimap) {
    Storage value = multimap.api.value();
    TypeName type = Types.generic("Stream", value.boxed());
    String mapping = "mapToObj";
    if (value instanceof PrimitiveStorage each && each.primitive() != Primitive.BOOLEAN) {
      Primitive wide = Unboxed.widened(each.primitive());
      type = Types.named(wide.title() + "Stream");
      mapping = wide == Primitive.INT ? "map" : "mapTo" + wide.title();
    }
    return Method.ofPublic("stream", "Streams the values.")
        .overridingIf(isUnboxedCollection(multimap))
        .returns(type, "a sequential stream, which knows its size")
        .body(CodeBlock.of("return indices().$L(this::get);\n", mapping));
  }

  private static List<Method> boxing(Multimap multimap) {
    Api api = multimap.api;
    TypeName boxed = api.value().boxed();
    TypeName tested = Types.reifiable(boxed);
    Template holes =
        multimap.holes.with("Tested", tested).with("cast", Types.cast(boxed, "object"));
    List<Method> methods = new ArrayList<>();
    if (multimap.isDistinct()) {
      methods.add(
          Method.ofPublic("asSet", "Returns a live, read-only set that boxes.")
              .returns(api.mappedType(), "the view")
              .body(holes, "return distinctValues();"));
    }
    if (api.spec.libraries().contains(Library.JACKSON)) {
      methods.add(
          JacksonSupport.asValue(api, Method.inherited("asList"))
              .returns(Types.generic("List", boxed))
              .body(holes, "return super.asList();"));
    }
    methods.add(
        Method.hook("boxed").ints("index").returns(boxed).body(holes, "return get(index);"));
    methods.add(
        Method.hook("holds")
            .param(api.nulls.nullable(Types.OBJECT), "object", "")
            .returns(TypeName.BOOLEAN)
            .body(
                holes,
                tested.equals(Types.OBJECT)
                    ? "return contains($cast:L);"
                    : api.value() instanceof ReferenceStorage
                        ? "return (object == null || object instanceof $Tested:T) && contains($cast:L);"
                        : "return object instanceof $Tested:T && contains($cast:L);"));
    return methods;
  }
}
