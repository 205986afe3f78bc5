package dev.snug.processor.read;

import dev.snug.processor.model.Library;
import dev.snug.processor.model.Nullness;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** What a class can see from the package and module of an annotated element. */
final class Scope {
  static final String NULL_MARKED = "org.jspecify.annotations.NullMarked";
  private static final String NULLABLE = "org.jspecify.annotations.Nullable";

  private final Elements elements;
  private final SourceVersion version;
  private final String packageName;
  private final boolean json;

  /** Null at release 8. */
  private final @Nullable ModuleElement module;

  Scope(Element annotated, ProcessingEnvironment environment) {
    elements = environment.getElementUtils();
    version = environment.getSourceVersion();
    packageName = packageOf(annotated);
    json = !"false".equalsIgnoreCase(environment.getOptions().get(Requests.JSON_OPTION));
    module = elements.getModuleOf(annotated);
  }

  String packageName() {
    return packageName;
  }

  boolean inNamedModule() {
    return module != null && !module.isUnnamed();
  }

  /** The class of a canonical name, if this module can see it. */
  @Nullable TypeElement find(String name) {
    try {
      TypeElement found = module == null ? null : elements.getTypeElement(module, name);
      return found != null || inNamedModule() ? found : elements.getTypeElement(name);
    } catch (RuntimeException e) {
      // How ecj says that a class is missing, once it has read a class file that mentions it.
      return null;
    }
  }

  /** Whether a {@code String} is assignable to a type's erasure. */
  boolean mayBeString(TypeMirror type, Types types) {
    TypeMirror string = Objects.requireNonNull(find("java.lang.String")).asType();
    return Mirrors.supertype(string, Mirrors.name(type), types) != null;
  }

  Nullness nullness() {
    // Not NullMarked: at release 8, merely loading it makes javac warn.
    if (find(NULLABLE) == null) {
      return Nullness.NONE;
    }
    return version.compareTo(SourceVersion.RELEASE_8) > 0 ? Nullness.MARKED : Nullness.NULLABLE;
  }

  Set<Library> libraries() {
    Set<Library> found = EnumSet.noneOf(Library.class);
    if (json && find(Claims.JACKSON + "JsonValue") != null) {
      found.add(Library.JACKSON);
      if (find("com.fasterxml.jackson.databind.type.LogicalType") != null
          && find("com.fasterxml.jackson.core.JsonParser") != null) {
        // That class came with 2.12.
        found.add(Library.JACKSON_2_DATABIND);
      }
      if (find("tools.jackson.databind.ValueDeserializer") != null
          && find("tools.jackson.core.JsonParser") != null) {
        found.add(Library.JACKSON_3_DATABIND);
      }
    }
    // Gson 2.8 brought the last of what is used.
    TypeElement token = json ? find("com.google.gson.reflect.TypeToken") : null;
    if (token != null
        && token.getEnclosedElements().stream()
            .anyMatch(member -> member.getSimpleName().contentEquals("getParameterized"))) {
      found.add(Library.GSON);
    }
    // Android's newest classes are there to compile against, but not on the devices of API 24.
    if (Integer.parseInt(version.name().substring("RELEASE_".length())) >= 21
        && find("java.util.SequencedSet") != null
        && find("android.os.Build") == null) {
      found.add(Library.SEQUENCED_COLLECTIONS);
    }
    return found;
  }

  /** Whether the modifiers of a class or a constructor admit a class of this package. */
  boolean admits(Element element) {
    return element.getModifiers().contains(Modifier.PUBLIC)
        || (!element.getModifiers().contains(Modifier.PRIVATE)
            && packageOf(element).equals(packageName));
  }

  /** A clause that says why a class cannot be named here, or null if it can. */
  @Nullable String whyUnreachable(TypeElement type) {
    if (isInCompactFile(type)) {
      return "it is in a compact source file, whose class has no name";
    }
    for (TypeElement each : Mirrors.outwards(type)) {
      if (!admits(each)) {
        return each.getSimpleName()
            + (each.getModifiers().contains(Modifier.PRIVATE)
                ? " is private"
                : " is not public and is in another package");
      }
    }
    if (inNamedModule() && find(type.getQualifiedName().toString()) == null) {
      return "its package is not exported to this module";
    }
    return null;
  }

  /** The only sign of the class that javac declares for such a file is that it cannot be found. */
  private boolean isInCompactFile(TypeElement type) {
    return packageOf(type).isEmpty()
        && Mirrors.outwards(type).stream()
            .anyMatch(
                each ->
                    !each.getNestingKind().isNested()
                        && find(each.getQualifiedName().toString()) == null);
  }

  /** Whether a class can be named here. If not, rejects the request for it. */
  boolean requireReachable(TypeElement type, Request request, String attribute) {
    String reason = whyUnreachable(type);
    if (reason != null) {
      String remedy =
          isInCompactFile(type)
              ? "Give the type a file of its own"
              : packageOf(type).equals(packageName)
                  ? "Remove the modifier private"
                  : "Make it public and exported, or move the annotation to its package";
      request.reject(Fault.UNREACHABLE_TYPE, attribute, type.getQualifiedName(), reason, remedy);
    }
    return reason == null;
  }

  /** Whether a class and all those around it are public. True of a package. */
  static boolean isPublic(Element element) {
    return Mirrors.outwards(element).stream()
        .allMatch(each -> each.getModifiers().contains(Modifier.PUBLIC));
  }

  private String packageOf(Element element) {
    return elements.getPackageOf(element).getQualifiedName().toString();
  }
}
