package dev.snug.tests.types;

import static dev.snug.Order.INSERTION;
import static dev.snug.Order.NONE;
import static dev.snug.Order.SORTED;

import dev.snug.GenerateArraySet;
import dev.snug.GeneratePrimitiveMap;
import java.util.List;

/** The generated classes under test: each kind of key, and of value, in each layout. */
@GenerateArraySet(value = int.class, order = NONE)
@GenerateArraySet(value = int.class, order = INSERTION)
@GenerateArraySet(value = int.class, order = SORTED)
@GenerateArraySet(value = Object.class, order = NONE)
@GenerateArraySet(value = Object.class, order = INSERTION)
@GenerateArraySet(value = Object.class, order = SORTED)
@GenerateArraySet(value = Cell.class, order = NONE)
@GenerateArraySet(value = Cell.class, order = INSERTION)
@GenerateArraySet(value = Cell.class, order = SORTED)
@GenerateArraySet(value = byte.class, order = NONE)
@GenerateArraySet(value = byte.class, order = SORTED)
@GenerateArraySet(value = short.class, order = INSERTION)
@GenerateArraySet(value = char.class, order = NONE)
@GenerateArraySet(value = float.class, order = INSERTION)
@GenerateArraySet(value = boolean.class, order = INSERTION)
@GenerateArraySet(value = Colour.class, order = INSERTION)
@GenerateArraySet(value = Sample.class, order = INSERTION)
@GenerateArraySet(value = Version.class, order = SORTED)
@GenerateArraySet(value = long.class, order = NONE)
@GenerateArraySet(value = double.class, order = SORTED)
@GenerateArraySet(value = String.class, equivalence = Caseless.class, name = "CaselessArraySet")
@GeneratePrimitiveMap(key = int.class, value = int.class, order = NONE)
@GeneratePrimitiveMap(key = int.class, value = int.class, order = INSERTION)
@GeneratePrimitiveMap(key = int.class, value = int.class, order = SORTED)
@GeneratePrimitiveMap(key = Object.class, value = Object.class, order = NONE)
@GeneratePrimitiveMap(key = Object.class, value = Object.class, order = INSERTION)
@GeneratePrimitiveMap(key = Object.class, value = Object.class, order = SORTED)
@GeneratePrimitiveMap(key = long.class, value = Quote.class, order = NONE)
@GeneratePrimitiveMap(key = long.class, value = Quote.class, order = INSERTION)
@GeneratePrimitiveMap(key = long.class, value = Quote.class, order = SORTED)
@GeneratePrimitiveMap(key = double.class, value = double.class, order = NONE)
@GeneratePrimitiveMap(key = double.class, value = double.class, order = INSERTION)
@GeneratePrimitiveMap(key = double.class, value = double.class, order = SORTED)
@GeneratePrimitiveMap(key = Fraction.class, value = Fraction.class, order = NONE)
@GeneratePrimitiveMap(key = Fraction.class, value = Fraction.class, order = INSERTION)
@GeneratePrimitiveMap(key = Fraction.class, value = Fraction.class, order = SORTED)
@GeneratePrimitiveMap(key = Cell.class, value = int.class, order = NONE)
@GeneratePrimitiveMap(key = Cell.class, value = Quote.class, order = INSERTION)
@GeneratePrimitiveMap(key = Cell.class, value = Quote.class, order = SORTED)
@GeneratePrimitiveMap(key = byte.class, value = short.class, order = INSERTION)
@GeneratePrimitiveMap(key = short.class, value = byte.class, order = NONE)
@GeneratePrimitiveMap(key = short.class, value = char.class, order = SORTED)
@GeneratePrimitiveMap(key = char.class, value = boolean.class, order = INSERTION)
@GeneratePrimitiveMap(key = char.class, value = long.class, order = SORTED)
@GeneratePrimitiveMap(key = float.class, value = float.class, order = NONE)
@GeneratePrimitiveMap(key = long.class, value = Cell.class, order = NONE)
@GeneratePrimitiveMap(key = long.class, value = Sample.class, order = NONE)
@GeneratePrimitiveMap(key = float.class, value = Quote.class, order = NONE)
@GeneratePrimitiveMap(key = float.class, value = Colour.class, order = SORTED)
@GeneratePrimitiveMap(key = boolean.class, value = long.class, order = NONE)
@GeneratePrimitiveMap(key = boolean.class, value = String.class, order = SORTED)
@GeneratePrimitiveMap(key = Colour.class, value = Colour.class, order = NONE)
@GeneratePrimitiveMap(key = Colour.class, value = List.class, order = SORTED)
@GeneratePrimitiveMap(key = Sample.class, value = Sample.class, order = NONE)
@GeneratePrimitiveMap(key = Sample.class, value = float.class, order = SORTED)
@GeneratePrimitiveMap(key = int.class, value = Object.class, order = NONE)
@GeneratePrimitiveMap(key = int.class, value = Object.class, order = INSERTION)
@GeneratePrimitiveMap(key = int.class, value = Object.class, order = SORTED)
@GeneratePrimitiveMap(key = String.class, value = int.class, order = SORTED)
@GeneratePrimitiveMap(
    key = String.class,
    value = int.class,
    equivalence = Caseless.class,
    name = "CaselessIntMap")
public final class Containers {
  private Containers() {}
}
