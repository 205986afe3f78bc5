package dev.snug.examples.recipes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.examples.recipes.Leaderboard.Lap;
import dev.snug.examples.recipes.Sensors.Totals;
import dev.snug.examples.recipes.Staff.Person;
import dev.snug.examples.recipes.Timeline.Event;
import dev.snug.examples.recipes.Tree.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RecipesTest {
  @Test
  void sensorsKeepTotalsPerKey() {
    Sensors sensors = new Sensors();
    sensors.see(7, -3);
    sensors.see(8, 5);
    sensors.see(7, -9);
    assertEquals(
        Map.of(7L, new Totals(-3, -12, 2), 8L, new Totals(5, 5, 1)), sensors.totals.asMap());
    assertArrayEquals(new long[] {7, 8}, sensors.busiest());
  }

  @Test
  void trafficIsGroupedByHostAndPath() {
    Traffic traffic = new Traffic();
    traffic.see("a.example/x", 1);
    traffic.see("b.example/x", 20);
    traffic.see("a.example/y", 300);
    traffic.see("b.example/x", 4_000);
    Traffic.Page[] pages = traffic.usage.topKeysByBytes(5);
    assertEquals(
        List.of("b.example/x", "a.example/y", "a.example/x"),
        Stream.of(pages).map(traffic::urlOf).toList());
    assertEquals(new Traffic.Usage(2, 4_020), traffic.usage.get(pages[0]));
  }

  @Test
  void theHighestBidIsFirst() {
    Bids bids = new Bids();
    bids.bid(99, 5);
    bids.bid(101, 1);
    bids.bid(99, 2);
    assertEquals(101, bids.bestPrice());
    assertEquals("{101=1, 99=7}", bids.sizes.toString());
  }

  @Test
  void distancesKeepTheSmallest() {
    Distances distances = new Distances();
    assertTrue(distances.improve(1, 5));
    assertFalse(distances.improve(1, 5));
    assertTrue(distances.improve(1, 2));
    assertFalse(distances.improve(1, 3));
    assertEquals(Map.of(1, 2.0), distances.best.asMap());
  }

  @Test
  void numberingGivesASliceTheNumberOfItsString() {
    Numbering numbering = new Numbering();
    byte[] line = "Ada,Bob".getBytes(UTF_8);
    assertEquals(0, numbering.numberOf("Bob"));
    assertEquals(1, numbering.numberOf(line, 0, 3));
    assertEquals(0, numbering.numberOf(line, 4, 7));
  }

  @Test
  void vocabularyCountsSlices() {
    Vocabulary vocabulary = new Vocabulary();
    vocabulary.read(" thé  or\nthé".getBytes(UTF_8));
    assertEquals(Map.of("thé", 2, "or", 1), vocabulary.counts.asMap());
  }

  @Test
  void playlistInsertsAtAPosition() {
    Playlist playlist = new Playlist();
    playlist.songs.addAll(List.of("a", "c"));
    assertTrue(playlist.insertAfter("a", "b"));
    assertFalse(playlist.insertAfter("c", "a"));
    assertEquals(List.of("b", "c"), playlist.after("a"));
  }

  @Test
  void theTopTenAreTheCommonestAndThenTheEarliest() {
    WordCounts words = new WordCounts();
    List.of("a b c d e f g h i j k l l c l".split(" ", -1)).forEach(words::see);
    assertEquals("l c a b d e f g h i", String.join(" ", words.topTen()));
  }

  @Test
  void namesAreNumberedAsTheyFirstCome() {
    Numbering numbering = new Numbering();
    assertEquals(
        List.of(0, 1, 0, 2), Stream.of("b", "a", "b", "c").map(numbering::numberOf).toList());
    assertEquals("a", numbering.names.valueAt(1));
  }

  @Test
  void parallelListsAreSortedTogether() {
    Readings readings = new Readings();
    readings.times.addAll(new long[] {30, 10, 30, 20});
    readings.values.addAll(new double[] {4, 3, 2, 1});
    readings.sortByTime();
    assertArrayEquals(new long[] {10, 20, 30, 30}, readings.times.toArray());
    assertArrayEquals(new double[] {3, 1, 4, 2}, readings.values.toArray());
  }

  @Test
  void leaderboardKeepsTheBestInOrder() {
    Leaderboard board = new Leaderboard();
    int[] times = {90, 70, 95, 70, 80};
    for (int driver = 0; driver < times.length; driver++) {
      board.offer(new Lap(times[driver], driver), 3);
    }
    assertEquals(List.of(new Lap(70, 1), new Lap(70, 3), new Lap(80, 4)), board.fastest.asList());
  }

  @Test
  void cacheDropsTheLeastRecentlyUsed() {
    LruCache<String> cache = new LruCache<>();
    List<Long> loaded = new ArrayList<>();
    for (long key : new long[] {1, 2, 1, 3, 1, 2}) {
      assertEquals(
          "v" + key,
          cache.get(
              key,
              k -> {
                loaded.add(k);
                return "v" + k;
              },
              2));
    }
    assertEquals(List.of(1L, 2L, 3L, 2L), loaded);
    assertArrayEquals(new long[] {1, 2}, cache.entries.keys());
  }

  @Test
  void historyIsCutBack() {
    History history = new History();
    List.of("home", "shop", "item", "basket", "shop", "help").forEach(history::visit);
    assertEquals(List.of("home", "shop", "help"), history.trail.asList());
  }

  @Test
  void deckIsReversedAndShuffled() {
    assertEquals(List.of(2, 1, 3), Deck.reversed(IntArraySet.of(3, 1, 2)).asList());
    IntArraySet cards = IntArraySet.of(IntStream.range(0, 52).toArray());
    assertEquals(Deck.shuffled(cards, 7).asList(), Deck.shuffled(cards, 7).asList());
    assertNotEquals(Deck.shuffled(cards, 7).asList(), Deck.shuffled(cards, 8).asList());
    assertEquals(cards.asSet(), Deck.shuffled(cards, 7).asSet());
  }

  @Test
  void staffIsSearchedByOneAttribute() {
    Staff staff = new Staff();
    staff.people.addAll(List.of(new Person(9, "c"), new Person(2, "a"), new Person(5, "b")));
    assertEquals(new Person(9, "c"), staff.removeById(9));
    assertNull(staff.removeById(3));
    assertEquals(List.of(new Person(2, "a"), new Person(5, "b")), staff.people.asList());
  }

  @Test
  void timelineSortsAndKeepsEqualKeys() {
    List<Event> rows = List.of(new Event(5, "b"), new Event(-1, "a"), new Event(5, "c"));
    List<String> texts = new ArrayList<>();
    Timeline.sort(rows).forEachValue(group -> group.forEach(row -> texts.add(row.text())));
    assertEquals(List.of("a", "b", "c"), texts);
  }

  @Test
  void treeTakesChildrenBeforeParents() {
    Tree tree = new Tree();
    tree.addRow(3, 2);
    tree.addRow(2, 1);
    tree.addRow(4, 1);
    Node two = new Node(2, List.of(new Node(3, List.of())));
    assertEquals(new Node(1, List.of(two, new Node(4, List.of()))), tree.node(1));
  }

  @Test
  void tagsKeepTheFirstSpelling() {
    Tags tags = Tags.of("Java", "JAVA", "ΟΔΟΣ", "οδος");
    assertEquals(List.of("Java", "ΟΔΟΣ"), tags.asList());
    IntStream.range(0, 100).forEach(i -> tags.add("tag" + i));
    assertEquals("ΟΔΟΣ", tags.intern("οδος"));
  }

  @Test
  void ringHoldsTheLastDistinctItems() {
    Recent recent = new Recent();
    for (long id : new long[] {1, 2, 3, 1, 4, 4}) {
      recent.see(id, 3);
    }
    assertArrayEquals(new long[] {3, 1, 4}, recent.ids.toArray());
  }

  @Test
  void aMultimapKeepsEveryValueOfAKey() {
    Postings postings = new Postings();
    postings.add("fox", 3);
    postings.add("dog", 1);
    postings.add("fox", 3);
    postings.add("dog", 3);
    assertEquals(Map.of("fox", Set.of(3), "dog", Set.of(1, 3)), postings.pages.asMap());
    assertArrayEquals(new int[] {3}, postings.withBoth("dog", "fox"));
  }
}
