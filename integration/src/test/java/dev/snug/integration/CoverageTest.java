package dev.snug.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.ICounter;
import org.jacoco.core.tools.ExecFileLoader;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** JaCoCo counts the user's code, and none of Snug's. */
class CoverageTest {
  @ParameterizedTest
  @ValueSource(ints = {8, 17})
  void aFullyRunProgramIsFullyCovered(int release, @TempDir Path folder) throws IOException {
    Workspace app = new Workspace(folder);
    app.addApps("src", "covered");
    app.compile("--release", release, "-cp", Snug.LIBRARIES);
    String agent = "-javaagent:" + Tools.jar("org.jacoco.agent") + "=includes=app.*";
    assertEquals(
        "{NEW=3.0}",
        app.run("java", agent, "-cp", Tools.path("classes", Snug.RUNTIME), "app.Covered"));

    ExecFileLoader run = new ExecFileLoader();
    run.load(app.path("jacoco.exec").toFile());
    CoverageBuilder coverage = new CoverageBuilder();
    new Analyzer(run.getExecutionDataStore(), coverage).analyzeAll(app.path("classes").toFile());
    ICounter instructions = coverage.getBundle("app").getInstructionCounter();
    assertTrue(instructions.getCoveredCount() > 0);
    assertEquals(0, instructions.getMissedCount());
  }
}
