package dev.snug.tests.multi;

import dev.snug.runtime.MultiTable;
import dev.snug.tests.support.Dynamic;
import dev.snug.tests.support.Kind;
import dev.snug.tests.types.CellBooleanMultimap;
import dev.snug.tests.types.ColourSampleOrderedDistinctMultimap;
import dev.snug.tests.types.DoubleFloatSortedDistinctMultimap;
import dev.snug.tests.types.IntIntDistinctMultimap;
import dev.snug.tests.types.IntIntMultimap;
import dev.snug.tests.types.LongQuoteSortedMultimap;
import dev.snug.tests.types.ObjectObjectDistinctMultimap;
import dev.snug.tests.types.ShortTicketDistinctMultimap;
import dev.snug.tests.types.StringCharMultimap;
import dev.snug.tests.types.StringColourSortedMultimap;
import dev.snug.tests.types.StringLongDistinctMultimap;
import dev.snug.tests.types.StringStringOrderedMultimap;
import dev.snug.tests.types.TicketPersonOrderedMultimap;
import java.util.Comparator;
import java.util.List;

/** A generated multimap, with the samples that it is tested on. */
record Specimen(Class<? extends MultiTable> type, Kind key, Kind value) {
  static List<Specimen> all() {
    return List.of(
        new Specimen(IntIntMultimap.class, Kind.INT, Kind.INT),
        new Specimen(IntIntDistinctMultimap.class, Kind.INT_ID, Kind.INT),
        new Specimen(LongQuoteSortedMultimap.class, Kind.LONG, Kind.QUOTE),
        new Specimen(DoubleFloatSortedDistinctMultimap.class, Kind.DOUBLE, Kind.FLOAT),
        new Specimen(CellBooleanMultimap.class, Kind.CELL, Kind.BOOLEAN),
        new Specimen(ColourSampleOrderedDistinctMultimap.class, Kind.COLOUR, Kind.SAMPLE),
        new Specimen(StringLongDistinctMultimap.class, Kind.PACKED, Kind.LONG),
        new Specimen(StringStringOrderedMultimap.class, Kind.TEXT, Kind.STRING),
        new Specimen(StringColourSortedMultimap.class, Kind.BACKWARDS, Kind.COLOUR),
        new Specimen(StringCharMultimap.class, Kind.CASELESS, Kind.CHAR),
        new Specimen(ObjectObjectDistinctMultimap.class, Kind.COLLIDER, Kind.COLLIDER),
        new Specimen(TicketPersonOrderedMultimap.class, Kind.TICKET, Kind.PERSON),
        new Specimen(ShortTicketDistinctMultimap.class, Kind.SHORT, Kind.TICKET));
  }

  MultiTable create() {
    return (MultiTable)
        (key == Kind.BACKWARDS ? Dynamic.construct(type, key.order()) : Dynamic.construct(type));
  }

  boolean is(String word) {
    return type.getSimpleName().contains(word);
  }

  boolean has(String method) {
    return !Dynamic.overloads(type, method).isEmpty();
  }

  Comparator<Object> keyOrder() {
    return type == LongQuoteSortedMultimap.class ? key.order().reversed() : key.order();
  }

  @Override
  public String toString() {
    return type.getSimpleName();
  }
}
