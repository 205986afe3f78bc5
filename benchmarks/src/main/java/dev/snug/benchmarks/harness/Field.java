package dev.snug.benchmarks.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** A JVM for each entrant, all alive at once. Each runs a {@link Worker}. */
final class Field implements AutoCloseable {
  private record Jvm(int place, String name, Process process) {}

  private record Reply(double figure, String digest) {}

  private final List<Jvm> jvms = new ArrayList<>();
  private final Random random = new Random(1);

  void start(String name, List<String> command) throws IOException {
    ProcessBuilder jvm = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
    jvms.add(new Jvm(jvms.size(), name, jvm.start()));
  }

  /** Asks one JVM at a time, in random order. Returns the figures in the order of starting. */
  double[] askInTurn(String line, Object subject) throws IOException {
    double[] figures = new double[jvms.size()];
    Map<String, String> digests = new TreeMap<>();
    Collections.shuffle(jvms, random);
    for (Jvm jvm : jvms) {
      send(jvm, line);
      Reply reply = receive(jvm, subject);
      figures[jvm.place] = reply.figure;
      if (!Double.isNaN(reply.figure)) {
        digests.put(jvm.name, reply.digest);
      }
    }
    if (digests.values().stream().distinct().count() > 1) {
      throw new IllegalStateException("The entrants disagree on " + subject + ": " + digests);
    }
    return figures;
  }

  /** Asks all at once, for something that is not timed. */
  double[] askTogether(String line, Object subject) throws IOException {
    double[] figures = new double[jvms.size()];
    for (Jvm jvm : jvms) {
      send(jvm, line);
    }
    for (Jvm jvm : jvms) {
      figures[jvm.place] = receive(jvm, subject).figure;
    }
    return figures;
  }

  private static void send(Jvm jvm, String line) throws IOException {
    Writer out = jvm.process.outputWriter(UTF_8);
    out.write(line + "\n");
    out.flush();
  }

  private static Reply receive(Jvm jvm, Object subject) throws IOException {
    BufferedReader in = jvm.process.inputReader(UTF_8);
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      if (line.startsWith(Worker.REPLY)) {
        String[] words = line.substring(Worker.REPLY.length()).split(" ", -1);
        return new Reply(Double.parseDouble(words[0]), words[1]);
      }
      System.err.println(jvm.name + ": " + line);
    }
    throw new IOException(jvm.name + " stopped at " + subject);
  }

  @Override
  public void close() {
    // Not forcibly, so that each deletes its temporary files.
    jvms.forEach(jvm -> jvm.process.destroy());
    jvms.forEach(jvm -> jvm.process.onExit().join());
  }
}
