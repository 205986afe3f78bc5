package dev.snug.runtime;

/**
 * Marks a {@link SortedTable} whose order is reversed. Its streams of primitives must not say that
 * they are sorted, or {@code sorted()} would do nothing.
 */
public interface Descending {}
