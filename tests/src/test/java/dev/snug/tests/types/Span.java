package dev.snug.tests.types;

import dev.snug.GenerateArrayList;
import dev.snug.GeneratePrimitiveMap;
import dev.snug.Order;

/** A record whose constructor checks one word, and may exchange two others. */
@GeneratePrimitiveMap(key = long.class)
@GeneratePrimitiveMap(key = long.class, order = Order.INSERTION)
@GeneratePrimitiveMap(key = long.class, order = Order.SORTED)
@GenerateArrayList
public record Span(long low, long high, double weight) {
  public Span {
    Tripwire.touch();
    if (weight < 0) {
      throw new IllegalArgumentException("The weight must not be negative: " + weight);
    }
    long least = Math.min(low, high);
    high = Math.max(low, high);
    low = least;
  }
}
