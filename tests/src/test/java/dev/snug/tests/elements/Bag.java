package dev.snug.tests.elements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashMultiset;
import dev.snug.runtime.Container;
import dev.snug.runtime.dense.HeapTable;
import dev.snug.runtime.dense.ListTable;
import dev.snug.tests.support.Dynamic;
import dev.snug.tests.support.Kind;
import dev.snug.tests.types.Person;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** A generated list, deque or priority queue, and the kind of element to try in it. */
public record Bag(Class<? extends Container> type, Kind kind) {
  private static final Map<String, List<Kind>> KINDS =
      Map.ofEntries(
          Map.entry("Int", List.of(Kind.INT)),
          Map.entry("Long", List.of(Kind.LONG)),
          Map.entry("Double", List.of(Kind.DOUBLE)),
          Map.entry("Float", List.of(Kind.FLOAT)),
          Map.entry("Byte", List.of(Kind.BYTE)),
          Map.entry("Short", List.of(Kind.SHORT)),
          Map.entry("Char", List.of(Kind.CHAR)),
          Map.entry("Boolean", List.of(Kind.BOOLEAN)),
          Map.entry("Cell", List.of(Kind.CELL)),
          Map.entry("Quote", List.of(Kind.QUOTE)),
          Map.entry("Sample", List.of(Kind.SAMPLE)),
          Map.entry("Version", List.of(Kind.VERSION)),
          Map.entry("Fraction", List.of(Kind.FRACTION)),
          Map.entry("Person", List.of(Kind.PERSON)),
          Map.entry("Ticket", List.of(Kind.TICKET)),
          Map.entry("Colour", List.of(Kind.COLOUR)),
          Map.entry("String", List.of(Kind.STRING)),
          Map.entry("Object", List.of(Kind.STRING, Kind.COLLIDER, Kind.BACKWARDS)));

  private static final List<Bag> ALL =
      Stream.of("ArrayList", "ArrayDeque", "PriorityQueue", "MaxQueue")
          .flatMap(
              suffix -> KINDS.keySet().stream().sorted().flatMap(prefix -> named(prefix, suffix)))
          .filter(bag -> bag.isQueue() || !bag.kind.needsComparator())
          .toList();

  private static Stream<Bag> named(String prefix, String suffix) {
    Class<?> type = Class.forName(Bag.class.getModule(), "dev.snug.tests.types." + prefix + suffix);
    return type == null
        ? Stream.empty()
        : KINDS.get(prefix).stream().map(kind -> new Bag(type.asSubclass(Container.class), kind));
  }

  /** One test for each that it applies to, of which there must be one. */
  public static Stream<DynamicTest> each(Predicate<Bag> applies, Consumer<Bag> test) {
    assertTrue(ALL.stream().anyMatch(applies));
    return DynamicTest.stream(
        ALL.stream().filter(applies),
        Bag::toString,
        bag -> {
          try {
            test.accept(bag);
          } catch (AssertionError | RuntimeException e) {
            throw new AssertionError(bag + ": " + e, e);
          }
        });
  }

  public boolean isList() {
    return ListTable.class.isAssignableFrom(type);
  }

  public boolean isQueue() {
    return HeapTable.class.isAssignableFrom(type);
  }

  boolean allowsNull() {
    return isList() && kind.is(Kind.Storage.REFERENCE);
  }

  /** The order in which a queue hands out its elements. */
  Comparator<Object> order() {
    return type.getName().endsWith("MaxQueue") ? kind.order().reversed() : kind.order();
  }

  public Container create(Iterable<?> elements) {
    Container container =
        (Container)
            (kind.needsComparator()
                ? Dynamic.construct(type, kind.order())
                : Dynamic.construct(type));
    elements.forEach(view(container)::add);
    return container;
  }

  /** A container of the first samples. A deque's wrap round the end of its array. */
  Container filled(int size) {
    Container container = create(List.of());
    for (int i = 0; i < size; i++) {
      Dynamic.call(
          container, isList() || isQueue() || i % 2 == 0 ? "add" : "addFirst", kind.sample(i));
    }
    return container;
  }

  /** The {@code java.util} counterpart. */
  Collection<Object> model(Collection<?> elements) {
    Collection<Object> model =
        isList()
            ? new ArrayList<>()
            : isQueue() ? new PriorityQueue<>(order()) : new ArrayDeque<>();
    model.addAll(elements);
    return model;
  }

  @SuppressWarnings("unchecked") // Only samples of the kind go in.
  public Collection<Object> view(Object container) {
    return (Collection<Object>)
        Dynamic.call(container, isList() ? "asList" : isQueue() ? "asQueue" : "asDeque");
  }

  /** The elements in the order of iteration. */
  List<Object> contents(Object container) {
    return new ArrayList<>(view(container));
  }

  /** Asserts that a container has a model's elements, in its order, and refers to no others. */
  void assertHolds(Collection<Object> model, Container container) {
    assertEquals(model.size(), container.size());
    assertTrue(container.size() <= container.capacity());
    if (isQueue()) {
      // A heap that is out of order would be put right as it was copied, so its slots are checked.
      List<Object> slots = contents(container);
      for (int slot = 1; slot < slots.size(); slot++) {
        assertTrue(order().compare(slots.get((slot - 1) / 4), slots.get(slot)) <= 0, "heap order");
      }
      assertEquals(HashMultiset.create(model), HashMultiset.create(slots));
    } else {
      assertEquals(new ArrayList<>(model), contents(container));
    }
    if (kind == Kind.PERSON) {
      assertEquals(
          model.stream().filter(each -> ((Person) each).name() != null).count(),
          referencesIn(container, "elementRefs"));
    } else if (kind.is(Kind.Storage.REFERENCE)) {
      assertEquals(
          model.stream().filter(Objects::nonNull).count(),
          referencesIn(container, "elements"),
          "references held");
    }
  }

  private long referencesIn(Container container, String array) {
    try {
      Field field = type.getDeclaredField(array);
      field.setAccessible(true);
      return Arrays.stream((Object[]) field.get(container)).filter(Objects::nonNull).count();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(type.getName(), e);
    }
  }

  @Override
  public String toString() {
    return type.getSimpleName() + " of " + kind;
  }
}
