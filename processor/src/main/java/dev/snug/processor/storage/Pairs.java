package dev.snug.processor.storage;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.model.Primitive;

/**
 * A key and a value of 32 bits each in one {@code long}, so that a lookup waits for memory once.
 * Two {@code int}s side by side would halve the maximum size.
 */
public record Pairs(Members members) {
  static final Column COLUMN =
      new Column(
          "entries",
          TypeName.LONG,
          1,
          "The key in the low half of each slot, and the value in the high half.");

  CodeBlock load(Role role, Primitive type, String owner, String slot) {
    String name = role.noun() + "InSlot";
    CodeBlock half = CodeBlock.of(role == Role.KEY ? "entries[slot]" : "(entries[slot] >> 32)");
    members.helper(
        name,
        () ->
            Method.ofPrivate(name, "Reads one half of an entry.")
                .params(Param.ofInt("slot", "where it is"))
                .returns(type.typeName(), "the " + role.noun())
                .body(
                    CodeBlock.of("return $L;\n", Primitives.fromBits(type, half, Primitive.LONG))));
    return CodeBlock.of("$L$L($L)", owner, name, slot);
  }

  /** A key is stored only in a new entry, whose value starts at zero. */
  CodeBlock storeKey(Primitive type, String owner, String slot, CodeBlock key) {
    return CodeBlock.of(
        "$L = $L & 0xffffffffL;\n", COLUMN.at(owner, slot, 0), Primitives.toBits(type, key));
  }

  CodeBlock storeValue(Primitive type, String owner, String slot, CodeBlock value) {
    CodeBlock bits =
        type == Primitive.FLOAT
            ? CodeBlock.of("$T.floatToRawIntBits(value)", Float.class)
            : CodeBlock.of("value");
    members.helper(
        "storeValue",
        () ->
            Method.ofPrivate("storeValue", "Writes the high half of an entry.")
                .params(Param.ofInt("slot", "where it is"))
                .param(type.typeName(), "value", "the value")
                .body(
                    CodeBlock.of(
                        "entries[slot] = (entries[slot] & 0xffffffffL) | ((long) $L << 32);\n",
                        bits)));
    return CodeBlock.of("$LstoreValue($L, $L);\n", owner, slot, value);
  }
}
