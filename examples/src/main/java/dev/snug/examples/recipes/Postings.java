package dev.snug.examples.recipes;

import dev.snug.GenerateArrayList;
import dev.snug.GeneratePrimitiveMap;

/** A multimap: the pages on which each term occurs. */
@GenerateArrayList(int.class)
@GeneratePrimitiveMap(key = int.class, value = IntArrayList.class, name = "IntLists")
final class Postings {
  final IntLists pages = new IntLists();

  void add(int term, int page) {
    pages.computeIfAbsent(term, absent -> new IntArrayList()).add(page);
  }
}
