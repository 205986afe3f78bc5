package dev.snug.examples.table;

import java.io.IOException;
import java.util.List;

/** The names and the number of a row. The names are not empty, and the number is finite. */
public record Row(List<String> names, double value, Line line) {
  /** Takes the rows of a file. */
  @FunctionalInterface
  public interface Sink {
    /** Takes a row, or refuses it by throwing an error of its line. */
    void accept(Row row) throws IOException;
  }
}
