package dev.snug.benchmarks.programs;

import dev.snug.benchmarks.contestants.Quote;
import dev.snug.examples.paths.Edge;
import dev.snug.examples.paths.Grid;
import dev.snug.examples.paths.Step;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;

/** The programs on lists and queues of records, which every peer holds as objects. */
final class OnObjects {
  static final Comparator<Step> NEAREST = (a, b) -> Double.compare(a.distance(), b.distance());

  private OnObjects() {}

  static long paths(
      Inputs in,
      List<Edge> edges,
      Consumer<Step> add,
      Supplier<Step> removeFirst,
      IntSupplier waiting) {
    int nodes = in.gridSide * in.gridSide;
    Grid.edges(in.gridSide, edges::add);
    edges.sort((a, b) -> Integer.compare(a.from(), b.from()));
    int[] firstEdge = new int[nodes + 1];
    for (int i = 0; i < edges.size(); i++) {
      firstEdge[edges.get(i).from() + 1]++;
    }
    for (int node = 0; node < nodes; node++) {
      firstEdge[node + 1] += firstEdge[node];
    }
    double[] distances = new double[nodes];
    Arrays.fill(distances, 1, nodes, Double.POSITIVE_INFINITY);
    add.accept(new Step(0, 0));
    while (waiting.getAsInt() != 0) {
      Step step = removeFirst.get();
      if (step.distance() > distances[step.node()]) {
        continue;
      }
      for (int i = firstEdge[step.node()]; i < firstEdge[step.node() + 1]; i++) {
        Edge edge = edges.get(i);
        double distance = step.distance() + edge.weight();
        if (distance < distances[edge.to()]) {
          distances[edge.to()] = distance;
          add.accept(new Step(distance, edge.to()));
        }
      }
    }
    return Rules.digest(distances);
  }

  static long book(Inputs in, List<Quote> quotes) {
    for (int i = 0; i < in.quotes; i++) {
      quotes.add(Rules.quote(i));
    }
    quotes.sort((a, b) -> Long.compare(a.price(), b.price()));
    long total = 0;
    for (int venue = 0; venue < Rules.VENUES; venue++) {
      long bought = 0;
      for (int i = 0; i < quotes.size() && bought < 200L * in.quotes; i++) {
        Quote quote = quotes.get(i);
        if (quote.venue() != venue) {
          bought += quote.size();
          total += quote.price() * quote.size();
        }
      }
    }
    return total;
  }
}
