package dev.snug.processor.read;

import com.palantir.javapoet.ClassName;
import dev.snug.processor.model.Primitive;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The names of one compilation's generated classes. */
final class ClassNames {
  /** Identifiers that may name anything but a class. */
  private static final Set<String> RESTRICTED =
      Set.of("permits", "record", "sealed", "var", "yield");

  /** A class may not share its name with one inside it, nor hide a package that it needs. */
  private static final Set<String> RESERVED =
      Set.of("Cursor", "ReadOnly", "ReadOnlyCursor", "java", "dev", "org");

  /** The annotated element that first asked for a name, and what it asked for. */
  private record Holder(String element, String request) {}

  private final Map<String, Holder> taken = new HashMap<>();

  private final List<Pattern> expected = new ArrayList<>();

  /** The packages being compiled. Asking ecj whether a package exists would create it. */
  private final Set<String> packages = new HashSet<>();

  /** Notes a package, whose name no class can have, nor that of a package around it. */
  void avoid(String packageName) {
    int dot = packageName.lastIndexOf('.');
    if (dot >= 0 && packages.add(packageName)) {
      avoid(packageName.substring(0, dot));
    }
  }

  /** Notes the simple name that a request will have, as far as it can be told yet. */
  void expect(Request request) {
    pattern(request).ifPresent(expected::add);
  }

  /** Whether a request asks for a class of this simple name, as far as that can be told yet. */
  static boolean mayAskFor(Request request, ClassName name) {
    return pattern(request).filter(each -> each.matcher(name.simpleName()).matches()).isPresent();
  }

  private static Optional<Pattern> pattern(Request request) {
    try {
      String name = request.name();
      return Optional.of(
          Pattern.compile(name.isEmpty() ? defaultPattern(request) : Pattern.quote(name)));
    } catch (Unresolved e) {
      // Its name or order is a constant that does not exist yet, so nothing can be told.
      return Optional.empty();
    }
  }

  /**
   * Whether a missing type is, or is inside, a class that Snug has been asked for. Waiting for such
   * a type could be for ever, since it may itself be waiting.
   */
  boolean isExpected(TypeMirror missing) {
    return Pattern.compile("[. ]").splitAsStream(missing.toString()).anyMatch(this::isExpected);
  }

  boolean isExpected(String simpleName) {
    return expected.stream().anyMatch(name -> name.matcher(simpleName).matches());
  }

  /** Rejects a request whose {@code name} no class could have. */
  static void checkChosen(Request request) {
    String name = request.name();
    String example = request.isMap() ? "Scores" : "Ids";
    if (name.isEmpty()) {
      return;
    }
    if (!SourceVersion.isIdentifier(name)
        || name.codePoints().anyMatch(Character::isIdentifierIgnorable)) {
      request.reject(Fault.INVALID_NAME, "name", name, "it is not a simple Java name", example);
    } else if (SourceVersion.isKeyword(name) || RESTRICTED.contains(name)) {
      request.reject(Fault.INVALID_NAME, "name", name, "Java reserves it", example);
    } else if (RESERVED.contains(name)) {
      request.reject(Fault.INVALID_NAME, "name", name, "the generated code needs it", example);
    }
  }

  /**
   * Gives a request its name, and rejects it if the name is not free. Identical requests share one.
   */
  ClassName take(Request request, Scope scope) {
    String simple = request.name().isEmpty() ? defaultName(request) : request.name();
    ClassName name = ClassName.get(scope.packageName(), simple);
    String canonical = name.canonicalName();
    TypeElement existing = scope.find(canonical);
    Holder rival = taken.get(canonical);
    if (rival != null) {
      if (!rival.request().equals(request.description())) {
        request.reject(
            Fault.NAME_TAKEN,
            "name",
            canonical,
            "is %s, already asked for on %s".formatted(rival.request(), rival.element()));
      }
    } else if (existing != null && !isGenerated(existing)) {
      request.reject(Fault.NAME_TAKEN, "name", canonical, "already exists");
    } else if (packages.contains(canonical)) {
      request.reject(Fault.NAME_TAKEN, "name", canonical, "is the name of a package");
    } else {
      taken.put(canonical, new Holder(request.element().toString(), request.description()));
    }
    return name;
  }

  /** Whether such a class may be replaced is for {@link EarlierClass} to say. */
  private static boolean isGenerated(TypeElement type) {
    return Mirrors.name(type.getSuperclass()).startsWith("dev.snug.runtime.");
  }

  private static String defaultName(Request request) {
    return join(request, attribute -> title(request, attribute));
  }

  private static String defaultPattern(Request request) {
    return join(
        request,
        attribute -> {
          try {
            return Pattern.quote(title(request, attribute));
          } catch (Unresolved e) {
            return ".+";
          }
        });
  }

  private static String join(Request request, UnaryOperator<String> part) {
    StringBuilder name = new StringBuilder();
    request.typeAttributes().forEach(attribute -> name.append(part.apply(attribute)));
    return name + request.suffix();
  }

  private static String title(Request request, String attribute) {
    TypeMirror type = request.typeOrAnnotated(attribute);
    return type == null ? "" : title(type);
  }

  private static String title(TypeMirror type) {
    if (type.getKind().isPrimitive()) {
      return Primitive.valueOf(type.getKind().name()).title();
    }
    if (type.getKind() == TypeKind.ARRAY) {
      return title(((ArrayType) type).getComponentType()) + "Array";
    }
    return Mirrors.element(type).getSimpleName().toString();
  }
}
