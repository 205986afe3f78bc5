package dev.snug.benchmarks.harness;

import java.io.IOException;
import java.util.List;

/**
 * Races whose results share a table. To measure something new, write one of these.
 *
 * @param <T> a task, which is a value that can be a key
 */
public interface Job<T> {
  /** Returns the races. Every JVM calls this, so it must make no input yet. */
  List<Race<T>> races();

  /** Writes the tables. */
  void report(Standings<T> standings, Markdown out) throws IOException;
}
