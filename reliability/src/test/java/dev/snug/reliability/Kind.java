package dev.snug.reliability;

import dev.snug.runtime.Container;
import dev.snug.runtime.Sequence;
import dev.snug.runtime.SortedTable;
import dev.snug.runtime.dense.DenseTable;
import dev.snug.runtime.dense.HeapTable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * A generated class, and the numbered entries that tests put in it. Sorted keys follow their
 * numbers. The streams under {@code baseline} hold these entries, so they must not change.
 *
 * @param values null unless it is a map
 */
record Kind(Class<? extends Container> type, IntFunction<?> keys, IntFunction<?> values) {
  private static final List<String> WORDS = List.of("", "alpha", "\u03b2\u03ae\u03c4\u03b1");

  private static final List<Color> COLORS = List.of(Color.RED, Color.GREEN, Color.BLUE);

  private static final List<Kind> ALL =
      Stream.of(
              kinds(
                  List.of(LongIntMap.class, LongIntOrderedMap.class, LongIntSortedMap.class),
                  i -> (i - 3) * 0x1_0000_0007L,
                  i -> ~i * 65_537),
              kinds(
                  List.of(
                      TradeStringMap.class,
                      TradeStringOrderedMap.class,
                      TradeStringSortedMap.class),
                  Kind::trade,
                  i -> WORDS.get(i % WORDS.size())),
              kinds(
                  List.of(
                      ObjectTradeMap.class,
                      ObjectTradeOrderedMap.class,
                      ObjectTradeSortedMap.class),
                  Kind::text,
                  Kind::trade),
              kinds(
                  List.of(DoubleHashSet.class, DoubleArraySet.class, DoubleSortedSet.class),
                  i -> i == 2 ? -0.0 : (i - 3) / 3.0,
                  null),
              kinds(
                  List.of(StringHashSet.class, StringArraySet.class, StringSortedSet.class),
                  Kind::text,
                  null),
              kinds(
                  List.of(
                      VisitHashSet.class,
                      VisitArraySet.class,
                      VisitSortedSet.class,
                      VisitArrayList.class),
                  Kind::visit,
                  null),
              kinds(
                  List.of(LongArrayList.class, LongArrayDeque.class, LongPriorityQueue.class),
                  i -> (i - 3) * 0x1_0000_0007L,
                  null),
              kinds(
                  List.of(TradeArrayList.class, TradeArrayDeque.class, TradePriorityQueue.class),
                  Kind::trade,
                  null),
              kinds(
                  List.of(ObjectArrayList.class, ObjectArrayDeque.class, ObjectPriorityQueue.class),
                  Kind::text,
                  null),
              kinds(
                  List.of(LongPairMap.class), i -> (i - 3) * 0x1_0000_0007L, i -> new Pair(i, ~i)),
              kinds(List.of(LongVisitMap.class), i -> i - 3L, Kind::visit),
              kinds(List.of(LongIntDescendingMap.class), i -> (3 - i) * 0x1_0000_0007L, i -> ~i),
              kinds(
                  List.of(TradeStringDescendingMap.class),
                  i -> trade(999_999_999 - i),
                  i -> WORDS.get(i % WORDS.size())),
              kinds(
                  List.of(StringArrayList.class, StringArrayDeque.class, StringPriorityQueue.class),
                  Kind::text,
                  null),
              kinds(List.of(PackedIntMap.class, PackedIntOrderedMap.class), Kind::packed, i -> ~i),
              kinds(List.of(PackedHashSet.class, PackedArraySet.class), Kind::packed, null))
          .flatMap(stream -> stream)
          .toList();

  /** Primitive, flat, packed and reference keys and values, in each layout. */
  static List<Kind> all() {
    return ALL;
  }

  static List<Kind> maps() {
    return ALL.stream().filter(kind -> kind.values != null).toList();
  }

  /** Those that hold no {@code Object}. */
  static List<Kind> withSnapshots() {
    return ALL.stream().filter(kind -> !kind.toString().startsWith("Object")).toList();
  }

  static Kind named(String name) {
    return ALL.stream().filter(kind -> kind.toString().equals(name)).findFirst().orElseThrow();
  }

  private static Stream<Kind> kinds(
      List<Class<? extends Container>> types, IntFunction<?> keys, IntFunction<?> values) {
    return types.stream().map(type -> new Kind(type, keys, values));
  }

  static Trade trade(int i) {
    Trade.Fee fee = new Trade.Fee(i % 7 == 0 ? Float.NaN : -i / 8f, (short) (i * -999), (byte) ~i);
    return new Trade(i - 3, i / -7.0, -i, (char) (0xfff0 + i), i % 2 == 0, COLORS.get(i % 3), fee);
  }

  private static Visit visit(int i) {
    return new Visit(Instant.ofEpochSecond(i - 3, i), WORDS.get(i % WORDS.size()));
  }

  private static String text(int i) {
    return Integer.toString(100_000_000 + i);
  }

  /** Half of these lie in their slots, and half in the store. */
  private static String packed(int i) {
    return text(i) + WORDS.get(i % WORDS.size()) + (i % 6 == 0 ? " and more" : "");
  }

  /** Whether a search takes linear time. */
  boolean scans() {
    return DenseTable.class.isAssignableFrom(type) || HeapTable.class.isAssignableFrom(type);
  }

  boolean isOrdered() {
    return Sequence.class.isAssignableFrom(type);
  }

  boolean isSorted() {
    return SortedTable.class.isAssignableFrom(type);
  }

  /** The element of a set, or the entry of a map, that has a number. */
  Object entry(int i) {
    return values == null ? keys.apply(i) : Map.entry(keys.apply(i), values.apply(i));
  }

  /** The numbers below {@code count}, in an order that is not theirs. */
  static List<Integer> scrambled(int count) {
    List<Integer> numbers = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      numbers.add((int) (i * 1_000_003L % count));
    }
    return numbers;
  }

  /** A container of the entries numbered below {@code count}, added in scrambled order. */
  Subject filled(int count) {
    Subject subject = new Subject(Subject.create(type));
    scrambled(count).forEach(i -> add(subject, i));
    return subject;
  }

  void add(Subject subject, int i) {
    subject.put(keys.apply(i), values == null ? null : values.apply(i));
  }

  @Override
  public String toString() {
    return type.getSimpleName();
  }
}
