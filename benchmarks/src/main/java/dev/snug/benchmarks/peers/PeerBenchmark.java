package dev.snug.benchmarks.peers;

import dev.snug.benchmarks.contestants.Contestant;
import dev.snug.benchmarks.harness.Figures;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** What runs in the fork of one suite, size and contestant. */
@State(Scope.Benchmark)
public class PeerBenchmark {
  /** From this size on, a container is out of cache and takes seconds to measure. */
  static final int LARGE = 1_000_000;

  static final String BYTES = "bytes";

  /** Cuts short the operations that scan or shift: those of about 150 ns and more. */
  private static final long PATIENCE = TimeUnit.MILLISECONDS.toNanos(150);

  private static final int WARM_UP_COUNT = 1 << 16;
  private static final int LEAST_WARM_UPS = 2 * Workload.STEPS;
  private static final int MOST_WARM_UPS = 5 * Workload.STEPS;

  @Param("int")
  public String suite = "";

  @Param("1000")
  public int size;

  @Param("snug")
  public String contestant = "";

  /** The round after which to measure memory, counting from 1; or 0 for none. */
  @Param("1")
  public int weighAfter;

  /** Whether the contestant first meets every size and pattern of keys, as in an application. */
  @Param("true")
  public boolean mixed;

  private Runnable round;
  private int roundsRun;

  /** Makes the keys, and has the JIT compile the contestant. */
  @Setup
  public void setUp() {
    round = prepare(Suite.named(suite));
  }

  /** Times every operation at every step of the doubling. */
  @Benchmark
  public void round() {
    roundsRun++;
    round.run();
  }

  private <K> Runnable prepare(Suite<K> chosen) {
    Entrant<K> entrant = chosen.entrant(contestant);
    Contestant<?, K> player = entrant.contestant().get();
    if (mixed) {
      meetEverything(player, chosen, entrant.maxSize());
    }
    List<Workload<K>> workloads = Workload.acrossDoubling(chosen.keys(), size);
    // An eighth of a large size is still large enough to take the same paths through the code.
    warmUp(player, size < LARGE ? workloads : Workload.acrossDoubling(chosen.keys(), size / 8));
    System.gc();
    return () -> measure(player, workloads);
  }

  /**
   * Takes the contestant's class through tiny, middling and large tables of each pattern of keys.
   */
  private static <K> void meetEverything(Contestant<?, K> player, Suite<K> suite, int maxSize) {
    for (Keys<K> keys : suite.patterns()) {
      for (int met : List.of(6, 300, 20_000, 500_000)) {
        if (met <= Math.min(maxSize, 5 * Collections.max(suite.sizes()))) {
          new Round<>(player, Workload.single(keys, met, WARM_UP_COUNT), WARM_UP_COUNT, PATIENCE)
              .run();
        }
      }
    }
  }

  /** Runs short rounds until the JIT has had nothing to do for a whole one. */
  private static <K> void warmUp(Contestant<?, K> player, List<Workload<K>> workloads) {
    CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    for (int pass = 1; pass <= MOST_WARM_UPS; pass++) {
      long compiled = jit.getTotalCompilationTime();
      new Round<>(player, workloads.get(pass % Workload.STEPS), WARM_UP_COUNT, Long.MAX_VALUE)
          .run();
      if (pass >= LEAST_WARM_UPS && jit.getTotalCompilationTime() == compiled) {
        return;
      }
    }
  }

  private <K> void measure(Contestant<?, K> player, List<Workload<K>> workloads) {
    long answer = 0;
    for (int step = 0; step < Workload.STEPS; step++) {
      if (size >= LARGE) {
        System.gc();
      }
      answer = answer * 31 + measureStep(player, workloads.get(step), step);
    }
    Figures.answer(answer);
    // Last of all, because JOL's own use of collections would change what the JIT makes of them.
    if (roundsRun == weighAfter) {
      for (int step = 0; step < Workload.STEPS; step++) {
        Figures.reportOnce(BYTES + step, Footprint.bytesPerEntry(player, workloads.get(step)));
      }
    }
  }

  private <K> long measureStep(Contestant<?, K> player, Workload<K> work, int step) {
    long patience = size < LARGE ? PATIENCE : Long.MAX_VALUE;
    Round<?, K> timed = new Round<>(player, work, Workload.QUERIES, patience).run();
    timed.nanos().forEach((operation, nanos) -> Figures.report(operation.label() + step, nanos));
    return timed.answer();
  }
}
