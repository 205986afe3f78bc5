package dev.snug.benchmarks.lists;

import dev.snug.benchmarks.harness.Entrant;
import dev.snug.benchmarks.harness.Race;
import dev.snug.benchmarks.harness.Scramble;
import dev.snug.benchmarks.harness.Trial;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.List;

/** The keys of a map's ten greatest values. The values all differ, so there is one right answer. */
final class TopKeys {
  private static final int WANTED = 10;

  static final Race<Work> RACE =
      Work.race(
          "top",
          List.of("`topKeys(10)`, against a bounded heap"),
          List.of(
              Entrant.snug(() -> TopKeys::snug),
              Entrant.peer("fastutil", () -> TopKeys::fastutil)));

  private TopKeys() {}

  private static Trial snug(Work work, int step) {
    return work.onEach(
        first -> {
          IntIntMap map = new IntIntMap();
          work.from(first).forEach(i -> map.put(Scramble.toInt(i), Scramble.toInt(~i)));
          return map;
        },
        map -> Arrays.hashCode(map.topKeys(WANTED)));
  }

  private static Trial fastutil(Work work, int step) {
    return work.onEach(
        first -> {
          Int2IntOpenHashMap map = new Int2IntOpenHashMap();
          work.from(first).forEach(i -> map.put(Scramble.toInt(i), Scramble.toInt(~i)));
          return map;
        },
        map -> Arrays.hashCode(byBoundedHeap(map)));
  }

  private static int[] byBoundedHeap(Int2IntOpenHashMap map) {
    LongHeapPriorityQueue heap = new LongHeapPriorityQueue(WANTED);
    map.forEach(
        (int key, int value) -> {
          long entry = (long) value << 32 | Integer.toUnsignedLong(key);
          if (heap.size() < WANTED) {
            heap.enqueue(entry);
          } else if (entry > heap.firstLong()) {
            heap.dequeueLong();
            heap.enqueue(entry);
          }
        });
    int[] keys = new int[heap.size()];
    for (int i = keys.length - 1; i >= 0; i--) {
      keys[i] = (int) heap.dequeueLong();
    }
    return keys;
  }
}
