package dev.snug.processor.read;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;

/**
 * Which annotations Snug claims. {@code -Xlint:processing} warns of any that nobody claims, and
 * generated classes carry {@code @NullMarked}. But a claim hides an annotation from the processors
 * that come later, so a user's own {@code @NullMarked} is left to them.
 */
public final class Claims {
  /** Snug's own annotations. */
  public static final Set<String> OWN = with(Request.ANNOTATIONS, EarlierClass.GENERATED);

  /** Those and {@code @NullMarked}. */
  public static final Set<String> ALL = with(OWN, Scope.NULL_MARKED);

  private Claims() {}

  /** Whether a round's annotations are all Snug's own, or on classes that it generated. */
  public static boolean areAllOwn(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return annotations.stream()
        .filter(annotation -> annotation.getQualifiedName().contentEquals(Scope.NULL_MARKED))
        .flatMap(annotation -> round.getElementsAnnotatedWith(annotation).stream())
        .allMatch(element -> Mirrors.annotation(element, EarlierClass.GENERATED) != null);
  }

  private static Set<String> with(Set<String> names, String name) {
    return Stream.concat(names.stream(), Stream.of(name)).collect(Collectors.toUnmodifiableSet());
  }
}
