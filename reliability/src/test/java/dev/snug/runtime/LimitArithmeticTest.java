package dev.snug.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Takes each layout to its limit, which no real container reaches in a test's heap. These tables
 * have no arrays of entries, and say that a slot is so wide that few would fit.
 */
class LimitArithmeticTest {
  private static final int STRIDE = 300_000;

  /** A table to which an entry can be added. */
  interface Fillable extends Supplier<Container> {
    void add();

    @Override
    default Container get() {
      return (Container) this;
    }
  }

  static Stream<Fillable> tables() {
    return Stream.of(new Hashed(STRIDE, false), new Inserted(), new Sorted());
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("tables")
  void aFullTableRefusesOneMoreByNamingItsLimit(Fillable table) {
    int limit = table.get().maxSize();
    for (int i = 0; i < limit; i++) {
      table.add();
    }
    String message = assertThrows(IllegalStateException.class, table::add).getMessage();
    assertTrue(message.contains(" " + limit + " "), message);
    assertEquals(limit, table.get().size());
    assertEquals(limit, table.get().capacity());
  }

  @Test
  void theLargestHashTableFitsItsArraysAtAnyWidth() {
    for (int stride = 1; stride <= 300; stride++) {
      for (boolean wordKeys : new boolean[] {false, true}) {
        Hashed table = new Hashed(stride, wordKeys);
        assertEquals(table.maxSize(), table.capacityFor(table.maxSize()));
        table.ensureCapacity(table.maxSize());
        assertTrue(table.slots > table.maxSize());
      }
    }
  }

  @Test
  void theSlotsOfTheLargestIndexFitItsCells() {
    for (int cells = 32; cells <= 1 << 20; cells *= 2) {
      assertTrue(new Index(Sizing.capacityOf(cells), false, false).slotCount() <= cells);
    }
    assertEquals(1 << 30, Sizing.cellsFor(Sizing.maxSize(1)));
  }

  private static int checked(int slots, int stride) {
    assertTrue(slots >= 0 && (long) slots * stride <= Integer.MAX_VALUE - 8, slots + " slots");
    return slots;
  }

  private static final class Hashed extends HashTable implements Fillable {
    private final int stride;
    private final boolean wordKeys;
    int slots;

    Hashed(int stride, boolean wordKeys) {
      this.stride = stride;
      this.wordKeys = wordKeys;
    }

    @Override
    public void add() {
      if (needsRoom()) {
        makeRoom();
      }
      claimSlot(size * multiplier());
    }

    @Override
    protected void rehashSlots(int slots) {
      this.slots = checked(slots, stride);
      if (stride == STRIDE) {
        replaceControl(slots);
        for (int key = 0; key < size; key++) {
          placeHash(key * multiplier());
        }
      }
    }

    @Override
    protected boolean hasWordKeys() {
      return wordKeys;
    }

    @Override
    protected int slotStride() {
      return stride;
    }

    @Override
    protected long hashOfSlot(int slot) {
      throw new AssertionError("Consecutive keys need no rebuild");
    }

    @Override
    protected void swapSlots(int a, int b) {}
  }

  private static final class Inserted extends InsertionTable implements Fillable {
    private int slots;

    @Override
    public void add() {
      if (needsRoom()) {
        makeRoom();
      }
      claimSlot(hashOfSlot(size));
    }

    @Override
    protected void reallocateSlots(int slots, int from, int to, int count) {
      this.slots = checked(slots, STRIDE);
    }

    @Override
    protected int slotCount() {
      return slots;
    }

    @Override
    protected int slotStride() {
      return STRIDE;
    }

    @Override
    protected long hashOfSlot(int slot) {
      return slot * multiplier();
    }

    @Override
    protected void moveSlots(int from, int to, int count) {}

    @Override
    protected void swapSlots(int a, int b) {}
  }

  private static final class Sorted extends SortedTable implements Fillable {
    @Override
    public void add() {
      claimSlot(size);
    }

    @Override
    protected void reallocateSlots(int slots, int from, int to, int count) {
      assertTrue(to + count <= checked(slots, STRIDE));
    }

    @Override
    protected int slotStride() {
      return STRIDE;
    }

    @Override
    protected int compareSlots(int a, int b) {
      return Integer.compare(a, b);
    }

    @Override
    protected void moveSlots(int from, int to, int count) {}

    @Override
    protected void swapSlots(int a, int b) {}
  }
}
