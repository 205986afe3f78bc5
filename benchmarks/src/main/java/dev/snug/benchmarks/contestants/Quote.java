package dev.snug.benchmarks.contestants;

import dev.snug.GeneratePrimitiveMap;
import dev.snug.Order;

/** A record value of two words. */
@GeneratePrimitiveMap(key = long.class)
@GeneratePrimitiveMap(key = long.class, order = Order.INSERTION)
@GeneratePrimitiveMap(key = long.class, order = Order.SORTED)
public record Quote(long price, int size, int venue) {
  static final Quote TICK = new Quote(1, 1, 0);

  static Quote of(int i) {
    return new Quote(i, i & 1023, i & 15);
  }

  Quote plus(Quote change) {
    return new Quote(price + change.price, size + change.size, venue);
  }

  long total() {
    return price + size + venue;
  }
}
