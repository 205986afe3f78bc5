package dev.snug.benchmarks.costs;

import dev.snug.GeneratePrimitiveMap;

/** A record key with a reference. */
@GeneratePrimitiveMap(value = int.class, flattenAll = true)
public record Person(String name, int age) {}
