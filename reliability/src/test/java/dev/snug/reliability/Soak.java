package dev.snug.reliability;

import static dev.snug.reliability.SoakTarget.ABSENT;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.runtime.paged.PageProbes;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Random operations on one long-lived map, each checked against a model. The run is a series of
 * phases, each of which moves the map to a random size and churns it there, so that it passes every
 * change of form many times in both directions.
 */
final class Soak {
  /** The tables of sets and maps, with the most bytes that each may take for an entry. */
  enum Layout {
    LINEAR(40),
    WIDE_LINEAR(66),
    UNORDERED(96),
    ORDERED(170),
    SORTED(110),
    DESCENDING(110);

    final long bytes;

    Layout(long bytes) {
      this.bytes = bytes;
    }

    boolean hasOrder() {
      return this == ORDERED || this == SORTED || this == DESCENDING;
    }
  }

  private final Layout layout;
  private final SoakTarget map;
  private final SoakModel model;
  private final SplittableRandom random;
  private int peak;

  /** How often a phase has ended in another form than the one before. */
  int changesOfForm;

  /** Phases use up to {@code 2^bits} keys, of which up to three quarters are present. */
  Soak(Layout layout, int bits, long seed) {
    this.layout = layout;
    map = SoakTarget.of(layout);
    model = new SoakModel(1 << bits);
    random = new SplittableRandom(seed);
  }

  /** Takes the number of operations per layout, and a seed. */
  public static void main(String[] args) {
    long operations = Long.parseLong(args[0]);
    for (Layout layout : Layout.values()) {
      long start = System.nanoTime();
      // NONE gets larger than the caches.
      int bits = layout.hasOrder() ? 18 : 20;
      Soak soak = new Soak(layout, bits, Long.parseLong(args[1]));
      soak.run(operations);
      System.out.printf(
          "%-9s %,d operations, up to %,d entries, no difference, no growth in memory, %d s%n",
          layout, operations, soak.peak, (System.nanoTime() - start) / 1_000_000_000);
    }
    for (MultiKind<?, ?, ?> kind : MultiKind.all()) {
      int peak = new MultimapSoak(kind, Long.parseLong(args[1])).run(operations);
      System.out.printf(
          "%s %,d operations, up to %,d pairs, no difference, no growth in memory%n",
          kind, operations, peak);
    }
  }

  /** Returns the most entries that the map had. */
  int run(long operations) {
    // The first phase is the largest, so that even a short run reaches every form.
    int places = model.places;
    for (long left = operations;
        left > 0;
        places = Math.max(4, model.places >> random.nextInt(19))) {
      boolean wasPaged = PageProbes.isPaged(map.container());
      dropPlacesFrom(places);
      long length = Math.min(left, 3L * places + model.places / 2);
      int removals = left == operations ? 2 : random.nextInt(2, 6);
      for (long i = 0; i < length; i++) {
        step(random.nextInt(places), removals);
        peak = Math.max(peak, model.size);
      }
      left -= length;
      changesOfForm += wasPaged == PageProbes.isPaged(map.container()) ? 0 : 1;
      checkAll();
    }
    return peak;
  }

  private void dropPlacesFrom(int places) {
    for (long key : map.keys().get()) {
      if (SoakModel.placeOf(key) >= places) {
        assertTrue(map.remove().test(key));
        model.remove(SoakModel.placeOf(key));
      }
    }
    checkMemory();
    if (random.nextInt(4) == 0) {
      map.container().trim();
    }
  }

  private void step(int place, int removals) {
    long key = model.key(place);
    int choice = random.nextInt(12);
    if (choice < removals) {
      assertEquals(model.present[place], map.remove().test(key));
      model.remove(place);
    } else if (choice < 6) {
      int value = random.nextInt();
      assertEquals(model.get(place, ABSENT), map.put().apply(key, value));
      model.put(place, value);
    } else if (choice < 8) {
      model.put(place, model.get(place, 0) + place);
      assertEquals(model.values[place], map.addTo().apply(key, place));
    } else if (choice == 8 && map.container() instanceof LongIntOrderedMap ordered) {
      assertEquals(model.present[place], ordered.moveToLast(key));
      model.moveToLast(place);
    } else if (choice == 9 && map.keyAt() != null && model.present[place]) {
      assertEquals(key, map.keyAt().applyAsLong(map.indexOfKey().applyAsInt(key)));
    } else {
      assertEquals(model.get(place, ABSENT), map.getOrDefault().apply(key, ABSENT));
    }
    assertEquals(model.size, map.container().size());
  }

  private void checkAll() {
    long[] keys = map.keys().get();
    if (!layout.hasOrder()) {
      Arrays.sort(keys);
    }
    assertArrayEquals(model.keys(layout == Layout.ORDERED), keys);
    for (int i = 0; i < keys.length; i++) {
      assertEquals(model.values[SoakModel.placeOf(keys[i])], map.getOrDefault().apply(keys[i], 0));
      assertTrue(map.keyAt() == null || map.keyAt().applyAsLong(i) == keys[i]);
    }
    checkMemory();
  }

  /** Memory depends on the size, or for a hash table on the largest size, and never on age. */
  private void checkMemory() {
    long limit = 1_024 + layout.bytes * (layout.hasOrder() ? model.size : peak);
    long bytes = Fields.arrayBytes(map.container());
    assertTrue(bytes <= limit, () -> bytes + " bytes for " + model.size + " entries");
  }
}
