package dev.snug.processor.api;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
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
    return isNumeric(api.value().type());
  }

  public static boolean isNumeric(TypeName type) {
    return type.isPrimitive() && !type.equals(TypeName.BOOLEAN);
  }

  /** The sum of an operand and {@code delta}, which both have the given type, in that type. */
  public static CodeBlock plusDelta(TypeName type, CodeBlock operand) {
    return List.of(TypeName.BYTE, TypeName.SHORT, TypeName.CHAR).contains(type)
        ? CodeBlock.of("($T) ($L + delta)", type, operand)
        : CodeBlock.of("$L + delta", operand);
  }

  /** Statements that add {@code delta} to the value in {@code slot} and return the sum. */
  public static CodeBlock addDelta(Api api) {
    return addDelta(api, "");
  }

  /** The same in the container that {@code owner} prefixes. */
  public static CodeBlock addDelta(Api api, String owner) {
    return api.holes
        .with("sum", plusDelta(api.value().type(), api.value().load(owner, "slot")))
        .with("storeValue", api.storeValue(owner))
        .lines(
            """
            $V:T value = $sum:L;
            $storeValue:L
            return value;
            """);
  }
}
