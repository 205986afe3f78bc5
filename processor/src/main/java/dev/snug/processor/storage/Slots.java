package dev.snug.processor.storage;

import com.palantir.javapoet.CodeBlock;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Nulls;
import dev.snug.processor.code.Param;
import dev.snug.processor.model.ContainerSpec;
import dev.snug.processor.model.KeyEquivalence;
import dev.snug.processor.model.Order;
import dev.snug.processor.model.Primitive;
import dev.snug.processor.model.Reference;
import dev.snug.processor.model.StoredType;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a container's slots hold. A set is a map with no value. */
public record Slots(Storage key, Optional<Storage> value) {
  public static Slots of(ContainerSpec spec, Members members, Nulls nulls) {
    Role keyRole = spec.value() == null ? Role.ELEMENT : Role.KEY;
    if (spec.order() == Order.NONE
        && spec.key() instanceof Primitive key
        && spec.value() instanceof Primitive value
        && key.bits() == Integer.SIZE
        && value.bits() == Integer.SIZE) {
      Pairs pairs = new Pairs(members);
      return new Slots(
          new PrimitiveStorage(Role.KEY, key, pairs),
          Optional.of(new PrimitiveStorage(Role.VALUE, value, pairs)));
    }

    return new Slots(
        key(keyRole, spec, members, nulls),
        Optional.ofNullable(spec.value())
            .map(value -> storage(Role.VALUE, value, null, Order.NONE, members, nulls)));
  }

  /** Those of the map inside a multimap. */
  public static Slots ofKeys(ContainerSpec spec, Members members, Nulls nulls) {
    return new Slots(
        key(Role.KEY, spec, members, nulls),
        Optional.of(new PrimitiveStorage(Role.SPAN, Primitive.LONG, null)));
  }

  /** Those of the list or the set inside it. */
  public static Slots ofValues(ContainerSpec spec, Members members, Nulls nulls) {
    return new Slots(key(Role.VALUE, spec, members, nulls), Optional.empty());
  }

  private static Storage key(Role role, ContainerSpec spec, Members members, Nulls nulls) {
    return spec.packStrings()
        ? new PackedStorage(role, members)
        : storage(role, spec.key(), spec.equivalence(), spec.order(), members, nulls);
  }

  private static Storage storage(
      Role role,
      StoredType type,
      @Nullable KeyEquivalence equivalence,
      Order order,
      Members members,
      Nulls nulls) {
    if (type instanceof Primitive primitive) {
      return new PrimitiveStorage(role, primitive, null);
    }
    if (type instanceof Reference reference) {
      return new ReferenceStorage(role, reference, equivalence, order, members, nulls);
    }
    return new FlatStorage(role, type, order, members, nulls);
  }

  /** The key's storage, and the value's if there is one. */
  public List<Storage> all() {
    return Stream.concat(Stream.of(key), value.stream()).toList();
  }

  /** How many bytes a slot takes, with compressed references. */
  public int bytes() {
    return all().stream().mapToInt(Storage::bytes).sum();
  }

  public List<Column> columns() {
    return all().stream().flatMap(storage -> storage.columns().stream()).distinct().toList();
  }

  /** The parameters by which a key reaches the layout's methods. */
  public List<Param> keyParams() {
    return key.words(key.role().noun());
  }

  /** The names of {@link #keyParams}. */
  public List<CodeBlock> keyWords() {
    return Param.names(keyParams());
  }
}
