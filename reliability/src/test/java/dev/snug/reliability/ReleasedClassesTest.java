package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;

/**
 * Runs each release's own tests of its own generated classes, all as they were compiled then, on
 * today's runtime. The classes have every layout and every kind of key and value.
 */
@Tag("slow")
class ReleasedClassesTest {
  /** The model tests, and those of large, dense and colliding tables, of streams and of Kryo. */
  private static final String[] SUITES = {
    "tests.model.RandomSequenceTest",
    "tests.model.GrowthTest",
    "tests.FailedWriteTest",
    "tests.views.ViewsTest",
    "reliability.DenseKeysTest",
    "reliability.CollidingKeysTest",
    "reliability.EqualHashCodesTest",
    "reliability.SerialisationTest",
    "reliability.KryoTest"
  };

  /** Classes that extend the runtime's serializer and deserializer first came with this test. */
  private static final String JACKSON = "tests.interop.jackson.JacksonTest";

  @ParameterizedTest
  @MethodSource("dev.snug.reliability.Release#all")
  void passTheirOwnTests(Release release, @TempDir Path folder) throws Exception {
    Path jar = release.file("tests.jar");
    List<String> suites = new ArrayList<>(List.of(SUITES));
    try (URLClassLoader loader = release.loader(jar)) {
      if (loader.findResource("dev/snug/" + JACKSON.replace('.', '/') + ".class") != null) {
        suites.add(JACKSON);
      }
    }
    List<String> options = List.of("-ea", "-Xmx1g", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1");
    String output =
        Jdk.java(folder, options, List.of(jar), OtherJvm.class, suites.toArray(String[]::new));
    assertEquals(
        suites.size(),
        output.lines().filter(line -> line.matches("\\S+ passed [1-9]\\d* tests")).count(),
        output);
    assertTrue(output.contains(release + "/tests.jar has LongIntMap"), output);
  }

  /** Runs test classes, with a release's jar first on the class path. */
  static final class OtherJvm {
    private static final int MOST_TRIES = 4;

    private OtherJvm() {}

    private static TestExecutionSummary run(String suite) {
      SummaryGeneratingListener listener = new SummaryGeneratingListener();
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(DiscoverySelectors.selectClass("dev.snug." + suite))
                  .build(),
              listener);
      return listener.getSummary();
    }

    /**
     * The limits on probes in 0.1.0 do not allow for a random multiplier that suits the keys badly,
     * as {@link Load} now does. No other failure is tried again, and a broken defence fails each
     * time.
     */
    private static boolean mayBeUnlucky(TestExecutionSummary summary) {
      return summary.getTotalFailureCount() != 0
          && summary.getFailures().stream()
              .allMatch(failure -> failure.getException().toString().contains("too many groups"));
    }

    public static void main(String[] suites) {
      System.out.println(
          LongIntMap.class.getProtectionDomain().getCodeSource().getLocation() + " has LongIntMap");
      for (String suite : suites) {
        TestExecutionSummary summary = run(suite);
        for (int tries = 1; tries < MOST_TRIES && mayBeUnlucky(summary); tries++) {
          summary = run(suite);
        }
        summary.getFailures().forEach(failure -> failure.getException().printStackTrace());
        if (summary.getTotalFailureCount() == 0) {
          System.out.println(suite + " passed " + summary.getTestsSucceededCount() + " tests");
        }
      }
    }
  }
}
