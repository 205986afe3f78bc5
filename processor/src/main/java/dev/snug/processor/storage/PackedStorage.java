package dev.snug.processor.storage;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import java.util.List;
import java.util.Optional;

/**
 * A string key as bytes: see the runtime's {@code PackedStrings}. It travels as its {@code String},
 * and only the search for it takes that apart, as it does any slice. So this neither hashes nor
 * stores one.
 */
public record PackedStorage(Role role, Members members) implements Storage {
  @Override
  public TypeName type() {
    return Types.named("String");
  }

  @Override
  public Column column() {
    String doc = "Two words for each slot: a short %s itself, or else where its bytes lie.";
    return new Column(role.plural(), TypeName.LONG, 2, doc.formatted(role.noun()), true);
  }

  @Override
  public List<Column> sideArrays() {
    return List.of(store());
  }

  @Override
  public CodeBlock copySideArrays() {
    return in(Template.EMPTY).lines("$store:L = $KeyStore:T.copy($words:L, other.$store:L);");
  }

  private Column store() {
    String doc = "The bytes of the " + role.plural() + " that have more than 15.";
    return new Column(role.noun() + "Bytes", TypeName.BYTE, 1, doc);
  }

  /** Adds the holes {@code words} and {@code store}, which name its two arrays. */
  public Template in(Template holes) {
    return holes.with("words", column().name()).with("store", store().name());
  }

  @Override
  public String description() {
    return role.title()
        + "s are packed as UTF-8: up to 15 bytes lie in the slot, and more in one shared array,"
        + " which grows as they come. One that is handed out is made anew. None may be null.";
  }

  @Override
  public int bytes() {
    return 2 * Long.BYTES;
  }

  @Override
  public boolean runsUserCode(boolean comparing) {
    return false;
  }

  @Override
  public CodeBlock refuse(String name) {
    return members.checkNotNull(name, "The " + role.noun() + " must not be null");
  }

  @Override
  public Optional<CodeBlock> isStorable(String name) {
    return Optional.of(CodeBlock.of("$L != null", name));
  }

  @Override
  public CodeBlock load(String owner, String slot) {
    return in(Template.EMPTY)
        .with("owner", owner)
        .with("slot", slot)
        .expression("$PackedStrings:T.unpack($owner:L$words:L, $owner:L$store:L, $slot:L)");
  }

  @Override
  public List<CodeBlock> wordsAt(String owner, String slot) {
    return List.of(load(owner, slot));
  }

  @Override
  public CodeBlock store(String owner, String slot, List<CodeBlock> words) {
    throw new UnsupportedOperationException("Only insertSlice stores a packed string");
  }

  @Override
  public CodeBlock hash(List<CodeBlock> words) {
    throw new UnsupportedOperationException("Only findSlice hashes a packed string");
  }

  @Override
  public CodeBlock holds(String slot, List<CodeBlock> words) {
    return CodeBlock.of("$L.equals($L)", words.get(0), load("", slot));
  }

  @Override
  public CodeBlock compare(List<CodeBlock> words, String slot) {
    return CodeBlock.of("$L.compareTo($L)", words.get(0), load("", slot));
  }

  @Override
  public CodeBlock compareThings(String a, String b) {
    return CodeBlock.of("$L.compareTo($L)", a, b);
  }

  @Override
  public CodeBlock hashCodeOf(CodeBlock thing) {
    return CodeBlock.of("$L.hashCode()", thing);
  }

  /** As for any string, so that the attribute can be turned on or off over stored data. */
  @Override
  public String shape() {
    return "reference";
  }

  @Override
  public CodeBlock write(String slot) {
    return CodeBlock.of("out.writeObject($L);\n", load("", slot));
  }

  @Override
  public CodeBlock read() {
    return CodeBlock.of("in.readPacked()");
  }
}
