package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.runtime.Container;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sizes that a container cannot have, and heaps that cannot hold it. */
class LimitsTest {
  @ParameterizedTest
  @CsvSource({
    "LongIntMap, 671088640",
    "LongPairMap, 436207616",
    "LongIntOrderedMap, 872415232",
    "LongIntSortedMap, 872415232",
    "StringHashSet, 872415232",
    "PackedIntMap, 436207616",
    "PackedArraySet, 436207616",
    "PairHashSet, 436207616",
    "TradeStringMap, 218103808",
    "TradeStringOrderedMap, 218103808",
    "ObjectTradeSortedMap, 218103808",
    "WideArraySet, 109051904",
    "IntWideMap, 109051904",
    "TradeArrayList, 536870909",
    "TradeArrayDeque, 536870909",
    "TradePriorityQueue, 536870909"
  })
  void aSizePastTheLimitIsRefusedByNamingIt(String name, int limit) throws Exception {
    Class<? extends Container> type =
        Class.forName(getClass().getPackageName() + "." + name).asSubclass(Container.class);
    Container container = Subject.create(type);
    for (int size : new int[] {limit + 1, 1 << 30, Integer.MAX_VALUE, -1, Integer.MIN_VALUE}) {
      String message =
          assertThrows(IllegalArgumentException.class, () -> container.ensureCapacity(size))
              .getMessage();
      assertTrue(message.contains(" " + limit + ","), message);
      assertEquals(0, container.capacity());
    }
  }

  @Test
  @Tag("slow")
  void aFullHeapLosesNoEntry(@TempDir Path folder) throws Exception {
    String output = Jdk.java(folder, List.of("-Xmx16m", "-XX:+UseSerialGC"), FullHeap.class);
    for (Kind kind : Kind.maps()) {
      assertTrue(output.contains(kind + " kept"), output);
    }
  }
}
