package dev.snug.processor.layout;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.storage.Slots;
import java.util.List;

/** The names and headings of the methods by which every layout looks for a key, and inserts one. */
public record Searches(Slots slots, Members members) {
  private static final List<String> NAMES =
      List.of(
          "find",
          "findFurther",
          "findStale",
          "findInRun",
          "findOrInsert",
          "insert",
          "findSlice",
          "insertSlice");

  /** Adds a hole for each name, as {@code $find:L}. */
  public Template named(Template holes) {
    for (String name : NAMES) {
      holes = holes.with(name, members.privateName(name));
    }
    return holes;
  }

  /** A call of one of them. */
  public CodeBlock call(String name, List<CodeBlock> arguments) {
    return CodeBlock.of("$L($L)", members.privateName(name), CodeBlock.join(arguments, ",$W"));
  }

  /** Starts the declaration of one of them. */
  Method method(String name, String summary) {
    return Method.ofPrivate(members.privateName(name), summary);
  }

  /**
   * Starts the declaration of a search.
   *
   * @param absent what it returns for a key that is absent
   */
  Method finder(String name, String summary, String absent) {
    return method(name, summary)
        .params(slots.keyParams())
        .returns(TypeName.INT, "its slot, or " + absent);
  }

  /** Starts the declaration of {@code insert}, with any parameters that come before the key. */
  Method inserter(Param... first) {
    return method("insert", "Stores a key that is absent.")
        .params(first)
        .params(slots.keyParams())
        .returns(TypeName.INT, "its slot");
  }
}
