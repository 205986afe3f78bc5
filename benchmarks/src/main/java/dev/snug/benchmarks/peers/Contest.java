package dev.snug.benchmarks.peers;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.snug.benchmarks.harness.Markdown;
import dev.snug.benchmarks.peers.Entrant.Role;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The scores of one suite at one size. */
record Contest(Suite<?> suite, int size, List<Score> scores) {
  static List<Contest> group(List<Score> scores) {
    return scores.stream()
        .collect(
            groupingBy(
                score -> score.suite().name() + " " + score.size(), LinkedHashMap::new, toList()))
        .values()
        .stream()
        .map(same -> new Contest(same.get(0).suite(), same.get(0).size(), same))
        .toList();
  }

  String title() {
    return suite.title() + ", " + Markdown.count(size);
  }

  boolean has(Role role) {
    return scores.stream().anyMatch(score -> score.entrant().role() == role);
  }

  /** The least figure among the contestants in a role. */
  double best(Role role, ToDoubleFunction<Score> figure) {
    return scores.stream()
        .filter(score -> score.entrant().role() == role)
        .mapToDouble(figure)
        .min()
        .orElseThrow();
  }
}
