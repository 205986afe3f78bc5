package dev.snug.benchmarks.costs;

import dev.snug.benchmarks.contestants.IntArraySet;
import dev.snug.benchmarks.harness.Scramble;
import dev.snug.runtime.Container;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** The work whose cost {@link Scaling} follows. */
final class ScalingCases {
  private static final Cost CONSTANT = new Cost("O(1)", 1);
  private static final Cost LOG =
      new Cost("O(log n)", Math.log(Scaling.LARGE) / Math.log(Scaling.SMALL));

  /** A cost per element, and by what factor it grows from the small size to the large. */
  record Cost(String text, double growth) {}

  record Case(String layout, String name, Cost cost, IntFunction<Task> task) {
    String id(int size) {
      return layout + " " + name + " " + size;
    }
  }

  private ScalingCases() {}

  static List<Case> all() {
    List<Case> cases = new ArrayList<>();
    hashed(new Layout<>("NONE", IntHashSet::of, cases));
    ordered(new Layout<>("INSERTION", IntArraySet::of, cases));
    sorted(new Layout<>("SORTED", IntSortedSet::of, cases));
    return cases;
  }

  private static void hashed(Layout<IntHashSet> none) {
    none.filling("add", CONSTANT, (set, i) -> set.add(key(i)));
    none.emptying(
        "contains, then remove",
        CONSTANT,
        (set, i) -> check(set.contains(key(i)) && set.remove(key(i))));
    none.steady(
        "sliding window",
        CONSTANT,
        (set, i) -> check(set.add(key(i + set.size())) && set.remove(key(i))));
    none.bulk(CONSTANT, IntHashSet::addAll, IntHashSet::removeAll, IntHashSet::retainAll);
  }

  private static void ordered(Layout<IntArraySet> insertion) {
    insertion.filling("add", CONSTANT, (set, i) -> set.add(key(i)));
    insertion.steady(
        "valueAt, indexOf", CONSTANT, (set, i) -> check(set.indexOf(set.valueAt(i)) == i));
    insertion.steady(
        "sliding window",
        LOG,
        (set, i) -> check(set.add(key(i + set.size())) && set.remove(key(i))));
    insertion.steady(
        "moveToLast at random", LOG, (set, i) -> set.moveToLast(key(anyIndex(set, i))));
    insertion.emptying("removeFirst", LOG, (set, i) -> set.removeFirst());
    insertion.emptying(
        "removal mixed with reads by index",
        LOG,
        (set, i) -> set.remove(set.valueAt(anyIndex(set, i))));
    insertion.whole("sort", LOG, IntArraySet::sort);
    insertion.bulk(LOG, IntArraySet::addAll, IntArraySet::removeAll, IntArraySet::retainAll);
  }

  private static void sorted(Layout<IntSortedSet> sorted) {
    sorted.filling("add ascending", LOG, IntSortedSet::add);
    sorted.filling("add descending", LOG, (set, i) -> set.add(-i));
    sorted.filling("add at both ends in turn", LOG, (set, i) -> set.add(i % 2 == 0 ? i : -i));
    sorted.filling("add at random", LOG, (set, i) -> set.add(key(i)));
    sorted.steady("contains", LOG, (set, i) -> check(set.contains(key(i))));
    sorted.emptying("removeFirst", CONSTANT, (set, i) -> set.removeFirst());
    sorted.emptying("removeLast", CONSTANT, (set, i) -> set.removeLast());
    sorted.emptying(
        "removal mixed with reads by index",
        LOG,
        (set, i) -> set.remove(set.valueAt(anyIndex(set, i))));
    sorted.bulk(LOG, IntSortedSet::addAll, IntSortedSet::removeAll, IntSortedSet::retainAll);
  }

  private interface Bulk<S> {
    void apply(S set, int[] elements);
  }

  /** Collects the cases of one layout. */
  private record Layout<S extends Container>(String name, Function<int[], S> of, List<Case> cases) {
    void filling(String work, Cost cost, ObjIntConsumer<S> step) {
      steps(work, cost, n -> 0, n -> n, step);
    }

    void steady(String work, Cost cost, ObjIntConsumer<S> step) {
      steps(work, cost, n -> n, n -> n, step);
    }

    void emptying(String work, Cost cost, ObjIntConsumer<S> step) {
      steps(work, cost, n -> n, n -> 0, step);
    }

    void whole(String work, Cost cost, Consumer<S> action) {
      cases.add(new Case(name, work, cost, n -> task(n, n, action)));
    }

    /** The argument shares half its elements with the set. */
    void bulk(Cost cost, Bulk<S> addAll, Bulk<S> removeAll, Bulk<S> retainAll) {
      overlapping("addAll", cost, n -> n + n / 2, addAll);
      overlapping("removeAll", cost, n -> n / 2, removeAll);
      overlapping("retainAll", cost, n -> n / 2, retainAll);
    }

    private void overlapping(String work, Cost cost, IntUnaryOperator after, Bulk<S> bulk) {
      cases.add(
          new Case(
              name,
              work,
              cost,
              n -> {
                int[] elements = keys(n / 2, n + n / 2);
                return task(n, after.applyAsInt(n), set -> bulk.apply(set, elements));
              }));
    }

    private void steps(
        String work,
        Cost cost,
        IntUnaryOperator before,
        IntUnaryOperator after,
        ObjIntConsumer<S> step) {
      cases.add(
          new Case(
              name,
              work,
              cost,
              n ->
                  task(
                      before.applyAsInt(n),
                      after.applyAsInt(n),
                      set -> {
                        for (int i = 0; i < n; i++) {
                          step.accept(set, i);
                        }
                      })));
    }

    private Task task(int before, int after, Consumer<S> action) {
      S set = of.apply(keys(0, before));
      return new Task(
          () -> {
            action.accept(set);
            return set.size();
          },
          after);
    }
  }

  private static int key(int i) {
    return Scramble.toInt(i);
  }

  private static int[] keys(int from, int to) {
    return IntStream.range(from, to).map(Scramble::toInt).toArray();
  }

  private static int anyIndex(Container set, int i) {
    return Math.floorMod(key(~i), set.size());
  }

  private static void check(boolean right) {
    if (!right) {
      throw new IllegalStateException("A set gave a wrong answer");
    }
  }
}
