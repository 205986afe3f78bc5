package dev.snug.processor.api.view;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.snug.processor.api.Adapter;
import dev.snug.processor.api.Api;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Types;
import dev.snug.processor.model.Library;
import dev.snug.processor.model.Order;
import dev.snug.processor.storage.Role;
import dev.snug.processor.storage.Storage;

/** The view of {@code INSERTION} as a {@code SequencedSet} or a {@code SequencedMap}. */
final class SequencedViews {
  private SequencedViews() {}

  static boolean exist(Api api) {
    return api.spec.order() == Order.INSERTION
        && api.spec.libraries().contains(Library.SEQUENCED_COLLECTIONS);
  }

  /** A new view of {@code this}. */
  static CodeBlock create(Api api) {
    return CodeBlock.of(
        "new $T$L(this, $L)",
        api.members.type("Sequenced", name -> view(api, name)),
        api.diamond(),
        Adapter.create(api));
  }

  private static TypeSpec.Builder view(Api api, ClassName name) {
    TypeName[] held = api.slots.all().stream().map(Storage::boxed).toArray(TypeName[]::new);
    String noun = Role.title(api.kind);
    TypeName sequenced = Types.generic("Sequenced" + noun, held);
    TypeSpec.Builder view =
        api.nestedClass(name, "The view that boxes, in either direction.", PRIVATE)
            .addModifiers(FINAL)
            .superclass(Types.generic("Sequenced" + noun + "View", held))
            .addSuperinterface(sequenced)
            .addMethod(
                Method.constructor("Goes from first to last.")
                    .param(api.self, "container", "the " + api.kind)
                    .param(
                        Types.generic("Boxing", api.key.boxed(), Adapter.boxedValue(api)),
                        "boxing",
                        "its adapter")
                    .body(api.holes, "super(container, boxing);")
                    .toSpec())
            .addMethod(
                Method.constructor("Goes the other way.")
                    .param(api.applied(name), "other", "the view to reverse")
                    .body(api.holes, "super(other);")
                    .toSpec())
            .addMethod(
                Method.inherited("reversed")
                    .returns(sequenced)
                    .body(CodeBlock.of("return new $T$L(this);\n", name, api.diamond()))
                    .toSpec());
    if (api.isMap()) {
      ClassName entries =
          api.members.type("SequencedEntries", each -> entries(api, each, api.applied(name), held));
      view.addMethod(
          Method.inherited("sequencedEntrySet")
              .returns(entrySet(held))
              .body(CodeBlock.of("return new $T$L(this);\n", entries, api.diamond()))
              .toSpec());
    }
    return view;
  }

  private static TypeSpec.Builder entries(Api api, ClassName name, TypeName map, TypeName[] held) {
    return api.nestedClass(
            name, "The view's entries. The first and last write through too.", PRIVATE)
        .addModifiers(FINAL)
        .superclass(
            ParameterizedTypeName.get(
                Types.named("SequencedMapView").nestedClass("EntrySet"), held))
        .addSuperinterface(entrySet(held))
        .addField(Members.field(map, "map", "The view.").addModifiers(FINAL).build())
        .addMethod(
            Method.constructor("Goes the way that the view does.")
                .param(map, "map", "the view")
                .body(api.holes, "super(map);\nthis.map = map;")
                .toSpec())
        .addMethod(
            Method.inherited("reversed")
                .returns(entrySet(held))
                .body(api.holes, "return map.reversed().sequencedEntrySet();")
                .toSpec());
  }

  private static TypeName entrySet(TypeName[] held) {
    return Types.generic(
        "SequencedSet", ParameterizedTypeName.get(Types.named("Map").nestedClass("Entry"), held));
  }
}
