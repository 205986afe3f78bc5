package dev.snug.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeVariableName;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One valid request: all that is needed to write one class.
 *
 * @param descending whether the greatest key comes first, in a queue or a sorted container
 * @param packStrings whether the keys are strings that are stored as bytes
 * @param key the key of a map or the element of anything else; a {@link Reference} if there is an
 *     equivalence
 * @param value null unless it is a map or a multimap
 * @param defaultValue what {@code get} gives for an absent key, boxed; null if it throws
 * @param typeVariables those of the key, then those of the value, with their bounds. Each is named
 *     by one capital letter and perhaps digits, and hides no class that the container names
 * @param suppressedWarnings the {@code @SuppressWarnings} keys that merely naming the user's types
 *     calls for, such as {@code deprecation}
 */
public record ContainerSpec(
    ClassName name,
    Origin origin,
    boolean isPublic,
    Order order,
    boolean descending,
    boolean packStrings,
    Grouping grouping,
    StoredType key,
    @Nullable StoredType value,
    List<TypeVariableName> typeVariables,
    @Nullable KeyEquivalence equivalence,
    @Nullable Object defaultValue,
    Nullness nullness,
    Set<Library> libraries,
    List<String> suppressedWarnings) {
  public ContainerSpec {
    typeVariables = List.copyOf(typeVariables);
    libraries = Set.copyOf(libraries);
    suppressedWarnings = List.copyOf(suppressedWarnings);
  }

  /** The same container, asked for by others. */
  public ContainerSpec withOrigin(Origin other) {
    return new ContainerSpec(
        name,
        other,
        isPublic,
        order,
        descending,
        packStrings,
        grouping,
        key,
        value,
        typeVariables,
        equivalence,
        defaultValue,
        nullness,
        libraries,
        suppressedWarnings);
  }

  /** What the Javadoc calls the container, such as "map" or "list". */
  public String noun() {
    return isMultimap() ? "multimap" : order.noun(value != null);
  }

  public boolean isMultimap() {
    return grouping != Grouping.NONE;
  }

  /** The map inside a multimap, from each key to a {@code long}. */
  public ContainerSpec ofKeys(ClassName nested) {
    return part(nested, order, key, Primitive.LONG);
  }

  /** The list or the set inside a multimap. */
  public ContainerSpec ofValues(ClassName nested) {
    Order layout = grouping == Grouping.SET ? Order.INSERTION : Order.LIST;
    return part(nested, layout, Objects.requireNonNull(value), null);
  }

  private ContainerSpec part(
      ClassName nested, Order layout, StoredType first, @Nullable StoredType second) {
    boolean hasKeys = second != null;
    return new ContainerSpec(
        nested,
        origin,
        false,
        layout,
        hasKeys && descending,
        hasKeys && packStrings,
        Grouping.NONE,
        first,
        second,
        typeVariables,
        hasKeys ? equivalence : null,
        null,
        nullness,
        libraries,
        suppressedWarnings);
  }
}
