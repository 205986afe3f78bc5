package dev.snug.processor.api.map;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.Values;
import dev.snug.processor.code.Javadoc;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.layout.Direction;
import dev.snug.processor.storage.Storage;
import java.util.List;

/** The cursors of a map or a sorted set: one that reads, and one that writes too. */
public final class Cursors {
  private static final String DOC =
      "A position among the entries, which has no current one until it is moved. The methods that"
          + " need one throw {@code IllegalStateException} without it.";

  private Cursors() {}

  public static boolean exist(Api api) {
    return api.isMap() || api.isSorted();
  }

  public static void declare(Api api) {
    ClassName reading = reading(api);
    factories(api, api.members.type("Cursor", name -> writing(api, name, reading)), "this")
        .forEach(api::add);
  }

  private static TypeSpec.Builder writing(Api api, ClassName name, ClassName reading) {
    TypeSpec.Builder cursor =
        api.nestedClass(name, DOC, PUBLIC)
            .addModifiers(FINAL)
            .superclass(api.applied(reading))
            .addMethod(constructor(api, ""));
    if (api.isMap()) {
      cursor.addMethod(
          Method.ofPublic("setValue", "Replaces the current value.")
              .params(api.valueParam())
              .body(CodeBlock.of("map.$L(currentSlot(), value);\n", Values.setValueInSlot(api)))
              .toSpec());
      CursorSeeks.writes(api).forEach(method -> cursor.addMethod(method.toSpec()));
      CursorComponents.writes(api).forEach(method -> cursor.addMethod(method.toSpec()));
    }
    return cursor.addMethod(
        Method.ofPublic("remove", "Removes the current entry.")
            .body(api.holes, "removeCurrent();")
            .toSpec());
  }

  /** The methods that start a cursor, on a container or on its read-only view. */
  public static List<Method> factories(Api api, ClassName cursor, String container) {
    Template holes =
        api.holes
            .with("newCursor", CodeBlock.of("new $T$L", cursor, api.diamond()))
            .with("it", container)
            .with("start", api.isSorted() ? ", ~0" : "");
    Method first =
        Method.ofPublic(
                "cursor",
                "Starts an iteration that neither boxes nor makes entry objects."
                    + (api.isMap() ? " The cursor can also move straight to a key." : ""))
            .returns(api.applied(cursor), "a cursor before the first entry")
            .body(holes, "return $newCursor:L($it:L$start:L);");
    if (!api.isSorted()) {
      return List.of(first);
    }
    String summary =
        "Starts an iteration at any %1$s, which need not be present. A first {@code moveNext} reaches"
            + " the %2$s %1$s at or %3$s it, and a first {@code movePrevious} the %4$s at or"
            + " %5$s it.";
    Direction way = Direction.of(api.spec);
    return List.of(
        first,
        Method.ofPublic(
                "cursorAt",
                summary.formatted(api.noun, way.first(), way.after(), way.last(), way.before()))
            .params(api.keyParam())
            .returns(api.applied(cursor), "a cursor with no current entry yet")
            .body(holes, "return $newCursor:L($it:L, $it:L.search($key:L));"));
  }

  public static ClassName reading(Api api) {
    return api.members.type("ReadOnlyCursor", name -> reading(api, name));
  }

  private static TypeSpec.Builder reading(Api api, ClassName name) {
    TypeSpec.Builder cursor =
        api.nestedClass(name, DOC, PUBLIC)
            .superclass(api.isSorted() ? Types.named("TwoWayWalk") : api.layout.walk())
            .addField(
                FieldSpec.builder(api.self, api.kind, FINAL)
                    .addJavadoc(Javadoc.of("The " + api.kind + "."))
                    .build())
            .addMethod(constructor(api, "this.$it:L = $it:L;"))
            .addMethod(step(api, "moveNext", "next", "advance"));
    if (api.isSorted()) {
      cursor.addMethod(step(api, "movePrevious", "previous", "retreat"));
    }
    api.slots.all().forEach(storage -> cursor.addMethod(getter(api, storage)));
    if (api.isMap()) {
      CursorSeeks.reads(api).forEach(method -> cursor.addMethod(method.with(FINAL).toSpec()));
      CursorComponents.reads(api).forEach(method -> cursor.addMethod(method.with(FINAL).toSpec()));
    }
    return cursor;
  }

  private static MethodSpec step(Api api, String name, String which, String move) {
    return Method.ofPublic(name, "Moves to the " + which + " entry.")
        .with(FINAL)
        .returns(TypeName.BOOLEAN, "false if there is none")
        .body(
            api.holes.with("move", move),
            (api.isMap() ? "checkCanStep();\n" : "") + "return $move:L();")
        .toSpec();
  }

  private static MethodSpec constructor(Api api, String rest) {
    Method constructor =
        Method.constructor("Starts with no current entry.")
            .param(api.self, api.kind, "the " + api.kind);
    if (api.isSorted()) {
      constructor.params(Param.ofInt("index", "what a search for the starting point gave"));
    }
    return constructor
        .body(
            api.holes.with("it", api.kind).with("start", api.isSorted() ? ", index" : ""),
            "super($it:L$start:L);\n" + rest)
        .toSpec();
  }

  private static MethodSpec getter(Api api, Storage storage) {
    String noun = storage.role().noun();
    return Method.ofPublic(noun, "Returns the current " + noun + ".")
        .with(FINAL)
        .returns(storage.type(), "the " + noun)
        .body(CodeBlock.of("return $L;\n", storage.load(api.kind + ".", "currentSlot()")))
        .toSpec();
  }
}
