package dev.snug.tests.types;

import static dev.snug.Order.SORTED;

import dev.snug.GenerateArraySet;
import dev.snug.GeneratePrimitiveMap;

/** Sorted containers in descending order, with each kind of key. */
@GenerateArraySet(value = int.class, order = SORTED, descending = true, name = "IntDescendingSet")
@GenerateArraySet(
    value = Object.class,
    order = SORTED,
    descending = true,
    name = "ObjectDescendingSet")
@GenerateArraySet(value = Cell.class, order = SORTED, descending = true, name = "CellDescendingSet")
@GenerateArraySet(
    value = Version.class,
    order = SORTED,
    descending = true,
    name = "VersionDescendingSet")
@GeneratePrimitiveMap(
    key = int.class,
    value = int.class,
    order = SORTED,
    descending = true,
    name = "IntIntDescendingMap")
@GeneratePrimitiveMap(
    key = double.class,
    value = double.class,
    order = SORTED,
    descending = true,
    name = "DoubleDoubleDescendingMap")
@GeneratePrimitiveMap(
    key = long.class,
    value = Quote.class,
    order = SORTED,
    descending = true,
    name = "LongQuoteDescendingMap")
@GeneratePrimitiveMap(
    key = boolean.class,
    value = String.class,
    order = SORTED,
    descending = true,
    name = "BooleanStringDescendingMap")
@GeneratePrimitiveMap(
    key = Object.class,
    value = Object.class,
    order = SORTED,
    descending = true,
    name = "ObjectObjectDescendingMap")
@GeneratePrimitiveMap(
    key = Ticket.class,
    value = Person.class,
    flattenAll = true,
    order = SORTED,
    descending = true,
    name = "TicketPersonDescendingMap")
public final class Descending {
  private Descending() {}
}
