package dev.snug.benchmarks.programs;

import dev.snug.examples.paths.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * The programs, on one library. Each is the same algorithm on all, written with that library's best
 * methods and default settings. It returns a digest of its result, and leaves its containers in
 * {@link #kept} to be weighed.
 */
abstract class Library {
  Object kept = List.of();

  /** For callbacks to add to. It is zero when a program starts. */
  long sum;

  /** Counts each skewed key, and sums the squares of the counts. */
  abstract long countSkewed(Inputs in);

  /** Indexes the rows, and sums the numbers of those that the probes find. */
  abstract long join(Inputs in);

  /** Sums the lengths of Collatz sequences, remembering the length from every number on the way. */
  abstract long memoise(Inputs in);

  /** Visits the boards of the 8-puzzle breadth first, from two starts. */
  abstract long search(Inputs in);

  /**
   * Gathers each vertex's neighbours in a hash set, and counts the edges that are there both ways.
   */
  abstract long adjacency(Inputs in);

  /** Counts the keys of each short run in a map of its own, and looks up the first of them. */
  abstract long baskets(Inputs in);

  /** Keeps the counts of the latest skewed keys, and sums how many kinds there are at each step. */
  abstract long window(Inputs in);

  /** Asks small sets for numbers. Snug has its default set, and the others their quickest. */
  abstract long smallSets(Inputs in);

  /** Cuts the words out of the sources and counts them. */
  abstract long countWords(Inputs in);

  /** Serves skewed keys from a cache that drops the entry used least recently. */
  abstract long cache(Inputs in);

  /** Runs the acorn in the Game of Life, as the example does. */
  abstract long life(Inputs in);

  /** Counts the trigrams of each source, and lists the sources of each trigram in a hash set. */
  abstract long trigrams(Inputs in);

  /** Finds the distances from a corner of a grid, as the example does. */
  long paths(Inputs in) {
    Queue<Step> queue = new PriorityQueue<>(OnObjects.NEAREST);
    return OnObjects.paths(in, keep(objectList()), queue::add, queue::remove, queue::size);
  }

  /** Sorts quotes by price, and sums what a large order costs without each venue in turn. */
  long book(Inputs in) {
    return OnObjects.book(in, keep(objectList()));
  }

  /** Keeps the minimum, maximum, sum and count for each key. */
  abstract long totalByKey(Readings readings);

  /** Does what {@link #countWords} does, without a string for each word if it can. */
  long countWordSlices(Inputs in) {
    return countWords(in);
  }

  /** Counts how often each line occurs, and sums the squares of the counts. */
  abstract long countLines(Lines lines);

  /** Parses rows of a name and a number, and keeps the totals for each name. */
  abstract long totalByName(Lines rows);

  /** The library's list of objects, where it has one that sorts. */
  <T> List<T> objectList() {
    return new ArrayList<>();
  }

  final <T> T keep(T container) {
    kept = container;
    return container;
  }
}
