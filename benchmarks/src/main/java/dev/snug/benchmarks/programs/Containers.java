package dev.snug.benchmarks.programs;

import dev.snug.GenerateArraySet;
import dev.snug.GeneratePrimitiveMap;
import dev.snug.Order;

/** The containers that the programs use. Each serves every program that needs its types. */
@GeneratePrimitiveMap(key = int.class, value = int.class)
@GeneratePrimitiveMap(key = long.class, value = int.class)
@GeneratePrimitiveMap(key = int.class, value = Object.class)
@GeneratePrimitiveMap(key = String.class, value = int.class)
@GeneratePrimitiveMap(
    key = String.class,
    value = int.class,
    packStrings = true,
    name = "PackedIntMap")
@GeneratePrimitiveMap(key = long.class, value = Object.class, order = Order.INSERTION)
@GenerateArraySet(value = int.class, order = Order.NONE)
@GenerateArraySet(value = long.class, order = Order.NONE)
@GenerateArraySet(int.class)
final class Containers {
  private Containers() {}
}
