package dev.snug.benchmarks.programs;

import dev.snug.benchmarks.harness.Scramble;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** What the programs work on. It is the same for every library, and made before any is timed. */
final class Inputs {
  /**
   * A program runs at this many sizes within a doubling, so that no table is caught at a lucky
   * load.
   */
  static final int SIZES = 3;

  private final SplittableRandom random = new SplittableRandom(1);

  final int vertices;
  final int collatzStarts;
  final int boards;
  final int window;
  final int cache;
  final int generations;
  final int trigramFiles;
  final int gridSide;
  final int quotes;

  /** Keys of many kinds, of which the one of rank r comes 1/r as often as the first. */
  final int[] skewed;

  /** The distinct keys of a join's one side. */
  final int[] rows;

  /** The keys of its other side, of which half have no row. */
  final int[] probes;

  /** Pairs of vertices, which are numbered from 0. */
  final int[] edges;

  /** Sets of 2 to 16 numbers. */
  final int[][] members;

  /** Pairs of a set's number and a number to look for, which is in the set half the time. */
  final int[] questions = new int[600_000];

  final Sources sources;

  final Readings fewSensors;
  final Readings manySensors;
  final Readings sensorIds;
  final Lines words;
  final Lines ids;
  final Lines paths;
  final Lines fewNames;
  final Lines manyNames;

  private Inputs(Sources all, double scale) {
    vertices = (int) (30_000 * scale);
    collatzStarts = (int) (200_000 * scale);
    boards = (int) (Rules.BOARDS * scale);
    window = (int) (20_000 * scale);
    cache = (int) (10_000 * scale);
    generations = (int) (900 * scale);
    trigramFiles = (int) (100 * scale);
    gridSide = (int) (250 * Math.sqrt(scale));
    quotes = (int) (200_000 * scale);
    skewed =
        ints(700_000, i -> Scramble.toInt((int) Math.pow(100_000 * scale, random.nextDouble())));
    rows = ints((int) (1_500_000 * scale), Scramble::toInt);
    probes = ints(rows.length, i -> Scramble.toInt(random.nextInt(2 * rows.length)));
    edges = ints(14 * vertices, i -> random.nextInt(vertices));
    members = new int[(int) (4_000 * scale)][];
    Arrays.setAll(members, i -> ints(random.nextInt(2, 17), j -> random.nextInt(10_000)));
    for (int i = 0; i < questions.length; i += 2) {
      questions[i] = random.nextInt(members.length);
      int[] set = members[questions[i]];
      questions[i + 1] =
          random.nextBoolean() ? set[random.nextInt(set.length)] : random.nextInt(10_000);
    }
    sources = all.first((int) Math.ceil(all.files().size() * scale));
    // These numbers of keys are those of the middle size.
    double around = scale * Math.cbrt(2);
    fewSensors = Readings.of(1_000_000, (int) (400 * around), Scramble::toLong, random);
    manySensors = Readings.of(1_000_000, (int) (100_000 * around), Scramble::toLong, random);
    words = Lines.words(sources);
    ids = Lines.ids((int) (580_000 * around), random);
    paths = Lines.paths((int) (500_000 * scale), random);
    fewNames = Lines.measurements(500_000, (int) (400 * around), random);
    manyNames = Lines.measurements(500_000, (int) (10_000 * around), random);
    sensorIds = Readings.of(1_000_000, (int) (100_000 * around), id -> id + 1, random);
  }

  /** The largest comes last. */
  static List<Inputs> acrossDoubling(Sources sources) {
    return IntStream.range(0, SIZES)
        .mapToObj(size -> new Inputs(sources, Math.pow(2, (size + 1.0) / SIZES - 1)))
        .toList();
  }

  private static int[] ints(int count, IntUnaryOperator element) {
    return IntStream.range(0, count).map(element).toArray();
  }
}
