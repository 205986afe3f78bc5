package dev.snug.tests.views;

import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.TestCollectionGenerator;
import com.google.common.collect.testing.TestListGenerator;
import com.google.common.collect.testing.TestQueueGenerator;
import dev.snug.tests.elements.Bag;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;

/** Makes the views of lists, deques and queues for Guava's suites. */
interface BagGenerator extends TestCollectionGenerator<Object> {
  Bag bag();

  /** Ascending, so that a priority queue hands out first what it was given first. */
  @Override
  default SampleElements<Object> samples() {
    List<Object> all =
        IntStream.range(0, 5).mapToObj(bag().kind()::sample).sorted(bag().kind().order()).toList();
    return new SampleElements<>(all.get(0), all.get(1), all.get(2), all.get(3), all.get(4));
  }

  @Override
  default Object[] createArray(int length) {
    return new Object[length];
  }

  @Override
  default Iterable<Object> order(List<Object> inserted) {
    return inserted;
  }

  record OfLists(Bag bag) implements BagGenerator, TestListGenerator<Object> {
    @Override
    public List<Object> create(Object... elements) {
      return (List<Object>) bag.view(bag.create(Arrays.asList(elements)));
    }
  }

  record OfQueues(Bag bag) implements BagGenerator, TestQueueGenerator<Object> {
    @Override
    public Queue<Object> create(Object... elements) {
      return (Queue<Object>) bag.view(bag.create(Arrays.asList(elements)));
    }
  }
}
