package dev.snug.tests.elements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.snug.runtime.Container;
import dev.snug.tests.support.Dynamic;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Queue;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One call of one overload, on a container or its read-only view, and the model to hold it to. */
record Step(
    Bag bag,
    Method method,
    Object target,
    Container container,
    Collection<Object> model,
    Random random,
    int range) {
  boolean isReadOnly() {
    return !(target instanceof Container);
  }

  List<Object> list() {
    return (List<Object>) model;
  }

  Queue<Object> queue() {
    return (Queue<Object>) model;
  }

  Deque<Object> deque() {
    return (Deque<Object>) model;
  }

  /** The container's elements, which the step before has checked, in the order of iteration. */
  List<Object> contents() {
    return bag.contents(container);
  }

  Object element() {
    return bag.allowsNull() && random.nextInt(range) == 0
        ? null
        : bag.kind().twin(bag.kind().sample(random.nextInt(range)));
  }

  List<Object> someElements() {
    return Stream.generate(this::element)
        .limit(random.nextInt(random.nextBoolean() ? 4 : range))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  /** Elements in the form that a parameter has. A queue's may come in another order. */
  Object bulk(int parameter, List<Object> elements) {
    Class<?> type = method.getParameterTypes()[parameter];
    if (type.isArray()) {
      return Dynamic.array(type.componentType(), elements);
    }
    return type == bag.type()
        ? bag.create(elements)
        : type.isInstance(elements) ? elements : Dynamic.unboxed(type, elements);
  }

  /** A test that holds for none, some or all of the elements. */
  Predicate<Object> predicate() {
    int salt = random.nextInt();
    int share = random.nextInt(6);
    return element ->
        Math.floorMod(((String.valueOf(element).hashCode() ^ salt) * 0x9e3779b1) >> 16, 5) < share;
  }

  /** An index, which now and then is just out of bounds. */
  int index(int bound) {
    return bound == 0 || random.nextInt(8) == 0
        ? (random.nextBoolean() ? -1 : bound)
        : random.nextInt(bound);
  }

  Object invoke(Object... arguments) {
    return Dynamic.invoke(method, target, arguments);
  }

  /** Does something to the model, and expects the method to give the same or fail the same way. */
  void expect(Supplier<Object> onModel, Object... arguments) {
    Object expected;
    try {
      expected = onModel.get();
    } catch (IndexOutOfBoundsException | NoSuchElementException | IllegalArgumentException e) {
      Class<? extends Throwable> type =
          e instanceof IndexOutOfBoundsException ? IndexOutOfBoundsException.class : e.getClass();
      assertThrows(type, () -> invoke(arguments));
      return;
    }
    Object actual = invoke(arguments);
    if (method.getReturnType() != void.class) {
      assertEquals(expected, method.getReturnType().isArray() ? Dynamic.elements(actual) : actual);
    }
  }

  void change(Runnable onModel, Object... arguments) {
    expect(
        () -> {
          onModel.run();
          return null;
        },
        arguments);
  }

  /** The same for a method that takes an element, whole or by its components. */
  void withElement(Function<Object, Object> onModel) {
    Object element = element();
    boolean byComponents =
        element instanceof Record && !method.getParameterTypes()[0].isInstance(element);
    expect(
        () -> onModel.apply(element),
        byComponents ? Dynamic.leaves(element).toArray() : new Object[] {element});
  }
}
