package dev.snug.processor.api;

import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.model.Order;
import dev.snug.processor.storage.Column;

/** The fields, the constructors and the static factories. */
public final class Construction {
  /** The private method by which a factory fills a queue. */
  public static final String LOAD = "load";

  private static final Param EXPECTED_SIZE =
      Param.ofInt("expectedSize", "how many entries must fit without allocating");
  private static final String BAD_SIZE = "if that is negative or beyond the maximum size";

  private Construction() {}

  public static void declare(Api api) {
    fields(api);
    constructors(api);
    if (api.hasComparator()) {
      comparatorConstructors(api);
    }
    factories(api);
  }

  public static TypeName comparatorType(Api api) {
    return api.nulls.nullable(Types.generic("Comparator", Types.consumer(api.key.boxed())));
  }

  /** Declares the arrays, and any comparator. */
  public static void fields(Api api) {
    int shared = api.layout.sharedSlots();
    for (Column column : api.arrays()) {
      api.members.add(
          Members.constant(
                  Types.reifiable(column.type()),
                  column.emptyName(),
                  "Shared while there is no capacity.")
              .initializer(
                  shared == 0
                      ? CodeBlock.of("{}")
                      : Types.newArray(Types.reifiable(column.element()), shared)));
      api.members.add(
          Members.field(column.type(), column.name(), column.doc())
              .initializer(column.emptyName()));
    }
    if (api.hasComparator()) {
      api.members.add(
          Members.field(
              comparatorType(api), "comparator", "The order, or null for the natural one."));
    }
  }

  private static void constructors(Api api) {
    Method empty = Method.constructor("Creates an empty " + api.kind + ", and allocates no array.");
    // Spark's Kryo calls a public constructor without opening it, even that of a hidden class.
    api.add(JacksonSupport.ignored(api, api.spec.isPublic() ? empty.with(PUBLIC) : empty));
    api.add(
        JacksonSupport.ignored(
                api,
                Method.constructor(
                    "Creates an empty " + api.kind + " with room for some entries.", PUBLIC))
            .params(EXPECTED_SIZE)
            .failsWith("IllegalArgumentException", BAD_SIZE)
            .body(api.holes, "ensureCapacity(expectedSize);"));
    if (api.allowsDuplicates()) {
      // A heap that is filled in the order of its slots comes out the same.
      api.add(
          copy(api)
              .body(
                  api.holes,
                  (api.hasComparator() ? "comparator = other.comparator;\n" : "")
                      + "addAll(other);"));
    } else {
      copyConstructor(api);
    }
  }

  private static Method copy(Api api) {
    return Method.constructor("Creates a copy, which iterates in the same order.", PUBLIC)
        .param(api.self, "other", "the " + api.kind + " to copy");
  }

  /** The body of a constructor that copies every slot of the set or the map {@code other}. */
  public static CodeBlock copyOfSlots(Api api) {
    CodeBlock.Builder copy = CodeBlock.builder().add("super(other);\n");
    for (Column column : api.layout.columns()) {
      copy.add("$1L = other.capacity() == 0 ? $1L : other.$1L.clone();\n", column.name());
    }
    copy.add(api.key.copySideArrays());
    if (api.hasComparator()) {
      copy.add("comparator = other.comparator;\n");
    }
    return copy.build();
  }

  private static void copyConstructor(Api api) {
    api.add(copy(api).body(api.holes, "this(other.smallestAlike(), true);"));
    api.add(
        Method.constructor("Copies every slot.", PRIVATE)
            .param(api.self, "other", "the " + api.kind + " to copy")
            .param(TypeName.BOOLEAN, "unused", "tells the constructors apart")
            .body(copyOfSlots(api)));
    api.members.helper("smallestAlike", () -> smallestAlike(api));
  }

  /** A hash table has the same order in fewer slots only if its keys do not collide there. */
  private static Method smallestAlike(Api api) {
    return Method.ofPrivate(
            "smallestAlike", "Spares a copy the room of a nearly empty " + api.kind + ".")
        .returns(api.self, "a smaller one that iterates in the same order, or else this one")
        .body(
            api.holes
                .with("order", api.hasComparator() ? ", comparator" : "")
                .with("fill", api.isMap() ? "putAll" : "addAll")
                .with("findHeld", api.findHeld("", "slot")),
            """
            for (int room = size; isOversized(room); room = 4 * room + 4) {
              $X:T small = $newX:L(room$order:L);
              small.$fill:L(this);
              if (super.iteratesLike(small, slot -> small.$findHeld:L)) {
                return small;
              }
            }
            return this;
            """);
  }

  private static void comparatorConstructors(Api api) {
    Param comparator =
        new Param(comparatorType(api), "comparator", "the order, or null for the natural one");
    api.add(
        Method.constructor("Creates an empty " + api.kind + " in a given order.", PUBLIC)
            .params(comparator)
            .body(api.holes, "this.comparator = comparator;"));
    api.add(
        Method.constructor("Creates an empty " + api.kind + " in a given order, with room.", PUBLIC)
            .params(EXPECTED_SIZE, comparator)
            .failsWith("IllegalArgumentException", BAD_SIZE)
            .body(
                api.holes,
                """
                this(expectedSize);
                this.comparator = comparator;
                """));
    api.addQuery(comparatorGetter(api).body(api.holes, "return comparator;"));
  }

  /** Starts the declaration of {@code comparator()}. */
  public static Method comparatorGetter(Api api) {
    return Method.ofPublic(
            "comparator",
            api.spec.descending()
                ? "Returns the comparator that the constructor was given. It is not reversed: the "
                    + api.noun
                    + " that is greatest by it comes first."
                : "Returns the order of the " + api.noun + "s.")
        .returns(comparatorType(api), "the comparator, or null for their natural order");
  }

  private static void factories(Api api) {
    String contents = api.isMap() ? "the entries of a map" : "the elements of a collection";
    String reversed = api.spec.descending() ? " reversed" : "";
    String order = ", in their natural order" + reversed + " even if the source has a comparator";
    api.add(
        JacksonSupport.asCreator(
                api,
                factory(
                    api, "copyOf", api.spec.order().compares() ? contents + order : contents, ""))
            .param(javaUtilSource(api), "source", "what to copy"));
    if (api.hasComparator() && api.isSorted()) {
      TypeName sorted =
          api.isMap()
              ? Types.generic("SortedMap", api.key.type(), Types.producer(api.value().boxed()))
              : Types.generic("SortedSet", api.key.type());
      api.add(
          factory(
                  api,
                  "copyOfSorted",
                  contents + ", with its comparator" + reversed,
                  "source.comparator()")
              .param(sorted, "source", "what to copy"));
    }
    if (api.isMap()) {
      api.add(ofArrays(api));
      return;
    }
    Method of =
        factory(api, "of", "some elements", "")
            .param(ArrayTypeName.of(api.key.type()), "source", "the elements, which may repeat")
            .varargs();
    if (Types.isGeneric(api.key.type())) {
      of.annotated(AnnotationSpec.builder(SafeVarargs.class).build());
      api.members.suppress("varargs");
    }
    api.add(of);
  }

  private static Method ofArrays(Api api) {
    return Method.ofPublic(
            "of", "Creates a map from two arrays. A key that repeats gets its last value.")
        .asStatic(api.typeVariables())
        .param(ArrayTypeName.of(api.key.type()), "keys", "the keys")
        .param(ArrayTypeName.of(api.value().type()), "values", "the value of each")
        .returns(api.self, "the new map")
        .failsWith("IllegalArgumentException", "if their lengths differ")
        .body(
            api.holes,
            """
            $X:T map = $newX:L(checkSameLength(keys.length, values.length));
            for (int i = 0; i < keys.length; i++) {
              map.set(keys[i], values[i]);
            }
            return map;
            """);
  }

  /** The {@code Map} or {@code Collection} from which entries can be taken. */
  public static TypeName javaUtilSource(Api api) {
    TypeName keys = Types.producer(api.key.boxed());
    return api.isMap()
        ? Types.generic("Map", keys, Types.producer(api.value().boxed()))
        : Types.generic("Collection", keys);
  }

  private static Method factory(Api api, String name, String contents, String arguments) {
    String fill = api.isMap() ? "putAll" : api.spec.order() == Order.HEAP ? LOAD : "addAll";
    Template holes =
        api.holes
            .with("it", api.kind)
            .with("fill", fill)
            .with(
                "as",
                name.equals("copyOfSorted") ? api.members.widening(fill, javaUtilSource(api)) : "")
            .with("arguments", arguments);
    return Method.ofPublic(name, "Creates a " + api.kind + " of " + contents + ".")
        .asStatic(api.typeVariables())
        .returns(api.self, "the new " + api.kind)
        .body(
            holes,
            """
            $X:T $it:L = $newX:L($arguments:L);
            $it:L.$fill:L($as:Lsource);
            return $it:L;
            """);
  }
}
