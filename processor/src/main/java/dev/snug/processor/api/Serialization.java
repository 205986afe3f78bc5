package dev.snug.processor.api;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.storage.Storage;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/**
 * Java serialisation, through the runtime's {@code EntryWriter} and {@code EntryReader}.
 *
 * <p>The fields are kept out of the stream by {@code serialPersistentFields} and not by {@code
 * transient}, which would make Kryo, a copier of fields, drop every entry.
 */
public final class Serialization {
  private Serialization() {}

  public static void declare(Api api) {
    declare(api, " -> ", () -> write(api), () -> read(api));
  }

  /**
   * Declares the constants, and two methods that {@link #startWrite} and {@link #startRead} began.
   *
   * @param arrow what the shape has between a key and a value
   */
  public static void declare(Api api, String arrow, Supplier<Method> write, Supplier<Method> read) {
    Members members = api.members;
    members.implement(Types.named("Serializable"));
    members.add(
        Members.constant(
                TypeName.LONG, "serialVersionUID", "Fixed: the format has its own version.")
            .initializer("1L"));
    members.add(
        Members.constant(
                ArrayTypeName.of(Types.named("ObjectStreamField")),
                "serialPersistentFields",
                "None: a stream holds entries, not arrays.")
            .initializer("{}"));
    String shape =
        api.slots.all().stream().map(Storage::shape).collect(Collectors.joining(arrow))
            + (api.hasComparator() ? " by comparator" : "");
    members.add(
        Members.constant(
                Types.named("String"),
                "SHAPE",
                "What an entry is made of. A stream must say the same.")
            .initializer("$S", shape));
    members.helper("writeObject", write);
    members.helper("readObject", read);
  }

  public static Method startWrite() {
    return Method.ofPrivate("writeObject", "Writes the entries.")
        .param(Types.named("ObjectOutputStream"), "stream", "the stream")
        .declares("IOException", "if the stream fails");
  }

  public static Method startRead() {
    return Method.ofPrivate("readObject", "Reads the entries.")
        .param(Types.named("ObjectInputStream"), "stream", "the stream")
        .declares("IOException", "if the stream fails, is damaged, or holds other types")
        .declares("ClassNotFoundException", "if a class that it names is missing");
  }

  private static Method write(Api api) {
    Template holes =
        api.holes
            .with(
                "writeEntry",
                api.slots.all().stream()
                    .map(storage -> storage.write("slot"))
                    .collect(CodeBlock.joining("")))
            .with("writeOrder", api.hasComparator() ? "out.writeObject(comparator);\n" : "");
    return startWrite()
        .body(
            holes.with(
                "loop",
                api.loop(
                    holes,
                    """
                    $writeEntry:L
                    checkUnchanged(expected);
                    """)),
            """
            stream.defaultWriteObject();
            int expected = modCount();
            $EntryWriter:T out = new $EntryWriter:T(stream, SHAPE, size);
            $writeOrder:L
            $loop:L
            out.finish();
            """);
  }

  private static Method read(Api api) {
    CodeBlock reset =
        api.arrays().stream()
            .map(column -> CodeBlock.of("$L = $L;\n", column.name(), column.emptyName()))
            .collect(CodeBlock.joining(""));
    Template holes =
        api.holes
            .with("reset", reset)
            .with("readKey", api.key.read())
            .with("readValue", api.isMap() ? api.value().read() : "null");
    return startRead()
        .body(
            holes.with("fill", placesByUserCode(api) ? deferred(api, holes) : direct(api, holes)),
            """
            $reset:L
            stream.defaultReadObject();
            $EntryReader:T in = new $EntryReader:T(stream, SHAPE, this);
            try {
              $fill:L
            } catch ($RuntimeException:T e) {
              throw in.invalid(e);
            }
            """);
  }

  /** In a cyclic graph, such code may run before the fields that it uses have been read. */
  private static boolean placesByUserCode(Api api) {
    return api.key.runsUserCode(false) && (!api.allowsDuplicates() || api.spec.order().compares());
  }

  private static CodeBlock direct(Api api, Template holes) {
    CodeBlock loop =
        holes
            .with("value", holes.lines(api.isMap() ? "$V:T value = $readValue:L;" : ""))
            .with("store", api.write())
            .lines(
                """
                while (in.next()) {
                  $K:T $key:L = $readKey:L;
                  $value:L
                  $store:L
                }
                """);
    return CodeBlock.of("$Lin.finish();\n", loop);
  }

  private static CodeBlock deferred(Api api, Template holes) {
    CodeBlock readOrder = CodeBlock.of("");
    if (api.hasComparator()) {
      readOrder =
          CodeBlock.of(
              "comparator = $L;\n",
              Types.cast(Construction.comparatorType(api), "in.readObject()"));
    }
    return holes
        .with("readOrder", readOrder)
        .with("Pending", Types.generic("PendingEntries", api.key.boxed(), Adapter.boxedValue(api)))
        .with("boxed", Adapter.create(api))
        .lines(
            """
            $readOrder:L
            $Pending:T pending = new $PendingEntries:T<>($boxed:L);
            while (in.next()) {
              pending.add($readKey:L, $readValue:L);
            }
            in.finish(pending);
            """);
  }
}
