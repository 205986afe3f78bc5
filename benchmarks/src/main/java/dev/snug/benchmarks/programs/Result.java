package dev.snug.benchmarks.programs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;

/**
 * What one JVM measured of one program.
 *
 * @param bytes what its containers kept alive, or 0 if they were not weighed in this turn
 * @param coldMillis the time of the first round, which includes the JIT's work
 * @param millis the best time of the later rounds
 */
record Result(
    String program,
    String library,
    int turn,
    long answer,
    long bytes,
    double coldMillis,
    double millis) {
  private static final CSVFormat FORMAT =
      CSVFormat.DEFAULT
          .builder()
          .setRecordSeparator('\n')
          .setHeader("program", "library", "turn", "answer", "bytes", "first round ms", "ms")
          .get();

  /** Reads a line that {@link Turn} printed. */
  static Result parse(String line, String library, int turn) {
    String[] words = line.split(" ", -1);
    double[] millis =
        Arrays.stream(words, 4, words.length)
            .mapToDouble(nanos -> Math.round(Long.parseLong(nanos) / 1e4) / 100.0)
            .toArray();
    double best = Arrays.stream(millis).skip(1).min().orElse(millis[0]);
    return new Result(
        words[1],
        library,
        turn,
        Long.parseLong(words[2]),
        Long.parseLong(words[3]),
        millis[0],
        best);
  }

  static void write(List<Result> results, Path file) throws IOException {
    try (CSVPrinter out = FORMAT.print(file, UTF_8)) {
      for (Result r : results) {
        out.printRecord(r.program, r.library, r.turn, r.answer, r.bytes, r.coldMillis, r.millis);
      }
    }
  }

  static List<Result> read(Path file) throws IOException {
    try (CSVParser in =
        CSVParser.parse(file, UTF_8, FORMAT.builder().setSkipHeaderRecord(true).get())) {
      return in.stream()
          .map(
              line ->
                  new Result(
                      line.get(0),
                      line.get(1),
                      Integer.parseInt(line.get(2)),
                      Long.parseLong(line.get(3)),
                      Long.parseLong(line.get(4)),
                      Double.parseDouble(line.get(5)),
                      Double.parseDouble(line.get(6))))
          .toList();
    }
  }
}
