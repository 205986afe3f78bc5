package dev.snug.examples.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads delimited text as people save it: see {@code docs/examples.md}. A line that cannot be read
 * is an {@code IOException} that names it, after which the rows handed on so far are void. What was
 * passed over or assumed is told in notes, a sentence each, for the user to see.
 */
public final class Table {
  private static final int BLOCK = 1 << 20;

  private final PushbackInputStream in;
  private final Charset charset;

  private Table(InputStream bytes) throws IOException {
    in = new PushbackInputStream(bytes, BLOCK);
    byte[] start = in.readNBytes(3);
    String mark = new String(start, ISO_8859_1);
    charset =
        mark.matches("(?s)(\u00fe\u00ff|\0).*")
            ? UTF_16BE
            : mark.matches("(?s)(\u00ff\u00fe|.\0).*") ? UTF_16LE : UTF_8;
    String known = new String("\ufeff".getBytes(charset), ISO_8859_1);
    int skipped = mark.startsWith(known) ? known.length() : 0;
    in.unread(start, skipped, start.length - skipped);
  }

  /** What is malformed becomes a NUL, which is refused with its line's number. */
  private static CharsetDecoder decoder(Charset charset) {
    return charset.newDecoder().onMalformedInput(CodingErrorAction.REPLACE).replaceWith("\0");
  }

  static String decode(ByteBuffer bytes, Charset charset) throws IOException {
    return decoder(charset).decode(bytes).toString();
  }

  /** Hands on each row, in order. It holds the whole text in memory. */
  public static void read(InputStream bytes, Columns columns, Consumer<String> notes, Row.Sink sink)
      throws IOException {
    Table table = new Table(bytes);
    String text = decode(ByteBuffer.wrap(table.in.readAllBytes()), table.charset);
    text = columns.freehand() ? Comments.without(text, notes) : text;
    Head head = Head.of(text, columns, notes);
    Rows rows = new Rows(head, notes);
    rows.read(
        new StringReader(head.format().separator() == ' ' ? text.replace('\t', ' ') : text),
        0,
        sink);
    rows.finish();
  }

  /** Hands each row of a name and a number to one of the sinks, each on one thread at a time. */
  public static void readInParallel(
      InputStream bytes, Consumer<String> notes, List<? extends RowParser.Sink> sinks)
      throws IOException {
    Table table = new Table(bytes);
    byte[] start = table.in.readNBytes(BLOCK);
    table.in.unread(start);
    Head head =
        Head.of(decode(ByteBuffer.wrap(start), table.charset), Columns.NAME_AND_NUMBER, notes);
    Rows rows = new Rows(head, notes);
    long lines = 0;
    if (table.charset.equals(UTF_8) && head.width() == 2 && head.format().number() == 1) {
      lines = table.readBlocks(rows, sinks);
    }
    rows.read(new InputStreamReader(table.in, decoder(table.charset)), lines, sinks.get(0)::accept);
    rows.finish();
  }

  /**
   * Deals a block of whole lines to each sink, again and again, and returns how many lines that
   * was. The plain rows are taken in parallel and the rest in turn, so errors come in their order.
   */
  private long readBlocks(Rows rows, List<? extends RowParser.Sink> sinks) throws IOException {
    byte[][] blocks = new byte[sinks.size()][BLOCK];
    List<RowParser> parsers = new ArrayList<>();
    long lines = 0;
    do {
      parsers.clear();
      for (int i = 0, end; i < blocks.length && (end = readLines(blocks[i])) > 0; i++) {
        parsers.add(new RowParser(blocks[i], end, rows, sinks.get(i)));
      }
      parsers.parallelStream().forEach(RowParser::takePlainRows);
      for (RowParser parser : parsers) {
        lines += parser.finish(lines);
      }
    } while (!parsers.isEmpty());
    return lines;
  }

  /** Takes none if a quote is near, since only FastCSV can then tell where a row ends. */
  private int readLines(byte[] block) throws IOException {
    String text = new String(block, 0, in.readNBytes(block, 0, BLOCK), ISO_8859_1);
    int end = text.indexOf('"') >= 0 ? 0 : text.lastIndexOf('\n') + 1;
    in.unread(block, end, text.length() - end);
    return end;
  }
}
