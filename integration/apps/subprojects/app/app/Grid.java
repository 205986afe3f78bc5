package app;

import dev.snug.GenerateArrayList;
import dev.snug.GenerateMultimap;
import dev.snug.GeneratePrimitiveMap;
import lib.Cell;

@GenerateArrayList(Cell.class)
@GenerateMultimap(key = int.class, value = Cell.class)
@GeneratePrimitiveMap(key = int.class, value = int.class, defaultValue = "-2")
final class Grid {
  private Grid() {}
}
