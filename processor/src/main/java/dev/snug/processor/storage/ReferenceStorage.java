package dev.snug.processor.storage;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Nulls;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.model.KeyEquivalence;
import dev.snug.processor.model.Order;
import dev.snug.processor.model.Reference;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An object, in an array of references. Each call into the user's code is followed by a check that
 * it did not change the container, whose slots the caller is in the middle of using.
 */
public final class ReferenceStorage implements Storage {
  private final Role role;
  private final Reference reference;
  private final @Nullable KeyEquivalence equivalence;
  private final boolean refusesNull;
  private final boolean hasComparator;
  private final Members members;
  private final Nulls nulls;
  private final TypeName type;
  private final Template holes;

  /**
   * Declares what the storage always needs.
   *
   * @param order how the container arranges these; {@code NONE} for values
   */
  ReferenceStorage(
      Role role,
      Reference reference,
      @Nullable KeyEquivalence equivalence,
      Order order,
      Members members,
      Nulls nulls) {
    this.role = role;
    this.reference = reference;
    this.equivalence = equivalence;
    refusesNull = order.refusesNull();
    hasComparator = order.compares();
    this.members = members;
    this.nulls = nulls;
    TypeName plain = reference.typeName();
    // With a type variable, the user says whether it admits null.
    type = refusesNull || plain instanceof TypeVariableName ? plain : nulls.nullable(plain);
    holes = Template.EMPTY.with("T", type).with("it", role.noun());

    // Unused slots hold null whatever the type says, and identity is a short cut to equality.
    members.suppress("NullAway", "ReferenceEquality");
    if (Types.isGeneric(plain)) {
      members.suppress("unchecked");
    }
    if (plain instanceof ArrayTypeName) {
      members.suppress("ArrayEquals", "ArrayHashCode", "ArrayToString");
    }
    if (equivalence != null) {
      declareEquivalence(equivalence);
    }
  }

  private void declareEquivalence(KeyEquivalence given) {
    CodeBlock created = CodeBlock.of("new $T$L()", given.className(), given.generic() ? "<>" : "");
    TypeName field = Types.generic("Equivalence", Types.consumer(reference.typeName()));
    if (given.generic() || Types.isGeneric(type)) {
      members.suppress("unchecked");
      field = Types.generic("Equivalence", Types.OBJECT);
      created =
          CodeBlock.of(
              "($T) ($T) $L", field, Types.generic("Equivalence", Types.WILDCARD), created);
    }
    members.addShared(
        Members.constant(field, "EQUIVALENCE", "Decides which " + role.plural() + " are the same.")
            .initializer(created));
  }

  @Override
  public Role role() {
    return role;
  }

  @Override
  public TypeName type() {
    return type;
  }

  @Override
  public Optional<CodeBlock> rehashText(CodeBlock kept) {
    if (!mayHashText()) {
      return Optional.empty();
    }
    return Optional.of(
        Template.EMPTY
            .with("held", load("", "slot"))
            .with("kept", kept)
            .with("hash", hashAt("slot"))
            .lines(
                """
                if ($held:L instanceof $String:T) {
                  $kept:L = $hash:L;
                }
                """));
  }

  @Override
  public List<KeyForm> slices() {
    return isAlwaysText() && role != Role.VALUE
        ? Stream.of(Slice.values()).map(this::form).toList()
        : List.of();
  }

  private KeyForm form(Slice slice) {
    Template with = slice.holes().with("held", load("", "slot"));
    return new KeyForm(
        slice.params(),
        with.lines(
            "int hashCode = $StringSlices:T.hash($slice:L, hashesText() ? multiplier() : 0);"),
        CodeBlock.of("hashCode * multiplier()"),
        with.expression("$StringSlices:T.matches($held:L, $slice:L)"),
        Optional.of(
            new KeyForm.Whole(
                slice.string(), slice.ifBytes(CodeBlock.of("hashCode < 0")), Optional.empty())),
        Optional.empty());
  }

  /** Whether a string among the keys may be hashed by its characters in place of its hash code. */
  private boolean mayHashText() {
    return reference.mayBeString() && equivalence == null;
  }

  /** Whether each is a string, whose hash code is the same in any copy of it and in any JVM. */
  public boolean isAlwaysText() {
    return equivalence == null && reference.typeName().equals(Types.named("String"));
  }

  @Override
  public boolean mayChangeHashInCopy() {
    return !isAlwaysText();
  }

  public boolean refusesNull() {
    return refusesNull;
  }

  public boolean hasEquivalence() {
    return equivalence != null;
  }

  @Override
  public Column column() {
    // No type variable in the field's type: Kryo would take a K[] for an array of the argument.
    TypeName element = Types.isGeneric(type) ? nulls.nullable(Types.reifiable(type)) : type;
    return new Column(role.plural(), element, 1, "The " + role.noun() + " in each slot.");
  }

  @Override
  public CodeBlock load(String owner, String slot) {
    CodeBlock held = column().at(owner, slot, 0);
    return Types.isGeneric(type) ? Types.cast(type, held) : held;
  }

  @Override
  public List<CodeBlock> wordsAt(String owner, String slot) {
    return List.of(load(owner, slot));
  }

  @Override
  public String description() {
    StringBuilder text = new StringBuilder(role.title()).append("s are stored as references");
    text.append(refusesNull ? " and must not be null." : " and may be null.");
    if (equivalence != null) {
      text.append(" They are compared by {@code ")
          .append(equivalence.className().simpleName())
          .append("}.");
    }
    String why = reference.whyNotFlat();
    if (why != null) {
      String escaped = why.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
      text.append(" The type is not flat because ")
          .append(escaped.replace("@", "&#64;"))
          .append('.');
    }
    return text.toString();
  }

  @Override
  public int bytes() {
    return Integer.BYTES;
  }

  @Override
  public boolean runsUserCode(boolean comparing) {
    return true;
  }

  @Override
  public CodeBlock refuse(String name) {
    String message = "The " + role.noun() + " must not be null";
    return refusesNull ? members.checkNotNull(name, message) : CodeBlock.of("");
  }

  @Override
  public Optional<CodeBlock> isStorable(String name) {
    return refusesNull ? Optional.of(CodeBlock.of("$L != null", name)) : Optional.empty();
  }

  @Override
  public CodeBlock holds(String slot, List<CodeBlock> words) {
    String name = "holds" + role.title();
    members.helper(name, () -> holdsMethod(name));
    return CodeBlock.of("$L($L, $L)", name, slot, words.get(0));
  }

  private Method holdsMethod(String name) {
    String same =
        equivalence == null ? "$it:L.equals(held)" : "EQUIVALENCE.equivalent($it:L, held)";
    return Method.ofPrivate(name, "Compares with what a slot holds.")
        .params(Param.ofInt("slot", "a slot in use"))
        .params(words(role.noun()))
        .returns(TypeName.BOOLEAN, "whether they are equal")
        .body(
            holes.with("same", holes.expression(same)).with("held", load("", "slot")),
            isAlwaysText()
                ? "return $it:L == null ? $held:L == null : $it:L.equals($held:L);"
                : """
            $T:T held = $held:L;
            if (held == $it:L) {
              return true;
            }
            int expected = modCount();
            boolean same = $it:L != null && held != null && $same:L;
            checkUnchanged(expected);
            return same;
            """);
  }

  @Override
  public CodeBlock hash(List<CodeBlock> words) {
    return CodeBlock.of("$L($L)", members.helper("hash", this::hashMethod), words.get(0));
  }

  private Method hashMethod() {
    CodeBlock text =
        !mayHashText()
            ? CodeBlock.of("")
            : holes
                .with("text", asString(CodeBlock.of(role.noun())))
                .with(
                    "isText",
                    isAlwaysText() ? "" : holes.expression(" && $it:L instanceof $String:T"))
                .lines(
                    """
                    if (hashesText()$isText:L) {
                      return $Hashing:T.text($text:L, multiplier());
                    }
                    """);
    String code = equivalence == null ? "$it:L.hashCode()" : "EQUIVALENCE.hash($it:L)";
    return Method.ofPrivate("hash", "Hashes " + role.plural() + " for the table.")
        .params(words(role.noun()))
        .returns(TypeName.INT, "a hash that is not negative")
        .body(
            holes.with("hashText", text).with("code", holes.expression(code)),
            isAlwaysText()
                ? """
            if ($it:L == null) {
              return 0;
            }
            $hashText:L
            return $code:L & 0x7fffffff;
            """
                : """
            if ($it:L == null) {
              return 0;
            }
            $hashText:L
            int expected = modCount();
            int hash = $code:L;
            checkUnchanged(expected);
            return hash & 0x7fffffff;
            """);
  }

  /** A key that is known to be a string, as one. */
  private CodeBlock asString(CodeBlock key) {
    return isAlwaysText() ? key : Types.cast(Types.named("String"), key);
  }

  @Override
  public CodeBlock compare(List<CodeBlock> words, String slot) {
    members.helper("compare", this::compareMethod);
    return CodeBlock.of("compare($L, $L)", words.get(0), load("", slot));
  }

  @Override
  public CodeBlock compareThings(String a, String b) {
    return CodeBlock.of("$L($L, $L)", members.helper("compare", this::compareMethod), a, b);
  }

  @Override
  public CodeBlock checkOrder() {
    return holes
        .with("compare", members.helper("compare", this::compareMethod))
        .lines(
            """
            if (size == 0) {
              int expected = modCount();
              $compare:L($it:L, $it:L);
              checkUnchanged(expected);
            }
            """);
  }

  private Method compareMethod() {
    members.suppress("unchecked");
    String natural = "(($Comparable:T<$Object:T>) ($Object:T) a).compareTo(b)";
    return Method.ofPrivate("compare", "Orders two " + role.plural() + ".")
        .param(type, "a", "one")
        .param(type, "b", "another")
        .returns(TypeName.INT, "negative, zero or positive, as a comparator does")
        .body(
            holes,
            hasComparator
                ? "return comparator != null ? comparator.compare(a, b) : " + natural + ";"
                : "return " + natural + ";");
  }

  @Override
  public boolean hasOrder() {
    return reference.comparable() || reference.typeName() instanceof TypeVariableName;
  }

  @Override
  public CodeBlock hashCodeOf(CodeBlock thing) {
    return equivalence == null
        ? CodeBlock.of("$T.hashCode($L)", Types.named("Objects"), thing)
        : CodeBlock.of("($1L == null ? 0 : EQUIVALENCE.hash($1L))", thing);
  }

  @Override
  public String shape() {
    return "reference";
  }

  @Override
  public CodeBlock write(String slot) {
    return CodeBlock.of("out.writeObject($L);\n", load("", slot));
  }

  @Override
  public CodeBlock read() {
    return Types.cast(type, "in.readObject()");
  }
}
