package dev.snug.tests.interop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.dataformat.csv.CsvMapper;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import com.fasterxml.jackson.dataformat.protobuf.ProtobufMapper;
import com.fasterxml.jackson.dataformat.protobuf.schema.ProtobufSchema;
import com.fasterxml.jackson.dataformat.protobuf.schema.ProtobufSchemaLoader;
import dev.snug.tests.types.IntArrayList;
import org.junit.jupiter.api.Test;

/** A schema that Jackson derives from a class does not know a container for a collection. */
class JacksonSchemasTest {
  public record Bean(IntArrayList v, int w) {}

  private static final Bean BEAN = new Bean(IntArrayList.of(1, 2), 3);

  @Test
  void csvThrowsUnderATypedSchemaAndWorksUnderAPlainOne() throws Exception {
    CsvMapper csv = new CsvMapper();
    CsvSchema plain = csv.schemaFor(Bean.class);
    String text = csv.writer(plain).writeValueAsString(BEAN);
    assertEquals("1;2,3\n", text);
    assertEquals(BEAN, csv.readerFor(Bean.class).with(plain).readValue(text));
    assertThrows(
        MismatchedInputException.class,
        () -> csv.readerFor(Bean.class).with(csv.typedSchemaFor(Bean.class)).readValue(text));
  }

  @Test
  void protobufThrowsForADerivedSchemaAndWorksWithAWrittenOne() throws Exception {
    ProtobufMapper protobuf = new ProtobufMapper();
    assertThrows(UnsupportedOperationException.class, () -> protobuf.generateSchemaFor(Bean.class));
    ProtobufSchema schema =
        ProtobufSchemaLoader.std.parse(
            "message Bean { repeated int32 v = 1; optional int32 w = 2; }");
    byte[] bytes = protobuf.writer(schema).writeValueAsBytes(BEAN);
    assertEquals(BEAN, protobuf.readerFor(Bean.class).with(schema).readValue(bytes));
  }
}
