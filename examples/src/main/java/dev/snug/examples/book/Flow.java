package dev.snug.examples.book;

import java.util.SplittableRandom;

/** Seeded orders. Each depends only on its id, so that a run can stop and go on anywhere. */
public final class Flow {
  /** An order is cancelled after so many more at the latest. */
  private static final int LIFETIME = 50_000;

  private Flow() {}

  /** Sends the orders from one id up to another with their cancels, and sums the answers. */
  public static long run(Book book, long from, long to) {
    long sum = 0;
    for (long id = from; id < to; id++) {
      SplittableRandom random = new SplittableRandom(id);
      boolean buys = random.nextBoolean();
      // The market swings slowly. Most orders come close to it, and some cross it.
      int market = 100_000 + (int) Math.abs(id / 200 % 4_000 - 2_000);
      int distance = random.nextInt(1 << random.nextInt(2, 13)) - 2;
      sum +=
          book.submit(
              id, buys, buys ? market - distance : market + distance, random.nextInt(1, 101));
      sum += book.cancel(id - random.nextInt(1 << random.nextInt(4, 16)));
      sum += book.cancel(id - LIFETIME);
    }
    return sum;
  }
}
