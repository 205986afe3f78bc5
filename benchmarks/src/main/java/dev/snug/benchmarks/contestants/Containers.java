package dev.snug.benchmarks.contestants;

import dev.snug.GenerateArraySet;
import dev.snug.GeneratePrimitiveMap;
import dev.snug.Order;

/** The containers of primitives and strings that are measured. */
@GeneratePrimitiveMap(key = int.class, value = int.class)
@GeneratePrimitiveMap(key = int.class, value = Object.class, order = Order.SORTED)
@GeneratePrimitiveMap(key = String.class, value = Object.class)
@GeneratePrimitiveMap(key = String.class, value = Object.class, order = Order.SORTED)
@GenerateArraySet(int.class)
public final class Containers {
  private Containers() {}
}
