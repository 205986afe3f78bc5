package dev.snug.processor.api;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import java.util.List;

/** The writes of a map's value that its methods, its cursor and its views share. */
public final class Values {
  private Values() {}

  /** Makes sure that there is the method by which nested classes write a value, and names it. */
  public static String setValueInSlot(Api api) {
    return api.members.helper(
        "setValueInSlot",
        () ->
            Method.ofPrivate("setValueInSlot", "Replaces a value.")
                .params(Param.ofInt("slot", "a slot in use"), api.valueParam())
                .body(
                    api.holes,
                    """
                    $takeValue:L
                    $storeValue:L
                    """));
  }

  public static boolean isNumeric(Api api) {
    return api.hasPrimitiveValues() && !api.value().type().equals(TypeName.BOOLEAN);
  }

  /** Statements that add {@code delta} to the value in {@code slot} and return the sum. */
  public static CodeBlock addDelta(Api api) {
    return addDelta(api, "");
  }

  /** The same in the container that {@code owner} prefixes. */
  public static CodeBlock addDelta(Api api, String owner) {
    Template holes =
        api.holes
            .withLazy("valueAt", () -> api.value().load(owner, "slot"))
            .with("storeValue", api.storeValue(owner));
    boolean narrow =
        List.of(TypeName.BYTE, TypeName.SHORT, TypeName.CHAR).contains(api.value().type());
    String sum = narrow ? "($V:T) ($valueAt:L + delta)" : "$valueAt:L + delta";
    return holes
        .with("sum", holes.expression(sum))
        .lines(
            """
            $V:T value = $sum:L;
            $storeValue:L
            return value;
            """);
  }
}
