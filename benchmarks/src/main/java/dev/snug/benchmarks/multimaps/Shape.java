package dev.snug.benchmarks.multimaps;

import dev.snug.benchmarks.harness.Scramble;
import java.util.SplittableRandom;

/** How the values are spread over the keys. They arrive in random order. */
enum Shape {
  SMALL("3,000 under 1,000 keys", 3_000, 1_050),
  RANDOM("3 million under 1.3 million random keys", 3_000_000, 1_500_000),
  IDS("4 million under 700,000 ids", 4_000_000, 700_000),
  SKEWED("5 million under skewed keys", 5_000_000, 1_000_000);

  final String title;
  private final int values;
  private final int choices;

  Shape(String title, int values, int choices) {
    this.title = title;
    this.values = values;
    this.choices = choices;
  }

  /** The key of each value. The steps run from four fifths of the size to five quarters. */
  int[] keys(int step, int seed) {
    double scale = Math.pow(2, (step - 1) / 3.0);
    int choices = (int) (this.choices * scale);
    SplittableRandom random = new SplittableRandom(seed);
    int[] keys = new int[(int) (values * scale)];
    for (int i = 0; i < keys.length; i++) {
      // The r-th of the skewed keys comes 1/r as often as the first.
      int key =
          this == SKEWED ? (int) Math.pow(choices, random.nextDouble()) : random.nextInt(choices);
      keys[i] = this == IDS ? key : Scramble.toInt(key);
    }
    return keys;
  }
}
