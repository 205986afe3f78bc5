package dev.snug.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.runtime.Container;
import dev.snug.tests.support.Dynamic;
import dev.snug.tests.support.Fn;
import dev.snug.tests.support.Handle;
import dev.snug.tests.support.Kind;
import dev.snug.tests.support.Subject;
import dev.snug.tests.support.Subjects;
import dev.snug.tests.types.Tripwire;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What is left after the user's code throws in the middle of a write. */
class FailedWriteTest {
  /**
   * Sizes at which the next insertion grows a layout, or gives it an index, and their neighbours.
   */
  private static final int[] SIZES = {1, 4, 6, 8, 9, 13, 16, 17, 26};

  /** Keys whose hashCode, equals, compareTo, equivalence or constructor touches the tripwire. */
  private static boolean runsUserCode(Subject subject) {
    return Set.of(Kind.COLLIDER, Kind.VERSION, Kind.FRACTION, Kind.TICKET).contains(subject.key())
        || (subject.key() == Kind.CASELESS && !subject.isSorted());
  }

  @TestFactory
  Stream<DynamicTest> aThrowingCallbackChangesNothing() {
    return Subjects.each(
        Subject::hasManyKeys,
        subject -> {
          for (int size : new int[] {6, 26, 200}) {
            Handle handle = subject.filled(size);
            List<Map.Entry<Object, Object>> before = handle.entries();
            Callbacks.of(subject)
                .forEach(
                    (name, caller) -> {
                      assertThrows(
                          Tripwire.Tripped.class,
                          () ->
                              caller.accept(
                                  handle,
                                  () -> {
                                    throw new Tripwire.Tripped();
                                  }),
                          name);
                      assertEquals(before, handle.entries(), name);
                    });
            handle.fill(size, size + 1).assertConsistent();
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> aSingleWriteThatFailsInTheKeysCodeChangesNothing() {
    return Subjects.each(
        FailedWriteTest::runsUserCode,
        subject -> {
          int failures = 0;
          for (int size : SIZES) {
            Handle original = subject.filled(size);
            for (Consumer<Handle> write : singleWrites(subject, size)) {
              failures +=
                  failAtEachCall(
                      original,
                      write,
                      failed -> assertEquals(original.entries(), failed.entries()));
            }
          }
          assertTrue(failures > 0, "some write fails");
        });
  }

  private static List<Consumer<Handle>> singleWrites(Subject subject, int size) {
    Object value = subject.valueSample(40);
    List<Consumer<Handle>> writes = new ArrayList<>();
    for (Object key : List.of(subject.key().sample(size - 1), subject.key().sample(size))) {
      writes.add(handle -> handle.put(key, value));
      writes.add(handle -> handle.remove(key));
      if (subject.isMap()) {
        writes.add(handle -> handle.call("put", key, value));
        writes.add(handle -> handle.call("replace", key, value));
        writes.add(handle -> handle.call("putIfAbsent", key, value));
        writes.add(handle -> handle.call("merge", key, value, (Fn) arguments -> value));
        writes.add(handle -> handle.map().put(key, value));
        writes.add(handle -> handle.map().remove(key));
      } else if (subject.isInsertion()) {
        writes.add(handle -> handle.call("addAt", 0, key));
      }
      if (subject.isInsertion()) {
        writes.add(handle -> handle.call("moveToLast", key));
      }
    }
    if (subject.isOrdered()) {
      writes.add(handle -> handle.call("removeAt", 0));
    }
    writes.add(handle -> handle.container().ensureCapacity(100));
    return writes;
  }

  @TestFactory
  Stream<DynamicTest> aBulkWriteThatFailsLeavesAConsistentContainer() {
    return Subjects.each(
        FailedWriteTest::runsUserCode,
        subject -> {
          Handle other = subject.create().fill(3, 14);
          Set<Object> known = new HashSet<>(subject.filled(14).keys());
          Object view = other.view();
          List<Object> keys = other.keys();
          String addAll = subject.isMap() ? "putAll" : "addAll";
          List<Consumer<Handle>> writes =
              List.of(
                  handle -> handle.call(addAll, other.container()),
                  handle -> handle.call(addAll, view),
                  handle -> Dynamic.call(handle.view(), addAll, view),
                  handle -> handle.call("removeAll", keys),
                  handle -> handle.call("removeIf", Fn.running(Tripwire::touch, true)));
          for (Handle original : List.of(subject.filled(6), subject.create(200).fill(0, 6))) {
            for (Consumer<Handle> write : writes) {
              failAtEachCall(
                  original,
                  write,
                  failed -> {
                    assertTrue(known.containsAll(failed.keys()));
                    assertEquals(14, failed.fill(0, 14).size());
                  });
            }
          }
        });
  }

  /** Repeats a write on copies, with the user's code throwing one call later each time. */
  private static int failAtEachCall(
      Handle original, Consumer<Handle> write, Consumer<Handle> check) {
    for (int passing = 0; ; passing++) {
      Handle handle = original.copy();
      if (!Tripwire.trips(passing, () -> write.accept(handle))) {
        return passing;
      }
      handle.assertConsistent();
      check.accept(handle);
    }
  }

  @TestFactory
  Stream<DynamicTest> aThrowingComparatorChangesNothing() {
    Comparator<Object> touchy =
        (a, b) -> {
          Tripwire.touch();
          return Kind.BACKWARDS.order().compare(a, b);
        };
    return Subjects.each(
        subject -> subject.key() == Kind.BACKWARDS,
        subject -> {
          Handle original =
              new Handle(subject, (Container) Dynamic.construct(subject.type(), touchy))
                  .fill(0, 16);
          int failures = 0;
          for (Consumer<Handle> write : singleWrites(subject, 16)) {
            failures +=
                failAtEachCall(
                    original, write, failed -> assertEquals(original.entries(), failed.entries()));
          }
          assertTrue(failures > 0, "some write fails");
        });
  }
}
