package dev.snug.processor.storage;

import com.palantir.javapoet.CodeBlock;
import dev.snug.processor.code.Types;
import dev.snug.processor.model.FlatEnum;
import dev.snug.processor.model.FlatRecord;
import dev.snug.processor.model.Primitive;
import dev.snug.processor.model.Reference;
import dev.snug.processor.model.StoredType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The order of a flat type: a record's own {@code compareTo} where it has one, else its components
 * in declaration order, with null first among references.
 */
final class FlatOrder {
  /** A leaf, or a record that compares itself. */
  private record Part(List<String> path, StoredType type) {}

  private final List<Part> parts;

  /** The order of the whole type, or of the component at a path. */
  FlatOrder(List<String> path, StoredType type) {
    parts = parts(path, type).toList();
  }

  private static Stream<Part> parts(List<String> path, StoredType type) {
    return type instanceof FlatRecord flat && !flat.comparesItself()
        ? flat.components().stream()
            .flatMap(component -> parts(Leaf.append(path, component.name()), component.type()))
        : Stream.of(new Part(path, type));
  }

  boolean callsCompareTo() {
    return parts.stream()
        .anyMatch(part -> part.type() instanceof FlatRecord || part.type() instanceof Reference);
  }

  /** Whether only equal things are equal in order, as two {@code BigDecimal}s need not be. */
  boolean agreesWithEquals() {
    return parts.stream()
        .noneMatch(
            part ->
                part.type() instanceof FlatRecord
                    || (part.type() instanceof Reference
                        && !part.type().typeName().equals(Types.named("String"))));
  }

  Optional<Rank> rank(FlatCodec codec, List<CodeBlock> words) {
    if (parts.size() == 2
        && codec.packing().words().stream().mapToInt(List::size).sum() == 2
        && parts.stream().allMatch(part -> part.type() == Primitive.INT)) {
      // The commonest case. Unless the word is its own rank, the first lies in the low half.
      return Optional.of(
          new Rank(
              codec.packing().fieldAt(parts.get(1).path()).biased()
                  ? words.get(0)
                  : CodeBlock.of("($T.rotateLeft($L, 32) ^ 0x80000000L)", Long.class, words.get(0)),
              true,
              Optional.empty()));
    }
    List<Rank.Digit> digits = new ArrayList<>();
    for (Part part : parts) {
      if (part.type() == Primitive.DOUBLE) {
        digits.add(Rank.Digit.ofDoubleBits(words.get(codec.packing().fieldAt(part.path()).word())));
      } else if (part.type() instanceof Primitive primitive) {
        CodeBlock value = codec.unpack(part.path(), primitive, words);
        digits.add(Rank.Digit.of(primitive, value));
      } else if (part.type() instanceof FlatEnum) {
        CodeBlock ordinal = CodeBlock.of("($L)", codec.ordinal(part.path(), words));
        digits.add(new Rank.Digit(ordinal, codec.packing().fieldAt(part.path()).bits(), false));
      } else {
        break;
      }
    }
    return Rank.of(digits, digits.size() == parts.size());
  }

  /** The body of a method that compares two things given as words. */
  CodeBlock ofWords(FlatCodec codec, List<CodeBlock> a, List<CodeBlock> b) {
    return chain(
        parts.stream()
            .map(
                part ->
                    part.type() instanceof FlatEnum
                        ? Primitives.compare(
                            Primitive.INT,
                            codec.ordinal(part.path(), a),
                            codec.ordinal(part.path(), b))
                        : compare(
                            part,
                            codec.unpack(part.path(), part.type(), a),
                            codec.unpack(part.path(), part.type(), b)))
            .toList());
  }

  /** The body of a method that compares the records in two variables. */
  CodeBlock ofObjects(StoredType type, String a, String b) {
    return chain(
        parts.stream()
            .map(
                part ->
                    compare(
                        part, Leaf.access(a, type, part.path()), Leaf.access(b, type, part.path())))
            .toList());
  }

  private static CodeBlock compare(Part part, CodeBlock a, CodeBlock b) {
    if (part.type() instanceof Reference) {
      return CodeBlock.of("$T.nullsFirst($L, $L)", Types.named("Ordering"), a, b);
    }
    return part.type() instanceof Primitive primitive
        ? Primitives.compare(primitive, a, b)
        : CodeBlock.of("$L.compareTo($L)", a, b);
  }

  private static CodeBlock chain(List<CodeBlock> comparisons) {
    if (comparisons.size() == 1) {
      return CodeBlock.of("return $L;\n", comparisons.get(0));
    }
    int last = comparisons.size() - 1;
    CodeBlock.Builder code = CodeBlock.builder().add("int order = $L;\n", comparisons.get(0));
    for (CodeBlock comparison : comparisons.subList(1, last)) {
      code.add("order = order != 0 ? order : $L;\n", comparison);
    }
    return code.add("return order != 0 ? order : $L;\n", comparisons.get(last)).build();
  }
}
