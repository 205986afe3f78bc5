package dev.snug.processor.storage;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.model.Reference;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The hash of a flat key.
 *
 * <p>With references it is a hash code that the table keeps, and the XOR of two parts. One comes
 * from the primitives and the strings, and changes when the table defends itself. The other comes
 * from the user's {@code hashCode} methods, and is never worked out again.
 *
 * @param words the packed words, then the references
 */
record FlatHash(List<Param> words, FlatReferences references, Members members) {
  private static final Param TEXT_MULTIPLIER =
      new Param(
          TypeName.LONG,
          "forText",
          "the table's multiplier if it hashes strings by their characters, else 0");

  CodeBlock of(List<CodeBlock> given) {
    if (references.isEmpty() && words.size() == 1) {
      return CodeBlock.of("$L * multiplier()", given.get(0));
    }
    return CodeBlock.of(
        "$L($L)",
        members.helper("hash", references.isEmpty() ? this::ofWords : this::withReferences),
        CodeBlock.join(given, ",$W"));
  }

  /**
   * The bits of a kept hash that change when strings are no longer hashed as {@code former} says.
   */
  CodeBlock change(List<CodeBlock> given) {
    return CodeBlock.of(
        "$1L($2L, former)$W^ $1L($2L, multiplier())",
        members.helper("hashKnown", this::known),
        CodeBlock.join(given, ",$W"));
  }

  private static CodeBlock chain(Stream<CodeBlock> parts) {
    List<CodeBlock> all = parts.toList();
    CodeBlock.Builder code = CodeBlock.builder().add("long hash = $L * multiplier;\n", all.get(0));
    all.stream()
        .skip(1)
        .forEach(
            part ->
                code.add(
                    "hash = $T.combine(hash, $L, multiplier);\n", Types.named("Hashing"), part));
    return code.build();
  }

  private Method start(String name, String summary) {
    return Method.ofPrivate(name, summary).params(words);
  }

  private Method ofWords() {
    return start("hash", "Hashes " + references.role().plural() + " for the table.")
        .returns(TypeName.LONG, "the hash")
        .body(
            CodeBlock.of(
                "long multiplier = multiplier();\n$Lreturn hash;\n",
                chain(Param.names(words).stream())));
  }

  private int packed() {
    return words.size() - references.leaves().size();
  }

  private Stream<CodeBlock> knownParts(String forText) {
    return IntStream.range(0, words.size())
        .mapToObj(
            i ->
                i < packed()
                    ? CodeBlock.of("$L", words.get(i).name())
                    : CodeBlock.of(
                        "$T.ifText($L, $L)", Types.named("Hashing"), words.get(i).name(), forText));
  }

  /**
   * Until keys collide it is a sum of products, which the processor works out side by side. The
   * last part, a reference's, arrives latest and is only added.
   */
  private Method known() {
    members.helper(
        "hashText",
        () ->
            start("hashText", "Hashes the primitives, and the characters of the strings.")
                .asStatic(List.of())
                .param(TypeName.LONG, "multiplier", "the table's")
                .returns(TypeName.INT, "a hash that is not negative")
                .body(
                    CodeBlock.of(
                        "$Lreturn (int) (hash >>> 33);\n", chain(knownParts("multiplier")))));
    Random factors = new Random(0);
    List<CodeBlock> parts = knownParts("0").toList();
    CodeBlock sum =
        parts.stream()
            .limit(parts.size() - 1)
            .map(part -> CodeBlock.of("$L * 0x$LL", part, Long.toHexString(factors.nextLong() | 1)))
            .collect(CodeBlock.joining("$W+ "));
    return start("hashKnown", "Hashes the primitives and the strings.")
        .asStatic(List.of())
        .params(TEXT_MULTIPLIER)
        .returns(TypeName.INT, "a hash that is not negative")
        .body(
            Template.EMPTY
                .with(
                    "high",
                    parts.size() == 1
                        ? CodeBlock.of("")
                        : CodeBlock.of("(int) (($L) >>> 32)$W+ ", sum))
                .with("last", parts.get(parts.size() - 1))
                .with("words", Param.arguments(words)),
            """
            if (forText != 0) {
              return hashText($words:L, forText);
            }
            return ($high:L$last:L) & 0x7fffffff;
            """);
  }

  private Method withReferences() {
    CodeBlock known =
        CodeBlock.of(
            "$L($L, hashesText() ? multiplier() : 0)",
            members.helper("hashKnown", this::known),
            Param.arguments(words));
    List<CodeBlock> others =
        IntStream.range(packed(), words.size())
            .filter(i -> !FlatReferences.isText(references.leaves().get(i - packed())))
            .mapToObj(this::hashCodeUnlessText)
            .toList();
    return start("hash", "Hashes " + references.role().plural() + " for the table.")
        .returns(TypeName.INT, "a hash that is not negative")
        .body(
            Template.EMPTY.with("known", known).withLazy("chain", () -> chain(others.stream())),
            others.isEmpty()
                ? "return $known:L;"
                : """
              int expected = modCount();
              long multiplier = 0xbb67ae8584caa73bL;
              $chain:L
              checkUnchanged(expected);
              return (int) (hash >>> 33) ^ $known:L;
              """);
  }

  private CodeBlock hashCodeUnlessText(int word) {
    String name = words.get(word).name();
    Reference type = (Reference) references.leaves().get(word - packed()).type();
    // The cast is for a type such as Comparable<Long>, which javac knows that no string has.
    Object tested =
        Types.isGeneric(type.typeName()) ? CodeBlock.of("($T) $L", Types.OBJECT, name) : name;
    CodeBlock isText =
        type.mayBeString()
            ? CodeBlock.of(" || $L instanceof $T", tested, Types.named("String"))
            : CodeBlock.of("");
    return CodeBlock.of("(($1L == null$2L) ? 0 : $1L.hashCode())", name, isText);
  }
}
