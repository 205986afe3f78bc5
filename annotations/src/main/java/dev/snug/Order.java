package dev.snug;

/** The order in which a container keeps its entries, which decides how it lays them out. */
public enum Order {
  /** No order: a flat hash table. The fastest for lookups and updates. */
  NONE,

  /**
   * The order of first insertion, with access by position: a dense array that is scanned while
   * small and gains a hash index as it grows.
   */
  INSERTION,

  /**
   * Ascending order, or descending on request, with access by position: a sorted array, in pages
   * when large.
   */
  SORTED
}
