package dev.snug.reliability;

import dev.snug.runtime.Container;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A container for a test to ask a processor for, in the package {@code p}.
 *
 * @param request its annotation, without the closing parenthesis
 * @param values null unless it is a map
 */
record Specimen(String name, String request, IntFunction<?> keys, IntFunction<?> values) {
  private static final IntFunction<?> INTS = Integer::valueOf;
  private static final IntFunction<?> LONGS = Kind.named("LongIntMap").keys();
  private static final IntFunction<?> TEXTS = Kind.named("PackedIntMap").keys();
  private static final IntFunction<?> VISITS = Kind.named("VisitHashSet").keys();

  /** Between them they have every layout, every storage and every group of methods. */
  static final List<Specimen> ALL =
      List.of(
          map("key = int.class, value = int.class", "Pairs", INTS, INTS),
          map("key = long.class, value = Trade.class", "Wide", LONGS, Kind::trade),
          map("key = int.class, value = Pair.class", "TwoWords", INTS, i -> new Pair(i, -i)),
          map("key = Cell.class, value = Object.class", "Cell", i -> new Cell(i, -i), TEXTS),
          map("key = String.class, value = int.class", "Text", TEXTS, INTS),
          map(
              "key = String.class, value = Trade.class, packStrings = true",
              "Packed",
              TEXTS,
              Kind::trade),
          map("key = Object.class, value = long.class, order = INSERTION", "Ordered", TEXTS, LONGS),
          map(
              "key = short.class, value = Trade.class, order = SORTED",
              "Sorted",
              i -> (short) i,
              Kind::trade),
          map("key = Object.class, value = String.class, order = SORTED", "Compared", TEXTS, TEXTS),
          of("ArraySet(value = char.class, order = NONE", "CharSet", i -> (char) i),
          of("ArraySet(value = int.class", "HintedSet", INTS),
          of("ArraySet(value = String.class, packStrings = true", "PackedSet", TEXTS),
          of(
              "ArraySet(value = Note.class, order = NONE, flattenAll = true",
              "NoteSet",
              i -> new Note("a", i, i)),
          of("ArraySet(value = Visit.class, order = SORTED, flattenAll = true", "VisitSet", VISITS),
          of("ArraySet(value = double.class, order = SORTED", "DoubleSet", i -> i / 2.0),
          of("ArrayList(value = int.class", "IntList", INTS),
          of("ArrayList(value = Trade.class", "TradeList", Kind::trade),
          of("ArrayList(value = Object.class", "ObjectList", TEXTS),
          of("ArrayDeque(value = float.class", "FloatDeque", i -> i / 2f),
          of("PriorityQueue(value = Trade.class", "TradeQueue", Kind::trade),
          of("PriorityQueue(value = String.class", "StringQueue", TEXTS));

  private static Specimen map(
      String attributes, String name, IntFunction<?> keys, IntFunction<?> values) {
    return new Specimen(name + "Map", "@GeneratePrimitiveMap(" + attributes, keys, values);
  }

  private static Specimen of(String annotation, String name, IntFunction<?> elements) {
    return new Specimen(name, "@Generate" + annotation, elements, null);
  }

  /** Those that a release can generate. */
  static List<Specimen> knownTo(Release release) {
    boolean packs = !release.version().equals("0.2.0");
    return ALL.stream().filter(each -> packs || !each.request.contains("packStrings")).toList();
  }

  String className() {
    return "p." + name;
  }

  /** A source file that asks for the container, and has some interfaces for it to implement. */
  String source(List<String> interfaces, String declarations) {
    return """
        package p;
        import static dev.snug.Order.*;
        import dev.snug.*;
        import dev.snug.reliability.*;
        %s, name = "%s", implementing = {%s})
        public class For%2$s {
        %s}
        """
        .formatted(
            request,
            name,
            String.join(
                ", ",
                interfaces.stream().map(each -> "For" + name + "." + each + ".class").toList()),
            declarations);
  }

  Kind kind(ClassLoader loader) throws ClassNotFoundException {
    return new Kind(loader.loadClass(className()).asSubclass(Container.class), keys, values);
  }

  @Override
  public String toString() {
    return name;
  }
}
