package dev.snug.processor.api;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import dev.snug.processor.code.Param;
import dev.snug.processor.model.Primitive;
import dev.snug.processor.model.Reference;
import dev.snug.processor.storage.FlatComponents;
import dev.snug.processor.storage.FlatStorage;
import dev.snug.processor.storage.Leaf;
import dev.snug.processor.storage.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** A flat key that a method takes by its components, one parameter each. */
public record KeyComponents(Api api, FlatComponents key, List<Param> params) {
  public static final String NOTE_ON_LOOKUP =
      " Takes the components as a record would hold them, and builds no record.";
  public static final String NOTE_ON_WRITE =
      " Takes the components, and builds a record only if they are not found.";

  /** Nobody could call a longer overload correctly. */
  private static final int MOST_PARAMETERS = 16;

  /**
   * The variables of these methods, and the first names of the packages that they may spell out.
   */
  private static final String RESERVED =
      "delta deque dev elementRefs elements ifAbsent java keyRefs valueRefs keys list map org previous queue set size slot value values";

  /** Empty unless the container's key can be taken that way. */
  public static Optional<KeyComponents> of(Api api) {
    return api.key instanceof FlatStorage flat && isUnambiguous(flat.byComponent())
        ? Optional.of(new KeyComponents(api, flat.byComponent(), params(api, flat.byComponent())))
        : Optional.empty();
  }

  /** The key's slot in the container that {@code owner} prefixes, or a negative number. */
  public CodeBlock lookup(String owner) {
    CodeBlock find = CodeBlock.of("$L$L", owner, api.find(key.pack(this::argument)));
    CodeBlock noNulls =
        key.arguments().stream()
            .filter(leaf -> !(leaf.type() instanceof Primitive || leaf.type() instanceof Reference))
            .map(leaf -> CodeBlock.of("$L != null", argument(leaf)))
            .collect(CodeBlock.joining(" && "));
    return noNulls.isEmpty() ? find : CodeBlock.of("($L ? $L : -1)", noNulls, find);
  }

  /** The key as a new record. */
  public CodeBlock assemble() {
    return key.assemble(this::argument);
  }

  private CodeBlock argument(Leaf leaf) {
    return CodeBlock.of("$L", params.get(key.arguments().indexOf(leaf)).name());
  }

  /**
   * With a lone enum or reference, {@code contains(null)} would fit two overloads. A record that
   * starts with another of its kind would clash with {@code remove(key, value)}.
   */
  private static boolean isUnambiguous(FlatComponents key) {
    List<Leaf> leaves = key.arguments();
    return leaves.size() == 1
        ? leaves.get(0).type() instanceof Primitive
        : leaves.size() <= MOST_PARAMETERS && !leaves.get(0).type().typeName().equals(key.type());
  }

  private static List<Param> params(Api api, FlatComponents key) {
    NameAllocator names = new NameAllocator();
    for (String reserved : RESERVED.split(" ", -1)) {
      names.newName(reserved);
    }
    List<Param> params = new ArrayList<>();
    for (Leaf leaf : key.arguments()) {
      // In lower case, so as to hide none of the library classes that the body names.
      String joined = leaf.path().stream().map(Role::title).collect(Collectors.joining());
      int first = joined.codePointAt(0);
      String name =
          Character.toString(Character.toLowerCase(first))
              + joined.substring(Character.charCount(first));
      String doc = "the " + api.noun + "'s " + String.join(".", leaf.path());
      params.add(new Param(key.typeOf(leaf.type()), names.newName(name), doc));
    }
    return params;
  }
}
