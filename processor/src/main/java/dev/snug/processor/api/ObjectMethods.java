package dev.snug.processor.api;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.storage.ReferenceStorage;
import dev.snug.processor.storage.Storage;

/** {@code equals}, {@code hashCode} and the text forms, which agree with the views'. */
public final class ObjectMethods {
  private ObjectMethods() {}

  public static void declare(Api api) {
    if (api.allowsDuplicates()) {
      equalityOfElements(api);
    } else {
      equality(api);
    }
    Template holes =
        api.holes.with(
            "entryHash",
            api.slots.all().stream()
                .map(storage -> storage.hashCodeOf(storage.load("", "slot")))
                .collect(CodeBlock.joining(" ^ ")));
    api.add(
        Method.ofPublic(
                "hashCode", "Returns a hash of the entries, which agrees with {@code equals}.")
            .overriding()
            .returns(TypeName.INT, "the hash")
            .body(
                holes
                    .with("start", isInOrder(api) ? 1 : 0)
                    .with(
                        "loop",
                        api.loop(
                            holes,
                            isInOrder(api)
                                ? "sum = 31 * sum + $entryHash:L;"
                                : "sum += $entryHash:L;")),
                """
                int sum = $start:L;
                $loop:L
                return sum;
                """));
    api.add(
        Method.ofPublic(
                "toString", "Returns the entries as text, as {@code java.util} prints them.")
            .overriding()
            .returns(Types.named("String"), "the text")
            .body(
                holes
                    .with("open", api.isMap() ? "{" : "[")
                    .with("close", api.isMap() ? "}" : "]")
                    .with("as", api.members.widening("joinToString", Types.named("CharSequence"))),
                "return joinToString($as:L\", \", $as:L$open:S, $as:L$close:S);"));
  }

  /** Starts an {@code equals} method. */
  public static Method equalsMethod(Api api) {
    return Method.ofPublic(
            "equals",
            "Compares entries, in "
                + (isInOrder(api) ? "" : "any ")
                + "order, with those of an object of the same class.")
        .overriding()
        .param(api.nulls.nullable(Types.OBJECT), "object", "any object")
        .returns(TypeName.BOOLEAN, "whether it is of this class and has the same entries");
  }

  /** Whether the order counts for {@code equals}, as it does in a {@code List}. */
  private static boolean isInOrder(Api api) {
    return api.allowsDuplicates() && !api.spec.order().compares();
  }

  private static void equalityOfElements(Api api) {
    Template holes = api.holes.with("Wild", api.wild(api.spec.name()));
    if (!isInOrder(api)) {
      api.add(
          equalsMethod(api)
              .body(
                  holes,
                  "return object instanceof $Wild:T$W&& $Views:T.haveSameElements(asQueue(), (($Wild:T) object).asQueue());"));
      return;
    }
    api.add(
        equalsMethod(api)
            .body(
                holes.with("holdsOther", api.key.holds("slot", api.key.wordsAt("other.", "from"))),
                """
        if (!(object instanceof $Wild:T)) {
          return false;
        }
        $X:T other = ($X:T) object;
        boolean same = other.size == size;
        int expected = other.modCount();
        for (int index = 0; same && index < size; index++) {
          int slot = slotAt(index);
          int from = other.slotAt(index);
          same = $holdsOther:L;
          other.checkUnchanged(expected);
        }
        return same;
        """));
  }

  private static void equality(Api api) {
    Template holes =
        api.holes
            .with("Wild", api.wild(api.spec.name()))
            .withLazy(
                "holdsOther",
                () -> api.value().holds("slot", api.value().wordsAt("other.", "from")));
    CodeBlock loop =
        api.loopOverOther(
            holes,
            api.isMap()
                ? """
                int slot = $findOther:L;
                boolean same = slot >= 0 && $holdsOther:L;
                if (!same) {
                  return false;
                }
                """
                : """
                if ($findOther:L < 0) {
                  return false;
                }
                """,
            false);
    if (api.hasComparator()) {
      loop =
          holes
              .with("loop", loop)
              .lines(
                  """
                  try {
                    $loop:L
                  } catch ($ClassCastException:T notComparable) {
                    return false;
                  }
                  """);
    }
    api.add(
        equalsMethod(api)
            .body(
                holes.with("loop", loop),
                """
                if (!(object instanceof $Wild:T)) {
                  return false;
                }
                $X:T other = ($X:T) object;
                if (other.size != size) {
                  return false;
                }
                $loop:L
                return true;
                """));
  }

  public static void declareJoin(Api api) {
    String self = api.isMap() ? "(this Map)" : "(this Collection)";
    Template holes =
        api.holes.with(
            "appendEntry",
            api.slots.all().stream()
                .map(storage -> CodeBlock.of(".append($L)", text(storage, self)))
                .collect(CodeBlock.joining(".append('=')")));
    TypeName text = Types.named("CharSequence");
    api.addQuery(
        Method.ofPublic("joinToString", "Lists the entries as text, in iteration order.")
            .param(text, "separator", "what goes between two entries")
            .param(text, "prefix", "what goes first")
            .param(text, "postfix", "what goes last")
            .returns(Types.named("String"), "the text")
            .body(
                holes.with(
                    "loop",
                    api.loop(
                        holes,
                        """
                        text.append(gap)$appendEntry:L;
                        gap = separator;
                        """)),
                """
                $StringBuilder:T text = new $StringBuilder:T(prefix);
                $CharSequence:T gap = "";
                $loop:L
                return text.append(postfix).toString();
                """));
  }

  private static CodeBlock text(Storage storage, String self) {
    CodeBlock held = storage.load("", "slot");
    return storage instanceof ReferenceStorage reference && !reference.isAlwaysText()
        ? CodeBlock.of("($1T) $2L == this ? $3S : $2L", Types.OBJECT, held, self)
        : held;
  }
}
