package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** No ordinary loop turns quadratic. The work is counted in {@link Steps}, and not timed. */
@Tag("slow")
class NoCliffTest {
  private static final int N = 10_000;

  /** Ten times the operations, each of which may take a logarithm longer, and one growth more. */
  private static final double MOST_GROWTH = 20;

  @SuppressWarnings("unchecked") // Both classes supply just that.
  private static Stream<DynamicTest> each(
      Class<? extends Supplier<?>> source, Consumer<IntFunction<Runnable>> test)
      throws ReflectiveOperationException {
    Supplier<?> counted =
        (Supplier<?>) new Steps().loadClass(source.getName()).getConstructor().newInstance();
    return ((Map<String, IntFunction<Runnable>>) counted.get())
        .entrySet().stream()
            .map(
                loop ->
                    DynamicTest.dynamicTest(
                        loop.getKey(),
                        () ->
                            Assertions.assertAll(
                                loop.getKey(), () -> test.accept(loop.getValue()))));
  }

  @TestFactory
  Stream<DynamicTest> tenTimesTheLoopIsAboutTenTimesTheWork() throws Exception {
    return Stream.concat(
        each(Loops.class, NoCliffTest::assertNoCliff),
        each(MultimapLoops.class, NoCliffTest::assertNoCliff));
  }

  private static void assertNoCliff(IntFunction<Runnable> loop) {
    long small = Steps.of(loop.apply(N));
    long large = Steps.of(loop.apply(10 * N));
    assertTrue(small > N, "the steps are counted");
    assertTrue(large < MOST_GROWTH * small, small + " steps grew to " + large);
  }

  /** {@code HashSet} takes a step or more for each entry that it has room for. */
  @TestFactory
  Stream<DynamicTest> roomThatIsNotUsedCostsLittle() throws Exception {
    int room = 600_000;
    return each(
        Loops.OnceLarge.class,
        work -> {
          long steps = Steps.of(work.apply(room));
          assertTrue(steps > 0 && steps < room, steps + " steps");
        });
  }
}
