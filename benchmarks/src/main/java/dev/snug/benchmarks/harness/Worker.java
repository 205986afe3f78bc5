package dev.snug.benchmarks.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.HashSet;
import java.util.Set;

/**
 * The inside of an entrant's JVM. It reads a line, {@code COMMAND TASK STEP}, and answers with a
 * line, {@code FIGURE DIGEST}.
 */
final class Worker<T> {
  static final String WARM = "warm";
  static final String TIME = "time";
  static final String WEIGH = "weigh";

  /** Begins a reply, which tells it from whatever the JVM itself prints. */
  static final String REPLY = "= ";

  private static final String NO_FIGURE = "NaN 0";

  private final Race<T> race;
  private final Entrant<T> entrant;
  private final Player<T> player;

  /** The tasks that need a class or a method which the other commit does not have. */
  private final Set<T> impossible = new HashSet<>();

  Worker(Race<T> race, Entrant<T> entrant) {
    this.race = race;
    this.entrant = entrant;
    this.player = entrant.player().get();
  }

  void serve() throws IOException {
    PrintStream replies = System.out;
    // JOL works out sizes without attaching to the JVM, and then warns that it has not.
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    for (String option : Set.of("skipDynamicAttach", "skipHotspotSAAttach", "magicFieldOffset")) {
      System.setProperty("jol." + option, "true");
    }
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      String[] words = line.split(" ", -1);
      T task = race.tasks().get(Integer.parseInt(words[1]));
      int step = Integer.parseInt(words[2]);
      String reply =
          switch (words[0]) {
            case WARM -> warmUp();
            case TIME -> time(task, step);
            case WEIGH -> weigh(task, step);
            default -> throw new IllegalArgumentException(line);
          };
      replies.println(REPLY + reply);
    }
  }

  /** Lets the JIT see every size and pattern of keys through one class, as an application does. */
  private String warmUp() {
    for (int lap = 0; lap < race.laps(); lap++) {
      for (T task : race.tasks()) {
        time(task, lap % race.steps());
      }
    }
    return NO_FIGURE;
  }

  private boolean enters(T task) {
    return entrant.enters().test(task) && !impossible.contains(task);
  }

  private String weigh(T task, int step) {
    if (!enters(task) || entrant.role() == Entrant.Role.CONTROL) {
      return NO_FIGURE;
    }
    double bytes = player.weigh(task, step);
    // All entrants weigh at once, and together their heaps would outgrow the machine.
    System.gc();
    return bytes + " 0";
  }

  private String time(T task, int step) {
    if (!enters(task)) {
      return NO_FIGURE;
    }
    try {
      Trial trial = player.prepare(task, step);
      long start = System.nanoTime();
      long digest = trial.work().getAsLong();
      long nanos = System.nanoTime() - start;
      return (double) nanos / trial.operations() + " " + digest;
    } catch (LinkageError e) {
      if (entrant.role() != Entrant.Role.COMMIT) {
        throw e;
      }
      System.err.println(entrant.name() + " cannot do " + task + ": " + e);
      impossible.add(task);
      return NO_FIGURE;
    }
  }
}
