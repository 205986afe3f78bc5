package dev.snug.examples.book;

import static dev.snug.Order.SORTED;

import dev.snug.GenerateMultimap;
import dev.snug.GeneratePrimitiveMap;
import dev.snug.runtime.LongCollection;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** A book that has no object for an order or for a price. */
@GenerateMultimap(
    key = int.class,
    value = long.class,
    order = SORTED,
    descending = true,
    name = "Bids",
    implementing = OrderBook.Levels.class)
@GenerateMultimap(
    key = int.class,
    value = long.class,
    order = SORTED,
    name = "Asks",
    implementing = OrderBook.Levels.class)
public final class OrderBook implements Book {
  /** One side of the book: the ids that wait at each price, with the best price first. */
  public interface Levels {
    boolean isEmpty();

    int firstKey();

    LongCollection get(int price);

    boolean put(int price, long id);

    boolean remove(int price, long id);
  }

  @GeneratePrimitiveMap(key = long.class, name = "Orders")
  record Waiting(boolean buys, int price, int size) {}

  private final Orders orders = new Orders();
  private final Orders.Cursor order = orders.cursor();
  private final Bids bids = new Bids();
  private final Asks asks = new Asks();

  @Override
  public long submit(long id, boolean buys, int price, int size) {
    if (size <= 0 || orders.containsKey(id)) {
      throw new IllegalArgumentException("Order " + id + " needs a size, and an id of its own");
    }
    Levels others = buys ? asks : bids;
    long value = 0;
    while (size > 0 && !others.isEmpty()) {
      int best = others.firstKey();
      if (buys ? best > price : best < price) {
        break;
      }
      long oldest = others.get(best).iterator().nextLong();
      order.moveTo(oldest);
      int traded = Math.min(size, order.getSize());
      if (order.addToSize(-traded) == 0) {
        order.remove();
        others.remove(best, oldest);
      }
      size -= traded;
      value += (long) traded * best;
    }
    if (size > 0) {
      orders.set(id, new Waiting(buys, price, size));
      (buys ? bids : asks).put(price, id);
    }
    return value;
  }

  @Override
  public int cancel(long id) {
    if (!order.moveTo(id)) {
      return 0;
    }
    int size = order.getSize();
    (order.getBuys() ? bids : asks).remove(order.getPrice(), id);
    order.remove();
    return size;
  }

  /** Writes a snapshot. */
  public void writeTo(OutputStream out) throws IOException {
    orders.writeTo(out);
    bids.writeTo(out);
    asks.writeTo(out);
  }

  /** Fills an empty book from a snapshot. */
  public void readFrom(InputStream in) throws IOException {
    orders.readFrom(in);
    bids.readFrom(in);
    asks.readFrom(in);
  }

  @Override
  public String toString() {
    return "%d orders wait at %d prices. The best bid is %s, and the best ask %s."
        .formatted(orders.size(), bids.keyCount() + asks.keyCount(), best(bids), best(asks));
  }

  private static Object best(Levels side) {
    return side.isEmpty() ? "none" : side.firstKey();
  }
}
