package dev.snug.processor.api;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Nulls;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.layout.FormSearch;
import dev.snug.processor.layout.Layout;
import dev.snug.processor.layout.Searches;
import dev.snug.processor.model.ContainerSpec;
import dev.snug.processor.model.Order;
import dev.snug.processor.storage.Column;
import dev.snug.processor.storage.ReferenceStorage;
import dev.snug.processor.storage.Slots;
import dev.snug.processor.storage.Storage;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/**
 * What the groups of public methods share: the container's parts, and the holes of their templates.
 *
 * <p>The holes assume these variables: {@code key} (or {@code element}), {@code value} and {@code
 * slot}.
 *
 * <dl>
 *   <dt>{@code X}, {@code K}, {@code V}, {@code key}
 *   <dd>the container, key and value types, and the key variable's name
 *   <dt>{@code asObject}
 *   <dd>what goes before the first argument of {@code checkNotNull}
 *   <dt>{@code lookup}
 *   <dd>the slot of a key that may be anything, or a negative number
 *   <dt>{@code takeKey}, {@code find}, {@code insert}
 *   <dd>for a write: refuse or take apart the key, look for it, and store it if absent
 *   <dt>{@code takeValue}, {@code storeValue}
 *   <dd>the same for the value
 *   <dt>{@code keyAt}, {@code valueAt}, {@code entryAt}
 *   <dd>what the slot holds; the last as the arguments of a callback
 * </dl>
 */
public final class Api {
  public final ContainerSpec spec;
  public final Slots slots;
  public final Storage key;
  public final Layout layout;
  public final Members members;
  public final Nulls nulls;
  public final Callbacks callbacks;
  public final Template holes;

  /** The container's type, applied to its own type variables. */
  public final TypeName self;

  /** The name of a key parameter: "key" or "element". */
  public final String noun;

  /** What the Javadoc calls the container, such as "map" or "list". */
  public final String kind;

  /** The methods that the read-only view forwards. */
  public final List<Method> queries = new ArrayList<>();

  public Api(ContainerSpec spec, Slots slots, Layout layout, Members members, Nulls nulls) {
    this.spec = spec;
    this.slots = slots;
    this.layout = layout;
    this.members = members;
    this.nulls = nulls;
    key = slots.key();
    self = applied(spec.name());
    noun = key.role().noun();
    kind = spec.noun();
    callbacks = new Callbacks(members, spec.typeVariables(), typeVariables());
    holes = makeHoles();
  }

  private Template makeHoles() {
    Template all =
        Template.EMPTY
            .with("X", self)
            .with("asObject", members.widening("checkNotNull", Types.OBJECT))
            .with("K", key.type())
            .with("key", noun)
            .withLazy("storeKey", () -> key.store("", "slot", slots.keyWords()))
            .with("newX", CodeBlock.of("new $T$L", spec.name(), diamond()))
            .withLazy("lookup", () -> lookup(noun))
            .withLazy("takeKey", () -> key.take(noun))
            .with("find", find(slots.keyWords()))
            .with("insert", layout.insert(slots.keyWords()))
            .with("findSlice", members.privateName("findSlice"))
            .with("insertSlice", members.privateName("insertSlice"))
            .with("discard", layout.discard())
            .withLazy("keyAt", () -> key.load("", "slot"))
            .withLazy(
                "entryAt",
                () ->
                    slots.all().stream()
                        .map(storage -> storage.load("", "slot"))
                        .collect(CodeBlock.joining(", ")));
    if (!isMap()) {
      return all.flattened();
    }
    Storage value = value();
    return all.with("V", value.type())
        .withLazy("valueAt", () -> value.load("", "slot"))
        .withLazy("takeValue", () -> value.take("value"))
        .with("storeValue", storeValue(""))
        .flattened();
  }

  /** What the hole {@code storeValue} does, in the container that {@code owner} prefixes. */
  public CodeBlock storeValue(String owner) {
    return value().store(owner, "slot", Param.names(value().words("value")));
  }

  public boolean isMap() {
    return slots.value().isPresent();
  }

  public Storage value() {
    return slots.value().orElseThrow();
  }

  /** A boxed variable as the argument of a method whose parameter has a storage's type. */
  public CodeBlock unboxed(String method, Storage storage, String variable) {
    return storage.type().isPrimitive()
        ? CodeBlock.of("$L$L", members.widening(method, storage.type()), variable)
        : CodeBlock.of("$L", variable);
  }

  /** A lambda that puts a boxed key and value into the multimap that {@code owner} prefixes. */
  public CodeBlock boxedPut(Object owner) {
    return CodeBlock.of(
        "(key, value) -> $Lput($L, $L)",
        owner,
        unboxed("put", key, "key"),
        unboxed("put", value(), "value"));
  }

  /** What its {@code java.util} counterpart has for a key: of a multimap, a list or a set. */
  public TypeName mappedType() {
    return switch (spec.grouping()) {
      case NONE -> value().boxed();
      case LIST -> Types.generic("List", value().boxed());
      case SET -> Types.generic("Set", value().boxed());
    };
  }

  public boolean hasPrimitiveValues() {
    return value().type().isPrimitive();
  }

  public boolean isSorted() {
    return spec.order() == Order.SORTED;
  }

  public boolean hasComparator() {
    return spec.order().compares() && key instanceof ReferenceStorage;
  }

  public boolean allowsDuplicates() {
    return spec.order().allowsDuplicates();
  }

  /** Whether the container's keys can be given as slices. */
  public boolean takesSlices() {
    return layout.searchesByForm() && !key.slices().isEmpty();
  }

  public boolean isList() {
    return spec.order() == Order.LIST;
  }

  /** Every array that the container has a field for. */
  List<Column> arrays() {
    return Stream.concat(layout.columns().stream(), key.sideArrays().stream()).toList();
  }

  /** The declarations of the container's type variables, for a static member to repeat. */
  public List<TypeVariableName> typeVariables() {
    return spec.typeVariables().stream().map(nulls::declare).toList();
  }

  public TypeName applied(ClassName raw) {
    return Types.applied(raw, spec.typeVariables());
  }

  /** A class applied to wildcards, as {@code instanceof} needs it. */
  public TypeName wild(ClassName raw) {
    return Types.reifiable(applied(raw));
  }

  public String diamond() {
    return spec.typeVariables().isEmpty() ? "" : "<>";
  }

  public void add(Method method) {
    members.add(method);
  }

  /** Adds a method that changes nothing, and so is on the read-only view too. */
  public void addQuery(Method method) {
    add(method);
    if (members.admits(method)) {
      queries.add(method);
    }
  }

  /** The key of a write. */
  public Param keyParam() {
    return new Param(key.type(), noun, "the " + noun);
  }

  /** The key of a query, for which what cannot be stored is simply absent. */
  public Param soughtKey() {
    return sought(key, noun);
  }

  public Param sought(Storage storage, String name) {
    return new Param(nulls.nullable(storage.type()), name, "the " + storage.role().noun());
  }

  public Param valueParam() {
    return new Param(value().type(), "value", "the value");
  }

  /** The types that a callback on a whole entry takes. */
  public List<Param> entryParams() {
    return isMap() ? List.of(keyParam(), valueParam()) : List.of(keyParam());
  }

  /** A search for the key that has these words. */
  public CodeBlock find(List<CodeBlock> words) {
    return new Searches(slots, members).call("find", words);
  }

  /** A search for the key in a slot of the container that {@code owner} prefixes. */
  public CodeBlock findHeld(String owner, String slot) {
    return key.inOther(self)
        .map(form -> onSlot(new FormSearch(form, slots, members).finderOfHeld(), owner, slot))
        .orElseGet(() -> find(key.wordsAt(owner, slot)));
  }

  /** The same for its insertion, in a batch. */
  private CodeBlock insertHeld(String owner, String slot) {
    return key.inOther(self)
        .map(form -> onSlot(new FormSearch(form, slots, members).inserterOfHeld(), owner, slot))
        .orElseGet(() -> layout.insertInBatch(key.wordsAt(owner, slot)));
  }

  private static CodeBlock onSlot(String method, String owner, String slot) {
    return CodeBlock.of(
        "$L($L, $L)", method, owner.isEmpty() ? "this" : owner.replace(".", ""), slot);
  }

  /** The slot of the key in a variable, or a negative number. */
  public CodeBlock lookup(String variable) {
    if (key.isStorable(variable).isEmpty()) {
      return find(key.split(variable));
    }
    members.helper(
        "lookUp",
        () ->
            Method.ofPrivate("lookUp", "Looks for what may be impossible to store.")
                .params(soughtKey())
                .returns(TypeName.INT, "its slot, or a negative number")
                .body(
                    CodeBlock.of(
                        "return $L ? $L : -1;\n",
                        key.isStorable(noun).orElseThrow(),
                        find(key.split(noun)))));
    return CodeBlock.of("lookUp($L)", variable);
  }

  /** The slot of a variable of type {@code Object}, or a negative number. */
  public CodeBlock lookupObject(String variable) {
    members.helper("lookUpObject", this::lookUpObject);
    return CodeBlock.of("lookUpObject($L)", variable);
  }

  private Method lookUpObject() {
    TypeName tested = Types.reifiable(key.boxed());
    boolean takesNull = key instanceof ReferenceStorage reference && !reference.refusesNull();
    Template with =
        holes
            .with("Tested", tested)
            .with("orNull", takesNull ? "object == null || " : "")
            .with("cast", Types.cast(key.boxed(), "object"));
    return Method.ofPrivate("lookUpObject", "Looks for an object of any type.")
        .param(nulls.nullable(Types.OBJECT), "object", "the object")
        .returns(TypeName.INT, "its slot, or a negative number")
        .body(
            with.with(
                "otherType",
                with.lines(
                    tested.equals(Types.OBJECT)
                        ? ""
                        : """
                        if (!($orNull:Lobject instanceof $Tested:T)) {
                          return -1;
                        }
                        """)),
            """
            $otherType:L
            $K:T $key:L = $cast:L;
            return $lookup:L;
            """);
  }

  /** A statement that adds {@code element}, or puts {@code key} and {@code value}. */
  CodeBlock write() {
    return write(isMap() ? "set" : "add");
  }

  /** The same in a batch. */
  public CodeBlock writeInBatch() {
    return layout.defersBatches() ? write(putInBatch()) : write();
  }

  /** The same through another public method. */
  CodeBlock write(String method) {
    return CodeBlock.of("$L($L);\n", method, Param.arguments(entryParams()));
  }

  /** The name of the helper that {@link #writeInBatch} calls where batches are deferred. */
  public String putInBatch() {
    return members.helper(
        "putInBatch",
        () ->
            putter(
                "putInBatch",
                "Adds an entry as part of a bulk write.",
                layout.insertInBatch(slots.keyWords())));
  }

  /** A private method that stores an entry, with an expression that inserts an absent key. */
  public Method putter(String name, String summary, CodeBlock insert) {
    return Method.ofPrivate(name, summary)
        .params(entryParams())
        .body(
            holes.with("insert", insert),
            isMap()
                ? """
                $takeKey:L
                $takeValue:L
                int slot = $find:L;
                if (slot < 0) {
                  slot = $insert:L;
                }
                $storeValue:L
                """
                : """
                $takeKey:L
                int slot = $find:L;
                if (slot < 0) {
                  $insert:L;
                }
                """);
  }

  /** A statement that lets a bulk removal read {@code other} although it is this container. */
  public CodeBlock copyOtherIfSelf() {
    members.suppress("ReferenceEquality");
    return holes.lines("other = other == this ? $newX:L(this) : other;");
  }

  /** Whether {@code slot} has the value in a variable. Safe as an operand of {@code &&}. */
  public CodeBlock holdsValue(String variable) {
    CodeBlock holds = value().holds("slot", value().split(variable));
    return value()
        .isStorable(variable)
        .map(storable -> CodeBlock.of("$L && $L", storable, holds))
        .orElse(holds);
  }

  /** Runs some lines for each {@code slot} of this container, which they must not change. */
  public CodeBlock loop(Template with, String lines) {
    return layout.loop("", "slot", with.lines(lines));
  }

  /**
   * Runs some lines for each slot {@code from} of the container {@code other}, with {@code
   * findOther} a search here for the key there. Fails if user code changes {@code other}.
   */
  public CodeBlock loopOverOther(Template with, String lines, boolean callsBack) {
    CodeBlock body =
        with.with("findOther", findHeld("other.", "from"))
            .with("insertOther", insertHeld("other.", "from"))
            .lines(lines);
    if (callsBack || slots.all().stream().anyMatch(storage -> storage.runsUserCode(true))) {
      body =
          CodeBlock.of(
              "int otherCount = other.modCount();\n$Lother.checkUnchanged(otherCount);\n", body);
    }
    return callsBack
        ? layout.loop("other.", "from", body)
        : layout.loopToCopy("other.", "from", body);
  }

  /**
   * Starts a static nested class with a field for the container, and a constructor that sets it.
   */
  public TypeSpec.Builder companion(ClassName name, String doc, Modifier visibility) {
    Method constructor =
        Method.constructor("Wraps the " + kind + ".")
            .param(self, kind, "the " + kind)
            .body(CodeBlock.of("this.$1L = $1L;\n", kind));
    return nestedClass(name, doc, visibility)
        .addField(
            Members.field(self, kind, "The " + kind + ".").addModifiers(Modifier.FINAL).build())
        .addMethod(constructor.toSpec());
  }

  public TypeSpec.Builder nestedClass(ClassName name, String doc, Modifier visibility) {
    return Members.documented(TypeSpec.classBuilder(name), doc, typeVariables())
        .addModifiers(visibility, Modifier.STATIC);
  }
}
