package dev.snug.benchmarks.harness;

import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * A contestant in a race.
 *
 * @param name what the tables and {@code --only} call it
 * @param player is called in the entrant's own JVM only
 * @param enters the tasks that it takes part in
 */
public record Entrant<T>(String name, Role role, Supplier<Player<T>> player, Predicate<T> enters) {
  /** Which ratios an entrant counts towards. */
  public enum Role {
    SNUG,
    /** Snug once more. Whatever sets the two apart is noise. */
    CONTROL,
    /** Snug's player, on the containers and the runtime of another commit. */
    COMMIT,
    /** Another library, used in the plain way. */
    PEER,
    /** What an expert can make of another library with more labour. */
    EXPERT
  }

  /** Snug. The harness enters it twice. */
  public static <T> Entrant<T> snug(Supplier<Player<T>> player) {
    return new Entrant<>("Snug", Role.SNUG, player, task -> true);
  }

  /** Another library. */
  public static <T> Entrant<T> peer(String name, Supplier<Player<T>> player) {
    return new Entrant<>(name, Role.PEER, player, task -> true);
  }

  /** An expert's way. */
  public static <T> Entrant<T> expert(String name, Supplier<Player<T>> player) {
    return new Entrant<>(name, Role.EXPERT, player, task -> true);
  }

  /** The same entrant, in some tasks only. */
  public Entrant<T> only(Predicate<T> tasks) {
    return new Entrant<>(name, role, player, tasks);
  }

  Entrant<T> as(String otherName, Role otherRole) {
    return new Entrant<>(otherName, otherRole, player, enters);
  }
}
