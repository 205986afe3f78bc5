package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.reliability.Soak.Layout;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The short form of {@link Soak}. */
class SoakTest {
  @ParameterizedTest
  @EnumSource
  void agreesWithTheModelInBoundedMemory(Layout layout) {
    assertTrue(new Soak(layout, 12, 6).run(500_000) > 2_000);
  }

  @ParameterizedTest
  @EnumSource(names = {"LINEAR", "WIDE_LINEAR"})
  @Tag("slow")
  void soDoesALinearTable(Layout layout) {
    assertTrue(new Soak(layout, 20, 6).run(3_000_000) > 430_000);
  }

  @ParameterizedTest
  @EnumSource(names = {"SORTED", "DESCENDING"})
  void soDoesASortedTableThatTakesPagesAndGivesThemUp(Layout layout) {
    Soak soak = new Soak(layout, 15, 6);
    soak.run(2_000_000);
    assertTrue(soak.changesOfForm > 5, soak.changesOfForm + " changes of form");
  }

  @ParameterizedTest
  @MethodSource("dev.snug.reliability.MultiKind#all")
  void soDoesAMultimap(MultiKind<?, ?, ?> kind) {
    assertTrue(new MultimapSoak(kind, 6).run(1_000_000) > 4_000);
  }
}
