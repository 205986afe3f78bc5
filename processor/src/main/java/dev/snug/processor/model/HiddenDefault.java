package dev.snug.processor.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import java.util.List;

/**
 * A user's default method that is like a private or package-private method of the container's
 * superclass. javac lets the container inherit it, but the JVM finds the other first.
 *
 * @param through the interface of the container's that has it
 */
public record HiddenDefault(
    ClassName through,
    List<TypeVariableName> typeVariables,
    TypeName result,
    String name,
    List<TypeName> parameters,
    boolean isVarargs,
    List<TypeName> thrown) {}
