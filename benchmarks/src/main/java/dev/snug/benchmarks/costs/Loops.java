package dev.snug.benchmarks.costs;

import dev.snug.GenerateArrayList;
import dev.snug.GenerateArraySet;
import dev.snug.GenerateMultimap;
import dev.snug.Order;
import dev.snug.benchmarks.contestants.IntIntMap;
import dev.snug.benchmarks.contestants.Quote;
import dev.snug.benchmarks.harness.Markdown;
import dev.snug.benchmarks.harness.Scramble;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** Bytes allocated per element of a loop, as JMH's GC profiler counts them. */
@GenerateArrayList(int.class)
@GenerateArraySet(value = int.class, order = Order.NONE)
@GenerateMultimap(key = int.class, value = int.class)
@GenerateMultimap(key = int.class, value = int.class, distinct = true)
@GenerateMultimap(key = int.class, value = Quote.class)
@State(Scope.Thread)
public class Loops {
  private static final int SIZE = 10_000;

  @Param("IntArrayList")
  public String over = "";

  private final IntArrayList list = new IntArrayList();
  private final IntHashSet set = new IntHashSet();
  private final IntIntMap map = new IntIntMap();

  private final PersonIntMap persons = new PersonIntMap();
  private final IntIntMultimap lists = new IntIntMultimap();
  private final IntIntDistinctMultimap sets = new IntIntDistinctMultimap();
  private final IntQuoteMultimap quotes = new IntQuoteMultimap();

  static void run(Markdown out) throws RunnerException {
    out.table(1, List.of("A loop over", "Bytes per element"));
    for (String over :
        List.of(
            "IntArrayList",
            "IntHashSet",
            "keySet()",
            "entries()",
            "IntIntMultimap.get(key)",
            "IntIntDistinctMultimap.get(key)",
            "IntQuoteMultimap.get(key)",
            "PersonIntMap.get(new Person(name, age))")) {
      out.row(
          List.of(
              "`" + over + "`",
              Markdown.figure(Allocation.bytes(Loops.class, Map.of("over", over)))));
    }
  }

  /** Fills the containers with numbers whose boxes are not cached. */
  @Setup
  public void setUp() {
    for (int i = 0; i < SIZE; i++) {
      list.add(Scramble.toInt(i));
      set.add(Scramble.toInt(i));
      map.put(Scramble.toInt(i), ~i);
      persons.put(over, 2 * i, i);
      // Some keys have many values, most have a few, and some have none.
      int key = (int) ((long) i * i * i / SIZE / SIZE);
      lists.put(key, Scramble.toInt(i));
      sets.put(key, Scramble.toInt(i));
      quotes.put(key, new Quote(i, i, i));
    }
  }

  /** Sums the elements. */
  @Benchmark
  @OperationsPerInvocation(SIZE)
  public long loop() {
    long sum = 0;
    switch (over) {
      case "IntArrayList" -> {
        for (int element : list) {
          sum += element;
        }
      }
      case "IntHashSet" -> {
        for (int element : set) {
          sum += element;
        }
      }
      case "keySet()" -> {
        for (int key : map.keySet()) {
          sum += key;
        }
      }
      case "PersonIntMap.get(new Person(name, age))" -> {
        for (int age = 0; age < SIZE; age++) {
          sum += persons.getOrDefault(new Person(over, age), 0);
        }
      }
      case "IntIntMultimap.get(key)" -> {
        for (int key = 0; key < SIZE; key++) {
          for (int value : lists.get(key)) {
            sum += value;
          }
        }
      }
      case "IntIntDistinctMultimap.get(key)" -> {
        for (int key = 0; key < SIZE; key++) {
          for (int value : sets.get(key)) {
            sum += value;
          }
        }
      }
      case "IntQuoteMultimap.get(key)" -> {
        for (int key = 0; key < SIZE; key++) {
          for (Quote quote : quotes.get(key)) {
            sum += quote.price();
          }
        }
      }
      default -> {
        for (IntIntMap.Entry entry : map.entries()) {
          sum += (long) entry.key() + entry.value();
        }
      }
    }
    return sum;
  }
}
