package dev.snug.tests.interop;

import dev.snug.GeneratePrimitiveMap;
import dev.snug.runtime.IntCollection;
import dev.snug.tests.types.IntArrayList;
import dev.snug.tests.types.IntHashSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A program in the usual style of fastutil, moved to Snug. */
@GeneratePrimitiveMap(key = int.class, value = int.class, defaultValue = "-1", name = "LastSeen")
final class OnSnug {
  private OnSnug() {}

  static List<String> run(int[] orders) {
    LastSeen lastSeen = new LastSeen();
    IntHashSet repeats = new IntHashSet();
    IntArrayList gaps = new IntArrayList();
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
    for (LastSeen.Entry entry : lastSeen.entries()) {
      lines.add(entry.key() + " was last order " + entry.value());
    }
    Collections.sort(lines);
    gaps.removeAll(repeats);
    gaps.sort();
    lines.add(gaps + " " + gaps.get(0) + " " + lastSeen.get(-5));
    lines.add(
        sum(repeats)
            + " "
            + sum(gaps)
            + " "
            + sum(lastSeen.keySet())
            + " "
            + sum(lastSeen.valueCollection()));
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
