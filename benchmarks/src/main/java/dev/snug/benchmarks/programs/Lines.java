package dev.snug.benchmarks.programs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.snug.benchmarks.harness.Scramble;
import dev.snug.examples.table.RowParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;

/**
 * Text as a program reads it from a file: bytes, with one key or one row on each line.
 *
 * @param ends where each line ends. The next starts one byte later
 */
@SuppressWarnings("ArrayRecordComponent") // An input, which is never compared or printed.
record Lines(byte[] utf8, int[] ends) {
  private static final List<String> SYLLABLES =
      List.of(
          "an", "ber", "ca", "dor", "el", "fi", "gu", "ha", "is", "ko", "lm", "ma", "nor", "os");

  private static Lines of(int count, IntFunction<String> line) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int[] ends = new int[count];
    for (int i = 0; i < count; i++) {
      bytes.writeBytes(line.apply(i).getBytes(UTF_8));
      ends[i] = bytes.size();
      bytes.write('\n');
    }
    return new Lines(bytes.toByteArray(), ends);
  }

  /** The words of source code, in their order. */
  static Lines words(Sources sources) {
    List<String> words =
        sources.files().stream()
            .flatMap(text -> Sources.WORD.matcher(text).results())
            .map(MatchResult::group)
            .toList();
    return of(words.size(), words::get);
  }

  /** Twice as many lines as there are ids of about 12 characters, of which 86% then occur. */
  static Lines ids(int kinds, SplittableRandom random) {
    return of(2 * kinds, i -> "user-" + base36(random.nextInt(kinds)));
  }

  /** Paths of about 40 bytes. The one of rank r comes 1/r as often as the first. */
  static Lines paths(int count, SplittableRandom random) {
    return of(
        count,
        i -> {
          int rank = (int) Math.pow(count / 2.0, random.nextDouble());
          return "/static/images/" + name(rank % 300) + "/item-" + base36(rank) + ".html";
        });
  }

  /** Rows of {@code name;number}, with names of 4 to 24 bytes, some of them not ASCII. */
  static Lines measurements(int count, int names, SplittableRandom random) {
    return of(count, i -> name(random.nextInt(names)) + ";" + random.nextInt(-999, 1_000) / 10.0);
  }

  private static String base36(int number) {
    return Integer.toUnsignedString(Scramble.toInt(number), Character.MAX_RADIX);
  }

  /** A different one for each number. */
  private static String name(int number) {
    StringBuilder name = new StringBuilder(number % 20 == 0 ? "S\u00e3o " : "");
    for (int left = number + SYLLABLES.size(); left != 0; left /= SYLLABLES.size()) {
      name.append(SYLLABLES.get(left % SYLLABLES.size()));
    }
    return name.append(number % 9 == 0 ? " Harbour" : "").toString();
  }

  int count() {
    return ends.length;
  }

  int start(int line) {
    return line == 0 ? 0 : ends[line - 1] + 1;
  }

  /** What a library without slices must make for each lookup. */
  String string(int line) {
    return new String(utf8, start(line), ends[line] - start(line), UTF_8);
  }

  /** Hands each row of measurements on, by the parser of the example. */
  void parse(RowParser.Sink sink) {
    try {
      RowParser.parse(utf8, sink);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
