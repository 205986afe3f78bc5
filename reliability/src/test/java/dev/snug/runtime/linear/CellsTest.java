package dev.snug.runtime.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** The sizes of tables, up to those that no test's heap could hold. */
@ParameterizedClass(name = "{index}")
@MethodSource("tables")
class CellsTest {
  private final LinearTable table;

  CellsTest(LinearTable table) {
    this.table = table;
  }

  static Stream<LinearTable> tables() {
    return Stream.concat(Stream.of(new Narrow()), IntStream.rangeClosed(1, 6).mapToObj(Wide::new));
  }

  @Test
  void eachTableIsTheSmallestThatLeavesACellEmpty() {
    int largest = Cells.toHold(table.maxSize(), table);
    for (int cells = 4; cells > 0 && cells <= largest; cells *= 2) {
      int capacity = Cells.capacityOf(cells, table);
      assertTrue(capacity > Cells.capacityOf(cells / 2, table) && capacity < cells);
      assertEquals(cells, Cells.toHold(capacity, table));
      assertEquals(cells, Cells.toHold(Cells.capacityOf(cells / 2, table) + 1, table));
      assertEquals(cells, Cells.toSqueeze((int) (cells * 13L / 16)));
    }
    assertEquals(table.maxSize(), Cells.capacityOf(largest, table));
    int stride = table instanceof Wide wide ? wide.stride : 1;
    assertEquals(largest, Cells.toSqueeze(table.maxSize()));
    assertTrue((largest + 1L) * stride < Integer.MAX_VALUE - 8, "its arrays fit");
  }

  @Test
  void growthMakesRoomInASqueezedTableToo() {
    for (int entries = 0; entries < 5_000; entries++) {
      assertTrue(Cells.capacityOf(2 * Cells.toSqueeze(entries), table) > entries);
    }
  }

  /** A table that is only asked for its sizes. */
  private static final class Narrow extends LinearTable {
    @Override
    protected long bitsOfSlot(int slot) {
      return 0;
    }

    @Override
    protected void rehashSlots(int slots) {}

    @Override
    protected void emptySlots(int from, int to) {}

    @Override
    protected void deleteSlot(int slot) {}

    @Override
    protected void swapSlots(int a, int b) {}
  }

  /** The same with wide values. */
  private static final class Wide extends WideTable {
    private final int stride;

    Wide(int stride) {
      this.stride = stride;
    }

    @Override
    protected int slotStride() {
      return stride;
    }

    @Override
    protected long bitsOfSlot(int slot) {
      return 0;
    }

    @Override
    protected void rehashSlots(int slots) {}

    @Override
    protected void emptySlots(int from, int to) {}

    @Override
    protected void deleteSlot(int slot) {}

    @Override
    protected void swapSlots(int a, int b) {}
  }
}
