package dev.snug.examples.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.StringReader;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RowParserTest {
  private static final List<String> NAME_PARTS =
      List.of("a", "Hamburg", "\u00e9", "\u4e2d", "\ud83d\udc1d", " ", "\u00a0", "\ufeff", "\t");

  private final Random random = new Random(1);

  @Test
  void theQuickPathAgreesWithTheGeneralReader() {
    int readable = 0;
    for (int round = 0; round < 5_000; round++) {
      char separator = "\t;,|".charAt(round % 4);
      // The second row meets a known mark, and the third keeps it away from the end.
      String row = row(separator);
      byte[] utf8 = (row + row + "z".repeat(20) + separator + "1\n").getBytes(UTF_8);
      if (round % 5 == 0) {
        // Any byte but a quote, which never comes to the quick path.
        utf8[random.nextInt(utf8.length - 23)] = (byte) (random.nextInt() | 1);
      }
      List<String> quick = read(utf8, separator, true);
      assertThat(quick).as(row).isEqualTo(read(utf8, separator, false));
      readable += quick.size() == 3 ? 1 : 0;
    }
    assertThat(readable).isGreaterThan(1_500);
  }

  private static List<String> read(byte[] utf8, char separator, boolean quickly) {
    List<String> read = new ArrayList<>();
    RowParser.Sink sink =
        (bytes, from, to, value) ->
            read.add(new String(bytes, from, to - from, UTF_8) + "=" + value);
    Rows rows =
        new Rows(new Head(new Format(Columns.NAME_AND_NUMBER, separator, 1), 2, 0), note -> {});
    try {
      if (quickly) {
        new RowParser(utf8, utf8.length, rows, sink).finish(0);
      } else {
        rows.read(new StringReader(Table.decode(ByteBuffer.wrap(utf8), UTF_8)), 0, sink::accept);
      }
    } catch (IOException e) {
      read.add(e.getMessage());
    }
    return read;
  }

  private String row(char separator) {
    StringBuilder row = new StringBuilder();
    random
        .ints(random.nextInt(5), 0, NAME_PARTS.size())
        .forEach(i -> row.append(NAME_PARTS.get(i)));
    row.append(separator).append(random.nextBoolean() ? "-" : "");
    random.ints(random.nextInt(random.nextBoolean() ? 4 : 19), 0, 10).forEach(row::append);
    row.append(List.of("", ".", ",").get(random.nextInt(3)));
    random.ints(random.nextInt(random.nextBoolean() ? 4 : 19), 0, 10).forEach(row::append);
    return row.append(random.nextBoolean() ? "\n" : "\r\n").toString();
  }

  @Test
  void plainRowsAllocateNothing() throws IOException {
    byte[] utf8 = "Z\u00fcrich;-12,25\r\nOslo;3\n".repeat(100_000).getBytes(UTF_8);
    double[] sum = {0};
    RowParser.Sink sink = (bytes, from, to, value) -> sum[0] += value;
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    RowParser.parse(utf8, sink);
    long before = threads.getCurrentThreadAllocatedBytes();
    RowParser.parse(utf8, sink);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(100_000);
    assertThat(sum[0]).isEqualTo(200_000 * -9.25);
  }
}
