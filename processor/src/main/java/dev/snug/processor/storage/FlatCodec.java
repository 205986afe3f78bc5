package dev.snug.processor.storage;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Types;
import dev.snug.processor.model.FlatEnum;
import dev.snug.processor.model.FlatRecord;
import dev.snug.processor.model.Primitive;
import dev.snug.processor.model.StoredType;
import dev.snug.processor.storage.Packing.Field;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/**
 * The expressions that put leaves into words, and take leaves and records out again. Each reference
 * is a word, after the packed ones.
 */
record FlatCodec(Packing packing, List<Leaf> references, Members members) {
  /** The fields in scope where an enum's {@code values()} is called. */
  static final Set<String> FIELDS =
      Set.of(
          """
          ALL EQUIVALENCE NO_ELEMENTS NO_HASHES NO_KEYS NO_VALUES NO_ELEMENT_REFS NO_KEY_REFS NO_VALUE_REFS elementRefs keyRefs valueRefs \
          NO_SPANS SHAPE comparator elements hashes pool spans table \
          keys modCount serialPersistentFields serialVersionUID size values\
          """
              .split(" ", -1));

  /** One word, made of the leaves that {@code source} gives. */
  CodeBlock pack(int word, Function<Leaf, CodeBlock> source) {
    List<Field> fields = packing.words().get(word);
    CodeBlock packed =
        fields.stream()
            .map(field -> inPlace(field, source.apply(field.leaf()), fields.size() > 1))
            .collect(CodeBlock.joining(" | "));
    if (packing.word().bits() >= Integer.SIZE) {
      return packed;
    }
    String format = fields.size() > 1 ? "($T) ($L)" : "($T) $L";
    return CodeBlock.of(format, packing.word().typeName(), packed);
  }

  /** A leaf's bits at their offset, as an operand. */
  private CodeBlock inPlace(Field field, CodeBlock value, boolean shared) {
    boolean wide = packing.word() == Primitive.LONG;
    CodeBlock bits;
    boolean signed = false;
    if (field.leaf().type() instanceof Primitive primitive) {
      bits = withBias(field, Primitives.toBits(primitive, value));
      signed = primitive != Primitive.BOOLEAN && primitive != Primitive.CHAR;
    } else {
      bits = CodeBlock.of("$T.ordinal($L, $L)", Types.named("Enums"), value, field.bits());
    }
    if (signed && shared && field.offset() + field.bits() < packing.word().bits()) {
      bits = CodeBlock.of("($L & $L$L)", bits, mask(field), wide ? "L" : "");
    } else if (wide && field.offset() > 0) {
      bits = CodeBlock.of("(long) $L", bits);
    }
    return field.offset() == 0 ? bits : CodeBlock.of("($L << $L)", bits, field.offset());
  }

  private static String mask(Field field) {
    return "0x" + Long.toHexString((1L << field.bits()) - 1);
  }

  /** The number of the word that a leaf lies in. */
  int wordOf(Leaf leaf) {
    return leaf.isReference()
        ? packing.words().size() + references.indexOf(leaf)
        : packing.fieldAt(leaf.path()).word();
  }

  /** The leaf or record at a path, out of some words. */
  CodeBlock unpack(List<String> path, StoredType type, List<CodeBlock> words) {
    return assemble(
        path,
        type,
        leaf ->
            leaf.isReference()
                ? words.get(wordOf(leaf))
                : leaf.type() instanceof FlatEnum flat
                    ? CodeBlock.of("$T.ALL[$L]", constants(flat), ordinal(leaf.path(), words))
                    : primitive(packing.fieldAt(leaf.path()), words));
  }

  /**
   * The leaf or record at a path, through canonical constructors. Leaves are asked for in order.
   */
  static CodeBlock assemble(List<String> path, StoredType type, Function<Leaf, CodeBlock> source) {
    if (!(type instanceof FlatRecord flat)) {
      return source.apply(new Leaf(path, type));
    }
    return construct(flat, part -> assemble(Leaf.append(path, part.name()), part.type(), source));
  }

  /** A record of the components that {@code source} gives. */
  static CodeBlock construct(FlatRecord flat, Function<FlatRecord.Component, CodeBlock> source) {
    CodeBlock arguments = flat.components().stream().map(source).collect(CodeBlock.joining(",$W"));
    return flat.factory().isEmpty()
        ? CodeBlock.of("new $T($L)", flat.typeName(), arguments)
        : CodeBlock.of("$T.$L($L)", flat.typeName(), flat.factory(), arguments);
  }

  /** The ordinal of the enum at a path, out of some words. */
  CodeBlock ordinal(List<String> path, List<CodeBlock> words) {
    Field field = packing.fieldAt(path);
    String cast = packing.word() == Primitive.LONG ? "(int) " : "";
    return CodeBlock.of("$L$L & $L", cast, shifted(field, words), mask(field));
  }

  private CodeBlock primitive(Field field, List<CodeBlock> words) {
    boolean promoted = field.offset() > 0 && packing.word() != Primitive.LONG;
    return withBias(
        field,
        Primitives.fromBits(
            (Primitive) field.leaf().type(),
            shifted(field, words),
            promoted ? Primitive.INT : packing.word()));
  }

  /** Adds a field's bias to an operand, or takes it away again. */
  private static CodeBlock withBias(Field field, CodeBlock value) {
    return field.biased() ? CodeBlock.of("($L ^ $T.MIN_VALUE)", value, Integer.class) : value;
  }

  private static CodeBlock shifted(Field field, List<CodeBlock> words) {
    CodeBlock word = words.get(field.word());
    return field.offset() == 0 ? word : CodeBlock.of("($L >> $L)", word, field.offset());
  }

  /** A class of its own, so that an enum may create containers while it is being initialised. */
  ClassName constants(FlatEnum flat) {
    ClassName type = flat.typeName();
    return members.type(
        type,
        Role.title(type.simpleName()) + "Constants",
        name ->
            Members.documented(
                    TypeSpec.classBuilder(name),
                    "Loaded on first use, since the enum's own initialiser may create containers.",
                    List.of())
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addField(
                    Members.constant(ArrayTypeName.of(type), "ALL", "The constants, by ordinal.")
                        .initializer(valuesOf(type))
                        .build())
                .addMethod(Method.constructor("Not used.", Modifier.PRIVATE).toSpec()));
  }

  /** A field hides a type or a package of the same name in an expression, but not in a cast. */
  private CodeBlock valuesOf(ClassName type) {
    boolean hidden =
        FIELDS.contains(type.topLevelClassName().simpleName())
            || FIELDS.contains(type.canonicalName().split("\\.", -1)[0]);
    if (!hidden) {
      return CodeBlock.of("$T.values()", type);
    }
    members.suppress("static", "static-access", "StaticQualifiedUsingExpression");
    return CodeBlock.of("(($T) null).values()", type);
  }
}
