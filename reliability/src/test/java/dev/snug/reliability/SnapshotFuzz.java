package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.snug.runtime.Container;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Reads snapshots that were changed at random, and then given right checksums again. */
final class SnapshotFuzz {
  private static final int ROUNDS = Integer.getInteger("snug.rounds", 2_000);

  private static final int[] NUMBERS = {
    0, 1, -1, -2, 2, 4_096, 4_097, 1 << 16, 1 << 24, 1 << 28, Integer.MAX_VALUE, Integer.MIN_VALUE
  };

  private SnapshotFuzz() {}

  /** Prints a line for each kind of container, or throws. */
  public static void main(String[] args) throws IOException {
    for (Kind kind : Kind.withSnapshots()) {
      byte[] whole = Snapshot.of(kind.filled(12).container);
      Random random = new Random(Long.getLong("snug.seed", 1) * 31 + kind.toString().hashCode());
      int read = 0;
      for (int round = 0; round < ROUNDS; round++) {
        List<byte[]> bodies = Frames.split(whole);
        for (int faults = 1 + random.nextInt(3); faults > 0; faults--) {
          forge(bodies, random);
        }
        read += isRead(kind, Frames.join(bodies)) ? 1 : 0;
      }
      assertTrue(read > ROUNDS / 100 && read < ROUNDS - ROUNDS / 5, kind + " read " + read);
      System.out.println(kind + " read " + read);
    }
  }

  private static boolean isRead(Kind kind, byte[] forged) {
    Container container = Subject.create(kind.type());
    try {
      Snapshot.read(container, forged);
    } catch (IOException refused) {
      assertEquals(0, container.size());
      return false;
    }
    Subject subject = new Subject(container);
    List<Object> entries = new ArrayList<>(subject.entries);
    assertEquals(Frames.view(Frames.split(forged).get(0)).getInt(), entries.size());
    assertTrue(subject.entries.containsAll(entries));
    return true;
  }

  private static void forge(List<byte[]> bodies, Random random) {
    int frame = random.nextInt(bodies.size());
    byte[] body = bodies.get(frame);
    if (body.length < Integer.BYTES) {
      return;
    }
    int at = random.nextInt(4) == 0 ? 0 : random.nextInt(body.length - Integer.BYTES + 1);
    int other = random.nextInt(body.length);
    switch (random.nextInt(8)) {
      case 0, 1 -> body[other] ^= (byte) (1 << random.nextInt(8));
      case 2 -> body[other] = (byte) random.nextInt();
      case 3, 4 -> Frames.view(body).putInt(at, NUMBERS[random.nextInt(NUMBERS.length)]);
      case 5 ->
          System.arraycopy(
              body, other, body, at, random.nextInt(body.length - Math.max(at, other)));
      case 6 -> bodies.set(frame, Arrays.copyOf(body, random.nextInt(body.length + 9)));
      default -> bodies.add(random.nextInt(bodies.size() + 1), body.clone());
    }
  }
}
