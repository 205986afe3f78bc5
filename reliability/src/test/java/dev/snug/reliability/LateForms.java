package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/**
 * Has the JIT compile a map that has met only one form of hash table, and then shows it the others.
 * Another class has met all of them, so the runtime's own methods are compiled for all. That is the
 * case in which HotSpot's fault JDK-8376400 resumes in the wrong branch.
 */
final class LateForms {
  private static final int LARGE = 430_000;
  private static final int HOT = 200_000;

  private LateForms() {}

  /** Takes the number of the form to meet first: 0 for tagged, 1 for linear and 2 for direct. */
  public static void main(String[] args) {
    for (int round = 0; round < 30; round++) {
      int form = round % 3;
      CellHashSet set = new CellHashSet(form == 1 ? LARGE : 0);
      for (int i = 0; i < 100; i++) {
        assertTrue(set.add((int) key(form, i), (int) (key(form, i) >> 32)));
      }
    }
    int first = Integer.parseInt(args[0]);
    for (int form = first; form < first + 3; form++) {
      exercise(form % 3);
    }
  }

  private static long key(int form, int i) {
    return form == 2 ? i : Keys.random(i);
  }

  private static void exercise(int form) {
    IdIntMap map = new IdIntMap(form == 1 ? LARGE : 0);
    for (int i = 0; i < HOT; i++) {
      assertEquals(-1, map.getOrDefault(key(form, i), -1));
      map.put(key(form, i), i);
      assertEquals(i + 1, map.addTo(key(form, i), 1));
      assertEquals(i >= 1_000, map.remove(key(form, i - 1_000)));
    }
    assertEquals(1_000, map.size());
    System.out.println("Form " + form + " kept its keys");
  }
}
