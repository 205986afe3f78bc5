package app;

import dev.snug.GenerateArrayDeque;
import dev.snug.GenerateArrayList;
import dev.snug.GeneratePriorityQueue;
import dev.snug.GenerateArraySet;
import dev.snug.GenerateMultimap;
import dev.snug.GeneratePrimitiveMap;
import dev.snug.Order;
import dev.snug.runtime.Equivalence;
import java.util.List;
import java.util.Locale;

/** Asks for every layout, with every kind of key and value that Java 8 has. */
@GeneratePrimitiveMap(key = int.class, value = float.class)
@GeneratePrimitiveMap(key = int.class, value = Object.class)
@GeneratePrimitiveMap(key = String.class, value = long.class, equivalence = Containers.NoCase.class)
@GeneratePrimitiveMap(key = Containers.Suit.class, value = char.class, order = Order.INSERTION)
@GeneratePrimitiveMap(key = short.class, value = List.class, order = Order.INSERTION)
@GeneratePrimitiveMap(key = double.class, value = boolean.class, order = Order.SORTED)
@GeneratePrimitiveMap(key = String.class, value = String.class, order = Order.SORTED)
@GeneratePrimitiveMap(key = String.class, value = int.class, packStrings = true)
@GenerateArraySet(value = String.class, packStrings = true)
@GenerateArraySet(long.class)
@GenerateArraySet(Object.class)
@GenerateArraySet(value = byte.class, order = Order.NONE)
@GenerateArraySet(value = float.class, order = Order.SORTED)
@GenerateArrayList(int.class)
@GenerateArrayDeque(String.class)
@GeneratePriorityQueue(value = double.class, descending = true)
@GenerateMultimap(key = int.class, value = Containers.Suit.class)
@GenerateMultimap(key = String.class, value = long.class, order = Order.SORTED, distinct = true)
public final class Containers {
  private Containers() {}

  public enum Suit {
    CLUBS,
    HEARTS
  }

  /** Compares strings without regard to case. */
  static final class NoCase implements Equivalence<String> {
    @Override
    public boolean equivalent(String a, String b) {
      return a.toLowerCase(Locale.ROOT).equals(b.toLowerCase(Locale.ROOT));
    }

    @Override
    public int hash(String a) {
      return a.toLowerCase(Locale.ROOT).hashCode();
    }
  }
}
