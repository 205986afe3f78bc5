package dev.snug.processor.api.map;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.JacksonSupport;
import dev.snug.processor.api.Unboxed;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Types;
import dev.snug.processor.model.Library;
import dev.snug.processor.storage.Role;
import dev.snug.processor.storage.Storage;
import java.util.Optional;

/**
 * A map's keys, values and entries, for a for-each loop. Each has an iterator of its own, so that
 * the JIT sees one class there and need allocate no box and no entry.
 */
public final class MapParts {
  private MapParts() {}

  public static void declare(Api api) {
    api.addQuery(keySet(api));
    api.addQuery(
        part(api, "valueCollection", api.value(), "containsValue", "Collection", "values"));
    ClassName entry = api.members.type("Entry", name -> entry(api, name));
    TypeName entries = api.applied(entry);
    CodeBlock made =
        CodeBlock.of(
            "int slot = nextSlot();\nreturn new $T$L($L, $L);\n",
            entry,
            api.diamond(),
            api.key.load("map.", "slot"),
            api.value().load("map.", "slot"));
    ClassName iterator =
        iterator(
            api,
            "Entries",
            Types.generic("Iterator", entries),
            Method.inherited("next").returns(entries),
            made);
    api.addQuery(
        Method.ofPublic(
                "entries",
                "Returns the entries, for a for-each loop. Each is a copy, which may be kept.")
            .returns(Types.generic("Iterable", entries), "a live, read-only view")
            .body(CodeBlock.of("return () -> new $T$L(this);\n", iterator, api.diamond())));
    api.addQuery(entryStream(api, entries));
  }

  /**
   * The method that gives the keys. It needs {@code containsKey} if they are unboxed, or else
   * {@code asMap}.
   */
  public static Method keySet(Api api) {
    return part(api, "keySet", api.key, "containsKey", "Set", "keySet");
  }

  private static Method entryStream(Api api, TypeName entry) {
    return Method.ofPublic(
            "entryStream",
            "Streams the entries, in iteration order. Each is a copy, which may be kept.")
        .addition()
        .returns(Types.generic("Stream", entry), "a sequential stream, which knows its size")
        .body(
            api.holes.with("Entry", entry),
            "return $Streams:T.<$Entry:T>entries(this, slot -> new $Entry:T($entryAt:L));");
  }

  private static Method part(
      Api api, String name, Storage storage, String contains, String boxedType, String boxedView) {
    Method method =
        Method.ofPublic(
            name, "Returns a live, read-only view of the " + storage.role().plural() + ".");
    Optional<String> prefix = Unboxed.prefix(storage);
    if (prefix.isEmpty()) {
      return method
          .returns(Types.generic(boxedType, storage.boxed()), "the view")
          .body(
              api.holes.with("type", boxedType).with("part", boxedView),
              "return $Collections:T.unmodifiable$type:L(asMap().$part:L());");
    }
    return method
        .returns(Types.named(prefix.get() + "Collection"), "the view")
        .body(CodeBlock.of("return $L;\n", newView(api, storage, prefix.get(), contains)));
  }

  /** An expression for a view of keys that have an unboxed collection. */
  public static CodeBlock newKeyView(Api api) {
    return newView(api, api.key, Unboxed.prefix(api.key).orElseThrow(), "containsKey");
  }

  private static CodeBlock newView(Api api, Storage storage, String prefix, String contains) {
    ClassName view =
        api.members.type(
            storage.role().title() + "View", each -> view(api, each, storage, prefix, contains));
    return CodeBlock.of("new $T$L(this)", view, api.diamond());
  }

  private static TypeSpec.Builder view(
      Api api, ClassName name, Storage storage, String prefix, String contains) {
    TypeName type = Types.named("PrimitiveIterator").nestedClass("Of" + prefix);
    ClassName iterator =
        iterator(
            api,
            storage.role().title() + "s",
            type,
            Method.inherited("next" + prefix).returns(storage.type()),
            CodeBlock.of("return $L;\n", storage.load("map.", "nextSlot()")));
    TypeSpec.Builder view =
        holder(
                api,
                name,
                "The " + storage.role().plural() + ".",
                "super(map, " + (storage.role() == Role.KEY) + ");")
            .superclass(Types.named(prefix + "View"))
            .addMethod(
                Method.inherited("contains")
                    .param(storage.type(), "element", "")
                    .returns(TypeName.BOOLEAN)
                    .body(CodeBlock.of("return map.$L(element);\n", contains))
                    .toSpec())
            .addMethod(
                Method.inherited("iterator")
                    .returns(type)
                    .body(CodeBlock.of("return new $T$L(map);\n", iterator, api.diamond()))
                    .toSpec())
            .addMethod(
                Method.hook("slotReader")
                    .returns(
                        Types.named(
                            prefix.equals("Int")
                                ? "IntUnaryOperator"
                                : "IntTo" + prefix + "Function"))
                    .body(CodeBlock.of("return slot -> $L;\n", storage.load("map.", "slot")))
                    .toSpec());
    if (api.spec.libraries().contains(Library.JACKSON)) {
      api.members.suppress("DoNotCallSuggester");
      view.addMethod(JacksonSupport.asValue(api, refusal(api, storage)).toSpec());
    }
    return view;
  }

  /** Jackson would take the view for a bean whose one property is {@code empty}. */
  private static Method refusal(Api api, Storage storage) {
    String advice =
        "Jackson cannot write an unboxed view of a map: give it toArray(), or the map's asMap()."
            + (storage.role() == Role.KEY ? "keySet()" : "values()");
    return Method.ofPublic("refuseJson", "For Jackson, which would write nothing of the view.")
        .returns(Types.OBJECT, "nothing")
        .body(
            api.holes.with("advice", advice),
            "throw new $UnsupportedOperationException:T($advice:S);");
  }

  private static ClassName iterator(
      Api api, String wanted, TypeName type, Method next, CodeBlock body) {
    return api.members.type(
        wanted,
        name ->
            holder(api, name, "An iterator that cannot remove.", "super(map);")
                .superclass(api.layout.walk())
                .addSuperinterface(type)
                .addMethod(
                    Method.inherited("hasNext")
                        .returns(TypeName.BOOLEAN)
                        .body(api.holes, "return hasNextSlot();")
                        .toSpec())
                .addMethod(next.body(body).toSpec()));
  }

  private static TypeSpec.Builder holder(Api api, ClassName name, String doc, String callSuper) {
    return api.nestedClass(name, doc, PRIVATE)
        .addModifiers(FINAL)
        .addField(Members.field(api.self, "map", "The map.").addModifiers(FINAL).build())
        .addMethod(
            Method.constructor("Wraps the map.")
                .param(api.self, "map", "the map")
                .body(api.holes, callSuper + "\nthis.map = map;")
                .toSpec());
  }

  private static TypeSpec.Builder entry(Api api, ClassName name) {
    TypeSpec.Builder entry =
        api.nestedClass(name, "A key and the value that it had.", PUBLIC)
            .addModifiers(FINAL)
            .superclass(Types.generic("FixedEntry", api.key.boxed(), api.value().boxed()))
            .addMethod(
                Method.constructor("Holds both.")
                    .params(api.entryParams())
                    .body(api.holes, "this.key = key;\nthis.value = value;")
                    .toSpec());
    for (Storage storage : api.slots.all()) {
      String noun = storage.role().noun();
      CodeBlock body = CodeBlock.of("return $L;\n", noun);
      entry
          .addField(
              Members.field(storage.type(), noun, "The " + noun + ".").addModifiers(FINAL).build())
          .addMethod(
              Method.ofPublic(noun, "Returns the " + noun + ", without boxing.")
                  .returns(storage.type(), "the " + noun)
                  .body(body)
                  .toSpec());
    }
    // No conditional expression, which would widen two numbers to one type.
    return entry.addMethod(
        Method.hook("boxed")
            .param(TypeName.BOOLEAN, "isKey", "")
            .returns(api.nulls.nullable(Types.OBJECT))
            .body(
                api.holes,
"""
if (isKey) {
  return key;
}
return value;
""")
            .toSpec());
  }
}
