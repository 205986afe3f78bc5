package app;

import dev.snug.GenerateArraySet;
import dev.snug.GeneratePrimitiveMap;

/** Runs every line of its own, and few of its containers'. */
@GeneratePrimitiveMap(key = Thread.State.class, value = float.class)
@GenerateArraySet(int.class)
public final class Covered {
  private Covered() {}

  public static void main(String[] args) {
    StateFloatMap weights = new StateFloatMap();
    IntArraySet.of(1, 2).forEach(id -> weights.addTo(Thread.State.NEW, id));
    System.out.println(weights);
  }
}
