package dev.snug.tests.types;

import static dev.snug.Order.INSERTION;
import static dev.snug.Order.SORTED;

import dev.snug.GenerateMultimap;

/** Multimaps in which every table of keys meets lists and sets, and so does every kind of value. */
@GenerateMultimap(key = int.class, value = int.class)
@GenerateMultimap(key = int.class, value = int.class, distinct = true)
@GenerateMultimap(key = long.class, value = Quote.class, order = SORTED, descending = true)
@GenerateMultimap(key = double.class, value = float.class, order = SORTED, distinct = true)
@GenerateMultimap(key = Cell.class, value = boolean.class)
@GenerateMultimap(key = Colour.class, value = Sample.class, order = INSERTION, distinct = true)
@GenerateMultimap(key = String.class, value = long.class, packStrings = true, distinct = true)
@GenerateMultimap(key = String.class, value = String.class, order = INSERTION)
@GenerateMultimap(key = String.class, value = Colour.class, order = SORTED)
@GenerateMultimap(key = String.class, value = char.class, equivalence = Caseless.class)
@GenerateMultimap(key = Object.class, value = Object.class, distinct = true)
@GenerateMultimap(key = Ticket.class, value = Person.class, order = INSERTION, flattenAll = true)
@GenerateMultimap(key = short.class, value = Ticket.class, flattenAll = true, distinct = true)
public final class Multimaps {
  private Multimaps() {}
}
