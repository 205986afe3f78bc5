package dev.snug.examples.listing;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.TypeElement;

/** The Markdown that lists a class's members, or those in which it differs from another class. */
final class Listing {
  /** The read-only types, each with the type whose methods it repeats. "" is the container. */
  private static final Map<String, String> READ_ONLY =
      Map.of("ReadOnly", "", "ReadOnlyCursor", "Cursor", "ReadOnlySlices", "Slices");

  /** Short overloads first, and one that "does the same" after the one that it refers to. */
  private static final Comparator<Member> OVERLOADS =
      comparingInt((Member member) -> member.parameters().size())
          .thenComparing(member -> member.meaning().startsWith("Does "))
          .thenComparing(Member::signature);

  private final Sources sources;
  private final TypeElement type;
  private final Optional<TypeElement> base;
  private final StringBuilder out = new StringBuilder();

  private Listing(Sources sources, TypeElement type, Optional<TypeElement> base) {
    this.sources = sources;
    this.type = type;
    this.base = base;
  }

  static String of(Sources sources, TypeElement type, Optional<TypeElement> base) {
    Listing listing = new Listing(sources, type, base);
    listing.container();
    listing.nestedClasses();
    listing.callbacks();
    return listing.out.toString();
  }

  private void container() {
    List<Member> members =
        changed("").stream()
            .sorted(
                comparing(Purpose::of)
                    .thenComparingInt(member -> Purpose.of(member).rank(member))
                    .thenComparing(OVERLOADS))
            .toList();
    if (base.isPresent()) {
      table(members);
      lacking();
      return;
    }
    for (Purpose purpose : Purpose.values()) {
      List<Member> group = members.stream().filter(m -> Purpose.of(m) == purpose).toList();
      if (!group.isEmpty()) {
        paragraph("### " + purpose.heading);
        table(group);
      }
    }
  }

  private void lacking() {
    List<Member> own = members(type, "");
    List<Member> lacking = inBase("").stream().filter(m -> !hasName(own, m)).toList();
    if (!lacking.isEmpty()) {
      paragraph("It does not have " + names(lacking, "or") + ".");
    }
  }

  private void nestedClasses() {
    for (TypeElement nested : sources.nestedTypes(type)) {
      String name = nested.getSimpleName().toString();
      List<Member> members =
          changed(name).stream().sorted(comparing(Member::name).thenComparing(OVERLOADS)).toList();
      if (nested.getKind().isInterface() || members.isEmpty()) {
        continue;
      }
      String writable = READ_ONLY.get(name);
      if (writable != null) {
        readOnly(name, writable, members);
        continue;
      }
      paragraph("### `" + type.getSimpleName() + "." + name + "`");
      if (inBase(name).isEmpty()) {
        paragraph(sources.meaning(nested));
      }
      table(members);
    }
  }

  /** Names what a read-only type shares with the writable one, and lists only what it does not. */
  private void readOnly(String name, String writable, List<Member> members) {
    List<Member> all = members(type, writable);
    List<Member> known = inBase(name);
    List<Member> shared =
        members.stream().filter(m -> hasName(all, m) && !hasName(known, m)).toList();
    List<Member> own = members.stream().filter(m -> !hasName(all, m)).toList();
    if (shared.isEmpty() && own.isEmpty()) {
      return;
    }
    paragraph("### `" + type.getSimpleName() + "." + name + "`");
    if (!shared.isEmpty()) {
      paragraph((known.isEmpty() ? "It has " : "It also has ") + names(shared, "and") + ".");
    }
    table(own);
  }

  private void callbacks() {
    StringBuilder rows = new StringBuilder();
    for (TypeElement nested : sources.nestedTypes(type)) {
      String name = nested.getSimpleName().toString();
      if (nested.getKind().isInterface()) {
        for (Member method : changed(name)) {
          List<Member> takers =
              members(type, "").stream()
                  .filter(member -> member.signature().matches(".*\\b" + name + "\\b.*"))
                  .toList();
          rows.append(
              "| `" + name + "` | `" + method.signature() + "` | " + names(takers, "and") + " |\n");
        }
      }
    }
    if (!rows.isEmpty()) {
      paragraph("### Callbacks of `" + type.getSimpleName() + "`");
      out.append("\n| Interface | Its method | Taken by |\n|---|---|---|\n").append(rows);
    }
  }

  /** The members of the container, or of a type in it, that the base has nothing like. */
  private List<Member> changed(String nested) {
    List<Member> known = inBase(nested);
    return members(type, nested).stream()
        .filter(member -> known.stream().noneMatch(member::isLike))
        .toList();
  }

  private List<Member> inBase(String nested) {
    return base.map(container -> members(container, nested)).orElse(List.of());
  }

  private List<Member> members(TypeElement container, String nested) {
    if (nested.isEmpty()) {
      return sources.members(container);
    }
    return sources.nestedTypes(container).stream()
        .filter(candidate -> candidate.getSimpleName().contentEquals(nested))
        .flatMap(found -> sources.members(found).stream())
        .toList();
  }

  private static boolean hasName(List<Member> members, Member wanted) {
    return members.stream().anyMatch(member -> member.name().equals(wanted.name()));
  }

  private static String names(List<Member> members, String conjunction) {
    return members.stream()
        .map(Member::name)
        .distinct()
        .sorted()
        .map(name -> "`" + name + "`")
        .collect(joining(", "))
        .replaceFirst(", (?=[^,]*$)", " " + conjunction + " ");
  }

  private void paragraph(String text) {
    out.append('\n').append(text).append('\n');
  }

  private void table(List<Member> members) {
    if (!members.isEmpty()) {
      out.append("\n| Method | Meaning |\n|---|---|\n");
      members.forEach(m -> out.append("| `" + m.signature() + "` | " + m.meaning() + " |\n"));
    }
  }
}
