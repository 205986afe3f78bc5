package dev.snug.reliability;

import dev.snug.runtime.MultiTable;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** What {@link Loops} has for other containers, with keys and values that collide too. */
public final class MultimapLoops implements Supplier<Map<String, IntFunction<Runnable>>> {
  private final Map<String, IntFunction<Runnable>> loops = new LinkedHashMap<>();

  @Override
  public Map<String, IntFunction<Runnable>> get() {
    MultiKind.all().forEach(this::anyKind);
    colliding();
    add(
        "a large set loses its oldest value, and is asked for another",
        n -> {
          LongLongOrderedDistinctMultimap sets = new LongLongOrderedDistinctMultimap();
          IntStream.range(0, n).forEach(i -> sets.put(0, i));
          return sets;
        },
        (sets, i) -> {
          sets.remove(0, i);
          sets.containsEntry(0, -1);
          sets.put(0, i + (1L << 32));
        });
    add(
        "a small pool churns beside many large groups",
        n -> {
          LongLongMultimap lists = new LongLongMultimap(10 * n);
          IntStream.range(0, 4 * n).forEach(i -> lists.put(i / 40, i));
          return lists;
        },
        (lists, i) -> {
          lists.put(-1 - i / 20, i);
          lists.removeAll(Math.min(50 - i / 20, -1));
        });
    return loops;
  }

  private <T> void add(String name, IntFunction<T> prepare, ObjIntConsumer<T> step) {
    loops.put(
        name,
        n -> {
          T prepared = prepare.apply(n);
          return () -> IntStream.range(0, n).forEach(i -> step.accept(prepared, i));
        });
  }

  private void anyKind(MultiKind<?, ?, ?> kind) {
    add(kind + ": one key", n -> kind.empty(), (multimap, i) -> kind.put(multimap, 0, i));
    add(kind + ": one value each", n -> kind.empty(), (multimap, i) -> kind.put(multimap, i, 0));
    add(
        kind + ": puts after a trim",
        n -> {
          MultiTable multimap = kind.filled(n);
          multimap.trim();
          return multimap;
        },
        (multimap, i) -> kind.put(multimap, i, 1_000_000 + i));
    add(
        kind + ": emptied key by key",
        n -> {
          MultiTable multimap = kind.empty();
          IntStream.range(0, n).forEach(i -> kind.put(multimap, i, 0));
          return multimap;
        },
        (multimap, i) -> kind.remove(multimap, i, 0));
    add(
        kind + ": a key goes between the pool and a group",
        kind::filled,
        (multimap, i) -> {
          if (i / 40 % 2 == 0) {
            kind.put(multimap, 31, i % 40);
          } else {
            kind.remove(multimap, 31, i % 40);
          }
        });
  }

  private void colliding() {
    add(
        "keys with one home",
        n -> new LongLongMultimap(),
        (lists, i) -> lists.put(Keys.withHash(i + 2, 0), i));
    add(
        "keys and values with one home",
        n -> new LongLongOrderedDistinctMultimap(),
        (sets, i) -> {
          sets.put(Keys.withHash(i + 2, 0), i);
          sets.put(0, Keys.withHash(i + 2, 0));
        });
    add(
        "strings with one hash code",
        n -> new StringStringDistinctMultimap(),
        (sets, i) -> {
          sets.put(sameHashCode(i), "");
          sets.put("", sameHashCode(i));
        });
    add(
        "such strings as objects",
        n -> new ObjectObjectDistinctMultimap<String, String>(),
        (sets, i) -> {
          sets.put(sameHashCode(i), "");
          sets.put("", sameHashCode(i));
        });
  }

  private static String sameHashCode(int i) {
    return Keys.sameHashCode(i) + (i >> 16 == 0 ? "Aa" : "BB");
  }
}
