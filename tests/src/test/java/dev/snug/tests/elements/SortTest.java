package dev.snug.tests.elements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.tests.support.Dynamic;
import dev.snug.tests.support.Kind;
import dev.snug.tests.types.Cell;
import dev.snug.tests.types.CellArraySet;
import dev.snug.tests.types.CellPriorityQueue;
import dev.snug.tests.types.CellSortedSet;
import dev.snug.tests.types.Collider;
import dev.snug.tests.types.DoubleArrayList;
import dev.snug.tests.types.FloatArrayList;
import dev.snug.tests.types.IntArrayList;
import dev.snug.tests.types.LongArrayList;
import dev.snug.tests.types.LongPriorityQueue;
import dev.snug.tests.types.ObjectPriorityQueue;
import dev.snug.tests.types.Quote;
import dev.snug.tests.types.QuoteArrayList;
import dev.snug.tests.types.QuoteMaxQueue;
import dev.snug.tests.types.QuotePriorityQueue;
import dev.snug.tests.types.Tripwire;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sorts of lists that are long enough for radix, on the inputs that take its several paths. */
class SortTest {
  private static List<long[]> inputs(int size) {
    Random random = new Random(size);
    return Stream.<IntToLongFunction>of(
            i -> random.nextLong(),
            i -> random.nextInt(),
            i -> random.nextInt(7) - 3,
            i -> random.nextLong() >> random.nextInt(64),
            i -> random.nextLong() << random.nextInt(64),
            i ->
                i % 100 == 0
                    ? Long.MIN_VALUE
                    : i % 100 == 1 ? Long.MAX_VALUE : random.nextInt(size),
            i ->
                i % 100 == 0
                    ? Integer.MIN_VALUE
                    : i % 100 == 1 ? Integer.MAX_VALUE : random.nextInt(size),
            i ->
                ((random.nextInt(3) - 1L) << 62)
                    + ((long) random.nextInt(3) << 30)
                    + random.nextInt(500),
            i -> i,
            i -> -i,
            i -> i % (size / 3),
            i -> i == size - 1 ? -1 : i,
            i -> 5)
        .map(pattern -> IntStream.range(0, size).mapToLong(pattern).toArray())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {255, 256, 257, 3_000, 70_000})
  void primitivesSortAsTheJdkSortsThem(int size) {
    for (long[] input : inputs(size)) {
      LongArrayList longs = new LongArrayList();
      IntArrayList ints = new IntArrayList();
      DoubleArrayList doubles = new DoubleArrayList();
      FloatArrayList floats = new FloatArrayList();
      for (long bits : input) {
        longs.add(bits);
        ints.add((int) bits);
        doubles.add(Double.longBitsToDouble(bits));
        floats.add(Float.intBitsToFloat((int) bits));
      }
      for (Object list : List.of(longs, ints, doubles, floats)) {
        Object expected = Dynamic.call(list, "toArray");
        Dynamic.invoke(
            Dynamic.overloads(Arrays.class, "sort").stream()
                .filter(
                    sort -> List.of(sort.getParameterTypes()).equals(List.of(expected.getClass())))
                .findFirst()
                .orElseThrow(),
            null,
            expected);
        Dynamic.call(list, "sort");
        assertTrue(
            Objects.deepEquals(expected, Dynamic.call(list, "toArray")), list.getClass()::getName);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {255, 256, 3_000, 20_000})
  void recordsSortStablyByOneComponentAndThenByAll(int size) {
    Comparator<Quote> byPrice = Comparator.comparingLong(Quote::price);
    for (long[] input : inputs(size)) {
      List<Quote> model = new ArrayList<>();
      for (long price : input) {
        model.add(new Quote(price, (int) (price * 31 + model.size() % 3), -model.size()));
      }
      QuoteArrayList list = QuoteArrayList.copyOf(model);
      QuoteArrayList whole = new QuoteArrayList(list);
      model.sort(byPrice);
      list.sortByPrice();
      assertTrue(model.equals(list.asList()));
      model.sort(Comparator.comparingInt(Quote::size));
      list.sortBySize();
      assertTrue(model.equals(list.asList()));
      model.sort(byPrice.thenComparingInt(Quote::size).thenComparingInt(Quote::venue));
      whole.sort();
      assertTrue(model.equals(whole.asList()));
    }
  }

  @Test
  void eachNanKeepsItsBits() {
    Random random = new Random(1);
    DoubleArrayList doubles = new DoubleArrayList();
    FloatArrayList floats = new FloatArrayList();
    for (int i = 0; i < 1_000; i++) {
      boolean nan = random.nextInt(5) == 0;
      doubles.add(
          nan ? Double.longBitsToDouble(random.nextLong() | 0x7ff8L << 48) : random.nextGaussian());
      floats.add(nan ? Float.intBitsToFloat(random.nextInt() | 0x7fc0 << 16) : random.nextFloat());
    }
    Supplier<List<Long>> bits =
        () ->
            IntStream.range(0, 1_000)
                .boxed()
                .flatMap(
                    i ->
                        Stream.of(
                            Double.doubleToRawLongBits(doubles.get(i)),
                            (long) Float.floatToRawIntBits(floats.get(i))))
                .sorted()
                .toList();
    List<Long> before = bits.get();
    doubles.sort();
    floats.sort();
    assertEquals(before, bits.get());
  }

  @Test
  void queuesHandOutExtremesInOrder() {
    for (long[] input : inputs(300)) {
      List<Cell> cells =
          LongStream.of(input).mapToObj(bits -> new Cell((int) (bits >> 32), (int) bits)).toList();
      LongPriorityQueue numbers = LongPriorityQueue.of(input);
      CellPriorityQueue records = CellPriorityQueue.copyOf(cells);
      assertEquals(
          LongStream.of(input).sorted().boxed().toList(),
          Stream.generate(numbers::removeFirst).limit(input.length).toList());
      assertEquals(
          cells.stream().sorted(Kind.CELL.order()).toList(),
          Stream.generate(records::removeFirst).limit(input.length).toList());
    }
  }

  /** A quote has two ranks, and few prices make the second decide often. */
  @Test
  void queuesOfWiderRecordsBreakTiesInEitherDirection() {
    long[] prices = {Long.MIN_VALUE, Long.MIN_VALUE + 1, -1, 0, 1, Long.MAX_VALUE};
    int[] others = {Integer.MIN_VALUE, -1, 0, 1, Integer.MAX_VALUE};
    Random random = new Random(1);
    for (int kinds = 1; kinds <= prices.length; kinds++) {
      List<Quote> quotes = new ArrayList<>();
      while (quotes.size() < 500) {
        quotes.add(
            new Quote(
                prices[random.nextInt(kinds)],
                others[random.nextInt(others.length)],
                others[random.nextInt(others.length)]));
      }
      assertEquals(
          quotes.stream().sorted(Kind.QUOTE.order()).toList(),
          Stream.generate(QuotePriorityQueue.copyOf(quotes)::removeFirst).limit(500).toList());
      assertEquals(
          quotes.stream().sorted(Kind.QUOTE.order().reversed()).toList(),
          Stream.generate(QuoteMaxQueue.copyOf(quotes)::removeFirst).limit(500).toList());
    }
  }

  /**
   * Only in so large a heap does a sinking element read ahead, which must stop at the last slot.
   */
  @Test
  void largeQueuesWithNoSpareSlotAreBuiltInOrder() {
    long[] numbers = new Random(1).longs((1 << 15) + 16).toArray();
    for (int size = numbers.length - 15; size <= numbers.length; size += 5) {
      long[] some = Arrays.copyOf(numbers, size);
      LongPriorityQueue narrow = LongPriorityQueue.of(some);
      QuotePriorityQueue wide =
          QuotePriorityQueue.copyOf(
              LongStream.of(some).mapToObj(price -> new Quote(price, 1, 2)).toList());
      assertEquals(size, wide.capacity());
      for (long expected : LongStream.of(some).sorted().limit(100).toArray()) {
        assertEquals(expected, narrow.removeFirst());
        assertEquals(expected, wide.removeFirst().price());
      }
    }
  }

  @Test
  void setsSortAndLoadByRankToo() {
    for (long[] input : inputs(3_000)) {
      List<Cell> cells =
          LongStream.of(input).mapToObj(bits -> new Cell((int) (bits >> 32), (int) bits)).toList();
      List<Cell> sorted = cells.stream().distinct().sorted(Kind.CELL.order()).toList();
      CellArraySet set = CellArraySet.copyOf(cells);
      set.sort();
      assertEquals(sorted, set.asList());
      assertEquals(sorted, CellSortedSet.copyOf(cells).asList());
    }
  }

  @Test
  void aQueueIsBuiltInLinearTime() {
    List<Collider> falling = IntStream.range(0, 10_000).mapToObj(i -> new Collider(-i)).toList();
    assertFalse(
        Tripwire.trips(
            2 * falling.size(),
            () -> assertEquals(new Collider(-9_999), ObjectPriorityQueue.copyOf(falling).first())));
  }
}
