package dev.snug.examples.paths;

import java.util.Arrays;

/** Shortest paths from one node. */
public final class Dijkstra {
  private Dijkstra() {}

  /** Returns each node's distance, which is infinite if no path leads there. Sorts the edges. */
  public static double[] distances(EdgeArrayList edges, int nodes, int start) {
    // The nodes are numbered, so a sorted list with an array of offsets is quicker than a multimap.
    edges.sortByFrom();
    int[] firstEdge = new int[nodes + 1];
    for (int i = 0; i < edges.size(); i++) {
      firstEdge[edges.getFrom(i) + 1]++;
    }
    for (int node = 0; node < nodes; node++) {
      firstEdge[node + 1] += firstEdge[node];
    }
    double[] distances = new double[nodes];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    distances[start] = 0;
    StepPriorityQueue queue = StepPriorityQueue.of(new Step(0, start));
    while (!queue.isEmpty()) {
      Step step = queue.removeFirst();
      if (step.distance() > distances[step.node()]) {
        continue;
      }
      for (int i = firstEdge[step.node()]; i < firstEdge[step.node() + 1]; i++) {
        double distance = step.distance() + edges.getWeight(i);
        if (distance < distances[edges.getTo(i)]) {
          distances[edges.getTo(i)] = distance;
          queue.add(distance, edges.getTo(i));
        }
      }
    }
    return distances;
  }
}
