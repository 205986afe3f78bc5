package dev.snug.examples.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.stream.DoubleStream;

/**
 * The quick path through some lines of UTF-8. A plain row has a name without quotes or padding, the
 * separator, up to 15 digits with an optional minus and decimal mark, and LF or CRLF. It is parsed
 * where it lies, and allocates nothing. Any other is left to {@link Rows}.
 */
public final class RowParser {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;
  private static final long TOP_BITS = ONES << 7;

  /** So many digits, and the power of ten, are exact as doubles, so one division rounds right. */
  private static final int EXACT_DIGITS = 15;

  private static final double[] TENS =
      DoubleStream.iterate(1, last -> 10 * last).limit(EXACT_DIGITS + 1).toArray();

  private final byte[] utf8;
  private final int to;
  private final Rows rows;
  private final Sink sink;
  private final ByteBuffer name;
  private final CharBuffer chars = CharBuffer.allocate(256);
  private final CharsetDecoder decoder = UTF_8.newDecoder();
  private int position;
  private long passed;

  /** Takes the rows. */
  @FunctionalInterface
  public interface Sink {
    /** Takes a name, as well-formed bytes that last only for this call, and a finite number. */
    void accept(byte[] utf8, int from, int to, double value);

    /** Takes a row that was not plain. */
    default void accept(Row row) {
      byte[] name = row.names().get(0).getBytes(UTF_8);
      accept(name, 0, name.length, row.value());
    }
  }

  /** Takes whole lines, the last of which ends in LF at {@code to - 1}. */
  RowParser(byte[] utf8, int to, Rows rows, Sink sink) {
    this.utf8 = utf8;
    this.to = to;
    this.rows = rows;
    this.sink = sink;
    name = ByteBuffer.wrap(utf8);
  }

  /** Hands on each row of some lines of {@code name;number}, each of which ends in LF. */
  public static void parse(byte[] utf8, Sink sink) throws IOException {
    Rows rows = new Rows(new Head(new Format(Columns.NAME_AND_NUMBER, ';', 1), 2, 0), note -> {});
    new RowParser(utf8, utf8.length, rows, sink).finish(0);
    rows.finish();
  }

  /**
   * Hands on the rest, given the lines before the first, and returns how many there were in all.
   */
  long finish(long linesBefore) throws IOException {
    for (int span = 1; position < to; ) {
      int from = position;
      position += Math.min(span, to - from) - 1;
      while (utf8[position++] != '\n') {}
      int end = position;
      String lines = Table.decode(ByteBuffer.wrap(utf8, from, end - from), UTF_8);
      rows.read(new StringReader(lines), linesBefore + passed, sink::accept);
      passed += lines.lines().count();
      takePlainRows();
      // Each read sets up FastCSV anew, so it takes ever more lines while none is plain.
      span = position == end ? 2 * (end - from) : 1;
    }
    return passed;
  }

  /**
   * Hands on rows until one is not plain, or has a decimal mark whose first line is yet to be
   * noted.
   */
  void takePlainRows() {
    char separator = rows.separator();
    for (int end; (end = endOfPlainName(position, separator)) >= 0; passed++) {
      // 1 for a minus, and computed without a branch, since signs come in no order.
      int minus = (((utf8[end + 1] & 0xff) ^ '-') - 1) >>> 31;
      int first = end + 1 + minus;
      int mark = -1;
      int at = first;
      long digits = 0;
      for (; ; at++) {
        if (utf8[at] >= '0' && utf8[at] <= '9') {
          digits = 10 * digits + (utf8[at] - '0');
        } else if (mark < 0 && (utf8[at] == '.' || (utf8[at] == ',' && separator != ','))) {
          mark = at;
        } else {
          break;
        }
      }
      int whole = (mark < 0 ? at : mark) - first;
      int decimals = mark < 0 ? 0 : at - mark - 1;
      at += utf8[at] == '\r' ? 1 : 0;
      boolean doubtful = Numeral.looksGrouped(utf8[first], whole, decimals);
      boolean isKnown = mark < 0 || rows.hasMet(Numeral.Mark.of(utf8[mark] == ',', doubtful));
      if (utf8[at] != '\n' || whole == 0 || whole + decimals > EXACT_DIGITS || !isKnown) {
        break;
      }
      sink.accept(utf8, position, end, (1 - 2 * minus) * (digits / TENS[decimals]));
      position = at + 1;
    }
  }

  /**
   * Returns the index of the separator after a plain name, or -1. It looks at eight bytes a step.
   */
  private int endOfPlainName(int from, char separator) {
    long seen = 0;
    for (int at = from; at < to - Long.BYTES; at += Long.BYTES) {
      long word = (long) WORDS.get(utf8, at);
      long stops = below(word ^ (separator * ONES), 1) | below(word, ' ');
      seen |= word;
      if (stops != 0) {
        int end = at + (Long.numberOfTrailingZeros(stops) >>> 3);
        boolean plain =
            utf8[end] == separator && end > from && utf8[from] != ' ' && utf8[end - 1] != ' ';
        return plain && ((seen & TOP_BITS) == 0 || isTrimmedText(from, end)) ? end : -1;
      }
    }
    return -1;
  }

  /** Sets the top bit of the first ASCII byte below a limit, and of no byte before it. */
  private static long below(long word, int limit) {
    return (word - limit * ONES) & ~word & TOP_BITS;
  }

  private boolean isTrimmedText(int from, int end) {
    return decoder.reset().decode(name.limit(end).position(from), chars.clear(), true).isUnderflow()
        && !Splitter.isPadding(chars.get(0))
        && !Splitter.isPadding(chars.get(chars.position() - 1));
  }
}
