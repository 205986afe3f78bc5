package dev.snug.processor.read;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/** A method as far as overriding goes. */
record Shape(String name, List<TypeName> parameters, TypeName result, Set<Modifier> modifiers) {
  static Shape of(MethodSpec method) {
    return new Shape(
        method.name(),
        method.parameters().stream().map(ParameterSpec::type).toList(),
        method.returnType(),
        method.modifiers());
  }

  boolean isOffered() {
    return modifiers.contains(Modifier.PUBLIC) && !modifiers.contains(Modifier.STATIC);
  }

  /** Whether no class can have both as different methods. */
  boolean clashesWith(Shape other) {
    return name.equals(other.name) && erased().equals(other.erased());
  }

  /** What two methods that {@linkplain #clashesWith clash} have in common. */
  String signature() {
    return name + erased();
  }

  boolean hasParametersOf(Shape other) {
    List<String> own = parameters.stream().map(Hierarchy::plain).toList();
    return own.equals(other.parameters.stream().map(Hierarchy::plain).toList())
        || own.equals(other.erased());
  }

  private List<String> erased() {
    return parameters.stream().map(Hierarchy::erase).map(Hierarchy::plain).toList();
  }

  /** How unlike another it is. The name counts most, then the parameters, then the result. */
  int distanceTo(Shape other) {
    return 100 * edits(name, other.name)
        + 10 * Math.abs(parameters.size() - other.parameters.size())
        + (clashesWith(other) ? 0 : 2)
        + (result.equals(other.result) ? 0 : 1)
        + (int)
            IntStream.range(0, Math.min(parameters.size(), other.parameters.size()))
                .filter(
                    i ->
                        !Hierarchy.erase(parameters.get(i))
                            .box()
                            .equals(Hierarchy.erase(other.parameters.get(i)).box()))
                .count();
  }

  /**
   * The letters to add and remove. A name that starts with the other, as {@code getInt} does, is
   * near.
   */
  private static int edits(String a, String b) {
    if (a.startsWith(b) || b.startsWith(a)) {
      return a.equals(b) ? 0 : 1;
    }
    int[][] common = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i < a.length(); i++) {
      for (int j = 0; j < b.length(); j++) {
        common[i + 1][j + 1] =
            a.charAt(i) == b.charAt(j)
                ? common[i][j] + 1
                : Math.max(common[i][j + 1], common[i + 1][j]);
      }
    }
    return a.length() + b.length() - 2 * common[a.length()][b.length()];
  }

  /** As it would be declared, with simple names. */
  @Override
  public String toString() {
    return parameters.stream()
        .map(Hierarchy::plain)
        .collect(Collectors.joining(", ", Hierarchy.plain(result) + " " + name + "(", ")"))
        .replaceAll("\\b[a-z]\\w*\\.", "");
  }
}
