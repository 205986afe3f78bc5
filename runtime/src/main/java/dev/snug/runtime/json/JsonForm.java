package dev.snug.runtime.json;

import java.io.Serializable;
import java.util.Map;

/** All that Jackson needs to know of one generated class. */
public abstract class JsonForm implements Serializable {
  private static final long serialVersionUID = 1;

  private final Class<?> containerClass;
  private final Class<?> readOnlyClass;
  private final JsonType counterpart;

  /** Takes the generated class, that of its read-only view, and the type that both stand for. */
  protected JsonForm(Class<?> containerClass, Class<?> readOnlyClass, JsonType counterpart) {
    this.containerClass = containerClass;
    this.readOnlyClass = readOnlyClass;
    this.counterpart = counterpart;
  }

  /** Returns a new, empty container. */
  public abstract Object create();

  /** Returns the live {@code Map} or {@code Collection} of a container or of its read-only view. */
  public abstract Object view(Object container);

  /** Returns the {@code Map} or {@code Collection} through which a container is filled. */
  public Object target(Object container) {
    return view(container);
  }

  /** Tells whether the counterpart is a map of collections, as a multimap's is. */
  public boolean hasGroups() {
    return false;
  }

  /** Returns a container's read-only view. */
  public abstract Object readOnly(Object container);

  /**
   * Returns the class for Jackson to create and fill. A generated class has one of its own, which
   * starts with a container, and whose name Jackson's messages show.
   */
  public Class<?> intake() {
    return counterpartIsMap() ? Intake.Entries.class : Intake.Elements.class;
  }

  private boolean counterpartIsMap() {
    return view(create()) instanceof Map;
  }

  /** Returns the generated class. */
  public final Class<?> containerClass() {
    return containerClass;
  }

  /** Returns the {@code java.util} type that the container is written and read as. */
  public final JsonType counterpart() {
    return counterpart;
  }

  /** Tells whether a class is that of the read-only view. */
  public final boolean isReadOnly(Class<?> type) {
    return type == readOnlyClass;
  }

  /** Tells whether a class is the container's own or that of its read-only view. */
  public final boolean isExactly(Class<?> type) {
    return type == containerClass || type == readOnlyClass;
  }

  /**
   * Tells whether a property of some class is declared to be the container. The JDK's types, such
   * as {@code Object} and {@code Iterable}, are not: Jackson treats them alike whatever they hold.
   */
  public final boolean isDeclaredBy(Class<?> type) {
    return isExactly(type)
        || (type.isAssignableFrom(containerClass) && !type.getName().startsWith("java."));
  }
}
