package dev.snug.processor.api.sequence;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.snug.processor.api.Api;
import dev.snug.processor.api.BulkRemoval;
import dev.snug.processor.api.Callback;
import dev.snug.processor.api.Construction;
import dev.snug.processor.api.Traversal;
import dev.snug.processor.code.Method;
import dev.snug.processor.code.Param;
import dev.snug.processor.code.Template;
import dev.snug.processor.code.Types;
import dev.snug.processor.storage.FlatStorage;
import java.util.List;

/** A list's access by index. */
public final class ListMethods {
  private static final Param FROM = Param.ofInt("from", "the first index");
  private static final Param TO = Param.ofInt("to", "the index after the last");
  private static final String BAD_RANGE = "unless that range is within it";

  private ListMethods() {}

  public static void declare(Api api) {
    reads(api);
    replacements(api);
    insertions(api);
    api.add(
        SequenceMethods.indexed("removeAt", "Removes the element at a position.")
            .returns(api.key.type(), "the element")
            .body(
                api.holes,
                """
            $K:T element = get(index);
            deleteSlot(index);
            return element;
            """));
    api.add(ElementMethods.removing(api, "last", "size - 1", "deleteSlot(slot)"));
    SequenceMethods.forEachReverse(api);
    ListSorting.declare(api);
    ListPermuting.declare(api);
    if (api.key.type().isPrimitive()) {
      api.add(wrap(api));
    }
  }

  private static Method wrap(Api api) {
    return Method.ofPublic(
            "wrap",
            "Creates a list that uses an array itself, with no copy. A write to either shows in the"
                + " other, until the list outgrows the array or its capacity is changed.")
        .addition()
        .asStatic(api.typeVariables())
        .param(ArrayTypeName.of(api.key.type()), "array", "the elements")
        .returns(api.self, "the new list, whose size is the array's length")
        .body(
            api.holes,
            """
            checkNotNull($asObject:Larray, "array");
            $X:T list = $newX:L();
            list.elements = array;
            list.size = array.length;
            return list;
            """);
  }

  private static void reads(Api api) {
    api.addQuery(
        SequenceMethods.indexed("get", "Returns the element at a position.")
            .returns(api.key.type(), "the element")
            .body(
                CodeBlock.of(
                    "$L;\nreturn $L;\n",
                    api.key instanceof FlatStorage
                        ? "checkIndex(index, size)"
                        : "checkBelowSize(index)",
                    api.key.load("", "index"))));
    api.addQuery(ElementMethods.reading(api, "first", "0"));
    api.addQuery(ElementMethods.reading(api, "last", "size - 1"));
    api.addQuery(SequenceMethods.orDefault(api, "last"));
    api.addQuery(search(api, "indexOf", "first").body(api.holes, "return $lookup:L;"));
    CodeBlock holds = api.key.holds("slot", api.key.split("element"));
    api.addQuery(
        search(api, "lastIndexOf", "last")
            .body(
                api.holes.with(
                    "holds",
                    api.key
                        .isStorable("element")
                        .map(storable -> CodeBlock.of("$L && $L", storable, holds))
                        .orElse(holds)),
                """
            for (int slot = size - 1; slot >= 0; slot--) {
              if ($holds:L) {
                return slot;
              }
            }
            return -1;
            """));
    TypeName element = Traversal.arrayElement(api, api.key);
    api.addQuery(
        Method.ofPublic("toArray", "Copies a range of the list.")
            .params(FROM, TO)
            .returns(ArrayTypeName.of(element), "a new array")
            .failsWith("IndexOutOfBoundsException", BAD_RANGE)
            .body(
                api.holes
                    .with("Array", ArrayTypeName.of(element))
                    .with("allocate", Types.newArray(element, "to - from")),
                "checkRange(from, to, size);\n"
                    + (element.isPrimitive()
                        ? "return $Arrays:T.copyOfRange(elements, from, to);"
                        : """
                  $Array:T array = $allocate:L;
                  for (int slot = from; slot < to; slot++) {
                    array[slot - from] = $keyAt:L;
                  }
                  return array;
                  """)));
  }

  private static Method search(Api api, String name, String which) {
    return Method.ofPublic(name, "Finds the " + which + " equal element. Takes linear time.")
        .params(api.soughtKey())
        .returns(TypeName.INT, "its index, or -1 if there is none");
  }

  private static void replacements(Api api) {
    api.add(
        SequenceMethods.indexed("set", "Replaces the element at a position.")
            .params(api.keyParam())
            .returns(api.key.type(), "the element that was there")
            .body(
                api.holes,
                """
            $takeKey:L
            int slot = checkIndex(index, size);
            $K:T previous = $keyAt:L;
            $storeKey:L
            return previous;
            """));
    api.add(
        Method.ofPublic("fill", "Replaces every element by one.")
            .params(api.keyParam())
            .body(
                api.holes.with("loop", api.loop(api.holes, "$storeKey:L")), "$takeKey:L\n$loop:L"));
    Callback function =
        api.callbacks.function(
            "ElementFunction",
            List.of(api.keyParam()),
            api.key.type(),
            "makes an element's replacement");
    Template holes = function.in(api.holes);
    api.add(
        Method.ofPublic("replaceAll", "Replaces each element by what a function makes of it.")
            .params(function.param())
            .body(
                holes.with(
                    "loop",
                    api.loop(
                        holes,
                        """
                $K:T element = $call:L($keyAt:L);
                $takeKey:L
                checkUnchanged(expected);
                $storeKey:L
                """)),
                """
            $requireCallback:L
            int expected = modCount();
            $loop:L
            """));
  }

  private static Method inserting(String name, String what, Param source) {
    return Method.ofPublic(name, "Inserts " + what + " at a position, and moves the later ones up.")
        .params(Param.ofInt("index", "the position"), source)
        .failsWith("IndexOutOfBoundsException", "unless the index is from 0 to {@code size()}");
  }

  private static void insertions(Api api) {
    api.add(
        inserting("addAt", "an element", api.keyParam())
            .body(
                api.holes,
                """
        $takeKey:L
        claimAt(index, 1);
        int slot = index;
        $storeKey:L
        """));
    String any = "whether there were any";
    CodeBlock copy =
        api.layout.columns().stream()
            .map(
                column ->
                    CodeBlock.of(
                        "$1T.arraycopy(other.$2L, 0, $2L, $3L, $4L);\n",
                        System.class,
                        column.name(),
                        column.scaled("index"),
                        column.scaled("other.size")))
            .collect(CodeBlock.joining(""));
    api.add(
        inserting(
                "addAllAt",
                "the elements of another list",
                new Param(api.self, "other", "the other list"))
            .returns(TypeName.BOOLEAN, any)
            .body(
                api.holes.with("copyIfSelf", api.copyOtherIfSelf()).with("copy", copy),
                """
            $copyIfSelf:L
            claimAt(index, other.size);
            $copy:L
            return other.size != 0;
            """));
    for (Param source :
        List.of(
            BulkRemoval.array(api),
            new Param(Construction.javaUtilSource(api), "source", "the elements"))) {
      api.add(
          inserting("addAllAt", "some elements, all or none,", source)
              .returns(TypeName.BOOLEAN, any)
              .body(
                  api.holes,
                  """
              $X:T other = $newX:L();
              other.addAll(source);
              return addAllAt(index, other);
              """));
    }
    api.add(
        Method.ofPublic("addAll", "Adds a range of an array.")
            .params(BulkRemoval.array(api), FROM, TO)
            .returns(TypeName.BOOLEAN, any)
            .failsWith("IndexOutOfBoundsException", BAD_RANGE)
            .body(
                api.holes,
                "checkRange(from, to, source.length);\n"
                    + (api.key instanceof FlatStorage
                        ? """
              makeRoom(to - from);
              for (int index = from; index < to; index++) {
                add(source[index]);
              }
              """
                        : """
              int slot = size;
              claimAt(slot, to - from);
              $System:T.arraycopy(source, from, elements, slot, to - from);
              """)
                    + "return from != to;"));
    api.add(
        Method.ofPublic("resize", "Cuts the list short, or makes it longer.")
            .params(Param.ofInt("newSize", "the size that it is to have"))
            .param(api.key.type(), "element", "what to add until it has")
            .failsWith("IllegalArgumentException", "if the size is negative")
            .body(
                api.holes,
                """
            $takeKey:L
            truncate(newSize);
            int slot = size;
            for (claimAt(slot, newSize - slot); slot < newSize; slot++) {
              $storeKey:L
            }
            """));
  }
}
