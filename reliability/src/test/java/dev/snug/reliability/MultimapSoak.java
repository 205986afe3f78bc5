package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.runtime.MultiTable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * What {@link Soak} does, for a multimap. Each phase has its own number of keys and of values for
 * each, so the room that one phase gives up is of the wrong sizes for the next.
 */
final class MultimapSoak {
  private static final int PLACES = 1 << 14;
  private static final int MOST_KEYS = 1 << 12;

  private final MultiKind<?, ?, ?> kind;
  private final MultiTable multimap;
  private final SplittableRandom random;

  /** For each key, the numbers of its values. */
  private final List<List<Integer>> model =
      Stream.<List<Integer>>generate(ArrayList::new).limit(MOST_KEYS).toList();

  private int size;
  private int peak;

  MultimapSoak(MultiKind<?, ?, ?> kind, long seed) {
    this.kind = kind;
    multimap = kind.empty();
    random = new SplittableRandom(seed);
  }

  /** Returns the most pairs that the multimap had. */
  int run(long operations) {
    for (long done = 0; done < operations; done += 2 * PLACES) {
      int keys = MOST_KEYS >> random.nextInt(8);
      int values = 1 + ((PLACES / keys) >> random.nextInt(5));
      dropAllBeyond(keys, values);
      for (int i = 0; i < 2 * PLACES; i++) {
        step(random.nextInt(keys), random.nextInt(values));
      }
      checkAll();
      if (random.nextInt(8) == 0) {
        multimap.trim();
      }
    }
    return peak;
  }

  private void dropAllBeyond(int keys, int values) {
    for (int key = 0; key < MOST_KEYS; key++) {
      for (int value : List.copyOf(model.get(key))) {
        if (key >= keys || value >= values) {
          remove(key, value);
        }
      }
    }
  }

  private void step(int key, int value) {
    if (random.nextInt(3) == 0 || model.get(key).contains(value)) {
      remove(key, value);
    } else {
      assertTrue(kind.put(multimap, key, value));
      model.get(key).add(value);
      peak = Math.max(peak, ++size);
    }
    assertEquals(size, multimap.size());
  }

  private void remove(int key, Integer value) {
    boolean present = model.get(key).remove(value);
    assertEquals(present, kind.remove(multimap, key, value));
    size -= present ? 1 : 0;
  }

  private void checkAll() {
    for (int key = 0; key < MOST_KEYS; key++) {
      Collection<?> held = kind.view(multimap).get(kind.key().apply(key));
      assertEquals(
          model.get(key).stream().map(kind.value()::apply).toList(),
          held == null ? List.of() : List.copyOf(held));
    }
    // A hash table of keys keeps its size. The values' memory follows their number.
    long valueBytes = kind.toString().contains("Trade") ? 40 : 8;
    long bytes = Fields.arrayBytes(multimap);
    assertTrue(
        bytes <= 70L * MOST_KEYS + (8 * valueBytes + 40) * size,
        bytes + " bytes for " + size + " pairs");
  }
}
