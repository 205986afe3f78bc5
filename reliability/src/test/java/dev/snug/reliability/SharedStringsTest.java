package dev.snug.reliability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.InvalidObjectException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small streams that refer to one long string many times, read into packed keys. */
class SharedStringsTest {
  private static final String LONG = "x".repeat(500_000);

  /** Writes a stream in which every string is the long one. */
  private static byte[] withEveryStringShared(Object object) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out =
        new ObjectOutputStream(bytes) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected Object replaceObject(Object each) {
            return each instanceof String ? LONG : each;
          }
        }) {
      out.writeObject(object);
    }
    return bytes.toByteArray();
  }

  private static Object read(ByteArrayInputStream bytes, String filter) throws Exception {
    try (ObjectInputStream in = new ObjectInputStream(bytes)) {
      in.setObjectInputFilter(ObjectInputFilter.Config.createFilter(filter));
      return in.readObject();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"PackedHashSet", "PackedArraySet", "PackedIntMap", "PackedIntOrderedMap"})
  void theFirstRepeatedKeyIsRefused(String name) throws Exception {
    byte[] stream = withEveryStringShared(Kind.named(name).filled(400).container);
    ByteArrayInputStream bytes = new ByteArrayInputStream(stream);
    String message =
        assertThrows(InvalidObjectException.class, () -> read(bytes, "*")).getMessage();
    assertTrue(message.endsWith("has 2 entries but only 1 distinct keys"), message);
    assertTrue(bytes.available() > 398 * 5, "The other references were read");
  }

  @ParameterizedTest
  @ValueSource(strings = {"PackedHashSet", "PackedIntOrderedMap"})
  void theCopiesOfAllContainersCountTowardsTheLimitOnBytes(String name) throws Exception {
    List<?> containers =
        Stream.generate(() -> Kind.named(name).filled(1).container).limit(20).toList();
    byte[] stream = withEveryStringShared(containers);
    assertTrue(stream.length < 510_000);
    String message =
        assertThrows(
                InvalidClassException.class,
                () -> read(new ByteArrayInputStream(stream), "maxbytes=1000000"))
            .getMessage();
    assertTrue(message.endsWith("filter status: REJECTED"), message);
    assertEquals(
        20, ((List<?>) read(new ByteArrayInputStream(stream), "maxbytes=10001000")).size());
  }

  @Test
  void keysThatAreNotSharedCountOnce() throws Exception {
    PackedHashSet set =
        PackedHashSet.copyOf(
            IntStream.range(0, 100).mapToObj(i -> i + "\u03b2".repeat(2_000)).toList());
    byte[] stream = Serial.write(set);
    assertEquals(set, read(new ByteArrayInputStream(stream), "maxbytes=" + stream.length));
  }
}
