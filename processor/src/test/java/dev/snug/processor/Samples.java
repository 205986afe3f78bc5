package dev.snug.processor;

/** User types of every kind that the reader tells apart, and requests for them. */
final class Samples {
  private Samples() {}

  /** Adds the types that any release can compile, in the package {@code lib}. */
  static Build classes(Build build) {
    return build.file(
        "lib/Classes",
        """
        package lib;
        /** Samples. */
        public interface Classes {
          /** An enum. */
          enum Side { /** One. */ LEFT {}, /** Two. */ RIGHT }
          /** Bounded.
           * @param <T> first
           * @param <Rest> second
           */
          interface Box<T extends Number & Comparable<? super T>, Rest extends java.util.List<T[]>> {}
          /** With a raw bound.
           * @param <T> raw
           */
          @SuppressWarnings("rawtypes") interface Raw<T extends Comparable> {}
          /** Old.
           * @deprecated for the test
           */
          @Deprecated enum Old { /** One. */ A }
          /** Any two are the same.
           * @param <T> anything
           */
          final class Same<T> implements dev.snug.runtime.Equivalence<T> {
            /** Old.
             * @deprecated for the test
             */
            @Deprecated public Same() {}
            @Override public boolean equivalent(T a, T b) { return true; }
            @Override public int hash(T a) { return 0; }
          }
          /** Same length. */
          final class Length implements dev.snug.runtime.Equivalence<java.util.Collection<?>> {
            /** Creates it. */
            public Length() {}
            @Override public boolean equivalent(java.util.Collection<?> a, java.util.Collection<?> b) {
              return a.size() == b.size();
            }
            @Override public int hash(java.util.Collection<?> a) { return a.size(); }
          }
        }
        """);
  }

  static Build classRequests(Build build) {
    return build.source(
        "app/OfClasses",
        """
        import lib.Classes;
        /** Requests. */
        @SuppressWarnings("deprecation")
        @GeneratePrimitiveMap(key = int.class, value = float.class)
        @GeneratePrimitiveMap(key = Classes.Side.class, value = Classes.Box.class, order = Order.INSERTION)
        @GeneratePrimitiveMap(key = Classes.Raw.class, value = Classes.Old.class, order = Order.SORTED)
        @GeneratePrimitiveMap(key = byte[].class, value = Object.class, equivalence = Classes.Same.class)
        @GenerateArraySet(value = java.util.List.class, equivalence = Classes.Length.class)
        @GenerateArraySet(value = String.class, order = Order.SORTED)
        @GenerateArraySet(value = Classes.Box.class, order = Order.SORTED, descending = true)
        @GeneratePrimitiveMap(key = char.class, value = Object.class, order = Order.SORTED, descending = true)
        @GenerateArraySet(value = String.class, packStrings = true)
        @GeneratePrimitiveMap(key = String.class, value = Classes.Box.class, packStrings = true)
        @GenerateMultimap(key = Classes.Raw.class, value = Classes.Box.class, order = Order.SORTED, distinct = true)
        @GenerateMultimap(key = String.class, value = float.class, packStrings = true)
        @GenerateArrayList(Classes.Box.class)
        @GenerateArrayDeque(short.class)
        @GeneratePriorityQueue(value = Object.class, descending = true)
        @GenerateArraySet(value = OfClasses.Hidden.class, order = Order.NONE)
        public abstract class OfClasses {
          private OfClasses() {}
          static final class Hidden {}
        }
        """);
  }

  /** Adds records, in the package {@code lib}. */
  static Build records(Build build) {
    return build.file(
        "lib/Records",
        """
        package lib;
        import java.lang.annotation.*;
        /** Samples. */
        @SuppressWarnings({"deprecation", "removal"})
        public interface Records {
          /** Goes anywhere. */
          @Target({ElementType.TYPE_USE, ElementType.TYPE}) @interface Note {}
          /** Members out of order.
           * @param z a
           * @param side b
           * @param a c
           */
          @Note record Point(@Note double z, Classes.@Note Side side, @Deprecated byte a)
              implements Comparable<Point> {
            /** Another constructor.
             * @param a c
             */
            public Point(byte a) { this(0, Classes.Side.LEFT, a); }
            @Override public int compareTo(Point other) { return a - other.a; }
            @Override public double z() { return z; }
          }
          /** Nested.
           * @param to a
           * @param doomed b
           */
          record Line(Point to, Doomed doomed) {}
          /** Going.
           * @param on a
           * @deprecated for the test
           */
          @Deprecated(forRemoval = true) record Doomed(boolean on) {}
          /** With its own equals.
           * @param x a
           */
          record Own(int x) {
            @Override public boolean equals(Object other) { return other instanceof Own; }
            @Override public int hashCode() { return 0; }
          }
          /** Not flat.
           * @param names a
           */
          record Named(java.util.List<@Note String> names) {}
        }
        """);
  }

  static Build recordRequests(Build build) {
    return build.source(
        "app/OfRecords",
        """
        import lib.Records;
        /** Requests. */
        @GeneratePrimitiveMap(key = Records.Point.class, value = Records.Line.class, order = Order.SORTED)
        @GenerateArraySet(value = Records.Point.class, order = Order.SORTED, descending = true, name = "Reversed")
        @GeneratePrimitiveMap(key = Records.Own.class, value = Records.Named.class)
        @GeneratePrimitiveMap(key = String.class, value = Records.Line.class, order = Order.INSERTION, packStrings = true)
        @GenerateMultimap(key = Records.Point.class, value = Records.Line.class, order = Order.SORTED, descending = true)
        @GenerateArraySet(Records.Line.class)
        @GenerateArrayList(Records.Line.class)
        @GenerateArrayDeque(Records.Own.class)
        @GeneratePriorityQueue(Records.Line.class)
        public interface OfRecords {}
        """);
  }

  /** Adds all the types. */
  static Build types(Build build) {
    return records(classes(build));
  }

  /** Adds all the requests. */
  static Build requests(Build build) {
    return recordRequests(classRequests(build));
  }
}
