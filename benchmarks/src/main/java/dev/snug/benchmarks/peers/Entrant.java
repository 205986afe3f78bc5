package dev.snug.benchmarks.peers;

import dev.snug.benchmarks.contestants.Contestant;
import java.util.function.Supplier;

/**
 * A contestant's place in a suite.
 *
 * @param name what {@code --only} calls it
 * @param label what the tables call it
 * @param maxSize the largest size at which it does not take minutes
 */
record Entrant<K>(
    String name, String label, Role role, Supplier<Contestant<?, K>> contestant, int maxSize) {

  /** Which ratios a contestant counts towards. */
  enum Role {
    SNUG,
    /** Snug's contestant, on the classes and the runtime of an earlier release. */
    RELEASE,
    PEER,
    /** Does the job only after the programmer has packed the key by hand. */
    PACKED
  }

  Entrant(String name, String label, Role role, Supplier<Contestant<?, K>> contestant) {
    this(name, label, role, contestant, Integer.MAX_VALUE);
  }
}
