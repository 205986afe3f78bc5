package dev.snug.tests.views;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.testing.SampleElements;
import dev.snug.runtime.paged.SmallPages;
import dev.snug.tests.support.Handle;
import dev.snug.tests.support.Subject;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What Guava's generators need of a subject: keys in order, and containers of given entries. */
final class Samples {
  /** In small pages, how many keys lie beyond the view on either side. */
  private static final int OUTSIDE = 11;

  final Subject subject;
  private final List<Object> all;

  /** Whether containers are past the scan limit and the batch limit, with holes between entries. */
  private final boolean large;

  /** Nine ascending keys: the five that the suites use, with two on either side. */
  private final List<Object> keys;

  Samples(Subject subject, boolean large) {
    this.subject = subject;
    this.large = large;
    int outside = subject.smallPages() ? OUTSIDE : 0;
    all =
        IntStream.range(0, 9 + 2 * outside)
            .mapToObj(subject.key()::sample)
            .sorted(subject.order())
            .toList();
    keys = all.subList(outside, outside + 9);
  }

  Object key(int rank) {
    return keys.get(rank);
  }

  /** Out of order, as the suites for sorted collections like them. */
  SampleElements<Object> keys() {
    return new SampleElements<>(key(3), key(2), key(4), key(5), key(6));
  }

  Map.Entry<Object, Object> entry(int rank) {
    return new SimpleImmutableEntry<>(key(rank), subject.valueSample(rank));
  }

  <T> List<T> order(List<T> inserted, Function<T, Object> key) {
    if (subject.isSorted()) {
      inserted.sort(Comparator.comparing(key, subject.order()));
    }
    return inserted;
  }

  /** A container of these elements, or of these entries if it is a map. */
  Handle create(Object... items) {
    Handle handle = large ? subject.create(130) : subject.create();
    List<Object> padding = new ArrayList<>();
    if (subject.smallPages()) {
      surround(handle);
    }
    for (Object item : items) {
      if (large) {
        int index = 20 + padding.size();
        padding.add(subject.key().sample(index));
        handle.fill(index, index + 1);
      }
      if (subject.isMap()) {
        Map.Entry<?, ?> entry = (Map.Entry<?, ?>) item;
        handle.map().put(entry.getKey(), entry.getValue());
      } else {
        handle.keySet().add(item);
      }
    }
    padding.forEach(handle::remove);
    return handle;
  }

  /** Fills towards the middle, which makes pages. */
  private void surround(Handle handle) {
    for (int i = 0; i < OUTSIDE; i++) {
      handle.put(all.get(i), subject.valueSample(i));
      handle.put(all.get(all.size() - 1 - i), subject.valueSample(i));
    }
    assertTrue(SmallPages.isPaged(handle.container()));
  }

  /** The writable view, without the keys that only fill pages. */
  Object view(Handle handle) {
    if (!subject.smallPages()) {
      return handle.view();
    }
    Object below = all.get(OUTSIDE - 1);
    Object above = all.get(OUTSIDE + 9);
    return subject.isMap()
        ? ((NavigableMap<Object, Object>) handle.map()).subMap(below, false, above, false)
        : ((NavigableSet<Object>) handle.keySet()).subSet(below, false, above, false);
  }
}
