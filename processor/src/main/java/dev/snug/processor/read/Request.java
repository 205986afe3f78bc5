package dev.snug.processor.read;

import dev.snug.processor.model.Grouping;
import dev.snug.processor.model.Order;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** One annotation as written, and what was found wrong with it. Good for one round. */
public final class Request {
  private static final String MAP = "dev.snug.GeneratePrimitiveMap";
  private static final String MULTIMAP = "dev.snug.GenerateMultimap";

  /** Each annotation, with the order that it has unless it says otherwise. */
  private static final Map<String, Order> ORDERS =
      Map.of(
          MAP,
          Order.NONE,
          MULTIMAP,
          Order.NONE,
          "dev.snug.GenerateArraySet",
          Order.INSERTION,
          "dev.snug.GenerateArrayList",
          Order.LIST,
          "dev.snug.GenerateArrayDeque",
          Order.DEQUE,
          "dev.snug.GeneratePriorityQueue",
          Order.HEAP);

  /** The annotations that ask for a class, and those that hold them when they are repeated. */
  static final Set<String> ANNOTATIONS =
      ORDERS.keySet().stream()
          .flatMap(name -> Stream.of(name, name + ".List"))
          .collect(Collectors.toUnmodifiableSet());

  /** What javac gives in place of a value that it could not resolve. */
  private static final String ERROR = "<error>";

  private final Element element;
  private final AnnotationMirror annotation;

  /** Its place among repeated annotations, from 1, or 0 if it stands alone. */
  private final int repetition;

  private final List<Problem> problems = new ArrayList<>();

  /** An error, and the attribute at fault. It outlives the round. */
  record Problem(String attribute, String message) {}

  private Request(Element element, AnnotationMirror annotation, int repetition) {
    this.repetition = repetition;
    this.element = element;
    this.annotation = annotation;
  }

  /** The requests on an element, in the same order in every round. */
  static List<Request> on(Element element) {
    List<Request> requests = new ArrayList<>();
    for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
      String name = nameOf(annotation);
      if (ORDERS.containsKey(name)) {
        requests.add(new Request(element, annotation, 0));
      } else if (ANNOTATIONS.contains(name)) {
        AnnotationValue repeated = Mirrors.written(annotation, "value");
        if (repeated != null && repeated.getValue() instanceof List<?> items) {
          for (int i = 0; i < items.size(); i++) {
            if (((AnnotationValue) items.get(i)).getValue() instanceof AnnotationMirror each) {
              requests.add(new Request(element, each, i + 1));
            }
          }
        }
      }
    }
    return requests;
  }

  /** The annotated type or package. */
  public Element element() {
    return element;
  }

  /** Notes an error, to be shown on the attribute if it is written, or else on the annotation. */
  public void reject(Fault fault, String attribute, Object... details) {
    problems.add(new Problem(attribute, fault.message(details)));
  }

  List<Problem> problems() {
    return problems;
  }

  void print(Problem problem, Messager messager) {
    String message = problem.message();
    if (repetition > 0) {
      // javac cannot find a repeated annotation in the source, and points at the declaration.
      String kind = annotation.getAnnotationType().asElement().getSimpleName().toString();
      message += " (In @" + kind + " number " + repetition + " on " + element + ".)";
    }
    AnnotationValue value = Mirrors.written(annotation, problem.attribute());
    if (value == null) {
      messager.printMessage(Diagnostic.Kind.ERROR, message, element, annotation);
    } else {
      messager.printMessage(Diagnostic.Kind.ERROR, message, element, annotation, value);
    }
  }

  /** Whether it has keys and values, as a multimap has too. */
  boolean isMap() {
    return nameOf(annotation).equals(MAP) || nameOf(annotation).equals(MULTIMAP);
  }

  Grouping grouping() {
    if (!nameOf(annotation).equals(MULTIMAP)) {
      return Grouping.NONE;
    }
    return Objects.equals(value("distinct", Boolean.class), true) ? Grouping.SET : Grouping.LIST;
  }

  /** How the default name of its class ends. */
  String suffix() {
    String suffix = order().suffix(isMap());
    return switch (grouping()) {
      case NONE -> suffix;
      case LIST -> suffix.replace("Map", "Multimap");
      case SET -> suffix.replace("Map", "DistinctMultimap");
    };
  }

  private String noun() {
    return switch (grouping()) {
      case NONE -> order().noun(isMap());
      case LIST -> "multimap";
      case SET -> "distinct multimap";
    };
  }

  /** The attribute that names a map's keys or the elements of anything else. */
  String keyAttribute() {
    return isMap() ? "key" : "value";
  }

  /** The attributes that name what the container holds, the key first. */
  List<String> typeAttributes() {
    return isMap() ? List.of("key", "value") : List.of("value");
  }

  /** The class that an attribute names, or null if it is left at its default. */
  @Nullable TypeMirror type(String attribute) {
    TypeMirror type = value(attribute, TypeMirror.class);
    if (type != null && Mirrors.isMissing(Mirrors.innermost(type))) {
      throw unresolved(attribute);
    }
    return type == null || type.getKind() == TypeKind.VOID ? null : type;
  }

  /** As {@link #type}, with the annotated type, if there is one, as the default. */
  @Nullable TypeMirror typeOrAnnotated(String attribute) {
    TypeMirror type = type(attribute);
    return type == null && element instanceof TypeElement ? element.asType() : type;
  }

  Order order() {
    VariableElement constant = value("order", VariableElement.class);
    if (constant == null) {
      return Objects.requireNonNull(ORDERS.get(nameOf(annotation)));
    }
    return Order.valueOf(constant.getSimpleName().toString());
  }

  /** The name that the user chose, or the empty string. */
  String name() {
    String name = value("name", String.class);
    return name == null ? "" : name;
  }

  /** The text of the default value, or the empty string. */
  String defaultValue() {
    String text = value(DefaultValues.ATTRIBUTE, String.class);
    return text == null ? "" : text;
  }

  /** The classes that {@code implementing} names. */
  List<TypeMirror> interfaces() {
    AnnotationValue written = Mirrors.written(annotation, Interfaces.ATTRIBUTE);
    if (written == null) {
      return List.of();
    }
    List<TypeMirror> types = new ArrayList<>();
    for (Object item : written.getValue() instanceof List<?> items ? items : List.of(written)) {
      if (!(((AnnotationValue) item).getValue() instanceof TypeMirror type)
          || Mirrors.isMissing(Mirrors.innermost(type))) {
        throw unresolved(Interfaces.ATTRIBUTE);
      }
      types.add(type);
    }
    return types;
  }

  boolean descending() {
    return Objects.equals(value("descending", Boolean.class), true);
  }

  boolean flattenAll() {
    return Objects.equals(value("flattenAll", Boolean.class), true);
  }

  boolean packStrings() {
    return Objects.equals(value(StringPacking.ATTRIBUTE, Boolean.class), true);
  }

  boolean flatten() {
    Boolean flatten = value("flatten", Boolean.class);
    return flatten == null || flatten;
  }

  /** All that decides how the class behaves, such as "a map of int to p.Cell in order NONE". */
  String description() {
    TypeMirror equivalence = type(EquivalenceReader.ATTRIBUTE);
    return typeAttributes().stream()
            .map(attribute -> Mirrors.name(Objects.requireNonNull(typeOrAnnotated(attribute))))
            .collect(Collectors.joining(" to ", "a " + noun() + " of ", ""))
        + (order().allowsDuplicates() ? "" : " in order " + order())
        + (descending() ? " in descending order" : "")
        + (equivalence == null ? "" : " by " + Mirrors.name(equivalence))
        + (flatten() ? "" : " without flattening")
        + (flattenAll() ? " with flattenAll" : "")
        + (packStrings() ? " with packStrings" : "")
        + (defaultValue().isEmpty() ? "" : " with the default " + defaultValue())
        + interfaces().stream()
            .map(type -> " implementing " + Mirrors.name(type))
            .collect(Collectors.joining());
  }

  private <T> @Nullable T value(String attribute, Class<T> type) {
    AnnotationValue written = Mirrors.written(annotation, attribute);
    if (written == null) {
      return null;
    }
    Object value = written.getValue();
    if (!type.isInstance(value) || ERROR.equals(value)) {
      throw unresolved(attribute);
    }
    return type.cast(value);
  }

  private static Unresolved unresolved(String attribute) {
    return new Unresolved("what the attribute '" + attribute + "' names");
  }

  private static String nameOf(AnnotationMirror annotation) {
    return Mirrors.name(annotation.getAnnotationType());
  }
}
