package dev.snug.processor.layout;

import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Template;
import dev.snug.processor.storage.PackedStorage;
import dev.snug.processor.storage.Slice;
import dev.snug.processor.storage.Slots;

/**
 * {@code findSlice} and {@code insertSlice}, for each kind of slice, in an indexed table of
 * strings. Where those are packed, a whole string is found and inserted as a slice too.
 */
public final class SliceSearch {
  /**
   * Nearly always ends at its first test. It has one comparison, to stay small enough to inline.
   */
  private static final String SEARCH =
      """
      int slot = likelySlot(hash);
      for (int probe = 0;$Wslot >= 0 && !$holds:L;$Wprobe++) {
        probe = nextProbe(hash, probe);
        slot = probe < 0 ? -1 : slotOfProbe(hash, probe);
      }
      """;

  /** Stores a packed key whose {@code tail} is known. */
  private static final String INSERT =
      """
      if (needsRoom()) {
        makeRoom();
      }
      $store:L = $KeyStore:T.withRoom($words:L, $store:L, tail, size);
      long head = $KeyStore:T.add($store:L, tail, $slice:L);
      int slot = claimSlot();
      $words:L[slot * 2] = head;
      $words:L[slot * 2 + 1] = tail;
      return linkSlot(hashOfSlot(slot), slot);
      """;

  private SliceSearch() {}

  private static Template holes(Slice slice, Searches searches) {
    Template holes = searches.named(Template.EMPTY).with("slice", slice.arguments());
    return holes.with("string", holes.expression("$StringSlices:T.toString($slice:L)"));
  }

  private static Method find(Slice slice, Members members) {
    return Method.ofPrivate(
            members.privateName("findSlice"),
            "Checks the bounds of a slice, and looks for its string.")
        .params(slice.params())
        .returns(TypeName.INT, "its slot, or -1");
  }

  private static Method insert(Slice slice, Members members) {
    return Method.ofPrivate(
            members.privateName("insertSlice"), "Stores the string of a slice, which is absent.")
        .params(slice.params())
        .returns(TypeName.INT, "its slot");
  }

  private static Template withSearch(Template holes, String holds) {
    return holes.with("search", holes.with("holds", holes.expression(holds)).lines(SEARCH));
  }

  /** Declares them where the table holds {@code String}s. */
  static void declareForStrings(Slots slots, Members members) {
    for (Slice slice : Slice.values()) {
      Template holes =
          holes(slice, new Searches(slots, members)).with("held", slots.key().load("", "slot"));
      String ifMalformed =
          """
          if (hashCode < 0) {
            return $find:L($string:L);
          }
          """;
      members.add(
          find(slice, members)
              .body(
                  withSearch(holes, "$StringSlices:T.matches($held:L, $slice:L)")
                      .with("ifMalformed", holes.lines(slice.isBytes() ? ifMalformed : "")),
                  """
                  int hashCode = $StringSlices:T.hash($slice:L, hashesText() ? multiplier() : 0);
                  $ifMalformed:L
                  long hash = hashCode * multiplier();
                  $search:L
                  return slot;
                  """));
      members.add(insert(slice, members).body(holes, "return $insert:L($string:L);"));
    }
  }

  /** Declares them where it holds bytes, and with them all else that depends on that. */
  static void declareForPacked(Slots slots, PackedStorage key, Members members) {
    for (Slice slice : Slice.values()) {
      Template holes = key.in(holes(slice, new Searches(slots, members)));
      members.add(findPacked(slice, holes, members));
      members.add(insertPacked(slice, holes, members));
    }
    Template holes =
        key.in(new Searches(slots, members).named(Template.EMPTY)).with("key", key.role().noun());
    members.add(
        new Searches(slots, members)
            .finder("find", "Looks for a key.", "-1")
            .body(holes, "return $findSlice:L($key:L, 0, $key:L.length());"));
    members.add(
        new Searches(slots, members)
            .inserter()
            .body(holes, "return $insertSlice:L($key:L, 0, $key:L.length());"));
    members.add(
        Method.hook("hashOfSlot")
            .ints("slot")
            .returns(TypeName.LONG)
            .body(
                holes,
                "return $PackedStrings:T.hashOfSlot($words:L, $store:L, slot, multiplier());"));
    members.add(
        Method.hook("afterShrinking")
            .body(holes, "$store:L = $KeyStore:T.trimmed($words:L, $store:L);"));
  }

  private static Method findPacked(Slice slice, Template holes, Members members) {
    return find(slice, members)
        .body(
            withSearch(
                    holes, "$PackedStrings:T.holds($words:L, $store:L, slot, head, tail, $slice:L)")
                .with(
                    "result",
                    holes.expression(
                        slice.isBytes()
                            ? "slot >= 0 || $StringSlices:T.isWellFormed($slice:L)$W? slot : $find:L($string:L)"
                            : "slot")),
            """
            long tail = $PackedStrings:T.tail($slice:L);
            long head = $PackedStrings:T.head($slice:L);
            long hash = $PackedStrings:T.hash(head, tail, $slice:L, multiplier());
            $search:L
            return $result:L;
            """);
  }

  private static Method insertPacked(Slice slice, Template holes, Members members) {
    String ifMalformed =
        """
        if (!$StringSlices:T.isWellFormed($slice:L)) {
          return $insert:L($string:L);
        }
        """;
    return insert(slice, members)
        .body(
            holes.with("ifMalformed", holes.lines(slice.isBytes() ? ifMalformed : "")),
            """
            $ifMalformed:L
            long tail = $PackedStrings:T.tail($slice:L);
            """
                + INSERT);
  }

  /** Declares a search for the key in a slot of another table, and returns its name. */
  public static String finderOfPacked(PackedStorage key, TypeName table, Members members) {
    String name = members.privateName("findPacked");
    return members.helper(
        name,
        () ->
            ofOther(name, "Looks for a key without unpacking it.", table)
                .returns(TypeName.INT, "its slot, or -1")
                .body(
                    withSearch(
                        key.in(Template.EMPTY),
                        "$PackedStrings:T.holds($words:L, $store:L, slot, head, tail, other.$store:L)"),
                    """
                    long head = other.$words:L[from * 2];
                    long tail = other.$words:L[from * 2 + 1];
                    long hash = $PackedStrings:T.hashOfSlot(other.$words:L, other.$store:L, from, multiplier());
                    $search:L
                    return slot;
                    """));
  }

  /** The same for the insertion of such a key. */
  public static String inserterOfPacked(PackedStorage key, TypeName table, Members members) {
    String name = members.privateName("insertPacked");
    Template holes = key.in(Template.EMPTY);
    return members.helper(
        name,
        () ->
            ofOther(name, "Copies the bytes of a key that is absent.", table)
                .returns(TypeName.INT, "its slot")
                .body(
                    holes.with(
                        "slice", holes.expression("other.$words:L[from * 2], other.$store:L")),
                    "long tail = other.$words:L[from * 2 + 1];\n" + INSERT));
  }

  private static Method ofOther(String name, String summary, TypeName table) {
    return Method.ofPrivate(name, summary)
        .param(table, "other", "the table that has it")
        .param(TypeName.INT, "from", "its slot there");
  }
}
