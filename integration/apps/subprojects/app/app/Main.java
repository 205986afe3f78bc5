package app;

import lib.Cell;
import lib.Counts;

/** Prints what its containers hold. The test writes the class that asks for the list of ints. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    CellArrayList cells = CellArrayList.of(new Cell(1, 2));
    IntCellMultimap rows = new IntCellMultimap();
    rows.putAll(0, cells);
    System.out.printf(
        "%s x=%s y=%s lib=%s app=%s%n",
        IntArrayList.of(7), cells.getX(0), rows.get(0).getY(0),
        Counts.absent(), new IntIntMap().get(0));
  }
}
