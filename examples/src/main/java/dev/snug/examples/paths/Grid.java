package dev.snug.examples.paths;

import java.util.Random;
import java.util.function.Consumer;

/** A square of nodes, each joined to its neighbours by edges of seeded weights. */
public final class Grid {
  private Grid() {}

  /** Gives every edge, direction by direction. The nodes are numbered row by row. */
  public static void edges(int side, Consumer<Edge> action) {
    Random random = new Random(side);
    for (int[] move : new int[][] {{0, 1}, {1, 0}, {0, -1}, {-1, 0}}) {
      for (int node = 0; node < side * side; node++) {
        int row = node / side + move[0];
        int column = node % side + move[1];
        if (row >= 0 && row < side && column >= 0 && column < side) {
          action.accept(new Edge(node, row * side + column, 1 + random.nextInt(100)));
        }
      }
    }
  }
}
