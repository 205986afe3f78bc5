package dev.snug.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.snug.processor.code.Types;
import dev.snug.processor.model.ContainerSpec;
import dev.snug.processor.model.FlatRecord;
import dev.snug.processor.model.FlatRecord.Form;
import dev.snug.processor.model.Order;
import dev.snug.processor.model.Primitive;
import dev.snug.processor.model.StoredType;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The static initialiser that refuses a flat record which has changed since it was taken apart. */
final class RecordChecks {
  private RecordChecks() {}

  static void addTo(TypeSpec.Builder type, ContainerSpec spec) {
    // For each record, whether the container may sort by it.
    Map<FlatRecord, Boolean> records = new LinkedHashMap<>();
    gather(spec.key(), spec.order() != Order.NONE, records);
    gather(spec.value(), spec.isMultimap(), records);
    if (records.isEmpty()) {
      return;
    }
    CodeBlock.Builder checks =
        CodeBlock.builder()
            .add("// Fails if a record was changed and this class not generated again.\n");
    records.forEach(
        (flat, ordered) ->
            checks.add(
                "$T.check($T.class, $T.class,$W$S, $L);\n",
                Types.named("Records"),
                spec.name(),
                flat.typeName(),
                shape(flat, ordered),
                ordered));
    type.addStaticBlock(checks.build());
  }

  private static void gather(
      @Nullable StoredType type, boolean ordered, Map<FlatRecord, Boolean> records) {
    if (type instanceof FlatRecord flat) {
      // The others are read and built by position alone, or never change.
      if (flat.form() == Form.RECORD || flat.form() == Form.RECORD_WITH_EQUALS) {
        records.merge(flat, ordered, Boolean::logicalOr);
      }
      flat.components()
          .forEach(part -> gather(part.type(), ordered && !flat.comparable(), records));
    }
  }

  /** In the form that {@code Records.check} documents. */
  private static String shape(FlatRecord flat, boolean ordered) {
    return flat.components().stream()
            .map(
                part ->
                    (part.type() instanceof Primitive type ? type.typeName() + " " : "")
                        + part.name())
            .collect(Collectors.joining(", ", flat.typeName().simpleName() + "(", ")"))
        + (ordered && flat.implementsComparable() ? " implements Comparable" : "")
        + (flat.form() == Form.RECORD_WITH_EQUALS ? " with an equals of its own" : "");
  }
}
