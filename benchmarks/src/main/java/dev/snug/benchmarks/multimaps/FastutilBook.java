package dev.snug.benchmarks.multimaps;

import dev.snug.examples.book.Book;
import it.unimi.dsi.fastutil.ints.Int2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectSortedMap;
import it.unimi.dsi.fastutil.ints.IntComparators;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** The example's order book, with a mutable object for each order and a list for each price. */
final class FastutilBook implements Book {
  private static final class Waiting {
    final boolean buys;
    final int price;
    int size;

    Waiting(boolean buys, int price, int size) {
      this.buys = buys;
      this.price = price;
      this.size = size;
    }
  }

  private final Long2ObjectOpenHashMap<Waiting> orders = new Long2ObjectOpenHashMap<>();
  private final Int2ObjectSortedMap<LongArrayList> bids =
      new Int2ObjectAVLTreeMap<>(IntComparators.OPPOSITE_COMPARATOR);
  private final Int2ObjectSortedMap<LongArrayList> asks = new Int2ObjectAVLTreeMap<>();

  @Override
  public long submit(long id, boolean buys, int price, int size) {
    if (size <= 0 || orders.containsKey(id)) {
      throw new IllegalArgumentException("Order " + id + " needs a size, and an id of its own");
    }
    Int2ObjectSortedMap<LongArrayList> others = buys ? asks : bids;
    long value = 0;
    while (size > 0 && !others.isEmpty()) {
      int best = others.firstIntKey();
      if (buys ? best > price : best < price) {
        break;
      }
      LongArrayList level = others.get(best);
      Waiting oldest = orders.get(level.getLong(0));
      int traded = Math.min(size, oldest.size);
      oldest.size -= traded;
      if (oldest.size == 0) {
        orders.remove(level.removeLong(0));
        if (level.isEmpty()) {
          others.remove(best);
        }
      }
      size -= traded;
      value += (long) traded * best;
    }
    if (size > 0) {
      orders.put(id, new Waiting(buys, price, size));
      (buys ? bids : asks).computeIfAbsent(price, (int absent) -> new LongArrayList(2)).add(id);
    }
    return value;
  }

  @Override
  public int cancel(long id) {
    Waiting order = orders.remove(id);
    if (order == null) {
      return 0;
    }
    Int2ObjectSortedMap<LongArrayList> side = order.buys ? bids : asks;
    LongArrayList level = side.get(order.price);
    level.rem(id);
    if (level.isEmpty()) {
      side.remove(order.price);
    }
    return order.size;
  }
}
