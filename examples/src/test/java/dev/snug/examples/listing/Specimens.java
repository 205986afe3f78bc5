package dev.snug.examples.listing;

import dev.snug.GenerateArrayDeque;
import dev.snug.GenerateArrayList;
import dev.snug.GenerateArraySet;
import dev.snug.GenerateMultimap;
import dev.snug.GeneratePrimitiveMap;
import dev.snug.GeneratePriorityQueue;
import dev.snug.Order;

/** Asks for the classes whose methods the manual lists. */
@GeneratePrimitiveMap(key = int.class, value = float.class)
@GeneratePrimitiveMap(key = int.class, value = float.class, order = Order.INSERTION)
@GeneratePrimitiveMap(key = int.class, value = float.class, order = Order.SORTED)
@GeneratePrimitiveMap(key = int.class, value = Object.class)
@GeneratePrimitiveMap(key = long.class, value = Quote.class)
@GeneratePrimitiveMap(key = Cell.class, value = float.class)
@GeneratePrimitiveMap(key = String.class, value = float.class)
@GeneratePrimitiveMap(key = String.class, value = float.class, order = Order.SORTED)
@GenerateArraySet(value = int.class, order = Order.NONE)
@GenerateArraySet(int.class)
@GenerateArraySet(value = int.class, order = Order.SORTED)
@GenerateArraySet(Cell.class)
@GenerateArraySet(String.class)
@GenerateArraySet(value = Object.class, order = Order.SORTED)
@GenerateArrayList(int.class)
@GenerateArrayList(Quote.class)
@GenerateArrayList(Object.class)
@GenerateArrayDeque(int.class)
@GeneratePriorityQueue(int.class)
@GeneratePriorityQueue(Object.class)
@GenerateMultimap(key = int.class, value = int.class)
@GenerateMultimap(key = int.class, value = int.class, distinct = true)
@GenerateMultimap(key = int.class, value = int.class, order = Order.SORTED)
@GenerateMultimap(key = int.class, value = Quote.class)
@GenerateMultimap(key = String.class, value = int.class)
public final class Specimens {
  private Specimens() {}
}
