package dev.snug.benchmarks.contestants;

import dev.snug.GenerateArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.HashMap;
import org.jspecify.annotations.Nullable;

/**
 * Maps from {@code long} to {@link Quote}. A lookup reads the price, an update adds to price and
 * size, and iteration reads every component.
 */
@GenerateArrayList(Quote.class)
public final class QuoteMaps {
  private QuoteMaps() {}

  private static long price(@Nullable Quote quote) {
    return quote == null ? Contestant.ABSENT : quote.price();
  }

  /** Snug's hash table, with flat values. */
  public static final class Snug extends Contestant<LongQuoteMap, long[]> {
    @Override
    LongQuoteMap create() {
      return new LongQuoteMap();
    }

    @Override
    void insert(LongQuoteMap map, long[] keys, int i) {
      map.set(keys[i], Quote.of(i));
    }

    @Override
    long get(LongQuoteMap map, long[] keys, int i) {
      return map.getPrice(keys[i], ABSENT);
    }

    @Override
    void update(LongQuoteMap map, long[] keys, int i) {
      map.merge(keys[i], Quote.TICK, Quote::plus);
    }

    @Override
    void remove(LongQuoteMap map, long[] keys, int i) {
      map.remove(keys[i]);
    }

    @Override
    void iterate(LongQuoteMap map) {
      map.forEach((key, quote) -> sum += key + quote.total());
    }
  }

  /** The JDK's hash map. */
  public static final class Jdk extends Contestant<HashMap<Long, Quote>, long[]> {
    @Override
    HashMap<Long, Quote> create() {
      return new HashMap<>();
    }

    @Override
    void insert(HashMap<Long, Quote> map, long[] keys, int i) {
      map.put(keys[i], Quote.of(i));
    }

    @Override
    long get(HashMap<Long, Quote> map, long[] keys, int i) {
      return price(map.get(keys[i]));
    }

    @Override
    void update(HashMap<Long, Quote> map, long[] keys, int i) {
      map.merge(keys[i], Quote.TICK, Quote::plus);
    }

    @Override
    void remove(HashMap<Long, Quote> map, long[] keys, int i) {
      map.remove(keys[i]);
    }

    @Override
    void iterate(HashMap<Long, Quote> map) {
      map.forEach((key, quote) -> sum += key + quote.total());
    }
  }

  /** fastutil's open hash map. */
  public static final class Fastutil extends Contestant<Long2ObjectOpenHashMap<Quote>, long[]> {
    @Override
    Long2ObjectOpenHashMap<Quote> create() {
      return new Long2ObjectOpenHashMap<>();
    }

    @Override
    void insert(Long2ObjectOpenHashMap<Quote> map, long[] keys, int i) {
      map.put(keys[i], Quote.of(i));
    }

    @Override
    long get(Long2ObjectOpenHashMap<Quote> map, long[] keys, int i) {
      return price(map.get(keys[i]));
    }

    @Override
    void update(Long2ObjectOpenHashMap<Quote> map, long[] keys, int i) {
      map.merge(keys[i], Quote.TICK, Quote::plus);
    }

    @Override
    void remove(Long2ObjectOpenHashMap<Quote> map, long[] keys, int i) {
      map.remove(keys[i]);
    }

    @Override
    void iterate(Long2ObjectOpenHashMap<Quote> map) {
      map.forEach((long key, Quote quote) -> sum += key + quote.total());
    }
  }
}
