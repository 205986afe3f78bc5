package dev.snug.processor.read;

import dev.snug.processor.model.DefaultNames;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/**
 * Finds the names that the interfaces in {@code implementing} have given a meaning of their own.
 */
public final class DefaultMethods {
  private DefaultMethods() {}

  public static DefaultNames names(Request request, Elements elements) {
    List<ExecutableElement> all =
        request.interfaces().stream()
            .map(Mirrors::element)
            .flatMap(Mirrors::methodsOfInterface)
            .toList();
    List<ExecutableElement> defaults = all.stream().filter(ExecutableElement::isDefault).toList();
    Set<String> names = new HashSet<>();
    defaults.forEach(method -> names.add(method.getSimpleName().toString()));
    Set<String> kept = new HashSet<>(names);
    for (ExecutableElement method : all) {
      if (method.getModifiers().contains(Modifier.ABSTRACT)
          && defaults.stream().noneMatch(body -> elements.overrides(body, method, owner(body)))) {
        kept.remove(method.getSimpleName().toString());
      }
    }
    return new DefaultNames(names, kept);
  }

  private static TypeElement owner(ExecutableElement method) {
    return (TypeElement) Objects.requireNonNull(method.getEnclosingElement());
  }
}
