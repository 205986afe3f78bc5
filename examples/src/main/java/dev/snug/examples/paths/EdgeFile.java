package dev.snug.examples.paths;

import dev.snug.GenerateArraySet;
import dev.snug.examples.table.Columns;
import dev.snug.examples.table.Row;
import dev.snug.examples.table.Table;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** An edge list: one {@code from to weight} a line, typed freehand or saved by a spreadsheet. */
@GenerateArraySet(value = String.class, name = "Names")
final class EdgeFile {
  private static final Columns COLUMNS = new Columns("from to weight", 2, true);

  /** Each node's name, at its number. */
  final Names nodes = new Names();

  final EdgeArrayList edges = new EdgeArrayList();

  private EdgeFile() {}

  /** Reads a file. A bad line is an {@code IOException} whose message names it. */
  static EdgeFile read(Path path, Consumer<String> notes) throws IOException {
    EdgeFile file = new EdgeFile();
    try (InputStream bytes = Files.newInputStream(path)) {
      Table.read(bytes, COLUMNS, notes, file::add);
    }
    if (file.edges.isEmpty()) {
      throw new IOException("it has no edge. Write one 'from to weight' a line");
    }
    return file;
  }

  private void add(Row row) throws IOException {
    if (row.value() < 0) {
      throw row.line().error("needs a weight of zero or more");
    }
    edges.add(numberOf(row.names().get(0)), numberOf(row.names().get(1)), row.value());
  }

  private int numberOf(String name) {
    return nodes.indexOrAdd(name);
  }
}
