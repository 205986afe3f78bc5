package app;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.snug.GenerateArrayList;
import java.io.IOException;
import java.util.Collections;
import java.util.List;

/** Reads a container by Jackson's deserializer and by a module's, wherever their classes lie. */
@GenerateArrayList(int.class)
public final class Repackaged {
  private Repackaged() {}

  static final class Singleton extends JsonDeserializer<List<Integer>> {
    @Override
    public List<Integer> deserialize(JsonParser parser, DeserializationContext context) throws IOException {
      return Collections.singletonList(parser.getIntValue());
    }
  }

  public static void main(String[] arguments) throws IOException {
    ObjectMapper withModule =
        new ObjectMapper().registerModule(new SimpleModule().addDeserializer(List.class, new Singleton()));
    String read = new ObjectMapper().readValue("[1,2]", IntArrayList.class) + " " + withModule.readValue("3", IntArrayList.class);
    boolean moved = !JsonDeserializer.class.getName().contains(".");
    System.out.println(moved && read.equals("[1, 2] [3]") ? "ok" : read + " " + JsonDeserializer.class);
  }
}
