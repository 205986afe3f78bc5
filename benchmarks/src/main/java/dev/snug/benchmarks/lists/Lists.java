package dev.snug.benchmarks.lists;

import dev.snug.benchmarks.harness.Entrant.Role;
import dev.snug.benchmarks.harness.Figures;
import dev.snug.benchmarks.harness.Job;
import dev.snug.benchmarks.harness.Markdown;
import dev.snug.benchmarks.harness.Race;
import dev.snug.benchmarks.harness.Standings;
import java.util.ArrayList;
import java.util.List;

/** Lists, deques, sorts and queues. */
public final class Lists implements Job<Work> {
  @Override
  public List<Race<Work>> races() {
    return List.of(
        IntLists.RACE,
        IntDeques.RACE,
        Sorts.PRIMITIVES,
        Sorts.RECORDS,
        Queues.STEPS,
        Queues.LONGS,
        TopKeys.RACE);
  }

  @Override
  public void report(Standings<Work> standings, Markdown out) {
    Figures<Work> times = standings.times();
    List<String> commits = times.names(times.tasks(), Role.COMMIT);
    List<String> headings =
        new ArrayList<>(List.of("Work", "Best peer", "Elements", "Snug, ns", "Peer", "By hand"));
    headings.addAll(commits);
    out.table(2, headings);
    for (Work work : times.tasks()) {
      List<String> cells = new ArrayList<>(List.of(work.title()));
      cells.add(times.best(work, Role.PEER).orElse(""));
      cells.add(Markdown.count(work.size()));
      cells.add(Markdown.figure(times.snug(work)));
      cells.add(Markdown.ratio(times.ratio(List.of(work), Role.PEER)));
      cells.add(Markdown.ratio(times.ratio(List.of(work), Role.EXPERT)));
      commits.forEach(name -> cells.add(Markdown.ratio(times.ratio(List.of(work), name))));
      out.row(cells);
    }
    out.paragraph(times.noise());
  }
}
