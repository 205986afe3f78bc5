package dev.snug.processor.storage;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Param;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How one type lives in an array.
 *
 * <p>Between the public methods and the array a thing travels as <em>words</em>: the array elements
 * that it takes. A primitive or a reference is its own single word. An {@code owner} is the prefix
 * that reaches a container, such as {@code "other."}, or nothing for {@code this}.
 */
public interface Storage {
  Role role();

  /** The type that methods take and return. */
  TypeName type();

  /** The type in {@code java.util} views. */
  default TypeName boxed() {
    return type();
  }

  /** The first of the {@link #columns}. */
  Column column();

  /** Its arrays: one, or two for a record of both primitives and references. */
  default List<Column> columns() {
    return List.of(column());
  }

  /** Any arrays beside those, which have no slots. */
  default List<Column> sideArrays() {
    return List.of();
  }

  /** Statements that give a copy its side arrays from {@code other}, once it has its columns. */
  default CodeBlock copySideArrays() {
    return CodeBlock.of("");
  }

  /** Statements that release what the entries do not need of the side arrays, if there are any. */
  default Optional<CodeBlock> trimSideArrays() {
    return Optional.empty();
  }

  /**
   * Whether there is a reference in it whose hash code may differ in a copy, as a string's cannot.
   */
  default boolean mayChangeHashInCopy() {
    return false;
  }

  /** A sentence or two of Javadoc on how the type is stored. */
  String description();

  /** How many bytes a slot takes, with compressed references. */
  int bytes();

  /** Whether hashing or comparing calls a method of the user's, which may throw or re-enter. */
  boolean runsUserCode(boolean comparing);

  /** The variables that hold the words of the variable {@code name}, once it has been taken. */
  default List<Param> words(String name) {
    return List.of(new Param(type(), name, "the " + role().noun()));
  }

  /** Statements that refuse what cannot be stored. */
  default CodeBlock refuse(String name) {
    return CodeBlock.of("");
  }

  /** The same, and then statements that declare the {@link #words}. */
  default CodeBlock take(String name) {
    return refuse(name);
  }

  /** The condition under which a variable could be stored, if there is one. */
  default Optional<CodeBlock> isStorable(String name) {
    return Optional.empty();
  }

  /** The words of a variable that is known to be storable, as expressions. */
  default List<CodeBlock> split(String name) {
    return Param.names(words(name));
  }

  /** The thing in a slot. */
  default CodeBlock load(String owner, String slot) {
    return column().at(owner, slot, 0);
  }

  /** The words in a slot. */
  default List<CodeBlock> wordsAt(String owner, String slot) {
    Column column = column();
    return IntStream.range(0, column.stride())
        .mapToObj(word -> column.at(owner, slot, word))
        .toList();
  }

  /** Statements that make room beside the slots for some words, or fail and change nothing. */
  default CodeBlock reserve(List<CodeBlock> words) {
    return CodeBlock.of("");
  }

  /** Statements that put words into a slot, once room is {@linkplain #reserve reserved}. */
  default CodeBlock store(String owner, String slot, List<CodeBlock> words) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (int word = 0; word < words.size(); word++) {
      code.add("$L = $L;\n", column().at(owner, slot, word), words.get(word));
    }
    return code.build();
  }

  /** Whether a slot holds something equal. Safe as an operand of {@code &&}. */
  CodeBlock holds(String slot, List<CodeBlock> words);

  /**
   * The hash of some words: 64 bits under the table's multiplier or, if hashing {@link
   * #runsUserCode}, a hash code that is not negative.
   */
  CodeBlock hash(List<CodeBlock> words);

  /** The same for what a slot holds. */
  default CodeBlock hashAt(String slot) {
    return hash(wordsAt("", slot));
  }

  /**
   * Statements that renew the hash code that is kept for {@code slot}, now that strings are hashed
   * in another way than by the multiplier {@code former}. Empty if there is no string in it.
   */
  default Optional<CodeBlock> rehashText(CodeBlock kept) {
    return Optional.empty();
  }

  /** A number that is equal where single words are, and zero for an array's default. */
  default CodeBlock toBits(CodeBlock word) {
    return word;
  }

  /** The forms in which a key can be given as a part of other text. */
  default List<KeyForm> slices() {
    return List.of();
  }

  /** The key in slot {@code from} of a container {@code other}, if its words would not do. */
  default Optional<KeyForm> inOther(TypeName container) {
    return Optional.empty();
  }

  /** Statements that fail on a first key that has no order, as {@code TreeMap} does. */
  default CodeBlock checkOrder() {
    return CodeBlock.of("");
  }

  /** The {@code int} that places some words before, at or after those in a slot. */
  CodeBlock compare(List<CodeBlock> words, String slot);

  /** The same for two variables of the {@link #type}. */
  CodeBlock compareThings(String a, String b);

  /** The rank of some words in that order, if it starts with a primitive or an enum. */
  default Optional<Rank> rank(List<CodeBlock> words) {
    return Optional.empty();
  }

  /** Whether {@link #compare} can work without a comparator. */
  default boolean hasOrder() {
    return true;
  }

  /** The comparator that a sorted view reports, unless the order is the natural one. */
  default Optional<CodeBlock> comparator() {
    return Optional.empty();
  }

  /** What a thing adds to its container's {@code hashCode}. */
  CodeBlock hashCodeOf(CodeBlock thing);

  /** Whether it is one word of 32 or 64 bits, which {@link #hash} only multiplies. */
  default boolean isOneWord() {
    return false;
  }

  /** Describes the type in the serial form, so that a changed one is refused. */
  String shape();

  /** Statements that write the thing in a slot to the {@code EntryWriter} named {@code out}. */
  CodeBlock write(String slot);

  /** Reads a thing from the {@code EntryReader} named {@code in}. */
  CodeBlock read();
}
