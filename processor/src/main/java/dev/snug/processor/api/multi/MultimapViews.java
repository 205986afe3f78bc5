package dev.snug.processor.api.multi;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.snug.processor.api.Adapter;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.JacksonSupport;
import dev.snug.processor.api.Unboxed;
import dev.snug.processor.api.map.MapParts;
import dev.snug.processor.api.view.ReadOnlyView;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import java.util.ArrayList;
import java.util.List;

/** A multimap's views, and the methods of {@code Object}, which are those of its map. */
public final class MultimapViews {
  private MultimapViews() {}

  public static void declare(Multimap multimap) {
    Api api = multimap.api;
    api.addQuery(keySet(multimap));
    api.addQuery(JacksonSupport.asValue(api, asMap(multimap)));
    MultimapSlices.declare(multimap);
    ReadOnlyView.declare(
        api,
        Method.ofPublic("keyCount", "Returns the number of keys.")
            .returns(TypeName.INT, "that number"),
        () -> MultimapSlices.ofReadOnly(multimap));
    api.add(
        Method.ofPublic(
                "equals",
                "Compares with an object of the same class, as their maps do. The order of the keys does"
                    + " not count, and that of a key's values "
                    + (multimap.isDistinct() ? "does not either." : "does."))
            .overriding()
            .param(api.nulls.nullable(Types.OBJECT), "object", "any object")
            .returns(TypeName.BOOLEAN, "whether it is of this class and has the same pairs")
            .body(
                multimap.holes.with("Wild", api.wild(api.spec.name())),
                "return object instanceof $Wild:T && asMap().equals((($Wild:T) object).asMap());"));
    api.add(
        Method.ofPublic("hashCode", "Returns the hash code of {@code asMap()}.")
            .overriding()
            .returns(TypeName.INT, "the hash")
            .body(multimap.holes, "return asMap().hashCode();"));
    api.add(
        Method.ofPublic("toString", "Returns the pairs as text, as {@code asMap()} prints them.")
            .overriding()
            .returns(Types.named("String"), "the text")
            .body(multimap.holes, "return asMap().toString();"));
  }

  private static Method keySet(Multimap multimap) {
    Api keys = multimap.keys;
    if (Unboxed.prefix(keys.key).isEmpty()) {
      return MapParts.keySet(multimap.api);
    }
    keys.add(
        Method.ofPrivate("containsKey", "Looks for a key.")
            .params(keys.soughtKey())
            .returns(TypeName.BOOLEAN, "whether it is present")
            .body(keys.holes, "return $lookup:L >= 0;"));
    Method keySet = MapParts.keySet(keys);
    keys.add(keySet);
    return keySet.forwardingTo("table");
  }

  private static Method asMap(Multimap multimap) {
    Api api = multimap.api;
    return Method.ofPublic("asMap", "Returns a live, read-only view that boxes.")
        .returns(
            Types.generic(
                api.isSorted() ? "NavigableMap" : "Map", api.key.boxed(), api.mappedType()),
            "the view")
        .body(
            multimap
                .holes
                .with("map", api.isSorted() ? "navigableMap" : "map")
                .with(
                    "Boxed",
                    api.applied(api.members.type("Boxed", name -> adapter(multimap, name)))),
            "return $Views:T.readOnly($Views:T.$map:L(table, new $Boxed:T(this)));");
  }

  private static TypeSpec.Builder adapter(Multimap multimap, ClassName name) {
    Api api = multimap.api;
    Template holes =
        multimap
            .holes
            .with("Values", api.applied(ValuesClass.type(multimap)))
            .with("as", multimap.isDistinct() ? "asSet" : "asList");
    List<Method> methods = new ArrayList<>(Adapter.ofKeys(multimap.keys, "multimap.table."));
    methods.add(
        Method.hook("value")
            .ints("slot")
            .returns(api.mappedType())
            .body(
                holes,
                "return new $Values:T(multimap, key(slot), multimap.table.spans[slot]).$as:L();"));
    methods.add(
        Method.hook("put")
            .param(api.key.boxed(), "key", "")
            .param(api.mappedType(), "values", "")
            .body(
                holes.with("unboxedKey", api.unboxed("put", api.key, "key")),
                """
                for ($V:T value : values) {
                  multimap.put($unboxedKey:L, value);
                }
                """));
    return api.companion(
            name, "Shows the keys and their values to the {@code java.util} views.", PRIVATE)
        .addModifiers(FINAL)
        .superclass(Types.generic("Boxing", api.key.boxed(), api.mappedType()))
        .addMethods(methods.stream().map(Method::toSpec).toList());
  }
}
