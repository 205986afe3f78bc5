package dev.snug.reliability;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Throwables;
import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.snug.runtime.Snapshots;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.nio.file.attribute.UserPrincipalLookupService;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@link Snapshots}: what is on the disk after a save, a failure or a crash. */
class SnapshotFileTest {
  private static final LongArrayList OLD = LongArrayList.of(1, 2, 3);
  private static final LongArrayList NEW = LongArrayList.copyOf(Collections.nCopies(200_000, 7L));

  @TempDir Path folder;

  private static LongArrayList load(Path file) throws IOException {
    LongArrayList list = new LongArrayList();
    Snapshots.load(file, list::readFrom);
    return list;
  }

  private static void assertAlone(Path file, LongArrayList contents) throws IOException {
    assertEquals(List.of(file), Baseline.list(file.getParent()));
    assertEquals(contents, load(file));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 64, 255})
  void aSaveMakesOrReplacesTheFile(int nameLength) throws IOException {
    Path file = folder.resolve("s".repeat(nameLength));
    assertThrows(NoSuchFileException.class, () -> load(file));
    Snapshots.save(file, NEW::writeTo);
    assertAlone(file, NEW);
    Snapshots.save(file, OLD::writeTo);
    assertAlone(file, OLD);
  }

  @Test
  void bytesLeftUnreadAreAnError() throws IOException {
    Path file = folder.resolve("state");
    Snapshots.save(
        file,
        out -> {
          OLD.writeTo(out);
          out.write(0);
        });
    String message = assertThrows(IOException.class, () -> load(file)).getMessage();
    assertTrue(message.contains("left unread"), message);
  }

  @Test
  void theStreamsMayBeWrappedAndClosed() throws IOException {
    Path file = folder.resolve("state.gz");
    Snapshots.save(
        file,
        out -> {
          try (OutputStream zipped = new GZIPOutputStream(out)) {
            NEW.writeTo(zipped);
          }
        });
    LongArrayList list = new LongArrayList();
    Snapshots.load(
        file,
        in -> {
          try (InputStream zipped = new GZIPInputStream(in)) {
            list.readFrom(zipped);
          }
        });
    assertEquals(NEW, list);
  }

  @Test
  void aWriterThatFailsLeavesTheOldFileAlone() throws IOException {
    Path file = folder.resolve("state");
    Snapshots.save(file, OLD::writeTo);
    for (Throwable failure :
        List.of(new IOException(), new IllegalStateException(), new OutOfMemoryError())) {
      Snapshots.Writer failing =
          out -> {
            NEW.writeTo(out);
            Throwables.throwIfUnchecked(failure);
            throw (IOException) failure;
          };
      assertSame(failure, assertThrows(Throwable.class, () -> Snapshots.save(file, failing)));
      assertAlone(file, OLD);
    }
  }

  @Test
  void aFullDiskLeavesTheOldFileAlone() throws IOException {
    try (FileSystem disk =
        Jimfs.newFileSystem(Configuration.unix().toBuilder().setMaxSize(500_000).build())) {
      Path file = disk.getPath("/work/state");
      Snapshots.save(file, OLD::writeTo);
      for (Snapshots.Writer writer :
          List.<Snapshots.Writer>of(NEW::writeTo, out -> NEW.writeTo(hidingFailures(out)))) {
        IOException full = assertThrows(IOException.class, () -> Snapshots.save(file, writer));
        assertTrue(full.getMessage().contains("out of disk space"), full::toString);
        assertAlone(file, OLD);
      }
    }
  }

  private static OutputStream hidingFailures(OutputStream out) {
    return new PrintStream(out, false, UTF_8);
  }

  @Test
  void aFolderIsNotReplaced() throws IOException {
    Path inner = Files.createDirectory(folder.resolve("inner"));
    assertThrows(IOException.class, () -> Snapshots.save(inner, OLD::writeTo));
    assertThrows(
        NoSuchFileException.class, () -> Snapshots.save(inner.resolve("a/b"), OLD::writeTo));
    assertEquals(List.of(inner), Baseline.list(folder));
    assertEquals(List.of(), Baseline.list(inner));
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-------", "rw-rw-rw-", "r--r-----"})
  @DisabledOnOs(OS.WINDOWS)
  void permissionsAreKeptAndHoldWhileTheFileIsWritten(String text) throws IOException {
    Set<PosixFilePermission> permissions = PosixFilePermissions.fromString(text);
    Path file = folder.resolve("state");
    Snapshots.save(file, OLD::writeTo);
    assertEquals(
        Files.getPosixFilePermissions(Files.createFile(folder.resolve("usual"))),
        Files.getPosixFilePermissions(file));
    Files.delete(folder.resolve("usual"));
    Files.setPosixFilePermissions(file, permissions);
    Snapshots.save(
        file,
        out ->
            assertEquals(permissions, Files.getPosixFilePermissions(Baseline.list(folder).get(1))));
    assertEquals(permissions, Files.getPosixFilePermissions(file));
  }

  @Test
  void theOwnerTheGroupAndAnAccessListAreKept() throws IOException {
    try (FileSystem unix = withAttributes("posix");
        FileSystem windows = withAttributes("acl")) {
      UserPrincipalLookupService users = unix.getUserPrincipalLookupService();
      UserPrincipal service = users.lookupPrincipalByName("service");
      assertKept(unix, "posix:owner", service);
      assertKept(unix, "posix:group", users.lookupPrincipalByGroupName("backup"));
      AclEntry.Builder entry = AclEntry.newBuilder().setType(AclEntryType.ALLOW);
      assertKept(windows, "acl:acl", List.of(entry.setPrincipal(service).build()));
    }
  }

  private static FileSystem withAttributes(String view) {
    return Jimfs.newFileSystem(
        Configuration.unix().toBuilder().setAttributeViews("basic", view).build());
  }

  private static void assertKept(FileSystem disk, String attribute, Object value)
      throws IOException {
    Path file = disk.getPath("state");
    Snapshots.save(file, OLD::writeTo);
    Files.setAttribute(file, attribute, value);
    Snapshots.save(file, NEW::writeTo);
    assertEquals(value, Files.getAttribute(file, attribute));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSymbolicLinkIsFollowed() throws IOException {
    Path file = Files.createDirectory(folder.resolve("data")).resolve("state");
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("data/state"));
    for (LongArrayList state : List.of(OLD, NEW)) {
      Snapshots.save(link, state::writeTo);
      assertTrue(Files.isSymbolicLink(link));
      assertAlone(file, state);
    }
    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThrows(IOException.class, () -> Snapshots.save(loop, OLD::writeTo));
  }

  @Test
  @Tag("slow")
  void aProcessThatIsKilledLeavesTheOldStateOrTheNew() throws Exception {
    Path file = folder.resolve("state");
    Random random = new Random(1);
    for (int kills = 0; kills < 12; kills++) {
      Process saver = Jdk.start(Saver.class, file.toString());
      try (BufferedReader output = saver.inputReader(UTF_8)) {
        long saved = Long.parseLong(output.readLine());
        Thread.sleep(random.nextInt(100));
        // Unlike the process itself, its handle leaves the output open.
        saver.toHandle().destroyForcibly();
        saver.waitFor();
        saved = output.lines().mapToLong(Long::parseLong).max().orElse(saved);
        LongArrayList state = load(file);
        assertTrue(List.of(Saver.state(saved), Saver.state(saved + 1)).contains(state));
      } finally {
        saver.destroyForcibly();
      }
    }
    assertTrue(Baseline.list(folder).size() > 1, "No kill fell within a save");
  }

  /** Saves one state after another, and prints the number of each once it is saved. */
  static final class Saver {
    private Saver() {}

    static LongArrayList state(long number) {
      LongArrayList state = new LongArrayList();
      state.resize(300_000 + (int) (number % 7), number);
      return state;
    }

    public static void main(String[] args) throws IOException {
      for (long number = 0; !System.out.checkError(); number++) {
        Snapshots.save(Path.of(args[0]), state(number)::writeTo);
        System.out.println(number);
      }
    }
  }
}
