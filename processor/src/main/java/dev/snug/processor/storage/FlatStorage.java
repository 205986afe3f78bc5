package dev.snug.processor.storage;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Nulls;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Types;
import dev.snug.processor.model.FlatRecord;
import dev.snug.processor.model.StoredType;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * An enum or a record, packed into words that lie side by side in one primitive array.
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
  private final FlatCodec codec;
  private final FlatOrder order;
  private final FlatNulls nullChecks;

  FlatStorage(Role role, StoredType type, Members members, Nulls nulls) {
    this.role = role;
    this.type = type;
    this.members = members;
    this.nulls = nulls;
    packing = Packing.of(leaves());
    codec = new FlatCodec(packing, members);
    order = new FlatOrder(List.of(), type);
    nullChecks = new FlatNulls(type);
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

  /** The record's components; none for an enum. */
  public List<FlatRecord.Component> components() {
    return type instanceof FlatRecord flat ? flat.components() : List.of();
  }

  public List<Leaf> leaves() {
    return Leaf.of(List.of(), type);
  }

  /** One component of the record in a slot. */
  public CodeBlock loadComponent(FlatRecord.Component component, String slot) {
    return codec.unpack(List.of(component.name()), component.type(), wordsAt("", slot));
  }

  /** A new record that differs in one component from the one in a slot. */
  public CodeBlock loadWith(FlatRecord.Component changed, CodeBlock value, String slot) {
    return FlatCodec.construct(
        (FlatRecord) type,
        component -> component.equals(changed) ? value : loadComponent(component, slot));
  }

  /** The order of the slots by one component, whose comparison is a helper of the given name. */
  public SlotOrder orderBy(FlatRecord.Component component, String helper) {
    FlatOrder by = new FlatOrder(List.of(component.name()), component.type());
    Supplier<Method> compare =
        () ->
            Method.ofPrivate(helper, "Compares two slots by one component.")
                .params(Param.ofInt("a", "one slot"), Param.ofInt("b", "another"))
                .returns(TypeName.INT, "negative, zero or positive, as a comparator does")
                .body(by.ofWords(codec, wordsAt("", "a"), wordsAt("", "b")));
    return new SlotOrder(
        by.rank(codec, wordsAt("", "slot")),
        () -> CodeBlock.of("$L(a, b)", members.helper(helper, compare)));
  }

  /** The words of a record whose leaves are given one by one. */
  public List<CodeBlock> pack(Function<Leaf, CodeBlock> source) {
    return IntStream.range(0, stride()).mapToObj(word -> codec.pack(word, source)).toList();
  }

  /** A new record whose leaves are given one by one. */
  public CodeBlock assemble(Function<Leaf, CodeBlock> source) {
    return FlatCodec.assemble(List.of(), type, source);
  }

  @Override
  public Column column() {
    String doc = "The packed %s in each slot%s.";
    return new Column(
        role.plural(),
        wordType(),
        stride(),
        doc.formatted(role.noun(), stride() == 1 ? "" : ", as " + stride() + " adjacent words"));
  }

  @Override
  public String description() {
    String how =
        type instanceof FlatRecord
            ? "the components of a {@code %s} are packed into %s of type {@code %s}. One that is"
                + " handed out is built anew by the canonical constructor. Neither it nor a"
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
    return packing.bytes();
  }

  @Override
  public boolean runsUserCode(boolean comparing) {
    return comparing && order.callsCompareTo();
  }

  @Override
  public List<Param> words(String name) {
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
  public CodeBlock take(String name) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (nullChecks.isSingle()) {
      code.add(nullChecks.refuse(name, role));
    } else {
      String check = "check" + role.title();
      members.helper(
          check,
          () ->
              staticHelper(check, "Refuses null, in components too.", type())
                  .body(nullChecks.refuse(role.noun(), role)));
      code.add("$L($L);\n", check, name);
    }
    List<Param> words = words(name);
    List<CodeBlock> values = split(name);
    for (int word = 0; word < stride(); word++) {
      code.add("$T $L = $L;\n", wordType(), words.get(word).name(), values.get(word));
    }
    return code.build();
  }

  @Override
  public Optional<CodeBlock> isStorable(String name) {
    if (nullChecks.isSingle()) {
      return Optional.of(nullChecks.none(name));
    }
    String check = "isStorable" + role.title();
    members.helper(
        check,
        () ->
            staticHelper(check, "Looks for null, in components too.", nulls.nullable(type()))
                .returns(TypeName.BOOLEAN, "whether there is none")
                .body(CodeBlock.of("return $L;\n", nullChecks.none(role.noun()))));
    return Optional.of(CodeBlock.of("$L($L)", check, name));
  }

  @Override
  public List<CodeBlock> split(String name) {
    return IntStream.range(0, stride())
        .mapToObj(word -> CodeBlock.of("$L($L)", packer(word), name))
        .toList();
  }

  private String packer(int word) {
    String name = "pack" + role.title() + (stride() == 1 ? "" : word);
    return members.helper(
        name,
        () ->
            staticHelper(name, "Packs " + role.plural() + " for the array.", type())
                .returns(wordType(), words(role.noun()).get(word).doc())
                .body(
                    CodeBlock.of(
                        "return $L;\n",
                        codec.pack(word, leaf -> Leaf.access(role.noun(), leaf.path())))));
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
    return IntStream.range(0, stride())
        .mapToObj(word -> CodeBlock.of("$L == $L", column().at("", slot, word), words.get(word)))
        .collect(CodeBlock.joining("$W&& "));
  }

  @Override
  public CodeBlock hash(List<CodeBlock> words) {
    if (stride() == 1) {
      return CodeBlock.of("$L * multiplier()", words.get(0));
    }
    return CodeBlock.of(
        "$L($L)", members.helper("hash", this::hashMethod), CodeBlock.join(words, ",$W"));
  }

  private Method hashMethod() {
    List<Param> words = words(role.noun());
    CodeBlock.Builder code =
        CodeBlock.builder()
            .add("long multiplier = multiplier();\n")
            .add("long hash = $L * multiplier;\n", words.get(0).name());
    for (Param word : words.subList(1, stride())) {
      code.add("hash = $T.combine(hash, $L, multiplier);\n", Types.named("Hashing"), word.name());
    }
    return Method.ofPrivate("hash", "Hashes " + role.plural() + " for the table.")
        .params(words)
        .returns(TypeName.LONG, "the hash")
        .body(code.add("return hash;\n").build());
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
    members.helper(
        "compareComponents",
        () ->
            Method.ofPrivate("compareComponents", "Orders by the components, as they are declared.")
                .asStatic(List.of())
                .param(type(), "a", "one " + role.noun())
                .param(type(), "b", "another")
                .returns(TypeName.INT, "negative, zero or positive, as a comparator does")
                .body(order.ofObjects("a", "b")));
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
  public Optional<Bits> bits() {
    return stride() == 1 ? Primitives.asBits(packing.word()) : Optional.empty();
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
