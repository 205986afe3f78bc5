package dev.snug.processor.storage;

import dev.snug.processor.model.FlatEnum;
import dev.snug.processor.model.Primitive;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Where each leaf of a flat type lies in its words. No leaf straddles two words.
 *
 * @param word the type of the array elements
 * @param words the fields in each word, from the lowest bits up
 */
record Packing(Primitive word, List<List<Field>> words) {
  /** A class file cannot hold enough constants to need more. */
  private static final int MOST_ENUM_BITS = 16;

  /**
   * Where one leaf lies.
   *
   * @param biased whether its sign bit is flipped, so that its bits ascend as it does
   */
  record Field(Leaf leaf, int word, int offset, int bits, boolean biased) {}

  /**
   * As {@link #of}, but two {@code int}s make a word that compares as they do, one after the other.
   */
  static Packing forComparing(List<Leaf> leaves) {
    if (leaves.size() != 2 || leaves.stream().anyMatch(leaf -> leaf.type() != Primitive.INT)) {
      return of(leaves);
    }
    return new Packing(
        Primitive.LONG,
        List.of(
            List.of(
                new Field(leaves.get(1), 0, 0, Integer.SIZE, true),
                new Field(leaves.get(0), 0, Integer.SIZE, Integer.SIZE, false))));
  }

  /** Packs leaves into the fewest bytes, and those into the fewest words. */
  static Packing of(List<Leaf> leaves) {
    if (leaves.isEmpty()) {
      return new Packing(Primitive.BYTE, List.of());
    }
    int total = leaves.stream().mapToInt(Leaf::leastBits).sum();
    for (Primitive word : List.of(Primitive.BYTE, Primitive.SHORT, Primitive.INT, Primitive.LONG)) {
      if (total <= word.bits()) {
        return pack(leaves, word);
      }
    }
    Packing wide = pack(leaves, Primitive.LONG);
    if (leaves.stream().anyMatch(leaf -> leaf.leastBits() > Integer.SIZE)) {
      return wide;
    }
    Packing narrow = pack(leaves, Primitive.INT);
    return narrow.bytes() < wide.bytes() ? narrow : wide;
  }

  /** First fit, widest first, which wastes nothing while the widths are powers of two. */
  private static Packing pack(List<Leaf> leaves, Primitive word) {
    List<List<Leaf>> bins = new ArrayList<>(List.of(new ArrayList<>()));
    for (Leaf leaf :
        leaves.stream().sorted(Comparator.comparingInt(l -> -l.leastBits())).toList()) {
      int bin = 0;
      while (spareBits(bins.get(bin), word) < leaf.leastBits()) {
        if (++bin == bins.size()) {
          bins.add(new ArrayList<>());
        }
      }
      bins.get(bin).add(leaf);
    }
    List<List<Field>> words = new ArrayList<>();
    for (List<Leaf> bin : bins) {
      words.add(lay(bin, words.size(), spareBits(bin, word)));
    }
    return new Packing(word, List.copyOf(words));
  }

  private static int spareBits(List<Leaf> bin, Primitive word) {
    return word.bits() - bin.stream().mapToInt(Leaf::leastBits).sum();
  }

  /** A word's enums share its spare bits, so that they can gain constants without a recompile. */
  private static List<Field> lay(List<Leaf> bin, int word, int spare) {
    long enums = bin.stream().filter(leaf -> leaf.type() instanceof FlatEnum).count();
    List<Field> fields = new ArrayList<>();
    int offset = 0;
    for (Leaf leaf : bin) {
      int bits = leaf.leastBits();
      if (leaf.type() instanceof FlatEnum) {
        bits = (int) Math.min(MOST_ENUM_BITS, bits + spare / enums);
      }
      fields.add(new Field(leaf, word, offset, bits, false));
      offset += bits;
    }
    return List.copyOf(fields);
  }

  int bytes() {
    return word.bytes() * words.size();
  }

  Field fieldAt(List<String> path) {
    return words.stream()
        .flatMap(List::stream)
        .filter(field -> field.leaf().path().equals(path))
        .findFirst()
        .orElseThrow();
  }
}
