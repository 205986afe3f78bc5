package dev.snug.tests.types;

import dev.snug.GenerateArrayDeque;
import dev.snug.GenerateArrayList;
import dev.snug.GenerateArraySet;
import dev.snug.GeneratePrimitiveMap;
import dev.snug.GeneratePriorityQueue;
import dev.snug.Order;
import java.util.UUID;

/** Containers of records with references, in every layout and role. */
@GeneratePrimitiveMap(
    key = Ticket.class,
    value = Person.class,
    order = Order.NONE,
    flattenAll = true)
@GenerateArraySet(value = Person.class, order = Order.NONE, flattenAll = true)
@GeneratePrimitiveMap(
    key = Ticket.class,
    value = Person.class,
    order = Order.INSERTION,
    flattenAll = true)
@GenerateArraySet(value = Person.class, order = Order.INSERTION, flattenAll = true)
@GeneratePrimitiveMap(
    key = Ticket.class,
    value = Person.class,
    order = Order.SORTED,
    flattenAll = true)
@GenerateArraySet(value = Person.class, order = Order.SORTED, flattenAll = true)
@GeneratePrimitiveMap(key = int.class, value = Ticket.class, flattenAll = true)
@GeneratePrimitiveMap(key = short.class, value = Person.class, flattenAll = true)
@GeneratePrimitiveMap(key = UUID.class, value = int.class, name = "UuidIntMap", flattenAll = true)
@GenerateArrayList(value = Person.class, flattenAll = true)
@GenerateArrayList(value = Ticket.class, flattenAll = true)
@GenerateArrayDeque(value = Person.class, flattenAll = true)
@GenerateArrayDeque(value = Ticket.class, flattenAll = true)
@GeneratePriorityQueue(value = Person.class, flattenAll = true)
@GeneratePriorityQueue(value = Ticket.class, flattenAll = true)
public final class Mixed {
  private Mixed() {}
}
