package dev.snug.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import dev.snug.tests.support.Dynamic;
import dev.snug.tests.support.Fn;
import dev.snug.tests.support.Handle;
import dev.snug.tests.support.Kind;
import dev.snug.tests.support.Kind.Storage;
import dev.snug.tests.support.Subject;
import dev.snug.tests.support.Subjects;
import dev.snug.tests.types.Collider;
import dev.snug.tests.types.Person;
import dev.snug.tests.types.Ticket;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** A reference that leaves a container by any route can be collected. */
class LeakTest {
  private static Map<String, Consumer<Handle>> routes(Subject subject) {
    Map<String, Consumer<Handle>> routes = new LinkedHashMap<>();
    routes.put("remove", handle -> most(handle).forEach(handle::remove));
    routes.put(
        "remove from the end", handle -> Lists.reverse(most(handle)).forEach(handle::remove));
    routes.put("removeAll", handle -> handle.call("removeAll", most(handle)));
    routes.put(
        "removeIf",
        handle -> {
          List<Object> doomed = most(handle);
          handle.call("removeIf", (Fn) arguments -> doomed.contains(arguments[0]));
        });
    routes.put("clear", handle -> handle.container().clear());
    routes.put("view", handle -> handle.keySet().removeAll(most(handle)));
    routes.put(
        "iterator",
        handle -> {
          for (Iterator<Object> keys = handle.keySet().iterator(); keys.hasNext(); keys.remove()) {
            keys.next();
          }
        });
    routes.put(
        "slide",
        handle -> {
          for (int i = 0, size = handle.size(); i < 3 * size && subject.hasManyKeys(); i++) {
            handle.fill(size + i, size + i + 1).remove(subject.key().sample(i));
          }
        });
    if (subject.isMap()) {
      routes.put(
          "overwrite",
          handle -> most(handle).forEach(key -> handle.put(key, subject.valueSample(0))));
    } else {
      routes.put("retainAll", handle -> handle.call("retainAll", handle.keys().subList(0, 1)));
    }
    if (subject.isOrdered()) {
      routes.put("removeAt", handle -> handle.call("removeAt", handle.size() / 2));
      routes.put("removeRange", handle -> handle.call("removeRange", 0, handle.size() / 2));
      routes.put("truncate", handle -> handle.call("truncate", 1));
    }
    if (subject.isInsertion()) {
      routes.put(
          "moveToLast, then remove",
          handle -> {
            most(handle).forEach(key -> handle.call("moveToLast", key));
            most(handle).forEach(handle::remove);
          });
      routes.put(
          "remove, reverse, remove",
          handle -> {
            most(handle).forEach(handle::remove);
            handle.call("reverse");
            handle.call("truncate", 0);
          });
    }
    return routes;
  }

  /** Two keys in three, which is too few for the container to shrink into new arrays. */
  private static List<Object> most(Handle handle) {
    List<Object> keys = handle.keys();
    return IntStream.range(0, keys.size()).filter(i -> i % 3 != 1).mapToObj(keys::get).toList();
  }

  /** The references that a container holds, each of which the samples made for it alone. */
  private static List<Object> references(Handle handle) {
    List<Object> references = new ArrayList<>();
    if (handle.subject().key().is(Storage.REFERENCE)) {
      references.addAll(handle.keySet());
    }
    if (handle.subject().hasValues(Storage.REFERENCE)) {
      references.addAll(handle.map().values());
    }
    for (Map.Entry<Object, Object> entry : handle.entries()) {
      Stream.of(entry.getKey(), entry.getValue())
          .filter(part -> part instanceof Person || part instanceof Ticket)
          .flatMap(part -> Dynamic.leaves(part).stream())
          .filter(leaf -> leaf instanceof String || leaf instanceof Collider)
          .forEach(references::add);
    }
    return references;
  }

  private record Trial(String route, Handle handle, List<WeakReference<Object>> watched) {
    static Trial of(String route, Handle handle, Consumer<Handle> removal) {
      List<WeakReference<Object>> watched =
          references(handle).stream().map(WeakReference::new).toList();
      removal.accept(handle);
      return new Trial(route, handle, watched);
    }

    void assertOnlyHeldReferencesSurvive() {
      List<Object> held = references(handle);
      for (WeakReference<Object> reference : watched) {
        Object survivor = reference.get();
        assertTrue(
            survivor == null || held.stream().anyMatch(reference::refersTo),
            () -> route + " keeps " + survivor);
      }
    }
  }

  @TestFactory
  Stream<DynamicTest> aRemovedReferenceIsReleased() {
    return Subjects.each(
        subject ->
            subject.key() != Kind.COLLIDER
                && (subject.key().is(Storage.REFERENCE)
                    || subject.hasValues(Storage.REFERENCE)
                    || subject.toString().matches(".*(Person|Ticket).*")),
        subject -> {
          List<Trial> trials = new ArrayList<>();
          for (int size : new int[] {7, 40, 200}) {
            routes(subject)
                .forEach(
                    (route, removal) ->
                        trials.add(
                            Trial.of(route + " at size " + size, subject.filled(size), removal)));
          }
          System.gc();
          trials.forEach(Trial::assertOnlyHeldReferencesSurvive);
        });
  }
}
