package dev.snug.examples.recipes;

import dev.snug.GenerateMultimap;

/** An index: the pages on which each term occurs, each page once. */
@GenerateMultimap(key = String.class, value = int.class, distinct = true, name = "Index")
final class Postings {
  final Index pages = new Index();

  void add(String term, int page) {
    pages.put(term, page);
  }

  int[] withBoth(String term, String other) {
    return pages.get(term).stream().filter(pages.get(other)::contains).toArray();
  }
}
