package dev.snug.runtime.sort;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where primitives are left to the JDK's sort. */
class SortChoiceTest {
  @ParameterizedTest
  @CsvSource({
    "22, GenuineIntel, avx2 avx512f avx512dq, true",
    "25, GenuineIntel, avx2 avx512f avx512dq, true",
    "21, GenuineIntel, avx2 avx512f avx512dq, false",
    "1.8, GenuineIntel, avx2 avx512f avx512dq, false",
    "9, GenuineIntel, avx2 avx512f avx512dq, false",
    "25, GenuineIntel, avx2, false",
    "25, AuthenticAMD, avx2, false",
    "25, AuthenticAMD, avx2 avx512f avx512dq, false",
    "25, AuthenticAMD, avx2 avx512f avx512dq avx512_vp2intersect, true",
    "24, AuthenticAMD, avx2 avx512f avx512dq avx512_vp2intersect, false"
  })
  void onlyAvx512IsLeftToTheJdk(
      String version, String vendor, String flags, boolean expected, @TempDir Path folder)
      throws IOException {
    Path cpuInfo = folder.resolve("cpuinfo");
    Files.writeString(
        cpuInfo, "processor\t: 0\nvendor_id\t: %s\nflags\t\t: fpu %s\n".formatted(vendor, flags));
    assertEquals(expected, Sorting.sortsWithAvx512(version, cpuInfo.toString()));
  }

  @Test
  void anUnknownProcessorGetsRadix(@TempDir Path folder) throws IOException {
    Path cpuInfo = folder.resolve("cpuinfo");
    assertFalse(Sorting.sortsWithAvx512("25", cpuInfo.toString()), "no file");
    assertFalse(Sorting.sortsWithAvx512("25", folder.toString()), "unreadable");
    assertFalse(Sorting.sortsWithAvx512("25", Files.createFile(cpuInfo).toString()), "empty");
  }
}
