package dev.snug.processor.storage;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Nulls;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Types;
import java.util.List;
import java.util.stream.IntStream;

/** The references in a flat record, which lie side by side in an array of their own. */
record FlatReferences(Role role, List<Leaf> leaves, Members members, Nulls nulls) {
  static boolean isText(Leaf leaf) {
    return leaf.type().typeName().equals(Types.named("String"));
  }

  boolean isEmpty() {
    return leaves.isEmpty();
  }

  Column column() {
    return new Column(
        role.noun() + "Refs",
        nulls.nullable(Types.OBJECT),
        leaves.size(),
        "The references in each slot's " + role.noun() + ".");
  }

  List<Param> words(String name) {
    return IntStream.range(0, leaves.size())
        .mapToObj(
            i ->
                new Param(
                    nulls.nullable(leaves.get(i).type().typeName()),
                    name + "Ref" + i,
                    "its " + String.join(".", leaves.get(i).path())))
        .toList();
  }

  List<CodeBlock> wordsAt(String owner, String slot) {
    return IntStream.range(0, leaves.size())
        .mapToObj(i -> Types.cast(leaves.get(i).type().typeName(), column().at(owner, slot, i)))
        .toList();
  }

  /** Whether a slot has equal references. */
  CodeBlock holds(String slot, List<CodeBlock> words) {
    String name = "holds" + role.title() + "Refs";
    members.helper(name, () -> holdsMethod(name));
    return CodeBlock.of("$L($L, $L)", name, slot, CodeBlock.join(words, ",$W"));
  }

  /** Not through {@code Objects.equals}, where the JIT would see every class in the program. */
  private Method holdsMethod(String name) {
    List<Param> words = words(role.noun());
    CodeBlock.Builder code = CodeBlock.builder();
    boolean guarded = !leaves.stream().allMatch(FlatReferences::isText);
    code.add(guarded ? "int expected = modCount();\n" : "");
    for (int i = 0; i < leaves.size(); i++) {
      code.add(
          "$1L($2L == null ? $3L == null : $4L);\n",
          i == 0 ? "boolean same = " : "same = same && ",
          words.get(i).name(),
          column().at("", "slot", i),
          CodeBlock.of(
              isText(leaves.get(i)) ? "$1L.equals($2L)" : "($1L == $2L || $1L.equals($2L))",
              words.get(i).name(),
              column().at("", "slot", i)));
      code.add(isText(leaves.get(i)) ? "" : "checkUnchanged(expected);\n");
    }
    return Method.ofPrivate(name, "Compares with the references in a slot.")
        .params(Param.ofInt("slot", "a slot in use"))
        .params(words)
        .returns(TypeName.BOOLEAN, "whether they are equal")
        .body(code.add("return same;\n").build());
  }
}
