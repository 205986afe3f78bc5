package dev.snug.tests.interop;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntCollection;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A program in the usual style of fastutil. */
final class OnFastutil {
  private OnFastutil() {}

  static List<String> run(int[] orders) {
    Int2IntMap lastSeen = new Int2IntOpenHashMap();
    lastSeen.defaultReturnValue(-1);
    IntSet repeats = new IntOpenHashSet();
    IntList gaps = new IntArrayList();
    for (int time = 0; time < orders.length; time++) {
      int previous = lastSeen.get(orders[time]);
      if (previous != -1) {
        repeats.add(orders[time]);
        gaps.add(time - previous);
      }
      lastSeen.put(orders[time], time);
    }
    lastSeen.replaceAll((item, time) -> time + 1);
    List<String> lines = new ArrayList<>();
    for (Int2IntMap.Entry entry : lastSeen.int2IntEntrySet()) {
      lines.add(entry.getIntKey() + " was last order " + entry.getIntValue());
    }
    Collections.sort(lines);
    gaps.removeAll(repeats);
    gaps.sort(null);
    lines.add(gaps + " " + gaps.getInt(0) + " " + lastSeen.get(-5));
    lines.add(
        sum(repeats)
            + " "
            + sum(gaps)
            + " "
            + sum(lastSeen.keySet())
            + " "
            + sum(lastSeen.values()));
    return lines;
  }

  private static long sum(IntCollection numbers) {
    long sum = numbers.size();
    for (int number : numbers) {
      sum += number;
    }
    return sum;
  }
}
