package dev.snug.reliability;

import static dev.snug.Order.INSERTION;
import static dev.snug.Order.SORTED;

import dev.snug.GenerateMultimap;

/** The multimaps under test: each table of keys, with lists and with sets. */
@GenerateMultimap(key = long.class, value = long.class)
@GenerateMultimap(key = long.class, value = long.class, order = INSERTION, distinct = true)
@GenerateMultimap(key = long.class, value = Trade.class, order = SORTED)
@GenerateMultimap(key = String.class, value = String.class, packStrings = true, distinct = true)
@GenerateMultimap(key = Object.class, value = Object.class, distinct = true)
public final class Multimaps {
  private Multimaps() {}
}
