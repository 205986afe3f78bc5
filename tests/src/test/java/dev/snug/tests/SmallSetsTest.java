package dev.snug.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.tests.types.IntArraySet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Sets too small for an index, whose keys often share a hint or pass the filter. */
class SmallSetsTest {
  private static final int KEYS = 90;

  @Test
  void everyKeyIsFoundAfterEveryChange() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      int[] keys = random.ints().distinct().limit(KEYS).toArray();
      keys[0] = 0;
      IntArraySet set = new IntArraySet(seed % 17);
      List<Integer> model = new ArrayList<>();
      for (int step = 0; step < 80; step++) {
        change(set, model, keys[random.nextInt(KEYS)], random);
        assertEquals(model, set.asList());
        for (int key : keys) {
          assertEquals(model.indexOf(key), set.indexOf(key));
        }
      }
    }
  }

  /** The top byte of a key's hash is its hint, and a hint of zero is also what a free slot has. */
  @Test
  void keysWithEqualOrNeighbouringHintsAreToldApart() {
    Random random = new Random(1);
    int[] keys =
        random.ints().filter(key -> ((key * 0x9e3779b97f4a7c15L) >>> 56) < 3).limit(KEYS).toArray();
    for (int size = 1; size <= 16; size++) {
      for (int first = 0; first + size <= KEYS; first++) {
        List<Integer> model = IntStream.of(keys).skip(first).limit(size).boxed().toList();
        IntArraySet set = IntArraySet.copyOf(model);
        for (int key : keys) {
          assertEquals(model.indexOf(key), set.indexOf(key));
        }
      }
    }
  }

  private static void change(IntArraySet set, List<Integer> model, int key, Random random) {
    int choice = random.nextInt(40);
    int index = random.nextInt(model.size() + 1);
    if (choice < 20 && model.size() < 18) {
      if (!model.contains(key)) {
        assertTrue(choice < 4 ? set.addAt(index, key) : set.add(key));
        model.add(choice < 4 ? index : model.size(), key);
      }
    } else if (choice < 30 && index < model.size()) {
      assertEquals(model.remove(index), set.removeAt(index));
    } else if (choice < 34 && index < model.size()) {
      assertTrue(set.moveToLast(model.get(index)));
      model.add(model.remove(index));
    } else if (choice < 37) {
      set.trim();
      assertTrue(set.capacity() <= model.size() + 1);
    } else if (choice < 39) {
      set.reverse();
      Collections.reverse(model);
    } else {
      set.clear();
      model.clear();
    }
  }

  /** Such a set gets more spare slots as it grows, and gathers holes on both sides of its head. */
  @Test
  void aCacheKeepsItsOrderAndItsIndices() {
    IntArraySet cache = new IntArraySet();
    Set<Integer> model = new LinkedHashSet<>();
    Random random = new Random(1);
    for (int step = 1; step <= 150_000; step++) {
      int key = random.nextInt(30_000);
      assertEquals(model.remove(key), cache.moveToLast(key));
      model.add(key);
      cache.add(key);
      if (model.size() > 15_000) {
        assertTrue(model.remove(cache.removeFirst()));
      }
      if (step % 10_007 == 0) {
        int index = 0;
        for (int expected : model) {
          assertEquals(expected, cache.valueAt(index));
          assertEquals(index++, cache.indexOf(expected));
        }
        assertEquals(
            List.copyOf(model), IntStream.of(new IntArraySet(cache).toArray()).boxed().toList());
      }
    }
  }
}
