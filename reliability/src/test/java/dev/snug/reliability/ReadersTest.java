package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads never write, so threads that only read need no lock. */
class ReadersTest {
  private static final int THREADS = 4;
  private static final int COUNT = 1_500;

  @ParameterizedTest
  @MethodSource("dev.snug.reliability.Kind#all")
  void afterRemovals(Kind kind) throws Exception {
    Subject subject = kind.filled(COUNT);
    for (int i = 0; i < COUNT; i += 3) {
      subject.keys.remove(kind.keys().apply(i));
    }
    assertReadersAgree(subject, () -> read(subject, kind.keys()));
  }

  @Test
  void byIndexAmongHoles() throws Exception {
    LongIntOrderedMap map = new LongIntOrderedMap();
    Kind.scrambled(COUNT).forEach(i -> map.put(i, i));
    map.removeIf((key, value) -> key % 3 == 1);
    assertReadersAgree(
        new Subject(map),
        () ->
            Kind.scrambled(map.size()).stream()
                .map(i -> List.of(map.keyAt(i), map.valueAt(i), map.indexOfKey(i)))
                .toList());
  }

  /** The sizes lie on both sides of the insertion that makes a rebuild due. */
  @Test
  void whileARebuildIsDue() throws IOException {
    IntFunction<Long> keys = i -> Keys.withHash(i + 2, 0);
    for (Subject subject :
        List.of(new Subject(new LongIntMap(100)), new Subject(new LongIntOrderedMap(100)))) {
      for (int i = 0; i < 100; i++) {
        subject.put(keys.apply(i), i);
        String before = Fields.snapshot(subject.container);
        assertFalse(read(subject, keys).isEmpty());
        assertEquals(before, Fields.snapshot(subject.container));
      }
    }
  }

  @Test
  @Tag("slow")
  void inALinearTable() throws Exception {
    LongIntMap map = new LongIntMap(430_000);
    for (int i = 0; i < COUNT; i++) {
      map.put(i, i);
    }
    map.removeIf((key, value) -> key % 3 == 2);
    Subject subject = new Subject(map);
    assertReadersAgree(subject, () -> read(subject, i -> (long) i));
  }

  private static List<Object> read(Subject subject, IntFunction<?> keys) throws IOException {
    List<Object> seen = new ArrayList<>(subject.entries);
    for (int i = 0; i < COUNT + 100; i++) {
      seen.add(subject.keys.contains(keys.apply(i)));
    }
    seen.add(subject.entries.stream().filter(subject.entries::contains).count());
    seen.add(subject.container.hashCode());
    seen.add(subject.container.toString());
    seen.add(Arrays.hashCode(Serial.write(subject.container)));
    if (!subject.container.getClass().getSimpleName().startsWith("Object")) {
      seen.add(Arrays.hashCode(Snapshot.of(subject.container)));
    }
    return seen;
  }

  /** The threads read first, so that they would be the ones to meet anything done lazily. */
  private static void assertReadersAgree(Subject subject, Callable<?> reader) throws Exception {
    String before = Fields.snapshot(subject.container);
    List<Object> answers = together(reader);
    assertEquals(Collections.nCopies(THREADS, reader.call()), answers);
    assertEquals(before, Fields.snapshot(subject.container));
  }

  /** Runs a reader in several threads at once, and returns what each saw. */
  static List<Object> together(Callable<?> reader) throws Exception {
    CyclicBarrier start = new CyclicBarrier(THREADS);
    Callable<Object> task =
        () -> {
          start.await();
          return reader.call();
        };
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      List<Object> answers = new ArrayList<>();
      for (Future<Object> answer : pool.invokeAll(Collections.nCopies(THREADS, task))) {
        answers.add(answer.get());
      }
      return answers;
    } finally {
      pool.shutdownNow();
    }
  }
}
