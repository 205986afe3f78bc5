package app;

/** NullAway must flag the marked lines, and no others. */
final class JavaUse {
  static int use(IntObjectMap<String> words, NamesIntMap ids) {
    words.put(1, "one");
    ids.containsKey(null);
    ids.put(null, 1); // flagged
    words.put(2, null); // flagged
    String word = words.get(1);
    int sum = word == null ? 0 : word.length();
    sum += words.computeIfAbsent(3, key -> "three").length();
    sum += words.get(1).length(); // flagged
    sum += words.remove(1).length(); // flagged
    return sum;
  }

  static int use(NamesObjectMultimap<String> notes, Names names) {
    notes.put(null, "none"); // flagged
    notes.put(names, null); // flagged
    return notes.count(null) + notes.get(names).get(0).length();
  }
}
