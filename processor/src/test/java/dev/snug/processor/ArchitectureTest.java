package dev.snug.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

/** The generator's parts depend on each other in one direction. */
class ArchitectureTest {
  private static final Pattern USE =
      Pattern.compile(
          "dev\\.snug\\.processor\\.([\\w.]+)\\S* +-> dev\\.snug\\.processor\\.([\\w.]+)");

  /** What each part uses, where a function says which part a class belongs to. */
  private static Map<String, Set<String>> uses(UnaryOperator<String> part) {
    StringWriter listing = new StringWriter();
    PrintWriter out = new PrintWriter(listing);
    String classes = Build.home(SnugProcessor.class).toString();
    assertEquals(0, ToolProvider.findFirst("jdeps").orElseThrow().run(out, out, "-v", classes));
    Map<String, Set<String>> uses = new TreeMap<>();
    USE.matcher(listing.toString())
        .results()
        .forEach(
            use ->
                uses.computeIfAbsent(part.apply(use.group(1)), user -> new TreeSet<>())
                    .add(part.apply(use.group(2))));
    uses.forEach((user, used) -> used.remove(user));
    assertTrue(uses.size() > 5, listing::toString);
    return uses;
  }

  /** Takes away the parts that use no other, until only circles and their users are left. */
  private static void assertNoCircle(Map<String, Set<String>> uses) {
    do {
      uses.values().forEach(used -> used.retainAll(uses.keySet()));
    } while (uses.values().removeIf(Set::isEmpty));
    assertEquals(Map.of(), uses);
  }

  @Test
  void noPackagesFormACircle() {
    assertNoCircle(uses(name -> name.replaceFirst("\\.?\\w+$", "")));
  }

  @Test
  void noClassesOfTheApiOrTheLayoutsFormACircle() {
    Map<String, Set<String>> uses = uses(name -> name);
    uses.keySet().removeIf(name -> !name.startsWith("api.") && !name.startsWith("layout."));
    assertNoCircle(uses);
  }

  @Test
  void noLayoutKnowsAKindOfStorage() {
    uses(name -> name.startsWith("layout.") ? "layout" : name)
        .get("layout")
        .forEach(used -> assertTrue(!used.matches("storage\\.\\w+Storage"), used));
  }
}
