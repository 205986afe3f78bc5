package app;

import app.Containers.Suit;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;

/** Uses each class that {@link Containers} asks for. */
public final class Main {
  private Main() {}

  /** Prints "ok", or throws. */
  public static void main(String[] args) {
    IntFloatMap weights = new IntFloatMap();
    weights.addTo(7, 1.5f);
    weights.addTo(7, 1f);
    Checks.same(2.5f, weights.get(7));
    Checks.same(6L, LongArraySet.of(1, 2, 3, 3).stream().sum());

    Checks.map(new IntFloatMap(), IntFloatMap::asMap, i -> i, i -> (float) i);
    Checks.map(new IntObjectMap<String>(), IntObjectMap::asMap, i -> i, i -> "v" + i);
    Checks.map(new StringLongMap(), StringLongMap::asMap, i -> "k" + i, i -> (long) i);
    Checks.map(
        new SuitCharOrderedMap(),
        SuitCharOrderedMap::asMap,
        i -> i % 2 == 0 ? Suit.CLUBS : Suit.HEARTS,
        i -> (char) i);
    Checks.map(
        new ShortListOrderedMap<Integer>(),
        ShortListOrderedMap::asMap,
        i -> (short) i,
        Collections::singletonList);
    Checks.map(
        new DoubleBooleanSortedMap(), DoubleBooleanSortedMap::asMap, i -> i / 3.0, i -> i % 2 == 0);
    Checks.map(
        new StringStringSortedMap(), StringStringSortedMap::asMap, i -> "k" + i, i -> "v" + i);
    Checks.set(new LongArraySet(), LongArraySet::asSet, i -> (long) i << 30);
    Checks.set(new ObjectArraySet<String>(), ObjectArraySet::asSet, i -> "e" + i);
    Checks.set(new ByteHashSet(), ByteHashSet::asSet, i -> (byte) i);
    Checks.set(new FloatSortedSet(), FloatSortedSet::asSet, i -> i / 3f);
    IntArrayList list = new IntArrayList();
    for (int i = 0; i < 1000; i++) {
      list.add(i * 37 % 1000);
    }
    list.sort();
    Checks.same(500, Checks.copy(list).get(500));
    Checks.same("b", Checks.copy(StringArrayDeque.of("a", "b")).removeLast());
    Checks.same(3.0, Checks.copy(DoublePriorityQueue.of(1, 3, 2)).removeFirst());
    useText();
    useMultimaps();
    useSnapshots();
    System.out.println("ok");
  }

  private static void useText() {
    Checks.map(new StringIntMap(), StringIntMap::asMap, Main::shortOrLong, i -> i);
    Checks.set(new StringArraySet(), StringArraySet::asSet, Main::shortOrLong);
    String text = "caf\u00e9 and a key too long for its slot";
    byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
    StringIntMap counts = new StringIntMap();
    for (int end : new int[] {4, text.length()}) {
      counts.slices().addTo(text, 0, end, 1);
      counts.slices().addTo(utf8, 0, end + 1, 1);
      StringIntMap.Cursor at = counts.cursor();
      Checks.same(false, at.moveToOrPut(ByteBuffer.wrap(utf8), 0, end + 1, 0));
      Checks.same(text.substring(0, end) + 2, at.key() + at.value());
    }
  }

  private static void useMultimaps() {
    IntSuitMultimap hands = new IntSuitMultimap();
    StringLongSortedDistinctMultimap numbers = new StringLongSortedDistinctMultimap();
    for (int i = 0; i < 200; i++) {
      hands.put(Integer.numberOfTrailingZeros(i), i % 3 == 0 ? Suit.HEARTS : Suit.CLUBS);
      numbers.put("k" + Integer.numberOfTrailingZeros(i), i / 3);
    }
    hands.sortValues();
    Checks.same(Suit.CLUBS, Checks.copy(hands).get(0).get(0));
    Checks.same(numbers, Checks.copy(numbers));
    Checks.same(42L, numbers.get("k7").stream().sum());
    IntSuitMultimap later = new IntSuitMultimap();
    try {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      hands.writeTo(out);
      later.readFrom(new ByteArrayInputStream(out.toByteArray()));
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    Checks.same(hands.asMap(), later.asMap());
  }

  private static void useSnapshots() {
    StringIntMap counts = StringIntMap.of(new String[] {shortOrLong(1)}, new int[] {2});
    SuitCharOrderedMap signs = SuitCharOrderedMap.of(new Suit[] {Suit.HEARTS}, new char[] {'h'});
    StringIntMap laterCounts = new StringIntMap();
    SuitCharOrderedMap laterSigns = new SuitCharOrderedMap();
    try {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      counts.writeTo(out);
      signs.writeTo(out);
      InputStream in = new ByteArrayInputStream(out.toByteArray());
      laterCounts.readFrom(in);
      laterSigns.readFrom(in);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
    Checks.same(counts, laterCounts);
    Checks.same(signs, laterSigns);
  }

  private static String shortOrLong(int i) {
    return (i % 2 == 0 ? "k" : "a key too long for its slot ") + i;
  }
}
