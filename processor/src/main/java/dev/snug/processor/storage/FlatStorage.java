package dev.snug.processor.storage;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Nulls;
import dev.snug.processor.code.Param;
import dev.snug.processor.model.FlatRecord;
import dev.snug.processor.model.Order;
import dev.snug.processor.model.StoredType;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An enum or a record, packed into words that lie side by side in one primitive array. A record's
 * references are further words, in a second array.
 *
 * <p>A public method takes its argument apart at once, in helpers small enough to inline, and
 * passes only words on. The object then escapes nowhere, and the JIT need not allocate it.
 */
public final class FlatStorage implements Storage {
  private final Role role;
  private final StoredType type;
  private final Members members;
  private final Nulls nulls;
  private final Packing packing;
  private final FlatReferences references;
  private final FlatCodec codec;
  private final FlatOrder order;
  private final FlatNulls nullChecks;
  private final Optional<OwnEquality> ownEquality;

  FlatStorage(Role role, StoredType type, Order layout, Members members, Nulls nulls) {
    this.role = role;
    this.type = type;
    this.members = members;
    this.nulls = nulls;
    List<Leaf> leaves = Leaf.of(List.of(), type);
    List<Leaf> packed = leaves.stream().filter(leaf -> !leaf.isReference()).toList();
    // Sorted sets and maps keep the words that Kryo has already written for them.
    packing = layout == Order.HEAP ? Packing.forComparing(packed) : Packing.of(packed);
    references =
        new FlatReferences(
            role, leaves.stream().filter(Leaf::isReference).toList(), members, nulls);
    codec = new FlatCodec(packing, references.leaves(), members);
    if (!references.isEmpty()) {
      members.suppress(
          "NullAway",
          "ReferenceEquality",
          "UndefinedEquals",
          "ArrayEquals",
          "ArrayHashCode",
          "BoxedPrimitiveEquality",
          "unchecked");
    }
    if (leaves.stream().anyMatch(leaf -> leaf.path().contains("nano"))) {
      // Error Prone takes one of an Instant's two accessors, called alone, for a mistake.
      members.suppress(
          "JavaDurationGetSecondsGetNano",
          "JavaInstantGetSecondsGetNano",
          "UnnecessaryLongToIntConversion");
    }
    order = new FlatOrder(List.of(), type);
    nullChecks = new FlatNulls(type, members);
    ownEquality =
        type instanceof FlatRecord flat && flat.equatesItself()
            ? Optional.of(new OwnEquality(this, flat, codec, members))
            : Optional.empty();
    if (!nullChecks.isSingle()) {
      // The record may declare a component nullable, which the checks here rule out.
      members.suppress("NullAway");
    }
  }

  @Override
  public Role role() {
    return role;
  }

  @Override
  public TypeName type() {
    return type.typeName();
  }

  /** What the methods by component need. */
  public FlatComponents byComponent() {
    return new FlatComponents(this, type, codec, nulls);
  }

  FlatCodec codec() {
    return codec;
  }

  /** Whether only equal things are equal in order. */
  public boolean ordersAsItEquals() {
    return order.agreesWithEquals();
  }

  @Override
  public Column column() {
    if (stride() == 0) {
      return references.column();
    }
    String doc = "The packed %s in each slot%s.";
    return new Column(
        role.plural(),
        wordType(),
        stride(),
        doc.formatted(role.noun(), stride() == 1 ? "" : ", as " + stride() + " adjacent words"));
  }

  @Override
  public List<Column> columns() {
    return stride() == 0 || references.isEmpty()
        ? List.of(column())
        : List.of(column(), references.column());
  }

  @Override
  public List<CodeBlock> wordsAt(String owner, String slot) {
    return Stream.concat(
            IntStream.range(0, stride()).mapToObj(word -> column().at(owner, slot, word)),
            references.wordsAt(owner, slot).stream())
        .toList();
  }

  @Override
  public CodeBlock store(String owner, String slot, List<CodeBlock> words) {
    if (words.size() == 1) {
      return storeEach(owner, slot, words);
    }
    String name = members.privateName("store" + role.title());
    List<Param> params = words(role.noun());
    members.helper(
        name,
        () ->
            Method.ofPrivate(name, "Fills a slot.")
                .params(Param.ofInt("slot", "the slot"))
                .params(params)
                .body(storeEach("", "slot", Param.names(params))));
    return CodeBlock.of("$L$L($L, $L);\n", owner, name, slot, CodeBlock.join(words, ",$W"));
  }

  private CodeBlock storeEach(String owner, String slot, List<CodeBlock> words) {
    return IntStream.range(0, words.size())
        .mapToObj(word -> CodeBlock.of("$L = $L;\n", cell(owner, slot, word), words.get(word)))
        .collect(CodeBlock.joining(""));
  }

  /** The array element that holds one of a slot's words. */
  CodeBlock cell(String owner, String slot, int word) {
    return word < stride()
        ? column().at(owner, slot, word)
        : references.column().at(owner, slot, word - stride());
  }

  /** Whether a new record can have a component that {@link #refuse} refuses. */
  boolean mayHoldNull() {
    return !nullChecks.isSingle();
  }

  @Override
  public String description() {
    if (!references.isEmpty()) {
      return role.title()
          + "s are flat: the primitives of a {@code %s} take %d bytes, and its references lie in a second array. One that is handed out is built anew by its constructor. Only a component that is stored as a reference may be null."
              .formatted(((ClassName) type()).simpleName(), packing.bytes())
          + (ownEquality.isPresent()
              ? " It is also built anew to be compared, since only its own {@code equals} knows when two arrays count as the same."
              : "");
    }
    String how =
        type instanceof FlatRecord
            ? "the components of a {@code %s} are packed into %s of type {@code %s}. One that is"
                + " handed out is built anew. Neither it nor a"
                + " component may be null."
            : "the ordinal of a {@code %s} takes %s of type {@code %s}. None may be null.";
    return role.title()
        + "s are flat: "
        + how.formatted(
            ((ClassName) type()).simpleName(),
            stride() == 1 ? "one word" : stride() + " words",
            wordType());
  }

  @Override
  public int bytes() {
    return packing.bytes() + Integer.BYTES * references.leaves().size();
  }

  @Override
  public boolean runsUserCode(boolean comparing) {
    return !references.isEmpty() || (comparing && order.callsCompareTo());
  }

  @Override
  public boolean mayChangeHashInCopy() {
    return !references.leaves().stream().allMatch(FlatReferences::isText);
  }

  @Override
  public boolean hasOrder() {
    return !(type instanceof FlatRecord flat) || flat.unordered().isEmpty();
  }

  @Override
  public List<Param> words(String name) {
    return Stream.concat(packedWords(name).stream(), references.words(name).stream()).toList();
  }

  private List<Param> packedWords(String name) {
    return IntStream.range(0, stride())
        .mapToObj(
            word ->
                new Param(
                    wordType(),
                    name + suffix(word),
                    (stride() == 1 ? "" : "word " + word + " of ") + "the packed " + role.noun()))
        .toList();
  }

  private String suffix(int word) {
    return stride() == 1 ? "Bits" : Integer.toString(word);
  }

  @Override
  public CodeBlock refuse(String name) {
    if (nullChecks.isSingle()) {
      return nullChecks.refuse(name, role);
    }
    String check = "check" + role.title();
    members.sharedHelper(
        check,
        () ->
            staticHelper(check, "Refuses null, in components too.", type())
                .body(nullChecks.refuse(role.noun(), role)));
    return CodeBlock.of("$L($L);\n", check, name);
  }

  @Override
  public CodeBlock take(String name) {
    CodeBlock.Builder code = refuse(name).toBuilder();
    List<Param> words = words(name);
    List<CodeBlock> values = split(name);
    for (int word = 0; word < words.size(); word++) {
      code.add(
          "$T $L = $L;\n",
          words.get(word).type().withoutAnnotations(),
          words.get(word).name(),
          values.get(word));
    }
    return code.build();
  }

  @Override
  public Optional<CodeBlock> isStorable(String name) {
    if (nullChecks.isSingle()) {
      return Optional.of(nullChecks.none(name));
    }
    String check = "isStorable" + role.title();
    members.sharedHelper(
        check,
        () ->
            staticHelper(check, "Looks for null, in components too.", nulls.nullable(type()))
                .returns(TypeName.BOOLEAN, "whether there is none")
                .body(CodeBlock.of("return $L;\n", nullChecks.none(role.noun()))));
    return Optional.of(CodeBlock.of("$L($L)", check, name));
  }

  @Override
  public List<CodeBlock> split(String name) {
    return Stream.concat(
            IntStream.range(0, stride())
                .mapToObj(word -> CodeBlock.of("$L($L)", packer(word), name)),
            references.leaves().stream().map(leaf -> Leaf.access(name, type, leaf.path())))
        .toList();
  }

  private String packer(int word) {
    String name = "pack" + role.title() + (stride() == 1 ? "" : word);
    return members.sharedHelper(
        name,
        () ->
            staticHelper(name, "Packs " + role.plural() + " for the array.", type())
                .returns(wordType(), words(role.noun()).get(word).doc())
                .body(
                    CodeBlock.of(
                        "return $L;\n",
                        codec.pack(word, leaf -> Leaf.access(role.noun(), type, leaf.path())))));
  }

  private Method staticHelper(String name, String summary, TypeName parameter) {
    return Method.ofPrivate(name, summary)
        .asStatic(List.of())
        .param(parameter, role.noun(), "the " + role.noun());
  }

  @Override
  public CodeBlock load(String owner, String slot) {
    String name = "unpack" + role.title();
    members.helper(
        name,
        () ->
            Method.ofPrivate(name, "Rebuilds what a slot holds.")
                .params(Param.ofInt("slot", "a slot in use"))
                .returns(type(), "the " + role.noun())
                .body(
                    CodeBlock.of(
                        "return $L;\n", codec.unpack(List.of(), type, wordsAt("", "slot")))));
    return CodeBlock.of("$L$L($L)", owner, name, slot);
  }

  @Override
  public CodeBlock holds(String slot, List<CodeBlock> words) {
    return Stream.concat(holdsPacked(slot, words).stream(), holdsReferences(slot, words).stream())
        .collect(CodeBlock.joining("$W&& "));
  }

  /** The part of {@link #holds} that compares the packed words, if there are any. */
  private Optional<CodeBlock> holdsPacked(String slot, List<CodeBlock> words) {
    return stride() == 0 || ownEquality.isPresent()
        ? Optional.empty()
        : Optional.of(
            IntStream.range(0, stride())
                .mapToObj(
                    word -> CodeBlock.of("$L == $L", column().at("", slot, word), words.get(word)))
                .collect(CodeBlock.joining("$W&& ")));
  }

  /** The part of {@link #holds} that compares the references or asks the record, if any. */
  private Optional<CodeBlock> holdsReferences(String slot, List<CodeBlock> words) {
    if (ownEquality.isPresent()) {
      return Optional.of(ownEquality.get().holds(slot, words));
    }
    return references.isEmpty()
        ? Optional.empty()
        : Optional.of(references.holds(slot, words.subList(stride(), words.size())));
  }

  @Override
  public CodeBlock hash(List<CodeBlock> words) {
    return ownEquality.isPresent()
        ? ownEquality.get().hash(words)
        : new FlatHash(words(role.noun()), references, members).of(words);
  }

  @Override
  public Optional<CodeBlock> rehashText(CodeBlock kept) {
    if (references.isEmpty() || ownEquality.isPresent()) {
      return Optional.empty();
    }
    CodeBlock change =
        new FlatHash(words(role.noun()), references, members).change(wordsAt("", "slot"));
    return Optional.of(CodeBlock.of("$L ^= $L;\n", kept, change));
  }

  @Override
  public CodeBlock compare(List<CodeBlock> words, String slot) {
    members.helper(
        "compare",
        () ->
            Method.ofPrivate("compare", "Compares with what a slot holds.")
                .params(words(role.noun()))
                .params(Param.ofInt("slot", "a slot in use"))
                .returns(TypeName.INT, "negative, zero or positive, as a comparator does")
                .body(order.ofWords(codec, Param.names(words(role.noun())), wordsAt("", "slot"))));
    return CodeBlock.of("compare($L, $L)", CodeBlock.join(words, ",$W"), slot);
  }

  @Override
  public Optional<Rank> rank(List<CodeBlock> words) {
    return order.rank(codec, words);
  }

  @Override
  public Optional<CodeBlock> comparator() {
    if (!(type instanceof FlatRecord flat) || flat.comparable()) {
      return Optional.empty();
    }
    members.sharedHelper(
        "compareComponents",
        () ->
            Method.ofPrivate("compareComponents", "Orders by the components, as they are declared.")
                .asStatic(List.of())
                .param(type(), "a", "one " + role.noun())
                .param(type(), "b", "another")
                .returns(TypeName.INT, "negative, zero or positive, as a comparator does")
                .body(order.ofObjects(type, "a", "b")));
    return Optional.of(CodeBlock.of("(a, b) -> compareComponents(a, b)"));
  }

  @Override
  public CodeBlock compareThings(String a, String b) {
    return CodeBlock.of(
        comparator().isPresent() ? "compareComponents($L, $L)" : "$L.compareTo($L)", a, b);
  }

  @Override
  public CodeBlock hashCodeOf(CodeBlock thing) {
    return CodeBlock.of("$L.hashCode()", thing);
  }

  @Override
  public boolean isOneWord() {
    return stride() == 1 && references.isEmpty() && packing.word().bits() >= Integer.SIZE;
  }

  @Override
  public String shape() {
    return FlatSerialForm.shape(type);
  }

  @Override
  public CodeBlock write(String slot) {
    return FlatSerialForm.write(type, codec, wordsAt("", slot));
  }

  @Override
  public CodeBlock read() {
    return FlatSerialForm.read(type);
  }

  private TypeName wordType() {
    return packing.word().typeName();
  }

  private int stride() {
    return packing.words().size();
  }
}
