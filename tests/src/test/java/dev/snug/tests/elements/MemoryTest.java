package dev.snug.tests.elements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.snug.runtime.Container;
import dev.snug.tests.support.Kind;
import dev.snug.tests.types.IntArrayDeque;
import dev.snug.tests.types.IntArrayList;
import dev.snug.tests.types.IntPriorityQueue;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.openjdk.jol.info.GraphLayout;

/** The bytes that lists, deques and queues take and allocate. */
class MemoryTest {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  @TestFactory
  Stream<DynamicTest> anEmptyOneTakesAtMost32Bytes() {
    return Bag.each(
        bag -> !bag.kind().needsComparator(),
        bag ->
            assertTrue(
                GraphLayout.parseInstance(bag.filled(0), bag.filled(0)).totalSize()
                        - GraphLayout.parseInstance(bag.filled(0)).totalSize()
                    <= 32));
  }

  @TestFactory
  Stream<DynamicTest> aTrimmedOneTakesItsWordsAndAConstant() {
    Map<Kind, Integer> bytes = Map.of(Kind.BYTE, 1, Kind.INT, 4, Kind.CELL, 8, Kind.QUOTE, 16);
    return Bag.each(
        bag -> bytes.containsKey(bag.kind()),
        bag -> {
          Container container = bag.filled(1_100);
          container.trim();
          assertTrue(
              GraphLayout.parseInstance(container).totalSize()
                  <= 1_100L * bytes.get(bag.kind()) + 56);
        });
  }

  @Test
  void nothingIsAllocatedBelowTheCapacity() {
    IntArrayList list = new IntArrayList(100);
    IntArrayDeque deque = new IntArrayDeque(100);
    IntPriorityQueue queue = new IntPriorityQueue(100);
    IntConsumer removing = queue::removeElement;
    long allocated = 0;
    for (int round = 0; round < 2; round++) {
      allocated = THREADS.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < 100; i++) {
        list.addAt(i / 2, i);
        deque.addFirst(i);
        queue.add(i * 37 % 100);
      }
      for (int i = 0; i < 100; i++) {
        list.removeElement(queue.replaceFirst(deque.removeLast() + 100));
      }
      queue.forEach(removing);
      allocated = THREADS.getCurrentThreadAllocatedBytes() - allocated;
    }
    assertEquals(0, allocated);
    assertTrue(list.isEmpty() && deque.isEmpty() && queue.isEmpty());
  }

  @TestFactory
  Stream<DynamicTest> askingForRoomBeforeEachElementGrowsSeldom() {
    return Bag.each(
        bag -> bag.kind() == Kind.INT,
        bag -> {
          Container container = bag.filled(0);
          long slots = 0;
          for (int size = 1; size <= 10_000; size++) {
            int before = container.capacity();
            container.ensureCapacity(size);
            slots += container.capacity() == before ? 0 : container.capacity();
          }
          assertTrue(slots < 50_000);
        });
  }
}
