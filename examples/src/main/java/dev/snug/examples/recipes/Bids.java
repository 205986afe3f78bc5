package dev.snug.examples.recipes;

import dev.snug.GeneratePrimitiveMap;
import dev.snug.Order;

/** One side of an order book, with the best price first. */
@GeneratePrimitiveMap(
    key = long.class,
    value = int.class,
    order = Order.SORTED,
    descending = true,
    name = "Levels")
final class Bids {
  final Levels sizes = new Levels();

  void bid(long price, int size) {
    sizes.addTo(price, size);
  }

  long bestPrice() {
    return sizes.firstKey();
  }
}
