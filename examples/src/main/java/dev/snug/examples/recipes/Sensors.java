package dev.snug.examples.recipes;

import dev.snug.GeneratePrimitiveMap;

/** Totals per key, updated in place. */
final class Sensors {
  @GeneratePrimitiveMap(key = long.class) // LongTotalsMap
  record Totals(int max, long sum, int count) {
    static final Totals EMPTY = new Totals(Integer.MIN_VALUE, 0, 0);
  }

  final LongTotalsMap totals = new LongTotalsMap();
  private final LongTotalsMap.Cursor at = totals.cursor();

  void see(long sensor, int reading) {
    at.moveToOrPut(sensor, Totals.EMPTY);
    at.setMax(Math.max(at.getMax(), reading));
    at.addToSum(reading);
    at.addToCount(1);
  }

  long[] busiest() {
    return totals.topKeysByCount(10);
  }
}
