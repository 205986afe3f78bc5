package dev.snug.benchmarks.multimaps;

import dev.snug.GenerateMultimap;

/** A record of two {@code int}s. */
@GenerateMultimap(key = int.class)
record Link(int to, int weight) {}
