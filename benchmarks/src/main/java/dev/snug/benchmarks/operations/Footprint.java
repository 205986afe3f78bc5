package dev.snug.benchmarks.operations;

import dev.snug.benchmarks.contestants.Contestant;
import java.util.Arrays;
import org.openjdk.jol.info.GraphStats;

/** Bytes per entry by JOL: all that a container keeps alive, except the strings in keys. */
final class Footprint {
  /** JOL takes seconds to walk more objects than this. */
  private static final int WALKABLE = 30_000;

  private Footprint() {}

  /**
   * Measures a container. A large one with an object per entry is measured at a size smaller by a
   * power of two, where its table has the same load.
   */
  static <K> double bytesPerEntry(Contestant<?, K> contestant, Workload<K> work) {
    int size = work.size();
    while (size > WALKABLE) {
      size /= 2;
    }
    GraphStats stats = GraphStats.parseInstance(contestant.build(work.sequence(), 0, size));
    if (stats.totalCount() < size / 2) {
      size = work.size();
      stats = GraphStats.parseInstance(contestant.build(work.sequence(), 0, size));
    }
    return (double) (stats.totalSize() - keyBytes(work.sequence(), size)) / size;
  }

  private static long keyBytes(Object keys, int size) {
    if (!(keys instanceof Object[] objects)) {
      return 0;
    }
    Object[] strings = Arrays.stream(objects, 0, size).filter(String.class::isInstance).toArray();
    return GraphStats.parseInstance(strings).totalSize();
  }
}
