package dev.snug.processor.model;

/**
 * How a container arranges its entries. The first three mirror {@code dev.snug.Order}, which is not
 * on the processor path. The others have an annotation each.
 */
public enum Order {
  NONE("set", "HashSet", "Map"),
  INSERTION("set", "ArraySet", "OrderedMap"),
  SORTED("set", "SortedSet", "SortedMap"),
  LIST("list", "ArrayList", ""),
  DEQUE("deque", "ArrayDeque", ""),
  HEAP("queue", "PriorityQueue", "");

  private final String noun;
  private final String suffix;
  private final String mapSuffix;

  Order(String noun, String suffix, String mapSuffix) {
    this.noun = noun;
    this.suffix = suffix;
    this.mapSuffix = mapSuffix;
  }

  /** What a container in this order is called. */
  public String noun(boolean isMap) {
    return isMap ? "map" : noun;
  }

  /** How the default name of a container in this order ends. */
  public String suffix(boolean isMap) {
    return isMap ? mapSuffix : suffix;
  }

  public boolean allowsDuplicates() {
    return mapSuffix.isEmpty();
  }

  /** Whether every insertion compares keys, by a comparator if they are references. */
  public boolean compares() {
    return this == SORTED || this == HEAP;
  }

  /** Null has no order, and to a {@code Queue} it means that there is no element. */
  public boolean refusesNull() {
    return compares() || this == DEQUE;
  }
}
