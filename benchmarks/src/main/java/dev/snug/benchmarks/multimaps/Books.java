package dev.snug.benchmarks.multimaps;

import dev.snug.benchmarks.harness.Player;
import dev.snug.benchmarks.harness.Trial;
import dev.snug.examples.book.Book;
import dev.snug.examples.book.Flow;
import java.util.function.Supplier;
import org.openjdk.jol.info.GraphStats;

/** One entrant's order book, under the example's orders. */
record Books(Supplier<Book> create) implements Player<Task> {
  private static int orders(int step) {
    return 400_000 + 300_000 * step;
  }

  @Override
  public Trial prepare(Task task, int step) {
    return new Trial(orders(step), () -> Flow.run(create.get(), 0, orders(step)));
  }

  @Override
  public double weigh(Task task, int step) {
    Book book = create.get();
    Flow.run(book, 0, orders(step));
    return (double) GraphStats.parseInstance(book).totalSize();
  }
}
