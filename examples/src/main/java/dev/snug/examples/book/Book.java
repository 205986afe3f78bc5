package dev.snug.examples.book;

/** Matches orders to buy with orders to sell, by price and then by time. */
public interface Book {
  /**
   * Trades an order against those that wait, and lets the rest of it wait too.
   *
   * @param id one that no waiting order has
   * @return the value of its trades
   */
  long submit(long id, boolean buys, int price, int size);

  /** Withdraws an order, and returns the size that was still waiting, which may be 0. */
  int cancel(long id);
}
