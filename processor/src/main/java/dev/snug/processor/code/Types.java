package dev.snug.processor.code;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The library classes that generated code names, and operations on type names. */
public final class Types {
  public static final ClassName OBJECT = ClassName.get("java.lang", "Object");
  public static final TypeName WILDCARD = WildcardTypeName.subtypeOf(OBJECT);

  private static final Map<String, ClassName> BY_NAME =
      index(
          "java.lang",
          """
              CharSequence ClassCastException ClassNotFoundException Comparable Double Float
              NullPointerException IllegalArgumentException IllegalStateException IndexOutOfBoundsException Integer Iterable Long Math Object
              RuntimeException String StringBuilder System UnsupportedOperationException Void
              """,
          "java.io",
          "InputStream IOException ObjectInputStream ObjectOutputStream ObjectStreamField OutputStream Serializable",
          "java.util",
          """
              ArrayList Arrays BitSet Collection Collections Comparator Deque Iterator List Map NavigableMap NavigableSet Queue
              NoSuchElementException Objects PrimitiveIterator SequencedMap SequencedSet Set SortedMap SortedSet Spliterator
              """,
          "java.util.stream",
          "Collector DoubleStream IntStream LongStream Stream",
          "dev.snug.runtime",
          """
              DoubleCollection DoubleView FixedEntry IntCollection IntView LongCollection LongView SequencedMapView SequencedSetView
              Boxing Container Descending EntryReader EntryWriter Enums Equivalence Generated Hashing
              Loading MultiTable Ordering PendingEntries PendingPairs Records Sequence SequenceWalk Streams TwoWayWalk
              Spans ValuesView Views
              """,
          "java.util.function",
          "Consumer Function IntToDoubleFunction IntToLongFunction IntUnaryOperator ToDoubleFunction ToIntFunction ToLongFunction",
          "dev.snug.runtime.dense",
          "DenseWalk HeapTable HeapWalk ListTable RingTable",
          "dev.snug.runtime.snapshot",
          "PackedColumn SnapshotReader SnapshotWriter",
          "dev.snug.runtime.sort",
          "Permutations Ranks Sorting TopSlots",
          "java.nio",
          "ByteBuffer",
          "dev.snug.runtime.text",
          "KeyStore PackedStrings StringSlices",
          "dev.snug.runtime.indexed",
          "HashIndex OrderedTable UnorderedTable UnorderedWalk",
          "dev.snug.runtime.linear",
          "LinearTable LinearWalk WideTable",
          "dev.snug.runtime.paged",
          "PagedTable");

  private Types() {}

  /** Takes each package's name, and then those of its classes. */
  private static Map<String, ClassName> index(String... packagesAndNames) {
    Map<String, ClassName> index = new HashMap<>();
    for (int i = 0; i < packagesAndNames.length; i += 2) {
      for (String name : packagesAndNames[i + 1].strip().split("\\s+", -1)) {
        index.put(name, ClassName.get(packagesAndNames[i], name));
      }
    }
    return Map.copyOf(index);
  }

  static Map<String, ClassName> byName() {
    return BY_NAME;
  }

  /** The library class with this simple name. */
  public static ClassName named(String simpleName) {
    ClassName name = BY_NAME.get(simpleName);
    if (name == null) {
      throw new IllegalArgumentException("No library class named " + simpleName);
    }
    return name;
  }

  /** The generic library class with this simple name, applied to arguments. */
  public static TypeName generic(String simpleName, TypeName... arguments) {
    return ParameterizedTypeName.get(named(simpleName), arguments);
  }

  /** A class applied to arguments, if there are any. */
  public static TypeName applied(ClassName raw, List<? extends TypeName> arguments) {
    return arguments.isEmpty()
        ? raw
        : ParameterizedTypeName.get(raw, arguments.toArray(TypeName[]::new));
  }

  /** {@code ? extends type}. */
  public static TypeName producer(TypeName type) {
    return WildcardTypeName.subtypeOf(type);
  }

  /** {@code ? super type}. */
  public static TypeName consumer(TypeName type) {
    return WildcardTypeName.supertypeOf(type);
  }

  /** Whether a cast to the type is unchecked. */
  public static boolean isGeneric(TypeName type) {
    TypeName innermost = innermost(type);
    return innermost instanceof TypeVariableName || innermost instanceof ParameterizedTypeName;
  }

  /** The type without its array dimensions. */
  public static TypeName innermost(TypeName type) {
    return type instanceof ArrayTypeName array ? innermost(array.componentType()) : type;
  }

  /** The nearest type that {@code instanceof} can test and an array can have, and is not raw. */
  public static TypeName reifiable(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return ArrayTypeName.of(reifiable(array.componentType()));
    }
    if (type instanceof ParameterizedTypeName generic) {
      List<TypeName> wildcards = Collections.nCopies(generic.typeArguments().size(), WILDCARD);
      return generic.enclosingType() == null
          ? applied(generic.rawType().withoutAnnotations(), wildcards)
          : ((ParameterizedTypeName) reifiable(generic.enclosingType()))
              .nestedClass(generic.rawType().simpleName(), wildcards);
    }
    return type instanceof TypeVariableName ? OBJECT : type.withoutAnnotations();
  }

  /** An expression for a new array, cast if its elements are generic. */
  public static CodeBlock newArray(TypeName element, Object length) {
    TypeName innermost = reifiable(element);
    String brackets = "";
    while (innermost instanceof ArrayTypeName array) {
      innermost = array.componentType();
      brackets += "[]";
    }
    CodeBlock created = CodeBlock.of("new $T[$L]$L", innermost, length, brackets);
    return !plain(element).equals(reifiable(element))
        ? cast(ArrayTypeName.of(element), created)
        : created;
  }

  /** An expression of type {@code Object} as one of the given type. */
  public static CodeBlock cast(TypeName type, Object expression) {
    return plain(type).equals(OBJECT)
        ? CodeBlock.of("$L", expression)
        : CodeBlock.of("($T) $L", plain(type), expression);
  }

  /** Nullness means nothing in a cast. */
  private static TypeName plain(TypeName type) {
    return type instanceof ArrayTypeName array
        ? ArrayTypeName.of(plain(array.componentType()))
        : type.withoutAnnotations();
  }
}
