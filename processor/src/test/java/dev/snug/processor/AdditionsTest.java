package dev.snug.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Programs that compile against release 0.2.0 keep their meaning beside the methods added since.
 */
class AdditionsTest {
  @TempDir Path folder;

  @Test
  void aReleasedProgramGivesTheSameAnswers() throws Exception {
    String program =
        """
        import java.util.*;
        interface Ranked { int size(); default int topKeys(int most) { return Math.min(most, size()); } }
        interface Wide { default String floorKey(long key, long other) { return "wide"; } }
        interface Asks { String entryStream(); }
        interface Answers extends Asks, Wide { default String entryStream() { return "mine"; } }
        interface Wraps { default String wrap(int[] array) { return "wrapped"; } default void sortDescending() {} }
        record Bid(int price, int priceDescending) {}
        @GeneratePrimitiveMap(key = int.class, value = int.class, order = Order.SORTED,
            implementing = {Ranked.class, Answers.class})
        @GenerateArrayList(value = int.class, implementing = Wraps.class)
        @GenerateArrayList(Bid.class)
        public class A implements java.util.function.Supplier<String> {
          public String get() {
            IntIntSortedMap map = IntIntSortedMap.of(new int[] {1, 2}, new int[] {5, 9});
            List<Integer> keys = new ArrayList<>(List.of(1, 2));
            keys.sort(Comparator.comparing(map::get).reversed());
            IntArrayList ints = IntArrayList.of(1, 2);
            ints.sortDescending();
            BidArrayList bids = BidArrayList.of(new Bid(2, 2), new Bid(1, 1), new Bid(3, 3));
            bids.sortByPriceDescending();
            return List.of(keys, map.topKeys(7), map.floorKey(1, 2), map.entryStream(),
                ints, ints.wrap(null), bids.getPrice(0)).toString();
          }
        }
        """;
    for (Outcome outcome :
        List.of(
            new Build(folder).source("p/A", program).javac(),
            new Build(folder).source("p/A", program).ecj())) {
      assertEquals("[[2, 1], 2, wide, mine, [1, 2], wrapped, 1]", answer(outcome));
    }
  }

  @Test
  void anInterfaceMayAskForANewMethodAndANameThatIsTakenGetsASuffix() throws Exception {
    String program =
        """
        interface Ranked { int[] topKeys(int count); default int[] topKeys() { return topKeys(1); } }
        record Bid(int price, int priceDescending) {}
        @GeneratePrimitiveMap(key = int.class, value = int.class, implementing = Ranked.class)
        @GenerateArrayList(Bid.class)
        public class A implements java.util.function.Supplier<String> {
          public String get() {
            BidArrayList bids = BidArrayList.of(new Bid(2, 9), new Bid(1, 1), new Bid(3, 3));
            bids.sortByPriceDescendingComponent();
            int dearest = bids.getPrice(0);
            bids.sortByPriceDescendingDescending();
            Ranked map = IntIntMap.of(new int[] {7, 8}, new int[] {5, 9});
            return dearest + " " + bids.getPrice(0) + " " + map.topKeys()[0];
          }
        }
        """;
    assertEquals("3 2 8", answer(new Build(folder).source("p/A", program).javac()));
  }

  @Test
  void aUsersOwnWayToSaveStaysInForce() throws Exception {
    String program =
        """
        import java.io.*;
        interface Saved {
          default String writeTo(OutputStream out) { return "written"; }
          default String readFrom(InputStream in) { return "read"; }
        }
        interface Loaded { void readFrom(InputStream in) throws IOException; }
        record Bid(int price) {}
        @GenerateArrayList(value = Bid.class, implementing = Saved.class)
        @GenerateArrayDeque(value = Bid.class, implementing = Loaded.class)
        public class A implements java.util.function.Supplier<String> {
          public String get() {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Loaded loaded = new BidArrayDeque();
            try {
              BidArrayDeque.of(new Bid(3)).writeTo(out);
              loaded.readFrom(new ByteArrayInputStream(out.toByteArray()));
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
            return new BidArrayList().writeTo(null) + new BidArrayList().readFrom(null) + loaded;
          }
        }
        """;
    assertEquals(
        "writtenread[Bid[price=3]]", answer(new Build(folder).source("p/A", program).javac()));
  }

  private static Object answer(Outcome outcome) throws Exception {
    try (URLClassLoader loader = outcome.clean().loader()) {
      return ((Supplier<?>) loader.loadClass("p.A").getConstructor().newInstance()).get();
    }
  }
}
