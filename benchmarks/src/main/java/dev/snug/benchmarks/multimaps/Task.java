package dev.snug.benchmarks.multimaps;

/** Building or reading a multimap of some kind of values. The order book is one task by itself. */
public record Task(String kind, Shape shape, boolean builds) {}
