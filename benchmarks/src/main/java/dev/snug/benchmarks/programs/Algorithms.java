package dev.snug.benchmarks.programs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import java.util.function.LongPredicate;
import java.util.function.LongToIntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;

/**
 * The loops that are the same on every library. A JVM runs one library, and each loop serves one
 * program, so every call of a function here has one target, which the JIT inlines.
 */
final class Algorithms {
  interface IntPut {
    void put(int key, int value);
  }

  interface LongPut {
    void put(long key, int value);
  }

  interface Question<T> {
    int ask(T container, int key);
  }

  private Algorithms() {}

  static long join(Inputs in, IntPut index, IntBinaryOperator getOrDefault) {
    for (int row = 0; row < in.rows.length; row++) {
      index.put(in.rows[row], row);
    }
    long total = 0;
    for (int key : in.probes) {
      int row = getOrDefault.applyAsInt(key, -1);
      if (row >= 0) {
        total += row;
      }
    }
    return total;
  }

  static long memoise(Inputs in, LongPut lengths, LongToIntFunction getOrZero) {
    lengths.put(1, 1);
    long total = 0;
    for (int start = 1; start < in.collatzStarts; start++) {
      total += length(start, lengths, getOrZero);
    }
    return total;
  }

  private static int length(long n, LongPut lengths, LongToIntFunction getOrZero) {
    int length = getOrZero.applyAsInt(n);
    if (length == 0) {
      length = 1 + length(n % 2 == 0 ? n / 2 : 3 * n + 1, lengths, getOrZero);
      lengths.put(n, length);
    }
    return length;
  }

  static long search(Inputs in, Supplier<LongPredicate> addOfNewSet) {
    long[] queue = new long[Rules.BOARDS];
    long start = Rules.SOLVED;
    for (int pass = 0; pass < 2; pass++) {
      LongPredicate add = addOfNewSet.get();
      queue[0] = start;
      for (int head = 0, tail = add.test(start) ? 1 : 0; head < tail && tail < in.boards; head++) {
        for (int direction = 0; direction < 4; direction++) {
          long next = Rules.move(queue[head], direction);
          if (next != queue[head] && add.test(next)) {
            queue[tail++] = next;
          }
        }
      }
      start = queue[in.boards - 1 - pass];
    }
    return start;
  }

  static <M> long baskets(Inputs in, Supplier<M> create, ObjIntConsumer<M> count, Question<M> get) {
    long total = 0;
    for (int from = 0; from + Rules.BASKET <= in.skewed.length; from += Rules.BASKET) {
      M counts = create.get();
      for (int i = from; i < from + Rules.BASKET; i++) {
        count.accept(counts, in.skewed[i]);
      }
      total += get.ask(counts, in.skewed[from]);
    }
    return total;
  }

  static long window(Inputs in, IntConsumer enter, IntConsumer leave, IntSupplier size) {
    long total = 0;
    for (int i = 0; i < in.skewed.length; i++) {
      enter.accept(in.skewed[i]);
      if (i >= in.window) {
        leave.accept(in.skewed[i - in.window]);
      }
      total += size.getAsInt();
    }
    return total;
  }

  static <S> List<S> smallSets(Inputs in, Supplier<S> create, ObjIntConsumer<S> add) {
    List<S> sets = new ArrayList<>();
    for (int[] members : in.members) {
      S set = create.get();
      for (int member : members) {
        add.accept(set, member);
      }
      sets.add(set);
    }
    return sets;
  }

  static <S> long askSets(Inputs in, List<S> sets, Question<S> occurrences) {
    long found = 0;
    for (int pass = 0; pass < Rules.PASSES; pass++) {
      for (int i = 0; i < in.questions.length; i += 2) {
        found += occurrences.ask(sets.get(in.questions[i]), in.questions[i + 1]);
      }
    }
    return found;
  }

  static void cutWords(Inputs in, Consumer<String> count) {
    for (int file = 0; file < in.sources.files().size(); file++) {
      String text = in.sources.files().get(file);
      int[] bounds = in.sources.bounds().get(file);
      for (int i = 0; i < bounds.length; i += 2) {
        count.accept(text.substring(bounds[i], bounds[i + 1]));
      }
    }
  }
}
