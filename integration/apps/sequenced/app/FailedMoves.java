package app;

import java.util.ArrayList;
import java.util.List;
import java.util.SequencedMap;
import java.util.SequencedSet;
import java.util.function.Consumer;

/** A write at one end of a view either happens whole or changes nothing. Run it in a small heap. */
@dev.snug.GenerateArraySet(Object.class)
@dev.snug.GeneratePrimitiveMap(key = Object.class, value = int.class, order = dev.snug.Order.INSERTION)
public final class FailedMoves {
  private static int hashesLeft = -1;
  private static List<byte[]> ballast;

  private FailedMoves() {}

  private record Key(int id) {
    @Override
    public int hashCode() {
      if (hashesLeft >= 0 && hashesLeft-- == 0) {
        throw new IllegalStateException("hashCode");
      }
      return id;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && key.id == id;
    }
  }

  public static void main(String[] args) {
    for (int choice = 0; choice < 4; choice++) {
      for (int passing = 0; passing < 4; passing++) {
        int hashes = passing;
        for (int id : new int[] {7, -1}) {
          check(choice, 50, new Key(id), write -> {
            hashesLeft = hashes;
            write.run();
          });
        }
      }
      if (!check(choice, 50_000, new Key(7), FailedMoves::inAFullHeap)) {
        throw new AssertionError("The log of the order was allocated in a full heap");
      }
    }
    System.out.println("ok");
  }

  private static void inAFullHeap(Runnable write) {
    ballast = new ArrayList<>(10_000);
    try {
      while (true) {
        ballast.add(new byte[50_000]);
      }
    } catch (OutOfMemoryError full) {
      // Room for an exception, but not for a log.
      ballast.removeLast();
      write.run();
    }
  }

  /** Returns whether the write failed. */
  private static boolean check(int choice, int size, Key key, Consumer<Runnable> attempt) {
    SequencedSet<Key> set = new ObjectArraySet<Key>().asSet();
    SequencedMap<Key, Integer> map = new ObjectIntOrderedMap<Key>().asMap();
    for (int i = 0; i < size; i++) {
      set.add(new Key(i));
      map.put(new Key(i), i);
    }
    String before = set + " " + map;
    try {
      attempt.accept(
          switch (choice) {
            case 0 -> () -> set.addFirst(key);
            case 1 -> () -> set.addLast(key);
            case 2 -> () -> map.putFirst(key, -5);
            default -> () -> map.putLast(key, -5);
          });
    } catch (IllegalStateException | OutOfMemoryError failed) {
      ballast = null;
      if (!before.equals(set + " " + map)) {
        throw new AssertionError("Write " + choice + " of " + key + " changed something: " + failed);
      }
      return true;
    } finally {
      hashesLeft = -1;
    }
    SequencedSet<Key> keys = choice < 2 ? set : map.sequencedKeySet();
    if (!key.equals(choice % 2 == 0 ? keys.getFirst() : keys.getLast())) {
      throw new AssertionError("Write " + choice + " did not move " + key);
    }
    return false;
  }
}
