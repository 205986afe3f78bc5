package app;

import dev.snug.GenerateMultimap;
import dev.snug.GeneratePrimitiveMap;

@GeneratePrimitiveMap(key = int.class, value = Object.class)
@GeneratePrimitiveMap(value = int.class)
@GenerateMultimap(value = Object.class)
public record Names(int first, int last) {}
