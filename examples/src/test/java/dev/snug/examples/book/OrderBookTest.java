package dev.snug.examples.book;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OrderBookTest {
  @TempDir Path folder;

  /** The same book on {@code java.util}. The ids ascend, and so tell which order is older. */
  private static final class Model implements Book {
    private record Entry(long id, boolean buys, int price, int size) {}

    private final Map<Long, Entry> orders = new HashMap<>();
    private final NavigableSet<Entry> bids =
        new TreeSet<>(Comparator.comparing(Entry::price).reversed().thenComparing(Entry::id));
    private final NavigableSet<Entry> asks =
        new TreeSet<>(Comparator.comparing(Entry::price).thenComparing(Entry::id));

    @Override
    public long submit(long id, boolean buys, int price, int size) {
      NavigableSet<Entry> others = buys ? asks : bids;
      if (others.isEmpty() || (others.first().price - price) * (buys ? 1 : -1) > 0) {
        keep(new Entry(id, buys, price, size));
        return 0;
      }
      Entry best = others.first();
      int traded = Math.min(size, cancel(best.id));
      keep(new Entry(best.id, best.buys, best.price, best.size - traded));
      return (long) traded * best.price
          + (size > traded ? submit(id, buys, price, size - traded) : 0);
    }

    private void keep(Entry entry) {
      if (entry.size > 0) {
        orders.put(entry.id, entry);
        (entry.buys ? bids : asks).add(entry);
      }
    }

    @Override
    public int cancel(long id) {
      Entry entry = orders.remove(id);
      return entry != null && (entry.buys ? bids : asks).remove(entry) ? entry.size : 0;
    }
  }

  @Test
  void agreesWithABookOnJavaUtilAcrossRestarts() throws IOException {
    Model model = new Model();
    OrderBook book = new OrderBook();
    long traded = 0;
    for (long id = 0; id < 150_000; id++) {
      long expected = Flow.run(model, id, id + 1);
      assertEquals(expected, Flow.run(book, id, id + 1));
      traded += expected > 1_000 ? 1 : 0;
      if (id % 20_000 == 0) {
        ByteArrayOutputStream snapshot = new ByteArrayOutputStream();
        book.writeTo(snapshot);
        book = new OrderBook();
        book.readFrom(new ByteArrayInputStream(snapshot.toByteArray()));
      }
    }
    assertThat(traded).isGreaterThan(10_000);
    assertThat(book.toString()).startsWith(model.orders.size() + " orders wait");
  }

  @Test
  void aBadOrderIsRefused() {
    OrderBook book = new OrderBook();
    book.submit(1, true, 100, 5);
    assertThatIllegalArgumentException().isThrownBy(() -> book.submit(1, false, 100, 5));
    assertThatIllegalArgumentException().isThrownBy(() -> book.submit(2, false, 100, 0));
    assertThat(book.cancel(1)).isEqualTo(5);
  }

  private String run(int status, int orders, String name) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(text, true, UTF_8);
    assertThat(Exchange.run(out, out, orders, folder.resolve(name).toString())).isEqualTo(status);
    return text.toString(UTF_8);
  }

  @Test
  void twoRunsEndAsOneLongOneDoes() {
    run(0, 5_000, "twice");
    assertThat(run(0, 5_000, "twice")).startsWith("After 10000").isEqualTo(run(0, 10_000, "once"));
  }

  @Test
  void anotherFileIsLeftAlone() throws IOException {
    Path file = Files.writeString(folder.resolve("notes"), "Not a book at all");
    assertThat(run(2, 10, "notes")).startsWith("Cannot use");
    assertThat(file).hasContent("Not a book at all");
  }
}
