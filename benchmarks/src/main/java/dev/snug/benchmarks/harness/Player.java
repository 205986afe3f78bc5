package dev.snug.benchmarks.harness;

/**
 * What an entrant does inside its own JVM.
 *
 * @param <T> the tasks of its race
 */
@FunctionalInterface
public interface Player<T> {
  /** Makes the input for one step of a task, which is not timed. */
  Trial prepare(T task, int step);

  /** Returns the bytes that the containers keep at one step of a task, or NaN if none is asked. */
  default double weigh(T task, int step) {
    return Double.NaN;
  }
}
