package dev.snug.runtime.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** The sizes of tables, up to those that no test's heap could hold. */
class CellsTest {
  @Test
  void eachTableIsTheSmallestThatLeavesACellEmpty() {
    for (int cells = 4; cells > 0; cells *= 2) {
      int capacity = Cells.capacityOf(cells);
      assertTrue(capacity > Cells.capacityOf(cells / 2) && capacity < cells);
      assertEquals(cells, Cells.toHold(capacity));
      assertEquals(cells, Cells.toHold(Cells.capacityOf(cells / 2) + 1));
      assertEquals(cells, Cells.toSqueeze((int) (cells * 13L / 16)));
    }
    assertEquals(Cells.MAX_SIZE, Cells.capacityOf(1 << 30));
    assertEquals(1 << 30, Cells.toSqueeze(Cells.MAX_SIZE));
  }

  @Test
  void growthMakesRoomInASqueezedTableToo() {
    for (int entries = 0; entries < 5_000; entries++) {
      assertTrue(Cells.capacityOf(2 * Cells.toSqueeze(entries)) > entries);
    }
  }
}
