package dev.snug.tests.elements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.google.common.collect.Lists;
import dev.snug.runtime.Container;
import dev.snug.tests.support.Dynamic;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Calls every public method of each list, deque and queue and of its read-only view, in a seeded
 * order, beside an {@code ArrayList}, an {@code ArrayDeque} or a {@code PriorityQueue}.
 */
class ModelTest {
  private static final long SEED = Long.getLong("snug.seed", 1);

  @TestFactory
  Stream<DynamicTest> agreesWithJavaUtil() {
    return Bag.each(bag -> true, ModelTest::play);
  }

  private static void play(Bag bag) {
    Map<String, Consumer<Step>> operations = new HashMap<>();
    SharedOperations.addTo(operations);
    IndexOperations.addTo(operations, bag);
    Random random = new Random(SEED * 31 + bag.toString().hashCode());
    Container container = bag.create(List.of());
    Collection<Object> model = bag.model(List.of());
    for (int range : new int[] {3, 3, 9, 9, 30, 30, 100, 500, 30, 9, 3}) {
      List<Step> steps = new ArrayList<>();
      for (Object target : List.of(container, Dynamic.call(container, "asReadOnly"))) {
        for (Method method : Dynamic.publicMethods(target.getClass())) {
          steps.add(new Step(bag, method, target, container, model, random, range));
        }
      }
      Collections.shuffle(steps, random);
      for (Step step : steps) {
        try {
          churn(step);
          assertNotNull(
              operations.get(step.method().getName()), "a public method has no operation");
          operations.get(step.method().getName()).accept(step);
          bag.assertHolds(model, container);
        } catch (AssertionError | RuntimeException e) {
          throw new AssertionError(step.method() + " with " + range + " in play: " + e, e);
        }
      }
      Container original = container;
      container = (Container) Dynamic.construct(bag.type(), original);
      assertEquals(bag.contents(original), bag.contents(container));
      original.clear();
    }
  }

  /** Keeps the size near the range, and moves a deque's elements round its array. */
  private static void churn(Step s) {
    Collection<Object> view = s.bag().view(s.container());
    for (int more = s.model().size() < s.range() / 2 ? s.random().nextInt(s.range()) : 0;
        more > 0;
        more--) {
      Object element = s.element();
      if (view instanceof Deque<Object> deque && s.random().nextBoolean()) {
        deque.addFirst(element);
        s.deque().addFirst(element);
      } else {
        view.add(element);
        s.model().add(element);
      }
    }
    while (s.model().size() > 2 * s.range()) {
      assertEquals(
          s.bag().isList() ? s.list().remove(0) : s.queue().remove(),
          view instanceof Queue<Object> queue ? queue.remove() : ((List<Object>) view).remove(0));
    }
  }

  @TestFactory
  Stream<DynamicTest> aDequesViewAgreesWithArrayDeque() {
    return Bag.each(
        bag -> !bag.isList() && !bag.isQueue(),
        bag -> {
          Random random = new Random(SEED);
          Container container = bag.filled(5);
          Collection<Object> model = bag.model(bag.contents(container));
          List<Method> methods =
              Dynamic.publicMethods(Deque.class).stream()
                  .filter(
                      method ->
                          method.getDeclaringClass() == Deque.class
                              && method
                                  .getName()
                                  .matches(
                                      "(add|offer|remove|poll|get|peek|push|pop|element)(First|Last)?(Occurrence)?"))
                  .toList();
          for (int i = 0; i < 1_000; i++) {
            Method method = methods.get(random.nextInt(methods.size()));
            Object[] arguments =
                Collections.nCopies(
                        method.getParameterCount(), bag.kind().sample(random.nextInt(4)))
                    .toArray();
            new Step(bag, method, bag.view(container), container, model, random, 4)
                .expect(() -> Dynamic.invoke(method, model, arguments), arguments);
            bag.assertHolds(model, container);
            assertEquals(
                Lists.reverse(bag.contents(container)),
                Lists.newArrayList(((Deque<Object>) bag.view(container)).descendingIterator()));
          }
        });
  }
}
