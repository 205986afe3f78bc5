package dev.snug.tests.elements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import dev.snug.runtime.Container;
import dev.snug.tests.support.Bytes;
import dev.snug.tests.support.Dynamic;
import dev.snug.tests.support.Fn;
import dev.snug.tests.support.Gathering;
import dev.snug.tests.support.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.BaseStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What lists, deques and queues all have, by method name. */
final class SharedOperations {
  private SharedOperations() {}

  static void addTo(Map<String, Consumer<Step>> all) {
    all.put("size", s -> s.expect(s.model()::size));
    all.put("isEmpty", s -> s.expect(s.model()::isEmpty));
    all.put("capacity", s -> assertTrue((Integer) s.invoke() >= s.model().size()));
    all.put("clear", s -> s.change(s.model()::clear));
    all.put("trim", s -> s.expect(() -> s.container().capacity() - s.model().size()));
    all.put("ensureCapacity", SharedOperations::ensureCapacity);
    all.put("toString", s -> s.expect(() -> s.contents().toString()));
    all.put(
        "joinToString",
        s ->
            s.expect(
                () ->
                    s.contents().stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining(";", "<", ">")),
                ";",
                "<",
                ">"));
    all.put(
        "hashCode",
        s ->
            s.expect(
                () ->
                    s.bag().isQueue()
                        ? s.model().stream().mapToInt(Object::hashCode).sum()
                        : s.contents().hashCode()));
    all.put("equals", SharedOperations::equality);
    all.put("writeTo", SharedOperations::writeTo);
    all.put("readFrom", SharedOperations::readFrom);
    all.put(
        "comparator",
        s -> s.expect(() -> s.bag().kind().needsComparator() ? s.bag().kind().order() : null));
    all.put("add", s -> s.withElement(s.model()::add));
    all.put("contains", s -> s.withElement(s.model()::contains));
    all.put("removeElement", s -> s.withElement(s.model()::remove));
    all.put("addAll", s -> bulk(s, Collection::addAll));
    all.put("removeAll", s -> bulk(s, Collection::removeAll));
    all.put("retainAll", s -> bulk(s, Collection::retainAll));
    all.put("containsAll", s -> bulk(s, Collection::containsAll));
    all.put("of", SharedOperations::factory);
    all.put("copyOf", SharedOperations::factory);
    all.put("collector", SharedOperations::gather);
    all.put("collect", SharedOperations::gather);
    all.put(
        "toArray",
        s ->
            s.expect(
                s::contents,
                s.method().getParameterCount() == 0
                    ? new Object[0]
                    : new Object[] {new Object[0]}));
    all.put("forEachWhile", s -> test(s, s.model().stream()::allMatch));
    all.put("first", s -> s.expect(() -> s.model().iterator().next()));
    all.put(
        "firstOrDefault",
        s -> s.withElement(e -> s.model().isEmpty() ? e : s.model().iterator().next()));
    all.put("last", s -> s.expect(() -> Lists.reverse(s.contents()).iterator().next()));
    all.put(
        "lastOrDefault",
        s -> s.withElement(e -> s.model().isEmpty() ? e : Lists.reverse(s.contents()).get(0)));
    all.put("asReadOnly", s -> assertEquals(s.model().size(), Dynamic.call(s.invoke(), "size")));
    Stream.of("asList", "asDeque", "asQueue", "asCollection")
        .forEach(name -> all.put(name, SharedOperations::view));
    addTraversals(all);
    addEnds(all);
  }

  private static void addTraversals(Map<String, Consumer<Step>> all) {
    all.put("removeIf", s -> test(s, s.model()::removeIf));
    all.put("anyMatch", s -> test(s, s.model().stream()::anyMatch));
    all.put("allMatch", s -> test(s, s.model().stream()::allMatch));
    all.put("noneMatch", s -> test(s, s.model().stream()::noneMatch));
    all.put("count", s -> test(s, test -> (int) s.model().stream().filter(test).count()));
    all.put("findFirst", SharedOperations::findFirst);
    all.put("forEach", s -> visit(s, s.contents()));
    all.put("forEachReverse", s -> visit(s, Lists.reverse(s.contents())));
    all.put("iterator", SharedOperations::iterate);
    all.put("stream", s -> split(s, ((BaseStream<?, ?>) s.invoke()).spliterator()));
    all.put("spliterator", s -> split(s, (Spliterator<?>) s.invoke()));
  }

  private static void addEnds(Map<String, Consumer<Step>> all) {
    all.put("addFirst", s -> s.withElement(s.deque()::offerFirst));
    all.put("addLast", s -> s.withElement(s.deque()::offerLast));
    all.put("removeFirst", s -> s.expect(s.queue()::remove));
    all.put(
        "replaceFirst",
        s ->
            s.withElement(
                element -> {
                  Object first = s.queue().remove();
                  s.queue().add(element);
                  return first;
                }));
  }

  private static void ensureCapacity(Step s) {
    int wanted = s.random().nextInt(2 * s.range());
    s.invoke(wanted);
    assertTrue(s.container().capacity() >= wanted);
  }

  private static void writeTo(Step s) {
    Container copy = s.bag().create(List.of());
    Dynamic.call(copy, "readFrom", Bytes.snapshotOf(s.target()));
    s.bag().assertHolds(s.model(), copy);
  }

  private static void readFrom(Step s) {
    List<Object> elements = s.someElements();
    List<Object> arguments = new ArrayList<>(List.of(Bytes.snapshotOf(s.bag().create(elements))));
    if (s.method().getParameterCount() == 2) {
      arguments.add(s.element());
    }
    if (!s.model().isEmpty()) {
      assertThrows(IllegalStateException.class, () -> s.invoke(arguments.toArray()));
      s.container().clear();
      s.model().clear();
    }
    s.change(() -> s.model().addAll(elements), arguments.toArray());
  }

  private static void equality(Step s) {
    List<Object> elements = s.contents();
    switch (s.random().nextInt(4)) {
      case 0 -> Collections.shuffle(elements, s.random());
      case 1 -> elements.add(s.element());
      case 2 -> Collections.fill(elements, s.element());
      default -> {}
    }
    Object other = s.bag().create(elements);
    s.expect(
        () ->
            s.bag().isQueue()
                ? HashMultiset.create(elements).equals(HashMultiset.create(s.model()))
                : elements.equals(s.contents()),
        s.isReadOnly() ? Dynamic.call(other, "asReadOnly") : other);
    s.expect(() -> false, elements);
  }

  /** Now and then the argument is the container itself, or its view. */
  private static void bulk(Step s, BiFunction<Collection<Object>, List<Object>, Object> operation) {
    Class<?> type = s.method().getParameterTypes()[0];
    boolean self = !type.isArray() && s.random().nextInt(5) == 0;
    List<Object> elements = self ? s.contents() : s.someElements();
    Object own = type.isInstance(s.container()) ? s.container() : s.bag().view(s.container());
    s.expect(() -> operation.apply(s.model(), elements), self ? own : s.bulk(0, elements));
  }

  private static void factory(Step s) {
    List<Object> elements = s.someElements();
    Bag natural = s.bag().kind().needsComparator() ? new Bag(s.bag().type(), Kind.STRING) : s.bag();
    natural.assertHolds(natural.model(elements), (Container) s.invoke(s.bulk(0, elements)));
  }

  private static void view(Step s) {
    Collection<?> view = (Collection<?>) s.invoke();
    Predicate<Object> test = s.predicate();
    if (s.isReadOnly()) {
      assertEquals(s.contents(), new ArrayList<>(view));
      assertThrows(UnsupportedOperationException.class, () -> view.removeIf(test));
    } else {
      assertEquals(s.model().removeIf(test), view.removeIf(test));
    }
  }

  private static void test(Step s, Function<Predicate<Object>, Object> onModel) {
    Predicate<Object> test = s.predicate();
    s.expect(() -> onModel.apply(test), (Fn) arguments -> test.test(arguments[0]));
  }

  private static void findFirst(Step s) {
    Predicate<Object> test = s.predicate();
    Object ifAbsent = s.element();
    List<Object> passing = s.contents().stream().filter(test).toList();
    s.expect(
        () -> passing.isEmpty() ? ifAbsent : passing.get(0),
        (Fn) arguments -> test.test(arguments[0]),
        ifAbsent);
  }

  /** A removal may change the order in which a queue is visited, but each element comes once. */
  private static void assertVisited(Step s, List<Object> expected, List<Object> seen) {
    if (s.bag().isQueue() && s.model().size() != expected.size()) {
      assertEquals(HashMultiset.create(expected), HashMultiset.create(seen));
    } else {
      assertEquals(expected, seen);
    }
  }

  private static void visit(Step s, List<Object> expected) {
    // Going backwards, the first equal element is not the current one.
    Predicate<Object> unwanted =
        s.method().getName().equals("forEach")
            ? s.predicate()
            : s.predicate().and(e -> Collections.frequency(expected, e) == 1);
    List<Object> seen = new ArrayList<>();
    s.invoke(
        (Fn)
            arguments -> {
              seen.add(arguments[0]);
              return unwanted.test(arguments[0])
                  ? Dynamic.call(s.container(), "removeElement", arguments[0])
                  : null;
            });
    s.model().removeIf(unwanted);
    assertVisited(s, expected, seen);
  }

  private static void iterate(Step s) {
    List<Object> expected = s.contents();
    List<Object> seen = new ArrayList<>();
    List<Object> kept = new ArrayList<>();
    Iterator<?> iterator = (Iterator<?>) s.invoke();
    while (iterator.hasNext()) {
      Object element = iterator.next();
      seen.add(element);
      if (s.isReadOnly()) {
        assertThrows(UnsupportedOperationException.class, iterator::remove);
      }
      if (!s.isReadOnly() && s.random().nextInt(3) == 0) {
        iterator.remove();
      } else {
        kept.add(element);
      }
    }
    assertThrows(NoSuchElementException.class, iterator::next);
    s.model().clear();
    s.model().addAll(kept);
    assertVisited(s, expected, seen);
  }

  private static void split(Step s, Spliterator<?> spliterator) {
    assertEquals(s.model().size(), spliterator.getExactSizeIfKnown());
    assertFalse(spliterator.hasCharacteristics(Spliterator.DISTINCT));
    assertEquals(!s.bag().isQueue(), spliterator.hasCharacteristics(Spliterator.ORDERED));
    List<Object> actual = new ArrayList<>();
    spliterator.forEachRemaining(element -> actual.add(Dynamic.widen(element)));
    assertEquals(s.contents().stream().map(Dynamic::widen).toList(), actual);
  }

  private static void gather(Step s) {
    List<Object> elements = s.someElements();
    Bag natural = s.bag().kind().needsComparator() ? new Bag(s.bag().type(), Kind.STRING) : s.bag();
    natural.assertHolds(
        natural.model(elements), Gathering.gather(s.method(), elements, s.random().nextBoolean()));
  }
}
