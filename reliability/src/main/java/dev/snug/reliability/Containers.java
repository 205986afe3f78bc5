package dev.snug.reliability;

import static dev.snug.Order.INSERTION;
import static dev.snug.Order.NONE;
import static dev.snug.Order.SORTED;

import dev.snug.GenerateArrayDeque;
import dev.snug.GenerateArrayList;
import dev.snug.GenerateArraySet;
import dev.snug.GeneratePrimitiveMap;
import dev.snug.GeneratePriorityQueue;

/** The containers under test: in each layout, every kind of storage as a key and as a value. */
@GeneratePrimitiveMap(key = long.class, value = int.class)
@GeneratePrimitiveMap(key = long.class, value = int.class, order = INSERTION)
@GeneratePrimitiveMap(key = long.class, value = int.class, order = SORTED)
@GeneratePrimitiveMap(key = Trade.class, value = String.class)
@GeneratePrimitiveMap(key = Trade.class, value = String.class, order = INSERTION)
@GeneratePrimitiveMap(key = Trade.class, value = String.class, order = SORTED)
@GeneratePrimitiveMap(key = Object.class, value = Trade.class)
@GeneratePrimitiveMap(key = Object.class, value = Trade.class, order = INSERTION)
@GeneratePrimitiveMap(key = Object.class, value = Trade.class, order = SORTED)
@GenerateArraySet(value = double.class, order = NONE)
@GenerateArraySet(value = double.class, order = INSERTION)
@GenerateArraySet(value = double.class, order = SORTED)
@GenerateArraySet(value = String.class, order = NONE)
@GenerateArraySet(value = String.class, order = INSERTION)
@GenerateArraySet(value = String.class, order = SORTED)
@GenerateArraySet(value = Cell.class, order = NONE)
@GenerateArraySet(value = Cell.class, order = INSERTION)
@GenerateArraySet(value = Pair.class, order = NONE)
@GenerateArraySet(value = Pair.class, order = INSERTION)
@GenerateArraySet(value = Color.class, order = INSERTION)
@GenerateArraySet(value = Wide.class, order = INSERTION)
@GeneratePrimitiveMap(key = int.class, value = Wide.class)
@GeneratePrimitiveMap(key = double.class, value = double.class)
@GeneratePrimitiveMap(key = Id.class, value = int.class)
@GeneratePrimitiveMap(key = long.class, value = Pair.class)
@GeneratePrimitiveMap(key = long.class, value = Quad.class)
@GeneratePrimitiveMap(key = long.class, value = Visit.class, flattenAll = true)
@GeneratePrimitiveMap(
    key = long.class,
    value = int.class,
    order = SORTED,
    descending = true,
    name = "LongIntDescendingMap")
@GeneratePrimitiveMap(
    key = Trade.class,
    value = String.class,
    order = SORTED,
    descending = true,
    name = "TradeStringDescendingMap")
@GenerateArrayList(long.class)
@GenerateArrayList(Trade.class)
@GenerateArrayList(Object.class)
@GenerateArrayList(String.class)
@GenerateArrayDeque(long.class)
@GenerateArrayDeque(Trade.class)
@GenerateArrayDeque(Object.class)
@GenerateArrayDeque(String.class)
@GeneratePriorityQueue(long.class)
@GeneratePriorityQueue(Trade.class)
@GeneratePriorityQueue(Object.class)
@GeneratePriorityQueue(String.class)
@GenerateArraySet(value = Visit.class, order = NONE, flattenAll = true)
@GenerateArraySet(value = Visit.class, order = INSERTION, flattenAll = true)
@GenerateArraySet(value = Visit.class, order = SORTED, flattenAll = true)
@GenerateArraySet(value = Note.class, order = NONE, flattenAll = true)
@GenerateArraySet(value = Note.class, order = INSERTION, flattenAll = true)
@GenerateArrayList(value = Visit.class, flattenAll = true)
@GeneratePrimitiveMap(
    key = String.class,
    value = int.class,
    order = NONE,
    packStrings = true,
    name = "PackedIntMap")
@GeneratePrimitiveMap(
    key = String.class,
    value = int.class,
    order = INSERTION,
    packStrings = true,
    name = "PackedIntOrderedMap")
@GenerateArraySet(value = String.class, order = NONE, packStrings = true, name = "PackedHashSet")
@GenerateArraySet(
    value = String.class,
    order = INSERTION,
    packStrings = true,
    name = "PackedArraySet")
public final class Containers {
  private Containers() {}
}
