package dev.snug.examples.paths;

import dev.snug.GenerateArrayList;

/** A one-way connection between two numbered nodes. */
@GenerateArrayList
public record Edge(int from, int to, double weight) {}
