package dev.snug.processor.api.multi;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.Unboxed;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.storage.PrimitiveStorage;
import dev.snug.processor.storage.Storage;
import java.util.ArrayList;
import java.util.List;

/**
 * The iterator over one key's values. It has no superclass and passes itself to no method, so that
 * the JIT need not allocate it, even in a loop that writes to other keys.
 */
final class ValueIterator {
  private ValueIterator() {}

  static ClassName type(Multimap multimap) {
    return multimap.api.members.type("ValueIterator", name -> iterator(multimap, name));
  }

  /** What {@code iterator()} is declared to return. */
  static TypeName declared(Multimap multimap) {
    return isNarrow(multimap) ? multimap.api.applied(type(multimap)) : implemented(multimap);
  }

  /** The method that gives the next value unboxed. */
  static String next(Multimap multimap) {
    return multimap.api.value() instanceof PrimitiveStorage value
        ? "next" + value.primitive().title()
        : "next";
  }

  /** Whether the values are primitives for which the JDK has no iterator. */
  static boolean isNarrow(Multimap multimap) {
    return multimap.api.hasPrimitiveValues() && Unboxed.prefix(multimap.api.value()).isEmpty();
  }

  private static TypeName implemented(Multimap multimap) {
    Storage value = multimap.api.value();
    return Unboxed.prefix(value)
        .<TypeName>map(prefix -> Types.named("PrimitiveIterator").nestedClass("Of" + prefix))
        .orElse(Types.generic("Iterator", value.boxed()));
  }

  private static TypeSpec.Builder iterator(Multimap multimap, ClassName name) {
    Api api = multimap.api;
    // Only a set can have holes, and so slots that do not follow each other.
    Template holes =
        multimap.holes.with(
            "beforeFirst",
            multimap.holes.expression(
                multimap.isDistinct() ? "-1" : "$Spans:T.start(span) + index - 1"));
    holes =
        holes.with(
            "locate",
            holes.lines(
                (multimap.isDistinct() ? "this.span = span;\n" : "")
                    + """
                    group = multimap.$groupOf:L(span);
                    at = $beforeFirst:L;
                    expected = multimap.changes();
                    """));
    TypeSpec.Builder iterator =
        api.nestedClass(
                name,
                "An iterator over one key's values, which cannot remove.",
                isNarrow(multimap) ? PUBLIC : PRIVATE)
            .addModifiers(FINAL)
            .addSuperinterface(implemented(multimap))
            .addFields(fields(multimap))
            .addMethod(
                Method.constructor("Starts before the first value.")
                    .params(multimap.viewParams())
                    .body(
                        holes,
                        """
                        this.multimap = multimap;
                        this.key = key;
                        count = multimap.countOf(span);
                        $locate:L
                        """)
                    .toSpec())
            .addMethod(
                Method.inherited("hasNext")
                    .returns(TypeName.BOOLEAN)
                    .body(
                        holes,
                        """
                        if (multimap.changes() != expected) {
                          // A write to any key may have moved these values.
                          long span = multimap.$spanOf:L(key);
                          multimap.checkCount(span, count);
                          $locate:L
                        }
                        return index < count;
                        """)
                    .toSpec())
            .addMethod(
                Method.ofPublic(next(multimap), "Moves on.")
                    .overridingIf(!isNarrow(multimap))
                    .returns(api.value().type(), "the next value")
                    .body(
                        holes.with(
                            "step",
                            multimap.isDistinct()
                                ? "at = multimap.slotAfter(span, index, at)"
                                : "at++"),
                        """
                        if (!hasNext()) {
                          throw new $NoSuchElementException:T();
                        }
                        $step:L;
                        index++;
                        return $valueAt:L;
                        """)
                    .toSpec());
    if (api.hasPrimitiveValues()) {
      iterator.addMethod(
          Method.inherited("next")
              .returns(api.value().boxed())
              .body(CodeBlock.of("return $L();\n", next(multimap)))
              .toSpec());
    }
    return iterator;
  }

  private static List<FieldSpec> fields(Multimap multimap) {
    Api api = multimap.api;
    List<FieldSpec.Builder> fields = new ArrayList<>();
    fields.add(Members.field(api.self, "multimap", "The multimap.").addModifiers(FINAL));
    fields.add(Members.field(api.soughtKey().type(), "key", "The key.").addModifiers(FINAL));
    fields.add(Members.field(TypeName.INT, "count", "How many values it had.").addModifiers(FINAL));
    fields.add(Members.field(TypeName.INT, "index", "How many have been handed out."));
    if (multimap.isDistinct()) {
      fields.add(Members.field(TypeName.LONG, "span", "Where they are."));
    }
    fields.add(Members.field(multimap.values.self, "group", "What has their arrays."));
    fields.add(Members.field(TypeName.INT, "at", "The slot there of the last."));
    fields.add(Members.field(TypeName.LONG, "expected", "When that was known to be true."));
    return fields.stream().map(FieldSpec.Builder::build).toList();
  }
}
