package dev.snug.processor.storage;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Nulls;
import dev.snug.processor.code.Param;
import dev.snug.processor.model.FlatRecord;
import dev.snug.processor.model.Reference;
import dev.snug.processor.model.StoredType;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A flat type one component at a time. */
public final class FlatComponents {
  private final FlatStorage storage;
  private final StoredType type;
  private final FlatCodec codec;
  private final Nulls nulls;

  FlatComponents(FlatStorage storage, StoredType type, FlatCodec codec, Nulls nulls) {
    this.storage = storage;
    this.type = type;
    this.codec = codec;
    this.nulls = nulls;
  }

  /** The whole type. */
  public TypeName type() {
    return type.typeName();
  }

  /** The record's components; none for an enum. */
  public List<FlatRecord.Component> components() {
    return type instanceof FlatRecord flat ? flat.components() : List.of();
  }

  /**
   * Each component, in order, with what its methods are named after.
   *
   * @param taken the titles that would clash with other methods; it gains those given out
   */
  public Map<FlatRecord.Component, String> titles(Set<String> taken) {
    Map<FlatRecord.Component, String> titles = new LinkedHashMap<>();
    components().forEach(each -> titles.put(each, claim(Role.title(each.name()), taken)));
    return titles;
  }

  /** Takes a title, with a suffix if it is taken. */
  public static String claim(String wanted, Set<String> taken) {
    return taken.add(wanted) ? wanted : claim(wanted + "Component", taken);
  }

  /** What the methods by component take in place of a record. */
  public List<Leaf> arguments() {
    return Leaf.arguments(List.of(), type);
  }

  /** The type that a component or an argument is declared with. */
  public TypeName typeOf(StoredType part) {
    return part instanceof Reference ? nulls.nullable(part.typeName()) : part.typeName();
  }

  /** One component of the record in a slot. */
  public CodeBlock loadComponent(FlatRecord.Component component, String slot) {
    return loadComponent(component, "", slot);
  }

  /** The same in the container that {@code owner} prefixes. */
  public CodeBlock loadComponent(FlatRecord.Component component, String owner, String slot) {
    return codec.unpack(List.of(component.name()), component.type(), storage.wordsAt(owner, slot));
  }

  /** A new record that differs in one component from the one in a slot. */
  public CodeBlock loadWith(
      FlatRecord.Component changed, CodeBlock value, String owner, String slot) {
    return FlatCodec.construct(
        (FlatRecord) type,
        component -> component.equals(changed) ? value : loadComponent(component, owner, slot));
  }

  /** Statements that store in {@code slot} a record which {@link #loadWith} has made. */
  public CodeBlock storeChanged(FlatRecord.Component changed, String variable, String owner) {
    return new FlatChanges(storage, type, codec).store(changed, variable, owner);
  }

  /** The order of the slots by one component, whose comparison is a helper of the given name. */
  public SlotOrder orderBy(FlatRecord.Component component, String helper) {
    FlatOrder by = new FlatOrder(List.of(component.name()), component.type());
    Supplier<Method> compare =
        () ->
            Method.ofPrivate(helper, "Compares two slots by one component.")
                .params(Param.ofInt("a", "one slot"), Param.ofInt("b", "another"))
                .returns(TypeName.INT, "negative, zero or positive, as a comparator does")
                .body(by.ofWords(codec, storage.wordsAt("", "a"), storage.wordsAt("", "b")));
    return new SlotOrder(
        by.rank(codec, storage.wordsAt("", "slot")),
        () -> CodeBlock.of("$L(a, b)", codec.members().helper(helper, compare)));
  }

  /** The words of a record whose {@link #arguments} are given one by one. */
  public List<CodeBlock> pack(Function<Leaf, CodeBlock> source) {
    Function<Leaf, CodeBlock> inside =
        leaf ->
            arguments().stream()
                .filter(argument -> Collections.indexOfSubList(leaf.path(), argument.path()) == 0)
                .map(
                    argument ->
                        Leaf.access(
                            source.apply(argument),
                            argument.type(),
                            leaf.path().subList(argument.path().size(), leaf.path().size())))
                .findFirst()
                .orElseThrow();
    return Stream.concat(
            IntStream.range(0, codec.packing().words().size())
                .mapToObj(word -> codec.pack(word, inside)),
            codec.references().stream().map(source))
        .toList();
  }

  /** A new record whose {@link #arguments} are given one by one. */
  public CodeBlock assemble(Function<Leaf, CodeBlock> source) {
    return assemble(new Leaf(List.of(), type), source);
  }

  private CodeBlock assemble(Leaf part, Function<Leaf, CodeBlock> source) {
    return arguments().contains(part)
        ? source.apply(part)
        : FlatCodec.construct(
            (FlatRecord) part.type(),
            each -> assemble(new Leaf(Leaf.append(part.path(), each.name()), each.type()), source));
  }
}
