package dev.snug.benchmarks.operations;

import dev.snug.benchmarks.contestants.CellMaps;
import dev.snug.benchmarks.contestants.IntMaps;
import dev.snug.benchmarks.contestants.IntSets;
import dev.snug.benchmarks.contestants.PeerKeyMaps;
import dev.snug.benchmarks.contestants.QuoteMaps;
import dev.snug.benchmarks.contestants.SnugUuidMap;
import dev.snug.benchmarks.contestants.SortedMaps;
import dev.snug.benchmarks.contestants.StringMaps;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2ObjectRBTreeMap;
import java.util.HashMap;
import java.util.List;
import java.util.TreeMap;

/** The containers whose operations are measured. */
final class Suites {
  static final List<Suite<?>> ALL =
      List.of(
          new Suite<>("int", "`int → int`", IntMaps.Snug::new)
              .random(Keys.RANDOM_INTS, 1_000, 100_000, 1_500_000)
              .keys("ids", Keys.CONSECUTIVE_INTS, 100_000)
              .peer("fastutil", IntMaps.Fastutil::new)
              .peer("HPPC", IntMaps.Hppc::new)
              .peer("Eclipse", IntMaps.Eclipse::new)
              .peer("androidx", IntMaps.Androidx::new),
          new Suite<>("set", "`IntArraySet`", IntSets.Snug::new)
              .random(Keys.RANDOM_INTS, 8, 1_000, 100_000)
              .peer("fastutil", IntSets.FastutilLinked::new)
              .jdk(IntSets.Jdk::new),
          new Suite<>("quote", "`long → Quote`", QuoteMaps.Snug::new)
              .random(Keys.RANDOM_LONGS, 8, 1_000, 100_000, 1_500_000)
              .keys("ids", Keys.CONSECUTIVE_LONGS, 1_000, 100_000)
              .peer("fastutil", QuoteMaps.Fastutil::new)
              .jdk(QuoteMaps.Jdk::new),
          new Suite<>("cell", "`Cell → int`", CellMaps.Snug::new)
              .random(Keys.RANDOM_LONGS, 1_000, 100_000)
              .keys("in a grid", Keys.GRID, 10_000)
              .peer("fastutil", () -> new PeerKeyMaps.Fastutil<>(CellMaps.CELLS))
              .jdk(() -> new PeerKeyMaps.Jdk<>(CellMaps.CELLS))
              .expert("a better hashCode", () -> new PeerKeyMaps.Fastutil<>(CellMaps.MIXED_CELLS))
              .expert("a key packed by hand", CellMaps.Packed::new),
          new Suite<>("uuid", "`UUID → int`", SnugUuidMap::new)
              .random(Keys.RANDOM_UUIDS, 1_000, 100_000)
              .peer("fastutil", () -> new PeerKeyMaps.Fastutil<>(Suites::element))
              .jdk(() -> new PeerKeyMaps.Jdk<>(Suites::element)),
          new Suite<>("string", "`String → Object`", StringMaps.Snug::new)
              .random(Keys.RANDOM_STRINGS, 1_000, 100_000)
              .peer("fastutil", () -> new StringMaps.OfObjects(Object2ObjectOpenHashMap::new))
              .peer("androidx", StringMaps.Androidx::new)
              .jdk(() -> new StringMaps.OfObjects(HashMap::new)),
          new Suite<>("sorted", "Sorted `int → Object`", SortedMaps.Snug::new)
              .random(Keys.RANDOM_INTS, 256, 100_000)
              .keys("ids", Keys.CONSECUTIVE_INTS, 100_000)
              .peer("fastutil", SortedMaps.Fastutil::new)
              .jdk(SortedMaps.Jdk::new),
          new Suite<>("sorted-string", "Sorted `String → Object`", StringMaps.SnugSorted::new)
              .random(Keys.RANDOM_STRINGS, 10_000)
              .peer("fastutil", () -> new StringMaps.OfObjects(Object2ObjectRBTreeMap::new))
              .jdk(() -> new StringMaps.OfObjects(TreeMap::new)));

  private Suites() {}

  private static <K> K element(K[] keys, int i) {
    return keys[i];
  }
}
