package dev.snug.processor.api.json;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.snug.processor.api.Api;
import dev.snug.processor.code.Types;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Spells the type of a container's {@code java.util} counterpart as an expression of a JSON
 * library, given how that writes each part.
 *
 * @param variable a type argument of the container, from its index and its bound
 */
record Counterpart(
    BiFunction<Integer, TypeName, CodeBlock> variable,
    UnaryOperator<CodeBlock> array,
    BiFunction<TypeName, CodeBlock, CodeBlock> generic,
    Function<TypeName, CodeBlock> plain) {
  static TypeName of(Api api) {
    return of(api, "Collection");
  }

  /** A map, or else a collection of the given kind. */
  static TypeName of(Api api, String collection) {
    return api.isMap()
        ? Types.generic("Map", api.key.boxed(), api.mappedType())
        : Types.generic(collection, api.key.boxed());
  }

  CodeBlock spell(Api api, TypeName type) {
    if (type instanceof TypeVariableName named) {
      int index =
          api.spec.typeVariables().stream()
              .map(TypeVariableName::name)
              .toList()
              .indexOf(named.name());
      List<TypeName> bounds = api.spec.typeVariables().get(index).bounds();
      return variable.apply(index, bounds.isEmpty() ? Types.OBJECT : raw(bounds.get(0)));
    } else if (type instanceof ArrayTypeName each && Types.isGeneric(each)) {
      return array.apply(spell(api, each.componentType()));
    } else if (type instanceof ParameterizedTypeName applied && applied.enclosingType() == null) {
      return generic.apply(
          raw(applied),
          applied.typeArguments().stream()
              .map(each -> spell(api, each))
              .collect(CodeBlock.joining(",$W")));
    }
    return plain.apply(raw(type));
  }

  private static TypeName raw(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return ArrayTypeName.of(raw(array.componentType()));
    }
    return type instanceof TypeVariableName
        ? Types.OBJECT
        : (type instanceof ParameterizedTypeName generic ? generic.rawType() : type)
            .withoutAnnotations();
  }
}
