package dev.snug;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Asks for a multimap: a list or a set of values for each key, with no object for either.
 *
 * <pre>
 * &#64;GenerateMultimap(key = int.class, value = int.class, distinct = true) // IntIntDistinctMultimap
 * final class Containers {}
 *
 * &#64;GenerateMultimap(key = int.class) // IntEdgeMultimap
 * record Edge(int to, float weight) {}
 * </pre>
 *
 * <p>The class is written to the package of the annotated element. It is public when the annotated
 * type and the types it holds are.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.PACKAGE})
@Repeatable(GenerateMultimap.List.class)
public @interface GenerateMultimap {
  /**
   * The key type. {@code Object.class} becomes a type parameter. Either this or {@link #value} may
   * be left out, but not both.
   *
   * @return the type, or {@code void.class} for the annotated type
   */
  Class<?> key() default void.class;

  /**
   * The value type. {@code Object.class} becomes a type parameter.
   *
   * @return the type, or {@code void.class} for the annotated type
   */
  Class<?> value() default void.class;

  /**
   * Whether each key's values are a set, so that putting a pair again changes nothing.
   *
   * @return true for a set, or false for a list
   */
  boolean distinct() default false;

  /**
   * The order of the keys. A key's values keep the order in which they were put.
   *
   * @return the order
   */
  Order order() default Order.NONE;

  /**
   * Whether the greatest key comes first, as in a {@code TreeMap} with the reversed order. This
   * reverses a comparator too. It needs {@code order = Order.SORTED}.
   *
   * @return true to reverse the order
   */
  boolean descending() default false;

  /**
   * The simple name of the generated class. By default it is made from the types, the order and
   * {@link #distinct}: {@code IntIntMultimap}, {@code IntIntOrderedMultimap} or {@code
   * IntIntSortedDistinctMultimap}.
   *
   * @return the name, or the empty string for the default
   */
  String name() default "";

  /**
   * Whether to store enums, and records of primitives, enums and such records, in primitive arrays.
   * A flat record is rebuilt on the way out, so it keeps its value but not its identity, and cannot
   * be null.
   *
   * @return false to store them as references
   */
  boolean flatten() default true;

  /**
   * Whether also to take apart records with references among their components or with an {@code
   * equals} of their own, Kotlin's data classes, {@code UUID}, {@code Instant}, {@code Duration},
   * {@code LocalDate}, {@code LocalTime} and {@code LocalDateTime}. They then lose their identity,
   * cannot be null, and are equal where their components are.
   *
   * @return true to store them flat, or else fail to compile
   */
  boolean flattenAll() default false;

  /**
   * Whether to store {@code String} keys as bytes in primitive arrays, with no object for each.
   * That saves memory, and time where they are looked up as slices of other text. One that is
   * handed out is made anew, and none may be null. Not with {@link Order#SORTED} or an equivalence.
   *
   * @return true to pack them, or else fail to compile
   */
  boolean packStrings() default false;

  /**
   * A class that implements {@code dev.snug.runtime.Equivalence} and has a constructor without
   * parameters, to use in place of the keys' {@code equals} and {@code hashCode}. Not for
   * primitives, nor with {@link Order#SORTED}.
   *
   * @return the class, or {@code void.class} for none
   */
  Class<?> equivalence() default void.class;

  /**
   * Interfaces of your own for the class to implement. It must have each of their abstract methods.
   * A generic one gets the type arguments that fit, from among the types that the class holds.
   *
   * @return the interfaces
   */
  Class<?>[] implementing() default {};

  /** Holds repeated annotations. The compiler writes it for you. */
  @Retention(RetentionPolicy.CLASS)
  @Target({ElementType.TYPE, ElementType.PACKAGE})
  @interface List {
    /**
     * The repeated annotations.
     *
     * @return the annotations, in source order
     */
    GenerateMultimap[] value();
  }
}
