package dev.snug.processor.model;

import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Set;

/**
 * The user's interfaces that a container implements.
 *
 * @param interfaces each with its type arguments
 * @param memberTypes the simple names of the classes inside them, which the container inherits
 * @param hidden their default methods that the container must call for its users
 */
public record Supertypes(
    List<TypeName> interfaces, Set<String> memberTypes, List<HiddenDefault> hidden) {
  public Supertypes {
    interfaces = List.copyOf(interfaces);
    memberTypes = Set.copyOf(memberTypes);
    hidden = List.copyOf(hidden);
  }
}
