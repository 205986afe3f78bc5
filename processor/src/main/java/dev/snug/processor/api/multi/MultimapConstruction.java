package dev.snug.processor.api.multi;

import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.Callback;
import dev.snug.processor.api.Construction;
import dev.snug.processor.api.JacksonSupport;
import dev.snug.processor.api.Unboxed;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.storage.Storage;
import java.util.Optional;

/** A multimap's fields, constructors and static factories. */
public final class MultimapConstruction {
  private MultimapConstruction() {}

  public static void declare(Multimap multimap) {
    Api api = multimap.api;
    api.members.add(
        Members.field(multimap.keys.self, "table", "The keys.")
            .initializer(multimap.holes.expression("$newTable:L()")));
    api.members.add(
        Members.field(multimap.values.self, "pool", "The values of the keys that have few.")
            .initializer(multimap.holes.expression("$newGroup:L()")));
    constructors(multimap);
    api.add(JacksonSupport.asCreator(api, copyOf(multimap)));
    api.add(collector(multimap));
  }

  private static void constructors(Multimap multimap) {
    Api api = multimap.api;
    Template holes = multimap.holes;
    Method empty = Method.constructor("Creates an empty multimap.");
    // Spark's Kryo calls a public constructor without opening it, even that of a hidden class.
    api.add(JacksonSupport.ignored(api, api.spec.isPublic() ? empty.with(PUBLIC) : empty));
    api.add(
        JacksonSupport.ignored(api, withRoom("Creates an empty multimap with room for some keys."))
            .body(holes, "table.ensureCapacity(expectedKeys);"));
    api.add(
        Method.constructor("Creates a copy, which iterates in the same order.", PUBLIC)
            .param(api.self, "other", "the multimap to copy")
            .body(
                holes,
                """
                table = $newTable:L(other.table);
                super.copyValuesOf(other);
                """));
    if (!api.hasComparator()) {
      return;
    }
    Param comparator =
        new Param(
            Construction.comparatorType(api),
            "comparator",
            "the order of the keys, or null for the natural one");
    api.add(
        Method.constructor("Creates an empty multimap in a given order.", PUBLIC)
            .params(comparator)
            .body(holes, "table.comparator = comparator;"));
    api.add(
        withRoom("Creates an empty multimap in a given order, with room for some keys.")
            .params(comparator)
            .body(holes, "this(expectedKeys);\ntable.comparator = comparator;"));
    api.addQuery(Construction.comparatorGetter(api).body(holes, "return table.comparator;"));
  }

  private static Method withRoom(String summary) {
    return Method.constructor(summary, PUBLIC)
        .params(Param.ofInt("expectedKeys", "how many keys must fit before their table grows"))
        .failsWith("IllegalArgumentException", "if that is negative or beyond the maximum size");
  }

  private static Method copyOf(Multimap multimap) {
    Api api = multimap.api;
    TypeName keys = Types.producer(api.key.boxed());
    TypeName values =
        Types.producer(Types.generic("Collection", Types.producer(api.value().boxed())));
    return Method.ofPublic(
            "copyOf", "Creates a multimap of a map of collections. It leaves out empty ones.")
        .asStatic(api.typeVariables())
        .param(Types.generic("Map", keys, values), "source", "what to copy")
        .returns(api.self, "the new multimap")
        .body(
            multimap.holes.with(
                "Entry",
                ParameterizedTypeName.get(Types.named("Map").nestedClass("Entry"), keys, values)),
            """
            $X:T multimap = $newX:L();
            for ($Entry:T entry : source.entrySet()) {
              $K:T key = entry.getKey();
              for ($V:T value : entry.getValue()) {
                multimap.put(key, value);
              }
            }
            return multimap;
            """);
  }

  private static Method collector(Multimap multimap) {
    Api api = multimap.api;
    TypeVariableName item = TypeVariableName.get("StreamItem");
    Callback keyOf = extractor(item, api.key);
    Callback valueOf = extractor(item, api.value());
    return Method.ofPublic(
            "collector",
            "Returns a collector that groups a stream into a new multimap. Each key's values keep the"
                + " stream's order, in parallel too.")
        .addition()
        .asStatic(api.typeVariables())
        .generic(api.nulls.declare(item))
        .params(keyOf.param(), valueOf.param())
        .returns(Types.generic("Collector", item, Types.WILDCARD, api.self), "the collector")
        .body(
            multimap
                .holes
                .with("Item", item)
                .with("Raw", api.spec.name())
                .with("keyOf", keyOf.method())
                .with("valueOf", valueOf.method()),
            """
            checkNotNull($asObject:LkeyOf, "keyOf");
            checkNotNull($asObject:LvalueOf, "valueOf");
            return $Collector:T.<$Item:T, $X:T>of(
                $Raw:T::new,
                (multimap, item) -> {
                  $K:T key = keyOf.$keyOf:L(item);
                  $V:T value = valueOf.$valueOf:L(item);
                  multimap.put(key, value);
                },
                (earlier, later) -> {
                  earlier.putAll(later);
                  return earlier;
                });
            """);
  }

  private static Callback extractor(TypeVariableName item, Storage storage) {
    String noun = storage.role().noun();
    Optional<String> prefix = Unboxed.prefix(storage);
    TypeName type =
        prefix.isPresent()
            ? Types.generic("To" + prefix.get() + "Function", Types.consumer(item))
            : Types.generic("Function", Types.consumer(item), Types.producer(storage.boxed()));
    return new Callback(
        new Param(type, noun + "Of", "gives the " + noun + " for an element of the stream"),
        prefix.map("applyAs"::concat).orElse("apply"));
  }
}
