package dev.snug.processor.api.multi;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.api.Api;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Nulls;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.layout.Layouts;
import dev.snug.processor.model.ContainerSpec;
import dev.snug.processor.model.Grouping;
import dev.snug.processor.storage.Slots;
import java.util.List;
import java.util.Optional;

/**
 * What the groups of a multimap's methods share. Its class has two containers nested in it: the map
 * in the field {@code table}, from keys to spans, and the list or set of values, of which the field
 * {@code pool} and every group is an instance. The runtime's {@code MultiTable} explains those.
 *
 * <p>The holes are those of {@link Api}, with {@code slot} one of the table. These are new:
 *
 * <dl>
 *   <dt>{@code Group}
 *   <dd>the type of the pool and the groups
 *   <dt>{@code value}
 *   <dd>the words of a value that has been taken
 *   <dt>{@code spanOf}, {@code groupOf}
 *   <dd>the methods that give a key's span, and the pool or the group of a span
 *   <dt>{@code valueAt}
 *   <dd>what {@code group} holds in the slot {@code at}
 * </dl>
 */
public final class Multimap {
  /** That of the multimap itself. */
  public final Api api;

  final Api keys;
  final Api values;
  final Template holes;

  public Multimap(ContainerSpec spec, Members members, Nulls nulls) {
    Members ofKeys = members.nested("KeyTable");
    ContainerSpec map = spec.ofKeys(ofKeys.owner());
    keys = part(map, Slots.ofKeys(map, ofKeys, nulls), ofKeys, nulls);
    Members ofValues = members.nested("Group");
    ContainerSpec list = spec.ofValues(ofValues.owner());
    values = part(list, Slots.ofValues(list, ofValues, nulls), ofValues, nulls);
    api = new Api(spec, new Slots(keys.key, Optional.of(values.key)), keys.layout, members, nulls);
    holes =
        api.holes
            .with("Group", values.self)
            .with("diamond", api.diamond())
            .with("newTable", CodeBlock.of("new $T$L", map.name(), api.diamond()))
            .with("newGroup", CodeBlock.of("new $T$L", list.name(), api.diamond()))
            .with("value", Param.arguments(values.slots.keyParams()))
            .with("spanOf", members.privateName("spanOf"))
            .with("groupOf", members.privateName("groupOf"))
            .with("putInSlot", members.privateName("putInSlot"))
            .with("slotOfValue", members.privateName("slotOfValue"))
            .with("find", CodeBlock.of("table.$L", keys.find(keys.slots.keyWords())))
            .with("insert", CodeBlock.of("table.$L", keys.layout.insert(keys.slots.keyWords())))
            .withLazy("lookup", () -> CodeBlock.of("table.$L", keys.lookup("key")))
            .withLazy("valueAt", () -> values.key.load("group.", "at"))
            .flattened();
  }

  private static Api part(ContainerSpec spec, Slots slots, Members members, Nulls nulls) {
    return new Api(spec, slots, Layouts.of(spec, slots, members), members, nulls);
  }

  boolean isDistinct() {
    return api.spec.grouping() == Grouping.SET;
  }

  /** What a view of one key's values, and its iterator, are made from. */
  List<Param> viewParams() {
    return List.of(
        new Param(api.self, "multimap", "the multimap"),
        api.soughtKey(),
        new Param(TypeName.LONG, "span", "where its values are now"));
  }

  /** Adds a private method that the holes name. */
  void addHelper(Method method) {
    api.members.helper(method.name(), () -> method);
  }

  Method helper(String name, String summary) {
    return Method.ofPrivate(api.members.privateName(name), summary);
  }

  /** Statements that fail if the user's code, should they run any, changes the multimap. */
  static CodeBlock guarded(boolean runsUserCode, CodeBlock statements) {
    return runsUserCode
        ? CodeBlock.of("long expected = changes();\n$LcheckUnchanged(expected);\n", statements)
        : statements;
  }
}
