package app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.snug.GenerateArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The tests of a module, which use Jackson with a container and without one. */
@GenerateArrayList(long.class)
class JsonTest {
  @Test
  void withoutAContainer() throws Exception {
    assertEquals("[1]", new ObjectMapper().writeValueAsString(List.of(1)));
    assertEquals("[1]", new tools.jackson.databind.ObjectMapper().writeValueAsString(List.of(1)));
  }

  @Test
  void withAContainerOfTheTests() throws Exception {
    LongArrayList read = new ObjectMapper().readValue("[1,2]", LongArrayList.class);
    assertEquals(LongArrayList.of(1, 2), read);
    assertEquals("[1,2]", new ObjectMapper().writeValueAsString(read));
    var three = new tools.jackson.databind.ObjectMapper();
    assertEquals(read, three.readValue(three.writeValueAsString(read), LongArrayList.class));
  }
}
