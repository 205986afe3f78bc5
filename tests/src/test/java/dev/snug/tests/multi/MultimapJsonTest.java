package dev.snug.tests.multi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import com.google.gson.JsonSyntaxException;
import dev.snug.tests.types.IntIntDistinctMultimap;
import dev.snug.tests.types.IntIntMultimap;
import dev.snug.tests.types.LongQuoteSortedMultimap;
import dev.snug.tests.types.ObjectObjectDistinctMultimap;
import dev.snug.tests.types.Quote;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.json.JsonMapper;

/** A multimap's JSON is that of its map. */
class MultimapJsonTest {
  enum Library {
    JACKSON_2,
    JACKSON_3,
    GSON;

    String write(Object value) throws IOException {
      return switch (this) {
        case JACKSON_2 -> new ObjectMapper().writeValueAsString(value);
        case JACKSON_3 -> new JsonMapper().writeValueAsString(value);
        case GSON -> new Gson().toJson(value);
      };
    }

    <T> T read(String json, Class<T> type) throws IOException {
      return switch (this) {
        case JACKSON_2 -> new ObjectMapper().readValue(json, type);
        case JACKSON_3 -> new JsonMapper().readValue(json, type);
        case GSON -> new Gson().fromJson(json, type);
      };
    }
  }

  @ParameterizedTest
  @EnumSource
  void itIsWrittenAndReadAsItsMap(Library library) throws IOException {
    LongQuoteSortedMultimap quotes = new LongQuoteSortedMultimap();
    for (int i = 0; i < 100; i++) {
      quotes.put(i % 9 % 5 % 3, new Quote(-i, i, 1));
    }
    String json = library.write(quotes);
    assertEquals(library.write(quotes.asMap()), json);
    assertEquals(json, library.write(quotes.asReadOnly()));
    assertEquals(quotes, library.read(json, LongQuoteSortedMultimap.class));
    assertEquals(quotes.asReadOnly(), library.read(json, LongQuoteSortedMultimap.ReadOnly.class));

    assertEquals(
        "{\"1\":[3,2]}",
        library.write(library.read("{\"1\":[3,2,3],\"2\":[]}", IntIntDistinctMultimap.class)));
  }

  @ParameterizedTest
  @EnumSource
  void nullIsRefused(Library library) {
    for (String json : List.of("{\"1\":[null]}", "{\"1\":null}")) {
      Exception refusal =
          assertThrows(Exception.class, () -> library.read(json, IntIntMultimap.class));
      assertTrue(refusal.getMessage().contains("cannot be stored"), refusal::toString);
      assertEquals(library == Library.GSON, refusal instanceof JsonSyntaxException);
    }
  }

  @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
  public static final class Node {
    public int id;
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
  public interface Shape {}

  public record Circle(int radius) implements Shape {}

  public static final class Bean {
    public ObjectObjectDistinctMultimap<String, Node> nodes;
    public Node last;
    public ObjectObjectDistinctMultimap<Integer, Shape> shapes;
    @JsonMerge public IntIntMultimap merged = IntIntMultimap.copyOf(Map.of(1, List.of(1)));
  }

  @ParameterizedTest
  @EnumSource(names = {"JACKSON_2", "JACKSON_3"})
  void aValueWhoseIdComesBeforeItIsNotLost(Library library) throws IOException {
    Bean bean = library.read("{\"nodes\":{\"a\":[7,{\"id\":8}]},\"last\":{\"id\":7}}", Bean.class);
    assertEquals(2, bean.nodes.size());
    assertSame(bean.last, bean.nodes.get("a").get(0));
  }

  @ParameterizedTest
  @EnumSource(names = {"JACKSON_2", "JACKSON_3"})
  void valuesKeepTheirTypeIds(Library library) throws IOException {
    Bean bean = new Bean();
    bean.shapes = ObjectObjectDistinctMultimap.copyOf(Map.of(1, Set.of(new Circle(2))));
    assertEquals(bean.shapes, library.read(library.write(bean), Bean.class).shapes);
    assertTrue(library.write(bean.shapes).contains("@class"));
  }

  @ParameterizedTest
  @EnumSource(names = {"JACKSON_2", "JACKSON_3"})
  void mergingAppends(Library library) throws IOException {
    Bean bean = library.read("{\"merged\":{\"1\":[2],\"3\":[4]}}", Bean.class);
    assertEquals(Map.of(1, List.of(1, 2), 3, List.of(4)), bean.merged.asMap());
  }

  @Test
  void jacksonWritesOneKeysValuesAsAList() throws IOException {
    IntIntMultimap multimap = IntIntMultimap.copyOf(Map.of(1, List.of(5, 6)));
    assertEquals("[5,6]", Library.JACKSON_2.write(multimap.get(1)));
    assertEquals("[5,6]", Library.JACKSON_3.write(multimap.get(1)));
  }
}
