package dev.snug.tests.interop.jackson;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.google.common.testing.SerializableTester;
import dev.snug.tests.types.IntArrayList;
import dev.snug.tests.types.IntIntOrderedMap;
import org.junit.jupiter.api.Test;

/** Spark and Flink serialise a job's readers and writers, which Jackson 2 allows. */
class Jackson2OnlyTest {
  public static final class Bean {
    public IntArrayList list = IntArrayList.of(1);
    public IntIntOrderedMap map = new IntIntOrderedMap();
  }

  @Test
  void aWriterAndAReaderAreSerialised() throws Exception {
    ObjectMapper mapper = new ObjectMapper();
    ObjectWriter writer = SerializableTester.reserialize(mapper.writerFor(Bean.class));
    ObjectReader reader = SerializableTester.reserialize(mapper.readerFor(Bean.class));
    String text = "{\"list\":[2,3],\"map\":{\"4\":5}}";
    assertEquals(text, writer.writeValueAsString(reader.readValue(text)));
  }
}
