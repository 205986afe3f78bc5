package dev.snug.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.List;

/**
 * A record stored as its components. It is not generic, and the generated class can reach it and
 * every type inside it.
 *
 * @param comparable whether {@code a.compareTo(b)} compiles for two of them
 * @param implementsComparable whether it is a {@code Comparable} of any type
 */
public record FlatRecord(
    ClassName typeName,
    List<Component> components,
    boolean comparable,
    boolean implementsComparable)
    implements StoredType {
  /**
   * The most primitives and enums in one flat record, nested records included. A key travels as
   * method arguments, of which the JVM allows 127 {@code long}s.
   */
  public static final int MAX_LEAVES = 120;

  /** The most records inside one another, counting the outermost. */
  public static final int MAX_DEPTH = 16;

  public FlatRecord {
    components = List.copyOf(components);
  }

  /** A record component, whose type is never a {@link Reference}. */
  public record Component(String name, StoredType type) {}
}
