package dev.snug.examples.listing;

import java.util.List;

/** The headings under which a container's methods are listed, and their order under each. */
enum Purpose {
  CREATING("Creating", "new of copyOf copyOfSorted wrap collect collector"),
  READING(
      "Looking up",
      """
      get getOrDefault getOrElse getPrice getVenue contains containsAll containsKey containsValue
      containsEntry
      first firstOrDefault last lastOrDefault firstKey lastKey topKeys topKeysByPrice
      topKeysByVenue
      """),
  WRITING(
      "Adding and changing",
      """
      add addFirst addLast addAt addAll addAllAt intern put set setPrice setVenue putIfAbsent putAll
      append addTo merge mergeAll compute computeIfAbsent computeIfPresent replace replaceFirst
      replaceAll fill resize
      """),
  REMOVING(
      "Removing",
      """
      remove removeOrDefault removeElement removeFirst removeLast removeAt removeRange truncate
      removeIf removeAll retainAll clear
      """),
  POSITIONS(
      "Positions",
      """
      indexOf lastIndexOf indexOrAdd indexOfKey indexOfValue keyAt valueAt setValueAt binarySearch
      """),
  RANGES(
      "Nearest keys and ranges",
      """
      floor ceiling lower higher floorKey ceilingKey lowerKey higherKey floorIndex ceilingIndex
      lowerIndex higherIndex forEachInRange countInRange removeInRange
      """),
  ORDER(
      "Order",
      """
      sort sortDescending sortByPrice sortByPriceDescending sortByVenue sortByVenueDescending
      sortValues sortValuesByPrice sortValuesByVenue sortedIndices permute reverse shuffle swap moveToLast getAndMoveToLast comparator
      """),
  LOOPS(
      "Loops and streams",
      """
      forEach forEachKey forEachValue forEachReverse forEachWhile anyMatch allMatch noneMatch count
      findFirst cursor cursorAt entries iterator spliterator stream entryStream
      """),
  VIEWS(
      "Views and arrays",
      """
      slices keySet valueCollection asMap asSet asList asDeque asQueue asReadOnly keys values
      toArray
      """),
  SNAPSHOTS("Saving and loading", "writeTo readFrom"),
  SIZE("Size and capacity", "size isEmpty keyCount capacity ensureCapacity trim"),
  OBJECT("Comparing and printing", "equals hashCode toString joinToString");

  final String heading;
  private final String names;

  Purpose(String heading, String names) {
    this.heading = heading;
    this.names = names;
  }

  static Purpose of(Member member) {
    if (member.name().equals("count") && member.parameters().contains("key")) {
      return READING;
    }
    for (Purpose purpose : values()) {
      if (purpose.rank(member) >= 0) {
        return purpose;
      }
    }
    throw new AssertionError("Give " + member.signature() + " a place in Purpose");
  }

  int rank(Member member) {
    return List.of(names.strip().split("\\s+")).indexOf(member.name());
  }
}
