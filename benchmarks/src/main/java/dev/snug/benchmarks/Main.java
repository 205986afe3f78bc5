package dev.snug.benchmarks;

import dev.snug.benchmarks.costs.Allocation;
import dev.snug.benchmarks.costs.CompileTime;
import dev.snug.benchmarks.harness.Commit;
import dev.snug.benchmarks.harness.Entrant;
import dev.snug.benchmarks.harness.Job;
import dev.snug.benchmarks.harness.Lockstep;
import dev.snug.benchmarks.harness.Markdown;
import dev.snug.benchmarks.harness.Race;
import dev.snug.benchmarks.harness.Standings;
import dev.snug.benchmarks.lists.Lists;
import dev.snug.benchmarks.multimaps.Multimaps;
import dev.snug.benchmarks.operations.Operations;
import dev.snug.benchmarks.programs.Programs;
import dev.snug.benchmarks.storage.Storage;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The command line of the benchmarks. */
@Command(
    name = "benchmarks",
    sortOptions = false,
    description = "Measures Snug on the JDK that runs this, and ends with Markdown tables.")
@SuppressWarnings({"FieldCanBeFinal", "UnusedVariable"}) // picocli sets the fields.
public final class Main implements Callable<Integer> {
  private static final String ALLOCATION = "allocation";

  @Parameters(
      paramLabel = "JOB",
      defaultValue = "programs",
      description =
          "programs (the default), operations, lists, multimaps, storage, compile or allocation.")
  private List<String> chosen = new ArrayList<>();

  @Option(
      names = "--against",
      paramLabel = "COMMIT",
      description = "Also enters Snug as it is in that commit.")
  private @Nullable String against;

  @Option(
      names = "--race",
      split = ",",
      paramLabel = "NAME",
      description = "Runs only these races of the jobs, such as int, quote or sort.")
  private List<String> races = new ArrayList<>();

  @Option(
      names = "--only",
      split = ",",
      paramLabel = "NAME",
      description = "Enters only these beside Snug, such as fastutil. For none, name Snug.")
  private List<String> only = new ArrayList<>();

  @Option(names = "--memory", description = "Also weighs the containers, and draws the chart.")
  private boolean memory;

  @Option(
      names = "--size",
      split = ",",
      paramLabel = "N",
      description = "For operations and storage: entries, in place of each race's own sizes.")
  private List<Integer> sizes = new ArrayList<>();

  @Option(
      names = "--heats",
      paramLabel = "N",
      description = "How often a race is run with new JVMs (default: ${DEFAULT-VALUE}).")
  private int heats = 2;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description = "Trials of each task in a heat (default: ${DEFAULT-VALUE}).")
  private int rounds = 3;

  @Option(
      names = "--sources",
      paramLabel = "PATH",
      description =
          "A folder or zip file of Java sources for the programs to read (default: the JDK's src.zip, or else this folder).")
  private Path sources = Programs.defaultSources();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where the tables, the figures and the chart go (default: ${DEFAULT-VALUE}).")
  private Path out = Path.of("benchmarks", "target", "results");

  /** In an entrant's JVM, the names of its race and of itself. */
  @Option(names = "--serve", arity = "2", hidden = true)
  private List<String> serve = new ArrayList<>();

  @Option(names = "--help", usageHelp = true, description = "Shows this help.")
  private boolean help;

  private final List<String> arguments;

  private Main(List<String> arguments) {
    this.arguments = arguments;
  }

  /** Runs the benchmarks that the arguments ask for. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    System.exit(new CommandLine(new Main(List.of(args))).execute(args));
  }

  private Map<String, Job<?>> jobs() {
    return Map.of(
        "programs", new Programs(sources, out.resolve("chart.png")),
        "operations", new Operations(sizes),
        "lists", new Lists(),
        "multimaps", new Multimaps(),
        "storage", new Storage(sizes),
        "compile", new CompileTime());
  }

  private Stream<Race<?>> chosenRaces() {
    return chosen.stream()
        .flatMap(name -> Stream.ofNullable(jobs().get(name)))
        .flatMap(job -> job.races().stream());
  }

  @Override
  public Integer call() throws IOException, InterruptedException, RunnerException {
    if (!serve.isEmpty()) {
      Lockstep.serve(
          chosenRaces().filter(race -> race.name().equals(serve.get(0))).findFirst().orElseThrow(),
          serve.get(1));
      return 0;
    }
    checkOptions();
    Files.createDirectories(out);
    Commit commit = against == null ? null : Commit.build(against);
    Lockstep lockstep =
        new Lockstep(
            heats,
            rounds,
            memory,
            only,
            commit,
            Stream.concat(Stream.of(Main.class.getName()), arguments.stream()).toList());
    for (String name : chosen) {
      Markdown report = new Markdown();
      report.paragraph(
          "## %s: Java %s, %s, %d cores"
              .formatted(
                  name,
                  Runtime.version(),
                  System.getProperty("os.arch"),
                  Runtime.getRuntime().availableProcessors()));
      Job<?> job = jobs().get(name);
      if (job == null) {
        Allocation.run(report);
      } else {
        run(name, job, lockstep, report);
      }
      Files.writeString(out.resolve(name + ".md"), report.toString());
      new PrintStream(System.out, true, StandardCharsets.UTF_8).println(report);
    }
    System.err.println("Saved in " + out);
    return 0;
  }

  private <T> void run(String name, Job<T> job, Lockstep lockstep, Markdown report)
      throws IOException {
    Standings<T> standings = new Standings<>();
    for (Race<T> race : job.races()) {
      if (races.isEmpty() || races.contains(race.name())) {
        lockstep.run(race, standings);
      }
    }
    if (!standings.times().tasks().isEmpty()) {
      Files.write(out.resolve(name + "-nanos.tsv"), standings.times().lines());
      Files.write(out.resolve(name + "-bytes.tsv"), standings.bytes().lines());
      job.report(standings, report);
    }
  }

  private void checkOptions() {
    checkNames("job", chosen, Stream.concat(jobs().keySet().stream(), Stream.of(ALLOCATION)));
    checkNames("race", races, chosenRaces().map(Race::name));
    checkNames(
        "entrant",
        only,
        chosenRaces().flatMap(race -> race.entrants().stream().map(Entrant::name)));
    check(
        sizes.stream().allMatch(size -> size > 0 && size <= 100_000_000),
        "--size must be from 1 to 100000000");
    check(heats > 0 && rounds > 0, "--heats and --rounds must be positive");
    check(Files.exists(sources), "No such folder or file: " + sources);
  }

  private void checkNames(String kind, List<String> names, Stream<String> known) {
    List<String> all = known.distinct().sorted().toList();
    for (String name : names) {
      check(all.contains(name), "No " + kind + " is called '" + name + "'. Choose from " + all);
    }
  }

  private void check(boolean condition, String problem) {
    if (!condition) {
      throw new ParameterException(new CommandLine(this), problem);
    }
  }
}
