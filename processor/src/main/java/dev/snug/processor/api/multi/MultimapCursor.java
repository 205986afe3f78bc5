package dev.snug.processor.api.multi;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.snug.processor.api.Api;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Template;
import java.util.stream.Stream;

/** The cursor over a multimap's keys. It writes nothing, so the read-only view has the same one. */
final class MultimapCursor {
  private static final String DOC =
      "A position among the keys, which has no current one until it is moved. The methods that need"
          + " one throw {@code IllegalStateException} without it. Values may be put and removed"
          + " meanwhile, but once a key has come or gone, it can only move straight to a key.";

  private MultimapCursor() {}

  static ClassName type(Multimap multimap) {
    return multimap.api.members.type("Cursor", name -> cursor(multimap, name));
  }

  static Method factory(Multimap multimap) {
    ClassName cursor = type(multimap);
    return Method.ofPublic(
            "cursor",
            "Starts an iteration over the keys. The cursor can also move straight to a key.")
        .returns(multimap.api.applied(cursor), "a cursor before the first key")
        .body(CodeBlock.of("return new $T$L(this);\n", cursor, multimap.api.diamond()));
  }

  private static TypeSpec.Builder cursor(Multimap multimap, ClassName name) {
    Api api = multimap.api;
    Template holes =
        multimap
            .holes
            .with("newValues", ValuesClass.create(multimap))
            .with("keyAt", api.key.load("multimap.table.", "currentSlot()"));
    return api.nestedClass(name, DOC, PUBLIC)
        .addModifiers(FINAL)
        .superclass(api.layout.walk())
        .addField(Members.field(api.self, "multimap", "The multimap.").addModifiers(FINAL).build())
        .addMethods(
            Stream.of(
                    Method.constructor("Starts with no current key.")
                        .param(api.self, "multimap", "the multimap")
                        .body(holes, "super(multimap.table);\nthis.multimap = multimap;"),
                    Method.ofPublic("moveNext", "Moves to the next key.")
                        .returns(TypeName.BOOLEAN, "false if there is none")
                        .body(holes, "checkCanStep();\nreturn advance();"),
                    Method.ofPublic("moveTo", "Moves to a key, or to none if it is absent.")
                        .params(api.soughtKey())
                        .returns(TypeName.BOOLEAN, "whether it is present")
                        .body(holes, "return standOn(multimap.$lookup:L);"),
                    Method.ofPublic("key", "Returns the current key.")
                        .returns(api.key.type(), "the key")
                        .body(holes, "return $keyAt:L;"),
                    Method.ofPublic(
                            "values",
                            "Returns what {@code get} gives for the current key, without a lookup.")
                        .returns(api.applied(ValuesClass.type(multimap)), "a live, read-only view")
                        .body(
                            holes,
                            "return $newValues:L(multimap, key(), multimap.table.spans[currentSlot()]);"),
                    Method.ofPrivate("keySlot", "Returns where the current key is.")
                        .returns(TypeName.INT, "its slot")
                        .body(holes, "return currentSlot();"))
                .map(Method::toSpec)
                .toList());
  }
}
