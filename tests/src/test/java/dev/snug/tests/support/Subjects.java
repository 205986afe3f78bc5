package dev.snug.tests.support;

import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.snug.runtime.paged.SmallPages;
import dev.snug.tests.types.BooleanArraySet;
import dev.snug.tests.types.BooleanLongMap;
import dev.snug.tests.types.BooleanStringDescendingMap;
import dev.snug.tests.types.BooleanStringSortedMap;
import dev.snug.tests.types.ByteHashSet;
import dev.snug.tests.types.ByteShortOrderedMap;
import dev.snug.tests.types.ByteSortedSet;
import dev.snug.tests.types.CaselessArraySet;
import dev.snug.tests.types.CaselessIntMap;
import dev.snug.tests.types.CellArraySet;
import dev.snug.tests.types.CellDescendingSet;
import dev.snug.tests.types.CellHashSet;
import dev.snug.tests.types.CellIntMap;
import dev.snug.tests.types.CellQuoteOrderedMap;
import dev.snug.tests.types.CellQuoteSortedMap;
import dev.snug.tests.types.CellSortedSet;
import dev.snug.tests.types.CharBooleanOrderedMap;
import dev.snug.tests.types.CharHashSet;
import dev.snug.tests.types.CharLongSortedMap;
import dev.snug.tests.types.ColourArraySet;
import dev.snug.tests.types.ColourColourMap;
import dev.snug.tests.types.ColourListSortedMap;
import dev.snug.tests.types.DoubleDoubleDescendingMap;
import dev.snug.tests.types.DoubleDoubleMap;
import dev.snug.tests.types.DoubleDoubleOrderedMap;
import dev.snug.tests.types.DoubleDoubleSortedMap;
import dev.snug.tests.types.DoubleSortedSet;
import dev.snug.tests.types.FloatArraySet;
import dev.snug.tests.types.FloatColourSortedMap;
import dev.snug.tests.types.FloatFloatMap;
import dev.snug.tests.types.FloatQuoteMap;
import dev.snug.tests.types.FractionFractionMap;
import dev.snug.tests.types.FractionFractionOrderedMap;
import dev.snug.tests.types.FractionFractionSortedMap;
import dev.snug.tests.types.IntArraySet;
import dev.snug.tests.types.IntDescendingSet;
import dev.snug.tests.types.IntHashSet;
import dev.snug.tests.types.IntIntDescendingMap;
import dev.snug.tests.types.IntIntMap;
import dev.snug.tests.types.IntIntOrderedMap;
import dev.snug.tests.types.IntIntSortedMap;
import dev.snug.tests.types.IntObjectMap;
import dev.snug.tests.types.IntObjectOrderedMap;
import dev.snug.tests.types.IntObjectSortedMap;
import dev.snug.tests.types.IntSortedSet;
import dev.snug.tests.types.IntTicketMap;
import dev.snug.tests.types.LongCellMap;
import dev.snug.tests.types.LongHashSet;
import dev.snug.tests.types.LongQuoteDescendingMap;
import dev.snug.tests.types.LongQuoteMap;
import dev.snug.tests.types.LongQuoteOrderedMap;
import dev.snug.tests.types.LongQuoteSortedMap;
import dev.snug.tests.types.LongSampleMap;
import dev.snug.tests.types.ObjectArraySet;
import dev.snug.tests.types.ObjectDescendingSet;
import dev.snug.tests.types.ObjectHashSet;
import dev.snug.tests.types.ObjectObjectDescendingMap;
import dev.snug.tests.types.ObjectObjectMap;
import dev.snug.tests.types.ObjectObjectOrderedMap;
import dev.snug.tests.types.ObjectObjectSortedMap;
import dev.snug.tests.types.ObjectSortedSet;
import dev.snug.tests.types.PackedArraySet;
import dev.snug.tests.types.PackedHashSet;
import dev.snug.tests.types.PackedIntMap;
import dev.snug.tests.types.PackedQuoteOrderedMap;
import dev.snug.tests.types.PersonArraySet;
import dev.snug.tests.types.PersonHashSet;
import dev.snug.tests.types.PersonSortedSet;
import dev.snug.tests.types.PortHashSet;
import dev.snug.tests.types.SampleArraySet;
import dev.snug.tests.types.SampleFloatSortedMap;
import dev.snug.tests.types.SampleSampleMap;
import dev.snug.tests.types.ShortArraySet;
import dev.snug.tests.types.ShortByteMap;
import dev.snug.tests.types.ShortCharSortedMap;
import dev.snug.tests.types.ShortPersonMap;
import dev.snug.tests.types.StringArraySet;
import dev.snug.tests.types.StringIntMap;
import dev.snug.tests.types.StringIntSortedMap;
import dev.snug.tests.types.TicketPersonDescendingMap;
import dev.snug.tests.types.TicketPersonMap;
import dev.snug.tests.types.TicketPersonOrderedMap;
import dev.snug.tests.types.TicketPersonSortedMap;
import dev.snug.tests.types.VersionDescendingSet;
import dev.snug.tests.types.VersionSortedSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Every generated class, with the keys and values to try in it. */
public final class Subjects {
  private static final List<Subject> ALL =
      List.of(
          new Subject(IntHashSet.class, Kind.INT, null),
          new Subject(IntArraySet.class, Kind.INT, null),
          new Subject(IntSortedSet.class, Kind.INT, null),
          new Subject(IntIntMap.class, Kind.INT, Kind.INT),
          new Subject(IntIntOrderedMap.class, Kind.INT, Kind.INT),
          new Subject(IntIntSortedMap.class, Kind.INT, Kind.INT),
          new Subject(StringArraySet.class, Kind.TEXT, null),
          new Subject(StringIntMap.class, Kind.TEXT, Kind.INT),
          new Subject(PackedArraySet.class, Kind.PACKED, null),
          new Subject(PackedHashSet.class, Kind.PACKED, null),
          new Subject(PackedIntMap.class, Kind.PACKED, Kind.INT),
          new Subject(PackedQuoteOrderedMap.class, Kind.PACKED, Kind.QUOTE),
          new Subject(ObjectHashSet.class, Kind.STRING, null),
          new Subject(ObjectArraySet.class, Kind.STRING, null),
          new Subject(ObjectSortedSet.class, Kind.STRING, null),
          new Subject(ObjectObjectMap.class, Kind.STRING, Kind.STRING),
          new Subject(ObjectObjectOrderedMap.class, Kind.STRING, Kind.STRING),
          new Subject(ObjectObjectSortedMap.class, Kind.STRING, Kind.STRING),
          new Subject(CellHashSet.class, Kind.CELL, null),
          new Subject(PortHashSet.class, Kind.PORT, null),
          new Subject(CellArraySet.class, Kind.CELL, null),
          new Subject(CellSortedSet.class, Kind.CELL, null),
          new Subject(LongQuoteMap.class, Kind.LONG, Kind.QUOTE),
          new Subject(LongQuoteOrderedMap.class, Kind.LONG, Kind.QUOTE),
          new Subject(LongQuoteSortedMap.class, Kind.LONG, Kind.QUOTE),
          new Subject(DoubleDoubleMap.class, Kind.DOUBLE, Kind.DOUBLE),
          new Subject(DoubleDoubleOrderedMap.class, Kind.DOUBLE, Kind.DOUBLE),
          new Subject(DoubleDoubleSortedMap.class, Kind.DOUBLE, Kind.DOUBLE),
          new Subject(FractionFractionMap.class, Kind.FRACTION, Kind.FRACTION),
          new Subject(FractionFractionOrderedMap.class, Kind.FRACTION, Kind.FRACTION),
          new Subject(FractionFractionSortedMap.class, Kind.FRACTION, Kind.FRACTION),
          new Subject(CellIntMap.class, Kind.CELL, Kind.INT),
          new Subject(CellQuoteOrderedMap.class, Kind.CELL, Kind.QUOTE),
          new Subject(CellQuoteSortedMap.class, Kind.CELL, Kind.QUOTE),
          new Subject(ByteHashSet.class, Kind.BYTE, null),
          new Subject(ByteShortOrderedMap.class, Kind.BYTE, Kind.SHORT),
          new Subject(ByteSortedSet.class, Kind.BYTE, null),
          new Subject(ShortByteMap.class, Kind.SHORT, Kind.BYTE),
          new Subject(ShortArraySet.class, Kind.SHORT, null),
          new Subject(ShortCharSortedMap.class, Kind.SHORT, Kind.CHAR),
          new Subject(CharHashSet.class, Kind.CHAR, null),
          new Subject(CharBooleanOrderedMap.class, Kind.CHAR, Kind.BOOLEAN),
          new Subject(CharLongSortedMap.class, Kind.CHAR, Kind.LONG),
          new Subject(FloatFloatMap.class, Kind.FLOAT, Kind.FLOAT),
          new Subject(FloatArraySet.class, Kind.FLOAT, null),
          new Subject(FloatColourSortedMap.class, Kind.FLOAT, Kind.COLOUR),
          new Subject(BooleanLongMap.class, Kind.BOOLEAN, Kind.LONG),
          new Subject(BooleanArraySet.class, Kind.BOOLEAN, null),
          new Subject(BooleanStringSortedMap.class, Kind.BOOLEAN, Kind.STRING),
          new Subject(ColourColourMap.class, Kind.COLOUR, Kind.COLOUR),
          new Subject(ColourArraySet.class, Kind.COLOUR, null),
          new Subject(ColourListSortedMap.class, Kind.COLOUR, Kind.LIST),
          new Subject(SampleSampleMap.class, Kind.SAMPLE, Kind.SAMPLE),
          new Subject(SampleArraySet.class, Kind.SAMPLE, null),
          new Subject(SampleFloatSortedMap.class, Kind.SAMPLE, Kind.FLOAT),
          new Subject(VersionSortedSet.class, Kind.VERSION, null),
          new Subject(LongHashSet.class, Kind.LONG, null),
          new Subject(DoubleSortedSet.class, Kind.DOUBLE, null),
          new Subject(IntObjectMap.class, Kind.INT, Kind.STRING),
          new Subject(IntObjectOrderedMap.class, Kind.INT, Kind.STRING),
          new Subject(IntObjectSortedMap.class, Kind.INT, Kind.STRING),
          new Subject(StringIntSortedMap.class, Kind.CASELESS, Kind.INT),
          new Subject(ObjectHashSet.class, Kind.COLLIDER, null),
          new Subject(ObjectArraySet.class, Kind.COLLIDER, null),
          new Subject(ObjectSortedSet.class, Kind.COLLIDER, null),
          new Subject(ObjectObjectMap.class, Kind.COLLIDER, Kind.STRING),
          new Subject(ObjectObjectOrderedMap.class, Kind.COLLIDER, Kind.STRING),
          new Subject(ObjectObjectSortedMap.class, Kind.COLLIDER, Kind.STRING),
          new Subject(ObjectSortedSet.class, Kind.BACKWARDS, null),
          new Subject(ObjectObjectSortedMap.class, Kind.BACKWARDS, Kind.STRING),
          new Subject(IntIntMap.class, Kind.INT_ID, Kind.INT),
          new Subject(IntObjectMap.class, Kind.INT_ID, Kind.STRING),
          new Subject(LongHashSet.class, Kind.LONG_ID, null),
          new Subject(LongQuoteMap.class, Kind.LONG_ID, Kind.QUOTE),
          new Subject(FloatFloatMap.class, Kind.TINY_FLOAT, Kind.FLOAT),
          new Subject(CellIntMap.class, Kind.ROW, Kind.INT),
          new Subject(LongCellMap.class, Kind.LONG, Kind.CELL),
          new Subject(CaselessArraySet.class, Kind.CASELESS, null),
          new Subject(CaselessIntMap.class, Kind.CASELESS, Kind.INT),
          new Subject(TicketPersonMap.class, Kind.TICKET, Kind.PERSON),
          new Subject(TicketPersonOrderedMap.class, Kind.TICKET, Kind.PERSON),
          new Subject(TicketPersonSortedMap.class, Kind.TICKET, Kind.PERSON),
          new Subject(PersonHashSet.class, Kind.PERSON, null),
          new Subject(PersonArraySet.class, Kind.PERSON, null),
          new Subject(PersonSortedSet.class, Kind.PERSON, null),
          new Subject(IntTicketMap.class, Kind.INT, Kind.TICKET),
          new Subject(LongSampleMap.class, Kind.LONG, Kind.SAMPLE),
          new Subject(LongSampleMap.class, Kind.LONG_ID, Kind.SAMPLE),
          new Subject(FloatQuoteMap.class, Kind.FLOAT, Kind.QUOTE),
          new Subject(ShortPersonMap.class, Kind.SHORT, Kind.PERSON),
          new Subject(IntTicketMap.class, Kind.INT_ID, Kind.TICKET),
          new Subject(IntDescendingSet.class, Kind.INT, null),
          new Subject(ObjectDescendingSet.class, Kind.BACKWARDS, null),
          new Subject(CellDescendingSet.class, Kind.CELL, null),
          new Subject(VersionDescendingSet.class, Kind.VERSION, null),
          new Subject(IntIntDescendingMap.class, Kind.INT, Kind.INT),
          new Subject(DoubleDoubleDescendingMap.class, Kind.DOUBLE, Kind.DOUBLE),
          new Subject(BooleanStringDescendingMap.class, Kind.BOOLEAN, Kind.STRING),
          new Subject(ObjectObjectDescendingMap.class, Kind.STRING, Kind.STRING),
          new Subject(TicketPersonDescendingMap.class, Kind.TICKET, Kind.PERSON),
          new Subject(LongQuoteDescendingMap.class, Kind.LONG, Kind.QUOTE, true),
          new Subject(IntDescendingSet.class, Kind.INT, null, true),
          new Subject(ObjectObjectDescendingMap.class, Kind.COLLIDER, Kind.STRING, true),
          new Subject(TicketPersonSortedMap.class, Kind.TICKET, Kind.PERSON, true),
          new Subject(IntSortedSet.class, Kind.INT, null, true),
          new Subject(ObjectSortedSet.class, Kind.BACKWARDS, null, true),
          new Subject(VersionSortedSet.class, Kind.VERSION, null, true),
          new Subject(IntIntSortedMap.class, Kind.INT, Kind.INT, true),
          new Subject(DoubleDoubleSortedMap.class, Kind.DOUBLE, Kind.DOUBLE, true),
          new Subject(LongQuoteSortedMap.class, Kind.LONG, Kind.QUOTE, true),
          new Subject(SampleFloatSortedMap.class, Kind.SAMPLE, Kind.FLOAT, true),
          new Subject(ObjectObjectSortedMap.class, Kind.STRING, Kind.STRING, true),
          new Subject(ObjectObjectSortedMap.class, Kind.COLLIDER, Kind.STRING, true));

  private Subjects() {}

  /** One test for each subject. */
  public static Stream<DynamicTest> each(Consumer<Subject> test) {
    return each(subject -> true, test);
  }

  /** The subjects that something applies to, of which there must be one. */
  public static List<Subject> where(Predicate<Subject> applies) {
    List<Subject> chosen = ALL.stream().filter(applies).toList();
    assertFalse(chosen.isEmpty(), "no subject applies");
    return chosen;
  }

  /** One test for each subject that it applies to. */
  public static Stream<DynamicTest> each(Predicate<Subject> applies, Consumer<Subject> test) {
    return DynamicTest.stream(
        where(applies).stream(),
        Subject::toString,
        subject -> {
          try {
            if (subject.smallPages()) {
              SmallPages.during(() -> test.accept(subject));
            } else {
              test.accept(subject);
            }
          } catch (AssertionError | RuntimeException e) {
            // Surefire's summary gives a dynamic test's number, not its name.
            throw new AssertionError(subject + ": " + e, e);
          }
        });
  }
}
