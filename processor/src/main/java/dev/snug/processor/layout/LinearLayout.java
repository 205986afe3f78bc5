package dev.snug.processor.layout;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.code.Members;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.storage.Column;
import dev.snug.processor.storage.Slots;
import dev.snug.processor.storage.Storage;
import java.util.List;
import java.util.Optional;

/** {@code Order.NONE} for small entries: the typed half of the runtime's {@code LinearTable}. */
class LinearLayout implements Layout {
  final Slots slots;
  private final Storage key;
  private final Members members;
  private final Searches searches;

  LinearLayout(Slots slots, Members members) {
    this.slots = slots;
    this.members = members;
    searches = new Searches(slots, members);
    key = slots.key();
  }

  /**
   * A flat key comes here only where an index would weigh twice as much as its entries, since the
   * indexed table is quicker to miss and to iterate.
   */
  static boolean suits(Slots slots) {
    return (slots.key().type().isPrimitive()
            || (slots.key().isOneWord() && slots.bytes() < Long.BYTES))
        && slots.value().stream().allMatch(value -> value.wordsAt("", "slot").size() == 1);
  }

  @Override
  public ClassName base() {
    return Types.named("LinearTable");
  }

  @Override
  public ClassName walk() {
    return Types.named("LinearWalk");
  }

  @Override
  public String description() {
    return UnorderedLayout.DESCRIPTION;
  }

  @Override
  public String overhead() {
    return "a bit. Beyond 24 entries at most 5 slots in 8 are in use, or 13 in 16 after {@code trim}.";
  }

  @Override
  public List<Column> columns() {
    return slots.columns();
  }

  /** A search reads a cell without asking whether there are any. */
  @Override
  public int sharedSlots() {
    return 2;
  }

  private TypeName bitsType() {
    return key.bytes() == Long.BYTES ? TypeName.LONG : TypeName.INT;
  }

  private CodeBlock bitsAt(String slot) {
    return key.toBits(key.wordsAt("", slot).get(0));
  }

  /** What a search for the key is written with. */
  private Template searchHoles() {
    CodeBlock word = slots.keyWords().get(0);
    CodeBlock bits = key.toBits(word);
    boolean isNumber = bits.equals(word);
    return Template.EMPTY
        .with("Bits", bitsType())
        .with("toBits", isNumber ? "" : CodeBlock.of("$T bits = $L;\n", bitsType(), bits))
        .with("sought", isNumber ? word : "bits")
        .with("held", bitsAt("slot"));
  }

  @Override
  public void declare() {
    Columns columns = new Columns(columns());
    Template holes =
        searchHoles()
            .with("heldInFrom", bitsAt("from"))
            .with("storeKey", key.store("", "slot", slots.keyWords()))
            .with("moveUp", columns.transfer(Column::name, "from", "gap"))
            .with("afterHome", afterHome())
            .with("emptyGap", toEmpty().blank("gap"));
    members.add(
        searches
            .finder("find", "Looks for a key.", "-1")
            .body(
                holes,
                """
                $toBits:L
                // Zero marks an empty slot, so that key is kept apart.
                if ($sought:L == 0) {
                  return findZero();
                }
                int slot = super.homeSlot($sought:L);
                $Bits:T held = $held:L;
                if (held == $sought:L) {
                  return slot;
                }
                $afterHome:L
                for (int last = lastSlot(slot); held != 0 && slot != last; ) {
                  slot = nextSlot(slot);
                  held = $held:L;
                  if (held == $sought:L) {
                    return slot;
                  }
                }
                return -1;
                """));
    members.add(
        searches
            .method("findOrInsert", "Looks for a key, and stores it if it is absent.")
            .params(slots.keyParams())
            .returns(TypeName.INT, "its slot")
            .body(
                holes,
                """
                $toBits:L
                if ($sought:L == 0) {
                  return findOrClaimZero();
                }
                int slot = super.homeSlot($sought:L);
                for ($Bits:T held; (held = $held:L) != $sought:L; slot = nextSlot(slot)) {
                  if (held == 0) {
                    slot = super.claimSlot($sought:L, slot);
                    $storeKey:L
                    break;
                  }
                }
                return slot;
                """));
    members.add(
        Method.hook("deleteSlot")
            .ints("slot")
            .body(
                holes,
                """
                int gap = slot;
                for (int from = nextSlot(gap); ; from = nextSlot(from)) {
                  $Bits:T held = $heldInFrom:L;
                  if (held == 0 || !isInReach(gap, from)) {
                    break;
                  }
                  if (super.passes(held, from, gap)) {
                    $moveUp:L
                    gap = from;
                  }
                }
                $emptyGap:L
                freeSlot(slot, gap);
                """));
    members.add(
        Method.hook("bitsOfSlot")
            .ints("slot")
            .returns(TypeName.LONG)
            .body(holes, "return $held:L;"));
    members.add(columns.rehashHook(holes.expression("super.placeKey($heldInFrom:L)")));
    members.add(columns.swapHook());
    members.add(Method.hook("emptySlots").ints("from", "to").body(toEmpty().blankRange()));
    columns.declareStride(members);
    declareFirstCells();
  }

  /** Says how large the first table is, where that is not what the runtime assumes. */
  private void declareFirstCells() {
    if (!key.type().isPrimitive()) {
      // A small one is then no larger than where its records are indexed.
      members.add(Method.hook("firstCells").answers(8));
    } else if (slots.value().isEmpty()) {
      // Programs keep sets by the thousand, as the values of a map, and then memory is time.
      members.add(Method.hook("firstCells").answers(16));
    }
  }

  /** Statements that may end a search early, once the key is not in its home {@code slot}. */
  CodeBlock afterHome() {
    return CodeBlock.of("");
  }

  /** The arrays in which a slot that is not in use must be blank. */
  Columns toEmpty() {
    return new Columns(columns());
  }

  @Override
  public CodeBlock insert(List<CodeBlock> words) {
    return searches.call("findOrInsert", words);
  }

  @Override
  public Optional<CodeBlock> findOrInsert(List<CodeBlock> words) {
    return Optional.of(insert(words));
  }

  /**
   * Most changes find their key at home, and take a path of their own. The JIT often makes {@code
   * findOrInsert} too large to inline, and where the paths joined it would read the slot again.
   */
  @Override
  public Optional<CodeBlock> changeFromZero(CodeBlock change) {
    return Optional.of(
        searchHoles()
            .with("change", change)
            .with("findOrInsert", insert(slots.keyWords()))
            .lines(
                """
                $toBits:L
                int slot = super.homeSlot($sought:L);
                if ($sought:L != 0 && $held:L == $sought:L) {
                  $change:L
                }
                slot = $findOrInsert:L;
                $change:L
                """));
  }

  @Override
  public CodeBlock loop(String owner, String slot, CodeBlock body) {
    return Template.EMPTY
        .with("owner", owner)
        .with("slot", slot)
        .with("body", body)
        .lines(
            """
            int first = $owner:LfirstBlock();
            for (int block = first; block >= 0; block = $owner:LnextBlock(block, first)) {
              for (long used = $owner:LusedSlots(block, first); used != 0; used &= used - 1) {
                int $slot:L = block + $Long:T.numberOfTrailingZeros(used);
                $body:L
              }
            }
            """);
  }
}
