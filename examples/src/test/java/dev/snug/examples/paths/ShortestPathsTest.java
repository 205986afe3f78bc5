package dev.snug.examples.paths;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortestPathsTest {
  private static final String ANSWER =
      "3 edges lead from a to 3 of 3 nodes. The farthest is c, at 3.5.";

  @TempDir Path folder;

  private String run(int status, byte[] content) throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    PrintStream both = new PrintStream(text, true, UTF_8);
    assertThat(
            ShortestPaths.run(both, both, Files.write(folder.resolve("edges"), content).toString()))
        .isEqualTo(status);
    return text.toString(UTF_8);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b 1\nb c 2.5\na c 9",
        "from to weight\na b 1 // a \"quote\nb c 2.5\na\tc\t9",
        "%%MatrixMarket matrix coordinate real general\n% A graph\n3 3 3\na b 1\nb c 2.5\na c 9",
        "sep=;\nRoads;;;\n\nfrom;to;km;note\na;b;1;\"two\nlines\"\nb;c;2,5;\na;c;9;x # y",
        "The roads of the county\nfrom to km\na b 1\n\"b\" c 2,5\na c 9",
        "  a   b \t1 \n\n b\tc\t\t2.5\na c 9e0\n",
        "\ufefffrom,to,weight\r\na,b,1\r\nb, c, 2.5\r\na,c,9\r\n,,\r\n",
        "# A graph\n% of three\n\"From\";\"To\";\"Cost in EUR\"\n\"a\";\"b\";\"1\"\nb;c;2.5 # dear\na;c;9;\r"
      })
  void readsAFileAsPeopleSaveIt(String text) throws IOException {
    assertThat(run(0, text.getBytes(UTF_8))).contains(ANSWER);
    assertThat(run(0, ("\ufeff" + text).getBytes(UTF_16LE))).contains(ANSWER);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "b c",
        "b c 1 2",
        "b,,c,1",
        "b c x",
        "b c -1",
        "b c NaN",
        "b c 1e999",
        "b;c;2,500x",
        "b, c 1",
        "b c 1d"
      })
  void namesABadLine(String line) throws IOException {
    assertThat(run(2, ("a b 1\n\n" + line).getBytes(UTF_8))).contains("line 3 (" + line + ")");
  }

  @Test
  void aNameMayHoldAnotherSeparator() throws IOException {
    assertThat(run(0, "a,b,1\nb,c;d,2".getBytes(UTF_8))).contains("farthest is c;d, at 3.0");
  }

  @Test
  void aCommentWithTheColumnsOfARowGetsANote() throws IOException {
    assertThat(run(0, "from,to,weight\nhome,#news,1\n#news,end,2".getBytes(UTF_8)))
        .contains("Skipped line 3 (#news,end,2) as a comment");
    assertThat(run(0, "home,#news,1\n\"#news\",end,2".getBytes(UTF_8)))
        .contains("farthest is end, at 3.0");
  }

  @Test
  void aBadFirstEdgeIsNoHeader() throws IOException {
    assertThat(run(2, "1 2 x\n2 3 1".getBytes(UTF_8))).contains("line 1");
    assertThat(run(2, "# nothing".getBytes(UTF_8))).contains("no edge");
    assertThat(run(2, "K\u00f6ln Bonn 30".getBytes(ISO_8859_1))).contains("not UTF-8");
  }

  @Test
  void agreesWithRelaxingEveryEdgeUntilNothingChanges() {
    EdgeArrayList edges = new EdgeArrayList();
    Grid.edges(20, edges::add);
    double[] expected = new double[400];
    Arrays.fill(expected, 1, 400, Double.POSITIVE_INFINITY);
    for (int round = 0; round < 400; round++) {
      edges.forEach(
          edge ->
              expected[edge.to()] =
                  Math.min(expected[edge.to()], expected[edge.from()] + edge.weight()));
    }
    assertThat(Dijkstra.distances(edges, 400, 0)).containsExactly(expected);
  }
}
