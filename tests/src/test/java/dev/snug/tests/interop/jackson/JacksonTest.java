package dev.snug.tests.interop.jackson;

import static dev.snug.tests.interop.jackson.Subject.type;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.google.common.base.Throwables;
import dev.snug.runtime.IntCollection;
import dev.snug.tests.interop.jackson.Subject.Circle;
import dev.snug.tests.interop.jackson.Subject.Node;
import dev.snug.tests.interop.jackson.Subject.Shape;
import dev.snug.tests.types.CaselessIntMap;
import dev.snug.tests.types.Cell;
import dev.snug.tests.types.CellIntMap;
import dev.snug.tests.types.IntArrayList;
import dev.snug.tests.types.IntArraySet;
import dev.snug.tests.types.IntIntOrderedMap;
import dev.snug.tests.types.ObjectArrayList;
import dev.snug.tests.types.ObjectObjectOrderedMap;
import dev.snug.tests.types.StringArrayList;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;

/** Results spelt out, and the cases that have no counterpart to compare with. */
@ParameterizedClass
@ValueSource(ints = {2, 3})
class JacksonTest {
  private final Mapper.Family family;
  private final Mapper json;
  private final Mapper xml;

  JacksonTest(int version) {
    family = version == 2 ? new Jackson2(false) : new Jackson3(false);
    json = family.plain();
    xml = (version == 2 ? new Jackson2(true) : new Jackson3(true)).plain();
  }

  private String write(Object value, Type type) throws Exception {
    return json.write(value, type).replace('"', '\'');
  }

  private Object read(String text, Type type) throws Exception {
    return json.read(text.replace('\'', '"'), type, null);
  }

  @Test
  void maskedAndFilteredDataStaysHidden() throws Exception {
    var masked = new Beans.WriteContentUsing<Object>();
    StringArrayList secrets = StringArrayList.of("secret");
    for (Object value : List.of(secrets, secrets.asReadOnly())) {
      masked.v = value;
      for (Class<?> declared : List.of(value.getClass(), Object.class)) {
        assertEquals("{'v':['***'],'last':0}", write(masked, type(masked.getClass(), declared)));
      }
    }
    var filtered = new Beans.Filter<IntIntOrderedMap>();
    filtered.v = IntIntOrderedMap.copyOf(Map.of(1, 5, 2, 6));
    assertEquals(
        "{'v':{'2':6},'last':0}",
        write(filtered, type(Beans.Filter.class, IntIntOrderedMap.class)));
  }

  @Test
  void anIdMayStandBeforeItsObject() throws Exception {
    var read =
        (Beans.Plain<?>)
            read(
                "{'v':[1],'all':[{'id':1}]}",
                type(Beans.Plain.class, type(ObjectArrayList.class, Node.class)));
    assertSame(read.all.get(0), ((ObjectArrayList<?>) read.v).get(0));
  }

  @Test
  void aPropertysDeserializersReadElementsAndKeys() throws Exception {
    Type hex = type(Beans.ReadContentUsing.class, IntArrayList.class);
    assertEquals(IntArrayList.of(16), ((Beans.ReadContentUsing<?>) read("{'v':['10']}", hex)).v);
    Type cells = type(Beans.ReadKeyUsing.class, CellIntMap.class);
    assertEquals(
        CellIntMap.copyOf(Map.of(new Cell(1, 'a'), 3)),
        ((Beans.ReadKeyUsing<?>) read("{'v':{'a':3}}", cells)).v);
  }

  @Test
  void mergingGoesDeepAndMayBeTheDefault() throws Exception {
    Type maps =
        type(Beans.Merge.class, type(ObjectObjectOrderedMap.class, String.class, Map.class));
    Object merged = json.read("{\"v\":{\"k\":{\"b\":2}}}", maps, read("{'v':{'k':{'a':1}}}", maps));
    assertEquals("{'v':{'k':{'a':1,'b':2}},'last':0}", write(merged, maps));
    Type list = type(Beans.Plain.class, IntArrayList.class);
    merged =
        family
            .configured()
            .get("defaultMergeable")
            .read("{\"v\":[2]}", list, read("{'v':[1]}", list));
    assertEquals("{'v':[1,2],'last':0}", write(merged, list));
  }

  @Test
  void xmlIsReadAsItWasWritten() throws Exception {
    IntArrayList list = IntArrayList.of(1, 2);
    String text = xml.write(list, IntArrayList.class);
    assertEquals("<IntArrayList><item>1</item><item>2</item></IntArrayList>", text);
    assertEquals(list, xml.read(text, IntArrayList.class, null));
    var bean = new Beans.Plain<IntArrayList>();
    bean.v = list;
    Type type = type(Beans.Plain.class, IntArrayList.class);
    assertEquals(list, ((Beans.Plain<?>) xml.read(xml.write(bean, type), type, null)).v);
  }

  @Test
  void aNullThatCannotBeStoredIsCalledSo() {
    Map.of("[1,null]", IntArrayList.class, "{'1':null}", IntIntOrderedMap.class)
        .forEach(
            (text, type) -> {
              String message = assertThrows(Exception.class, () -> read(text, type)).getMessage();
              assertTrue(message.contains("null cannot be stored"), message);
              assertFalse(message.contains("intValue"), message);
            });
  }

  @Test
  void aReadOnlyViewIsRead() throws Exception {
    assertEquals(IntArraySet.of(2, 1).asReadOnly(), read("[2,1]", IntArraySet.ReadOnly.class));
  }

  public static final class Gathers {
    @JsonAnySetter
    public ObjectObjectOrderedMap<String, Object> rest = new ObjectObjectOrderedMap<>();
  }

  public static final class Spreads {
    @JsonAnyGetter
    public IntIntOrderedMap rest() {
      return IntIntOrderedMap.copyOf(Map.of(1, 2));
    }
  }

  @Test
  void anyGettersAndSettersThrow() {
    assertThrows(Exception.class, () -> read("{'a':1}", Gathers.class));
    assertThrows(Exception.class, () -> write(new Spreads(), Spreads.class));
  }

  public static final class Interfaces {
    @com.fasterxml.jackson.databind.annotation.JsonDeserialize(
        as = IntArrayList.class,
        contentUsing = Jackson2.Hex.class)
    @JsonDeserialize(as = IntArrayList.class, contentUsing = Jackson3.Hex.class)
    public IntCollection narrowed;

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME)
    @JsonSubTypes(@JsonSubTypes.Type(IntArraySet.class))
    public IntCollection typed;
  }

  @Test
  void aPropertyMayBeDeclaredByAnInterface() throws Exception {
    Object read = read("{'narrowed':['10'],'typed':['IntArraySet',[1]]}", Interfaces.class);
    assertEquals("{'narrowed':[16],'typed':['IntArraySet',[1]]}", write(read, Interfaces.class));
  }

  @Test
  void aRootValueKeepsItsElementsTypeIds() throws Exception {
    Type type = type(ObjectArrayList.class, Shape.class);
    ObjectArrayList<Shape> shapes = ObjectArrayList.of(new Circle(1));
    assertEquals("[{'@type':'circle','r':1}]", write(shapes, type));
    assertEquals(shapes, read(write(shapes, type), type));
  }

  @Test
  void underDefaultTypingAContainerIsReadBack() throws Exception {
    Mapper typed = family.withDefaultTyping();
    var bean = new Beans.Plain<Object>();
    for (Object value :
        List.of(
            IntArrayList.of(1),
            IntIntOrderedMap.copyOf(Map.of(1, 2)),
            ObjectArrayList.of(new Cell(1, 2)))) {
      bean.v = value;
      for (Class<?> declared : List.of(value.getClass(), Object.class)) {
        Type type = type(Beans.Plain.class, declared);
        assertEquals(value, ((Beans.Plain<?>) typed.read(typed.write(bean, type), type, null)).v);
      }
    }
  }

  public static final class Converted {
    @com.fasterxml.jackson.databind.annotation.JsonSerialize(converter = Jackson2.ToShapes.class)
    @JsonSerialize(converter = Jackson3.ToShapes.class)
    public Integer one = 1;

    @com.fasterxml.jackson.databind.annotation.JsonSerialize(
        contentConverter = Jackson2.ToShapes.class)
    @JsonSerialize(contentConverter = Jackson3.ToShapes.class)
    public ObjectArrayList<Integer> several = ObjectArrayList.of(2);
  }

  @Test
  void whatAPropertysConverterGivesKeepsItsTypeIds() throws Exception {
    assertEquals(
        "{'one':[{'@type':'circle','r':1}],'several':[[{'@type':'circle','r':2}]]}",
        write(new Converted(), Converted.class));
  }

  @Test
  void anIterableOfContainersMayBeOneItself() throws Exception {
    var bean = new Beans.Plain<Iterable<ObjectArrayList<String>>>();
    Type type =
        type(Beans.Plain.class, type(Iterable.class, type(ObjectArrayList.class, String.class)));
    ObjectArrayList<String> inner = ObjectArrayList.of("a");
    for (var outer : List.of(List.of(inner), ObjectArrayList.of(inner))) {
      bean.v = outer;
      assertEquals("{'v':[['a']],'last':0}", write(bean, type));
    }
  }

  @Test
  void ofKeysThatAreTheSameToTheContainerTheLastWins() throws Exception {
    assertEquals("{a=3}", read("{'a':1,'A':2,'a':3}", CaselessIntMap.class).toString());
  }

  @Test
  void anErrorNamesTheContainer() {
    Map.of(
            "{}",
            IntArrayList.class,
            "['x']",
            IntArraySet.class,
            "[1]",
            IntIntOrderedMap.class,
            "{'1':'x'}",
            IntIntOrderedMap.class)
        .forEach(
            (text, type) -> {
              String message = assertThrows(Exception.class, () -> read(text, type)).getMessage();
              assertTrue(message.contains(type.getName()), message);
              assertFalse(message.contains("Intake"), message);
            });
  }

  @Test
  void writingUnboxedKeysOrValuesThrowsAndSaysWhatToWrite() {
    IntIntOrderedMap map = IntIntOrderedMap.of(new int[] {2, 1}, new int[] {5, 6});
    Map.of(map.keySet(), "asMap().keySet()", map.valueCollection(), "asMap().values()")
        .forEach(
            (view, advice) -> {
              String message =
                  Throwables.getRootCause(
                          assertThrows(Exception.class, () -> write(view, Object.class)))
                      .getMessage();
              assertTrue(message.contains(advice), message);
            });
  }

  @Test
  void readingAnUnboxedCollectionThrowsUnlessItsClassIsNamed() {
    String message =
        assertThrows(
                Exception.class,
                () -> read("{'v':[1]}", type(Beans.Plain.class, IntCollection.class)))
            .getMessage();
    assertTrue(message.contains("IntCollection"), message);
  }
}
