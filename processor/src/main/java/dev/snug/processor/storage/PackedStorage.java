package dev.snug.processor.storage;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A string key as bytes: see the runtime's {@code PackedStrings}. Its words are the head and the
 * tail that its slot is to have, and the string, for the bytes of a long one.
 */
public record PackedStorage(Role role, Members members) implements Storage {
  private static final String HASH =
      "$PackedStrings:T.hash($head:L, $tail:L, $slice:L, multiplier())";
  private static final String HOLDS =
      "$PackedStrings:T.holds($words:L, $store:L, $slot:L, $head:L, $tail:L, $slice:L)";
  private static final String RESERVE =
      "$store:L = $KeyStore:T.withRoom($words:L, $store:L, $tail:L, size);";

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

  @Override
  public Optional<CodeBlock> trimSideArrays() {
    return Optional.of(
        in(Template.EMPTY).lines("$store:L = $KeyStore:T.trimmed($words:L, $store:L);"));
  }

  /** Adds the holes {@code words} and {@code store}, which name its two arrays. */
  private Template in(Template holes) {
    return holes.with("words", column().name()).with("store", store().name());
  }

  /** Adds those, and {@code head}, {@code tail} and {@code slice} for the parts of some words. */
  private Template of(List<CodeBlock> words) {
    return in(Template.EMPTY)
        .with("head", words.get(0))
        .with("tail", words.get(1))
        .with("slice", whole(words.get(2)));
  }

  private static CodeBlock whole(Object string) {
    return CodeBlock.of("$1L, 0, $1L.length()", string);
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
  public List<Param> words(String name) {
    return List.of(
        new Param(TypeName.LONG, "head", "its first word, if it is short"),
        new Param(TypeName.LONG, "tail", "its second word"),
        new Param(type(), name, "the " + role.noun()));
  }

  @Override
  public CodeBlock take(String name) {
    List<CodeBlock> words = split(name);
    return CodeBlock.of(
        "$Llong head = $L;\nlong tail = $L;\n", refuse(name), words.get(0), words.get(1));
  }

  @Override
  public List<CodeBlock> split(String name) {
    return split(CodeBlock.of("$L", name));
  }

  private static List<CodeBlock> split(CodeBlock string) {
    Template holes = Template.EMPTY.with("slice", whole(string));
    return List.of(
        holes.expression("$PackedStrings:T.head($slice:L)"),
        holes.expression("$PackedStrings:T.tail($slice:L)"),
        string);
  }

  @Override
  public List<CodeBlock> wordsAt(String owner, String slot) {
    return List.of(column().at(owner, slot, 0), column().at(owner, slot, 1), load(owner, slot));
  }

  @Override
  public CodeBlock reserve(List<CodeBlock> words) {
    return of(words).lines(RESERVE);
  }

  @Override
  public CodeBlock store(String owner, String slot, List<CodeBlock> words) {
    CodeBlock head =
        of(words)
            .with("owner", owner)
            .expression("$KeyStore:T.add($owner:L$store:L, $tail:L, $slice:L)");
    return Storage.super.store(owner, slot, List.of(head, words.get(1)));
  }

  @Override
  public CodeBlock hash(List<CodeBlock> words) {
    return of(words).expression(HASH);
  }

  @Override
  public CodeBlock hashAt(String slot) {
    return hashAt("", slot);
  }

  private CodeBlock hashAt(String owner, String slot) {
    return in(Template.EMPTY)
        .with("owner", owner)
        .with("slot", slot)
        .expression(
            "$PackedStrings:T.hashOfSlot($owner:L$words:L, $owner:L$store:L, $slot:L, multiplier())");
  }

  @Override
  public CodeBlock holds(String slot, List<CodeBlock> words) {
    return of(words).with("slot", slot).expression(HOLDS);
  }

  @Override
  public List<KeyForm> slices() {
    return Stream.of(Slice.values()).map(this::form).toList();
  }

  private KeyForm form(Slice slice) {
    Template holes = inVariables(slice.arguments());
    CodeBlock tail = holes.lines("long tail = $PackedStrings:T.tail($slice:L);");
    CodeBlock malformed = holes.expression("!$StringSlices:T.isWellFormed($slice:L)");
    return new KeyForm(
        slice.params(),
        holes
            .with("getTail", tail)
            .lines("$getTail:L\nlong head = $PackedStrings:T.head($slice:L);"),
        holes.expression(HASH),
        holes.expression(HOLDS),
        Optional.of(new KeyForm.Whole(slice.string(), Optional.empty(), slice.ifBytes(malformed))),
        Optional.of(copy(tail, holes)));
  }

  @Override
  public Optional<KeyForm> inOther(TypeName container) {
    CodeBlock head = column().at("other.", "from", 0);
    CodeBlock tail = CodeBlock.of("long tail = $L;\n", column().at("other.", "from", 1));
    CodeBlock source = CodeBlock.of("other.$L", store().name());
    return Optional.of(
        new KeyForm(
            List.of(
                new Param(container, "other", "the container that has it"),
                Param.ofInt("from", "its slot there")),
            CodeBlock.of("long head = $L;\n$L", head, tail),
            hashAt("other.", "from"),
            inVariables(source).expression(HOLDS),
            Optional.empty(),
            Optional.of(copy(tail, inVariables(CodeBlock.of("$L, $L", head, source))))));
  }

  /** The holes of a key whose head and tail are variables, and whose bytes some arguments give. */
  private Template inVariables(CodeBlock bytes) {
    return in(Template.EMPTY)
        .with("head", "head")
        .with("tail", "tail")
        .with("slot", "slot")
        .with("slice", bytes);
  }

  /** The bytes are copied before a slot is taken, since a {@code CharSequence} may throw. */
  private KeyForm.Copy copy(CodeBlock start, Template holes) {
    return new KeyForm.Copy(
        start,
        holes.lines(RESERVE + "\nlong head = $KeyStore:T.add($store:L, tail, $slice:L);"),
        Storage.super.store("", "slot", List.of(CodeBlock.of("head"), CodeBlock.of("tail"))));
  }

  @Override
  public CodeBlock compare(List<CodeBlock> words, String slot) {
    return CodeBlock.of("$L.compareTo($L)", words.get(2), load("", slot));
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
    // A stream may hold a null key, which the write then refuses.
    members.suppress("NullAway");
    return CodeBlock.of("in.readPacked()");
  }
}
