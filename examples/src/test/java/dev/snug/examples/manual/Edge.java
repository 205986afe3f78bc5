package dev.snug.examples.manual;

import dev.snug.GenerateMultimap;

@GenerateMultimap(key = int.class) // IntEdgeMultimap
record Edge(int to, float weight) {}
