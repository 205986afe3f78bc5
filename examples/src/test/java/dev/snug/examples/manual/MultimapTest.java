package dev.snug.examples.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.snug.runtime.Snapshots;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MultimapTest {
  @Test
  void groupsSavesAndLoads(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("graph");

    IntEdgeMultimap graph = new IntEdgeMultimap();
    graph.put(1, new Edge(2, 0.5f));
    graph.put(1, new Edge(3, 2f));
    float total = 0;
    for (Edge edge : graph.get(1)) { // the JIT allocates no list and no Edge
      total += edge.weight();
    }

    Snapshots.save(file, graph::writeTo);
    IntEdgeMultimap later = new IntEdgeMultimap();
    Snapshots.load(file, later::readFrom);

    assertEquals(2.5f, total);
    assertEquals(graph, later);
  }
}
