package dev.snug.benchmarks.costs;

import dev.snug.GenerateArrayDeque;
import dev.snug.GenerateArrayList;
import dev.snug.GenerateArraySet;
import dev.snug.GeneratePrimitiveMap;
import dev.snug.GeneratePriorityQueue;
import dev.snug.Order;

/** The containers whose costs are measured. */
@GenerateArraySet(value = int.class, order = Order.NONE)
@GenerateArraySet(value = int.class, order = Order.SORTED)
@GenerateArraySet(value = long.class, order = Order.NONE)
@GenerateArrayList(int.class)
@GenerateArrayDeque(int.class)
@GeneratePriorityQueue(int.class)
@GenerateArraySet(long.class)
@GenerateArraySet(value = double.class, order = Order.NONE)
@GenerateArraySet(double.class)
@GenerateArraySet(value = String.class, order = Order.NONE)
@GenerateArraySet(String.class)
@GeneratePrimitiveMap(key = int.class, value = int.class, order = Order.INSERTION)
@GeneratePrimitiveMap(key = int.class, value = int.class, order = Order.SORTED)
final class Containers {
  private Containers() {}

  /** A flat record of one word. */
  @GenerateArraySet(order = Order.NONE, name = "PointHashSet")
  @GenerateArraySet(name = "PointArraySet")
  record Point(int x, int y) {}

  /** A flat record of two words. */
  @GenerateArraySet(order = Order.NONE, name = "SpanHashSet")
  @GenerateArraySet(name = "SpanArraySet")
  record Span(long from, long to) {}
}
