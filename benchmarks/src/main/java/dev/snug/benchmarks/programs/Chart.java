package dev.snug.benchmarks.programs;

import dev.snug.benchmarks.harness.Entrant.Role;
import dev.snug.benchmarks.harness.Standings;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.CombinedDomainCategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.category.CategoryDataset;
import org.jfree.data.category.DefaultCategoryDataset;

/** Draws each peer's time and memory over Snug's, for each program. */
final class Chart {
  private static final Font TEXT = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  private static final Color INK = new Color(0x24292f);
  private static final List<Color> COLOURS =
      List.of(new Color(0x2b7bba), new Color(0xd9822b), new Color(0x5aa469));

  private Chart() {}

  /**
   * Writes a PNG file, if there is anything to draw. {@code java.util} would set the scale, and is
   * left out.
   */
  static void draw(Standings<Program> standings, Path file) throws IOException {
    List<String> peers =
        standings.times().names(Program.ALL, Role.PEER).stream()
            .filter(name -> !name.equals("java.util"))
            .toList();
    Map<String, List<Program>> rows = Program.rows();
    DefaultCategoryDataset times = new DefaultCategoryDataset();
    DefaultCategoryDataset memory = new DefaultCategoryDataset();
    rows.forEach(
        (markdown, programs) -> {
          String title = markdown.replace("`", "");
          for (String peer : peers) {
            times.addValue(standings.times().ratio(programs, peer), peer, title);
            memory.addValue(standings.bytes().ratio(programs, peer), peer, title);
          }
        });

    CategoryAxis titles = new CategoryAxis();
    titles.setTickLabelFont(TEXT);
    titles.setTickLabelPaint(INK);
    titles.setTickMarksVisible(false);
    titles.setMaximumCategoryLabelWidthRatio(0.45f);
    titles.setLowerMargin(0.01);
    titles.setUpperMargin(0.01);
    titles.setCategoryMargin(0.3);
    BarRenderer plain = new BarRenderer();
    plain.setDefaultSeriesVisibleInLegend(false);
    CombinedDomainCategoryPlot both = new CombinedDomainCategoryPlot(titles);
    both.add(plot(times, new BarRenderer(), "Time ÷ Snug's"), 3);
    both.add(plot(memory, plain, "Memory ÷ Snug's"), 2);
    both.setGap(24);
    both.setOrientation(PlotOrientation.HORIZONTAL);

    JFreeChart chart = new JFreeChart("Whole programs", TEXT.deriveFont(Font.BOLD, 17), both, true);
    chart.addSubtitle(new TextTitle("Right of the line, Snug is faster or smaller.", TEXT));
    chart.getLegend().setItemFont(TEXT);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(10, 6, 6, 10));
    try (OutputStream out = Files.newOutputStream(file)) {
      ChartUtils.writeScaledChartAsPNG(out, chart, 880, 150 + 34 * rows.size(), 2, 2);
    }
  }

  private static CategoryPlot plot(CategoryDataset bars, BarRenderer renderer, String label) {
    for (int series = 0; series < COLOURS.size(); series++) {
      renderer.setSeriesPaint(series, COLOURS.get(series));
    }
    renderer.setBarPainter(new StandardBarPainter());
    renderer.setShadowVisible(false);
    renderer.setItemMargin(0);
    NumberAxis ratios = new NumberAxis(label);
    ratios.setLabelFont(TEXT);
    ratios.setTickLabelFont(TEXT);
    CategoryPlot plot = new CategoryPlot(bars, null, ratios, renderer);
    plot.setOutlineVisible(false);
    plot.setRangeGridlinesVisible(false);
    plot.addRangeMarker(new ValueMarker(1, INK, new BasicStroke(1)), Layer.FOREGROUND);
    return plot;
  }
}
