package dev.snug.benchmarks.operations;

import java.util.Locale;

/** What is timed. */
enum Operation {
  /** Looks up a present key. */
  HIT,
  /** Looks up a present key. The one inserted r-th is asked for 1/r as often as the first. */
  SKEWED,
  /** Looks up an absent key. */
  MISS,
  /** Looks up a key that is as likely to be present as not. */
  HALF,
  /** Inserts a new key into a container that began at its default size. */
  BUILD,
  /** Writes to a present key. */
  UPDATE,
  /** Removes the oldest key and inserts a new one. */
  CHURN,
  /** Visits one entry of a complete iteration. */
  ITERATE;

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
