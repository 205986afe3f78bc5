package dev.snug.processor.storage;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.model.Primitive;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A primitive, in an array of its own type or in half of a {@code long}. */
public record PrimitiveStorage(Role role, Primitive primitive, @Nullable Pairs pairs)
    implements Storage {
  @Override
  public TypeName type() {
    return primitive.typeName();
  }

  @Override
  public TypeName boxed() {
    return type().box();
  }

  @Override
  public Column column() {
    return pairs != null
        ? Pairs.COLUMN
        : new Column(role.plural(), type(), 1, "The " + role.noun() + " in each slot.");
  }

  @Override
  public CodeBlock load(String owner, String slot) {
    return pairs == null ? column().at(owner, slot, 0) : pairs.load(role, primitive, owner, slot);
  }

  @Override
  public List<CodeBlock> wordsAt(String owner, String slot) {
    return List.of(load(owner, slot));
  }

  @Override
  public CodeBlock store(String owner, String slot, List<CodeBlock> words) {
    if (pairs == null) {
      return Storage.super.store(owner, slot, words);
    }
    return role == Role.KEY
        ? pairs.storeKey(primitive, owner, slot, words.get(0))
        : pairs.storeValue(primitive, owner, slot, words.get(0));
  }

  @Override
  public CodeBlock toBits(CodeBlock word) {
    return Primitives.toBits(primitive, word);
  }

  @Override
  public String description() {
    String place =
        pairs == null
            ? "an array of {@code " + type() + "}"
            : "one half of the entry's {@code long}";
    String stored = role.title() + "s are stored unboxed, in " + place + ".";
    return isFloatingPoint()
        ? stored + " All NaNs are equal, and {@code -0.0} is not {@code 0.0}."
        : stored;
  }

  @Override
  public int bytes() {
    return primitive.bytes();
  }

  @Override
  public boolean runsUserCode(boolean comparing) {
    return false;
  }

  @Override
  public CodeBlock holds(String slot, List<CodeBlock> words) {
    CodeBlock held = load("", slot);
    CodeBlock sought = words.get(0);
    return isFloatingPoint()
        ? CodeBlock.of(
            "$L == $L", Primitives.toBits(primitive, held), Primitives.toBits(primitive, sought))
        : CodeBlock.of("$L == $L", held, sought);
  }

  @Override
  public CodeBlock hash(List<CodeBlock> words) {
    return CodeBlock.of("$L * multiplier()", Primitives.toBits(primitive, words.get(0)));
  }

  @Override
  public CodeBlock compare(List<CodeBlock> words, String slot) {
    return Primitives.compare(primitive, words.get(0), load("", slot));
  }

  @Override
  public Optional<Rank> rank(List<CodeBlock> words) {
    return Rank.of(List.of(Rank.Digit.of(primitive, words.get(0))), true);
  }

  @Override
  public CodeBlock compareThings(String a, String b) {
    return Primitives.compare(primitive, CodeBlock.of(a), CodeBlock.of(b));
  }

  @Override
  public CodeBlock hashCodeOf(CodeBlock thing) {
    return CodeBlock.of("$T.hashCode($L)", boxed(), thing);
  }

  @Override
  public boolean isOneWord() {
    return primitive.bits() >= Integer.SIZE;
  }

  @Override
  public String shape() {
    return type().toString();
  }

  @Override
  public CodeBlock write(String slot) {
    return Primitives.write(primitive, load("", slot));
  }

  @Override
  public CodeBlock read() {
    return Primitives.read(primitive);
  }

  /** A constant of this type. */
  public CodeBlock literal(Object boxed) {
    return Primitives.literal(primitive, boxed);
  }

  public boolean isFloatingPoint() {
    return primitive == Primitive.FLOAT || primitive == Primitive.DOUBLE;
  }
}
