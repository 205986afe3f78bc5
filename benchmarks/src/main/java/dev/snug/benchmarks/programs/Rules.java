package dev.snug.benchmarks.programs;

import dev.snug.benchmarks.contestants.Quote;
import dev.snug.benchmarks.harness.Scramble;
import dev.snug.examples.life.Cell;
import dev.snug.examples.life.Life;
import java.util.Arrays;
import java.util.List;

/** The parts of the programs that use no container. */
final class Rules {
  static final int PASSES = 3;
  static final int BASKET = 24;
  static final int VENUES = 16;

  /** The boards of the 8-puzzle that one of them leads to. */
  static final int BOARDS = 181_440;

  /** A board has four bits for each square, and above them the number of the empty one. */
  static final long SOLVED = 0x0_876543210L;

  private static final int[] STEPS = {-3, 3, -1, 1};

  private Rules() {}

  /** The board after the empty square moves in one of four directions, or the same if it cannot. */
  static long move(long board, int direction) {
    int from = (int) (board >>> 36);
    int to = from + STEPS[direction];
    if (to < 0 || to > 8 || (direction >= 2 && to / 3 != from / 3)) {
      return board;
    }
    long tile = (board >>> (4 * to)) & 15;
    return board + (tile << (4 * from)) - (tile << (4 * to)) + ((long) (to - from) << 36);
  }

  static int trigram(String text, int at) {
    return text.charAt(at) << 16 | text.charAt(at + 1) << 8 | text.charAt(at + 2);
  }

  /** What a cache has to do for a key that it lacks. */
  static long[] load(long key) {
    return new long[] {key >> 8};
  }

  static Quote quote(int i) {
    int bits = Scramble.toInt(i);
    return new Quote(1_000_000 + (bits >>> 14), (bits >>> 4) & 1023, bits & (VENUES - 1));
  }

  static long digest(double[] distances) {
    return (long) Arrays.stream(distances).sum();
  }

  static List<Cell> acorn() {
    return Life.parse(Life.ACORN);
  }

  static long digest(Iterable<Cell> cells) {
    long sum = 0;
    for (Cell cell : cells) {
      sum += Scramble.toLong(((long) cell.x() << 32) + cell.y());
    }
    return sum;
  }
}
