package dev.snug.examples.paths;

import dev.snug.GeneratePriorityQueue;

/** A node that has been reached. The distance comes first, and so decides the order. */
@GeneratePriorityQueue
public record Step(double distance, int node) {}
