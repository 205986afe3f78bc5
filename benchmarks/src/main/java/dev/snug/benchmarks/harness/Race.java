package dev.snug.benchmarks.harness;

import java.util.List;

/**
 * Tasks, and the entrants whose JVMs are alive together to do them.
 *
 * @param name what {@code --race} calls it
 * @param steps how many sizes within a doubling stand for a task's size, so that no table is caught
 *     at a lucky load
 * @param laps how often a JVM does every task before anything is timed
 * @param flags for the JVMs
 * @param entrants Snug first
 */
public record Race<T>(
    String name,
    List<T> tasks,
    int steps,
    int laps,
    List<String> flags,
    List<Entrant<T>> entrants) {
  /**
   * For trials so short that page faults in a growing heap, or a JIT that lags behind the warm-up,
   * would decide them.
   */
  public static final List<String> STEADY =
      List.of("-Xms1g", "-Xmn256m", "-XX:+AlwaysPreTouch", "-Xbatch");
}
