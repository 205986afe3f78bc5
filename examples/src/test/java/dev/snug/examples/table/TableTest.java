package dev.snug.examples.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private final List<String> notes = new ArrayList<>();

  private List<String> read(byte[] bytes) throws IOException {
    List<String> rows = new ArrayList<>();
    RowParser.Sink sink =
        (utf8, from, to, value) -> rows.add(new String(utf8, from, to - from, UTF_8) + "=" + value);
    Table.readInParallel(new ByteArrayInputStream(bytes), notes::add, List.of(sink));
    return rows;
  }

  private List<String> read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  private Map<String, Integer> countOnFourThreads(String text, Charset charset) throws IOException {
    Map<String, Integer> counts = new ConcurrentHashMap<>();
    RowParser.Sink sink =
        (utf8, from, to, value) ->
            counts.merge(new String(utf8, from, to - from, UTF_8), 1, Integer::sum);
    Table.readInParallel(
        new ByteArrayInputStream(text.getBytes(charset)), notes::add, Collections.nCopies(4, sink));
    return counts;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "K\u00f6ln;1.5\nSan Jos\u00e9;-20",
        "K\u00f6ln,1.5\r\nSan Jos\u00e9,-20\r\n,\r\n",
        "K\u00f6ln\t1,5\rSan Jos\u00e9\t-2e1\r",
        "\n K\u00f6ln ; +1,50 \n \n;;\n\"San Jos\u00e9\";\"\u221220\"\n",
        "sep=;\nWeather;;\n\nplace;value;note\nK\u00f6ln;1,5;\"a;\nb\"\nSan Jos\u00e9;-20;5\" of snow",
        "Weather\n\"place\",\"value\"\nK\u00f6ln,\"1,5\"\nSan Jos\u00e9,-20,cold",
        "# Weather, by place\nK\u00f6ln;1.5\n\ufeffSan Jos\u00e9;-20."
      })
  void readsAFileAsPeopleSaveIt(String text) throws IOException {
    for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
      for (String mark : List.of("", "\ufeff")) {
        assertThat(read((mark + text).getBytes(charset)))
            .containsExactly("K\u00f6ln=1.5", "San Jos\u00e9=-20.0");
      }
    }
  }

  @Test
  void aNameMayHoldAnything() throws IOException {
    assertThat(read("a;b,1\n\"c,\"\"d\"\"\",2\n#e,3\n\" f\n\",4"))
        .containsExactly("a;b=1.0", "c,\"d\"=2.0", "#e=3.0", " f\n=4.0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1,234.5|1234.5",
        "1.234,5|1234.5",
        "1 234,5|1234.5",
        "1'234|1234",
        "-1.234.567|-1234567",
        ".5|0.5",
        "1,5E-3|0.0015",
        "0.12345678901234567890|0.12345678901234568"
      })
  void readsUsualNumbers(String number, double value) throws IOException {
    assertThat(read("a;" + number)).containsExactly("a=" + value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a;1/b;x/c;2|2",
        "a;1/b/c;2|2",
        "a;1/;3|2",
        "a;1/b,3/c;2|2",
        "a;12x/b;1|1",
        "a;NaN/b;1|1",
        "a;x|1",
        "a/b;1|1",
        "name;value/a;x/b;1|2",
        "name;value/a;x1,5/b;x2,5|1",
        "a;1/b;1e999|2",
        "a;1/\"b;2/c;3|2",
        "\"a/b\";1//c;x|4",
        "name,value/a,12,5|2",
        "a;1.5/b;1,234|2",
        "a;1.234/b;1,5|1",
        "a;1.234/b;1,234|2",
        "a,1/b,\"1,234\"|2",
        "sep=x/ax1|1"
      })
  void namesABadOrAmbiguousLine(String lines, int number) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n')))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith("line " + number + " (");
  }

  @Test
  void refusesOtherEncodings() {
    assertThatThrownBy(
            () -> read(("a;1\n".repeat(9) + "K\u00f6ln;1\n".repeat(9)).getBytes(ISO_8859_1)))
        .hasMessageStartingWith("line 10 ")
        .hasMessageContaining("not UTF-8");
    byte[] wide = "\ufeffa;1\nb;2".getBytes(UTF_16BE);
    wide[10] = (byte) 0xdc;
    assertThatThrownBy(() -> read(wide)).hasMessageStartingWith("line 2 ");
  }

  @Test
  void saysWhatItPassedOverOrAssumed() throws IOException {
    assertThat(read("a;1,234\nb;1,5")).containsExactly("a=1.234", "b=1.5");
    assertThat(notes).isEmpty();
    assertThat(read("Rain\nplace;mm;day\na;1,234;1")).containsExactly("a=1.234");
    assertThat(notes)
        .containsExactly(
            "Skipped the title: Rain",
            "Skipped the header: place;mm;day",
            "Read 2 of 3 columns",
            "Took the comma in line 3 (a;1,234;1) for a decimal comma, not for thousands");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '^',
      quoteCharacter = '~',
      textBlock =
          """
          a\t1\t"as before/b\t2\tx/c\t3\tabout 12"/d\t4\tx ^ [a=1.0, d=4.0]             ^ Read lines 1 to 3 as one row
          ash,1,size;2/elm,2,size;3                    ^ [ash,1,size=2.0, elm,2,size=3.0] ^ Both ';' and ',' could part the columns
          region,2023,2024/north,5,6                   ^ [region=2023.0, north=5.0] ^ Took line 1 (region,2023,2024) for a row
          Oslo,/Rome,2/Oslo,NA                         ^ [Rome=2.0]                 ^ Skipped rows with no number: 2
          reading,place/1.5,Oslo/2,Rome                ^ [Oslo=1.5, Rome=2.0]       ^ Took the numbers from column 1
          day;account;amount/Mon;cash;1,5/Tue;bank;2   ^ [Mon=1.5, Tue=2.0]         ^ Took the numbers from column 3
          """)
  void aDoubtfulFileGetsANote(String lines, String rows, String note) throws IOException {
    assertThat(read(lines.replace('/', '\n'))).hasToString(rows);
    assertThat(notes).anyMatch(each -> each.startsWith(note));
  }

  @Test
  void pipesAreASeparator() throws IOException {
    assertThat(read("Rome|7,25\nOslo|1,5\n")).containsExactly("Rome=7.25", "Oslo=1.5");
    assertThat(notes).isEmpty();
  }

  @Test
  void utf16NeedsAMarkUnlessItStartsWithALatinLetter() throws IOException {
    String text = "\u041c\u0438\u0440;1";
    assertThat(read(("\ufeff" + text).getBytes(UTF_16LE)))
        .containsExactly("\u041c\u0438\u0440=1.0");
    assertThatThrownBy(() -> read(text.getBytes(UTF_16LE)))
        .hasMessageContaining("Save the file as UTF-8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void countsRowsAndLinesAcrossBlocks(String end) throws IOException {
    for (String name : List.of("Zug\ud83d\udc1d", "two" + end + "lines")) {
      boolean quoted = name.contains(end);
      String row = (quoted ? '"' + name + '"' : name) + "; 1" + " ".repeat(100) + end;
      String text = "name;value" + end + row.repeat(20_000);
      assertThat(countOnFourThreads(text, UTF_16LE)).isEqualTo(Map.of(name, 20_000));
      assertThatThrownBy(() -> countOnFourThreads(text + ("a;x" + end + row).repeat(20_000), UTF_8))
          .hasMessageStartingWith("line " + (quoted ? 40_002 : 20_002) + " (a;x)");
    }
  }

  @Test
  void aBlockMayEndAnywhereInARow() {
    for (int shift = 1; shift <= 7; shift++) {
      String text = "b".repeat(shift) + ";1.5\r\n" + "a;1.5\r\n".repeat(400_000) + "c;1,234";
      assertThatThrownBy(() -> countOnFourThreads(text, UTF_8))
          .hasMessageStartingWith("line 400002 (c;1,234)");
    }
  }

  @Test
  void anOpenQuoteDoesNotFillTheMemory() {
    assertThatThrownBy(() -> read("a;1\n\"" + "b;2\n".repeat(600_000)))
        .hasMessageStartingWith("line 2 ")
        .hasMessageContaining("quote");
  }
}
