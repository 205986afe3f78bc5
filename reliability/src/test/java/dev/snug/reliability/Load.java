package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.runtime.Container;
import dev.snug.runtime.Probes;
import java.util.function.IntFunction;

/** Fills a container, and fails as soon as that has cost too many probes. */
final class Load {
  /**
   * The most groups that loading may visit per key. Random keys take 2 to 3.5, growth included, so
   * this is at most three times as many.
   */
  static final int WORK_PER_KEY = 6;

  /**
   * How many times as much a table may take once it has drawn a multiplier. About one draw in ten
   * suits crafted keys badly and costs another rebuild, so that one load in fifty passes the plain
   * limit. A failed defence would take hundreds of times as much.
   */
  private static final int BAD_LUCK = 3;

  final Subject subject;
  final Probes probes;
  private final Object value;

  /** Maps get {@code value} for every key. */
  Load(Container container, Object value) {
    subject = new Subject(container);
    probes = new Probes(container);
    this.value = value;
  }

  void add(Object key) {
    probes.insert(key, () -> subject.put(key, value));
  }

  /** Adds distinct keys at about the cost of random ones, and then finds them as cheaply. */
  Load addCheaply(int count, IntFunction<?> keys) {
    int size = subject.container.size() + count;
    long before = probes.work();
    for (int i = 0; i < count; i++) {
      add(keys.apply(i));
      assertTrue(
          isWithin(probes.work() - before, (long) WORK_PER_KEY * size),
          "Loading visits too many groups");
    }
    assertEquals(size, subject.container.size());
    assertTrue(isWithin(probes.searchForAll(), 2L * size), "Lookups visit too many groups");
    for (int i = 0; i < count; i++) {
      assertTrue(subject.keys.contains(keys.apply(i)), "A key is lost");
    }
    return this;
  }

  private boolean isWithin(long groups, long limit) {
    return groups <= limit || (groups <= BAD_LUCK * limit && probes.hasDrawnMultiplier());
  }

  /** Adds colliding keys until one causes a rebuild, and then removes and adds that one. */
  void assertLongPathIsNotRebuiltForEver(IntFunction<?> colliding) {
    int before = probes.rebuilds();
    for (int i = 0, again = 0; again < 100; again += probes.rebuilds() > before ? 1 : 0) {
      add(colliding.apply(i));
      assertTrue(subject.keys.remove(colliding.apply(i)));
      add(colliding.apply(i));
      if (probes.rebuilds() == before) {
        i++;
      } else {
        assertTrue(subject.keys.remove(colliding.apply(i)));
      }
      assertTrue(probes.rebuilds() - before <= 10, "Every insertion rebuilds the table");
      assertTrue(i < 10_000, "The long path is never noticed");
    }
  }
}
