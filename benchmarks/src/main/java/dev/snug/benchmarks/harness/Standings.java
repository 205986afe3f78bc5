package dev.snug.benchmarks.harness;

/**
 * What a job's races measured.
 *
 * @param times in nanoseconds for each operation
 */
public record Standings<T>(Figures<T> times, Figures<T> bytes) {
  /** Starts with nothing measured. */
  public Standings() {
    this(new Figures<>(), new Figures<>());
  }
}
