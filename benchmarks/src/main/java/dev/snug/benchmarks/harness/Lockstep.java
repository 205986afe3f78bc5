package dev.snug.benchmarks.harness;

import dev.snug.benchmarks.harness.Entrant.Role;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a race with the entrants' JVMs alive together, taking short trials in turn. What disturbs
 * the machine then falls on all of them alike, and each has a JIT profile of its own.
 *
 * @param heats how often the race is run with new JVMs, which evens out the luck of one compilation
 * @param rounds how many trials of each step there are in a heat. Their median counts
 * @param weighs whether to measure memory too
 * @param only the names of the peers and experts to enter, or none for all
 * @param commit another build of Snug to enter
 * @param launch the main class and the arguments that made the races. With {@code --serve} and the
 *     names of a race and an entrant, they lead to {@link #serve}
 */
public record Lockstep(
    int heats,
    int rounds,
    boolean weighs,
    List<String> only,
    @Nullable Commit commit,
    List<String> launch) {
  /** Serves as one entrant of a race, until the input ends. */
  public static <T> void serve(Race<T> race, String name) throws IOException {
    Entrant<T> entrant =
        lineUp(race, name).stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow();
    new Worker<>(race, entrant).serve();
  }

  private static <T> List<Entrant<T>> lineUp(Race<T> race, @Nullable String commitName) {
    List<Entrant<T>> entrants = new ArrayList<>(race.entrants());
    entrants.add(entrants.get(0).as("Snug again", Role.CONTROL));
    if (commitName != null) {
      entrants.add(entrants.get(0).as(commitName, Role.COMMIT));
    }
    return entrants;
  }

  /** Runs a race, and adds its figures to the standings. */
  public <T> void run(Race<T> race, Standings<T> standings) throws IOException {
    List<Entrant<T>> entrants =
        lineUp(race, commit == null ? null : commit.name()).stream()
            .filter(this::isWanted)
            .toList();
    for (int heat = 1; heat <= heats; heat++) {
      System.err.println(race.name() + ", heat " + heat + " of " + heats);
      try (Field field = new Field()) {
        for (Entrant<T> entrant : entrants) {
          field.start(entrant.name(), command(race, entrant));
        }
        field.askTogether(Worker.WARM + " 0 0", "the warm-up");
        forEachStep(
            race, (task, at) -> standings.times().add(task, entrants, time(field, task, at)));
        // Last of all, since JOL's own use of collections changes what the JIT makes of them.
        if (weighs && heat == heats) {
          forEachStep(
              race,
              (task, at) ->
                  standings
                      .bytes()
                      .add(task, entrants, field.askTogether(Worker.WEIGH + at, task)));
        }
      }
    }
  }

  private boolean isWanted(Entrant<?> entrant) {
    boolean isSnug = entrant.role() != Role.PEER && entrant.role() != Role.EXPERT;
    return isSnug || only.isEmpty() || only.contains(entrant.name());
  }

  private List<String> command(Race<?> race, Entrant<?> entrant) {
    String classPath = System.getProperty("java.class.path");
    if (commit != null && entrant.role() == Role.COMMIT) {
      classPath = commit.classPath() + File.pathSeparator + classPath;
    }
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "-cp", classPath));
    command.addAll(race.flags());
    command.addAll(launch);
    command.addAll(List.of("--serve", race.name(), entrant.name()));
    return command;
  }

  private interface Visit<T> {
    /** Visits a step, which {@code at} names to a worker. */
    void accept(T task, String at) throws IOException;
  }

  private static <T> void forEachStep(Race<T> race, Visit<T> visit) throws IOException {
    for (int step = 0; step < race.steps(); step++) {
      for (int task = 0; task < race.tasks().size(); task++) {
        visit.accept(race.tasks().get(task), " " + task + " " + step);
      }
    }
  }

  private double[] time(Field field, Object task, String at) throws IOException {
    List<double[]> trials = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      trials.add(field.askInTurn(Worker.TIME + at, task));
    }
    double[] medians = new double[trials.get(0).length];
    Arrays.setAll(
        medians,
        i -> trials.stream().mapToDouble(trial -> trial[i]).sorted().toArray()[rounds / 2]);
    return medians;
  }
}
