package dev.snug.benchmarks.operations;

import dev.snug.benchmarks.harness.Markdown;

/**
 * One operation on one container.
 *
 * @param pattern the name of its keys, or nothing if they are random
 */
record Task(String container, String pattern, int size, Operation operation) {
  String row() {
    return (container + ", " + Markdown.count(size) + " " + pattern).strip();
  }

  @Override
  public String toString() {
    return row() + ": " + operation.label();
  }
}
