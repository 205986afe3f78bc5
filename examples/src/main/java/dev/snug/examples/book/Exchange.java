package dev.snug.examples.book;

import dev.snug.GenerateArrayList;
import dev.snug.runtime.Snapshots;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Sends a million orders to a book, which it keeps in a file from one run to the next. */
@GenerateArrayList(value = long.class, name = "Counters")
public final class Exchange {
  private static final int ORDERS = 1_000_000;

  private Exchange() {}

  /** Takes the file, which need not exist. */
  public static void main(String[] args) {
    int status = run(System.out, System.err, ORDERS, args);
    if (status != 0) {
      System.exit(status);
    }
  }

  /** Runs the program, and returns its exit status. */
  static int run(PrintStream out, PrintStream err, int orders, String... args) {
    if (args.length != 1) {
      err.println("Usage: FILE");
      return 2;
    }
    try {
      trade(Path.of(args[0]), orders, out);
      return 0;
    } catch (IOException | InvalidPathException e) {
      err.println("Cannot use " + args[0] + ": " + e);
      return 2;
    }
  }

  private static void trade(Path file, int orders, PrintStream report) throws IOException {
    OrderBook book = new OrderBook();
    Counters nextId = new Counters();
    if (!Files.notExists(file)) {
      Snapshots.load(
          file,
          in -> {
            nextId.readFrom(in);
            book.readFrom(in);
          });
    }
    long first = nextId.firstOrDefault(0);
    Flow.run(book, first, first + orders);
    Snapshots.save(
        file,
        out -> {
          Counters.of(first + orders).writeTo(out);
          book.writeTo(out);
        });
    report.println("After " + (first + orders) + " orders, " + book);
  }
}
