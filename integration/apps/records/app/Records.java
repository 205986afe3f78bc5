package app;

import app.Containers.Suit;
import dev.snug.GenerateArrayList;
import dev.snug.GenerateArraySet;
import dev.snug.GeneratePrimitiveMap;
import dev.snug.Order;

/** Adds flat records, in every layout, to the Java 8 program. */
public final class Records {
  private Records() {}

  @GenerateArraySet
  @GeneratePrimitiveMap(value = int.class)
  public record Cell(int x, int y) {}

  @GeneratePrimitiveMap(key = long.class)
  @GenerateArraySet(order = Order.SORTED)
  @GenerateArrayList
  public record Card(double weight, Suit suit, Cell cell, boolean faceUp) {}

  @GenerateArraySet(order = Order.NONE, flattenAll = true)
  public record Seat(String name, java.util.UUID id) {}

  public static void main(String[] args) {
    Checks.set(new CellArraySet(), CellArraySet::asSet, i -> new Cell(i, -i));
    Checks.map(new CellIntMap(), CellIntMap::asMap, i -> new Cell(i, -i), i -> i);
    Checks.map(new LongCardMap(), LongCardMap::asMap, i -> (long) i, Records::card);
    Checks.set(new CardSortedSet(), CardSortedSet::asSet, Records::card);
    CardArrayList cards = CardArrayList.of(card(20), card(3));
    cards.sortByWeight();
    Checks.same(card(3), Checks.copy(cards).first());
    Checks.set(new SeatHashSet(), SeatHashSet::asSet, i -> new Seat("s" + i / 2, new java.util.UUID(i, 1)));
    Main.main(args);
  }

  private static Card card(int i) {
    return new Card(i / 7, i % 3 == 0 ? Suit.CLUBS : Suit.HEARTS, new Cell(i, 1), i % 2 == 0);
  }
}
