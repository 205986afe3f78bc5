package dev.snug.examples.manual;

import dev.snug.GenerateArrayList;
import dev.snug.GeneratePrimitiveMap;

@GeneratePrimitiveMap(key = long.class) // LongQuoteMap
@GenerateArrayList // QuoteArrayList
record Quote(long price, int size, int venue) {}
