package dev.snug.tests.support;

import dev.snug.runtime.Container;
import dev.snug.runtime.Sequence;
import dev.snug.runtime.SortedTable;
import dev.snug.runtime.indexed.OrderedTable;
import dev.snug.tests.support.Kind.Storage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A generated class, and the kinds of key and value to try in it. A set's value is null.
 *
 * @param smallPages whether its tests run under {@code SmallPages}
 */
public record Subject(Class<? extends Container> type, Kind key, Kind value, boolean smallPages) {
  public Subject(Class<? extends Container> type, Kind key, Kind value) {
    this(type, key, value, false);
  }

  public boolean isMap() {
    return value != null;
  }

  public boolean isSet() {
    return value == null;
  }

  public boolean isOrdered() {
    return Sequence.class.isAssignableFrom(type);
  }

  public boolean isInsertion() {
    return OrderedTable.class.isAssignableFrom(type);
  }

  public boolean isSorted() {
    return SortedTable.class.isAssignableFrom(type);
  }

  public boolean isDescending() {
    return type.getSimpleName().contains("Descending");
  }

  /** The order of a sorted container's keys. */
  public Comparator<Object> order() {
    return isDescending() ? key.order().reversed() : key.order();
  }

  public boolean hasComparator() {
    return isSorted() && key.needsComparator();
  }

  /** What a factory makes, since it takes no comparator. */
  public Subject inNaturalOrder() {
    return hasComparator() ? new Subject(type, Kind.STRING, value) : this;
  }

  public boolean hasValues(Storage storage) {
    return isMap() && value.is(storage);
  }

  /** Whether there are enough keys for a container to grow several times. */
  public boolean hasManyKeys() {
    return key.count() >= 256;
  }

  public boolean allowsNullKey() {
    return key.is(Storage.REFERENCE) && !isSorted();
  }

  /** A value to go with the key sample of the same index. A set's is null. */
  public Object valueSample(int index) {
    return isMap() ? value.sample(index + 1) : null;
  }

  /** Calls a constructor, adding the comparator if there is to be one. */
  public Handle create(Object... arguments) {
    List<Object> all = new ArrayList<>(List.of(arguments));
    if (hasComparator()) {
      all.add(key.order());
    }
    return new Handle(this, (Container) Dynamic.construct(type, all.toArray()));
  }

  /** A container of the first samples: so many, or all that there are. */
  public Handle filled(int size) {
    return create().fill(0, Math.min(size, key.count()));
  }

  @Override
  public String toString() {
    return type.getSimpleName() + " of " + key + (smallPages ? " in small pages" : "");
  }
}
