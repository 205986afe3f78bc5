package dev.snug.tests.interop.jackson;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import dev.snug.tests.interop.jackson.Holders.InContainer;
import dev.snug.tests.interop.jackson.Holders.InList;
import dev.snug.tests.interop.jackson.Subject.Circle;
import dev.snug.tests.interop.jackson.Subject.Shape;
import dev.snug.tests.types.Cell;
import dev.snug.tests.types.ObjectArrayList;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DefaultTyping;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.cfg.CoercionAction;
import tools.jackson.databind.cfg.CoercionInputShape;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.cfg.MapperBuilder;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.ser.std.SimpleBeanPropertyFilter;
import tools.jackson.databind.ser.std.SimpleFilterProvider;
import tools.jackson.databind.type.LogicalType;
import tools.jackson.databind.util.StdConverter;
import tools.jackson.dataformat.xml.XmlMapper;

/** The mappers of Jackson 3, and the handlers that {@link Beans} name. */
record Jackson3(boolean isXml) implements Mapper.Family {
  @Override
  public Mapper plain() {
    return with(builder -> {});
  }

  @Override
  public Map<String, Mapper> configured() {
    Map<String, Mapper> all = new LinkedHashMap<>();
    for (SerializationFeature each : SerializationFeature.values()) {
      all.put(each.name(), with(b -> b.configure(each, !each.enabledByDefault())));
    }
    for (DeserializationFeature each : DeserializationFeature.values()) {
      all.put(each.name(), with(b -> b.configure(each, !each.enabledByDefault())));
    }
    for (MapperFeature each : MapperFeature.values()) {
      all.put(each.name(), with(b -> b.configure(each, !each.enabledByDefault())));
    }
    for (EnumFeature each : EnumFeature.values()) {
      all.put(each.name(), with(b -> b.configure(each, !each.enabledByDefault())));
    }
    for (JsonInclude.Include each : JsonInclude.Include.values()) {
      all.put(
          "inclusion " + each,
          with(
              b ->
                  b.changeDefaultPropertyInclusion(
                      old -> JsonInclude.Value.construct(each, each))));
    }
    for (Nulls each : Nulls.values()) {
      all.put(
          "nulls " + each,
          with(b -> b.changeDefaultNullHandling(old -> JsonSetter.Value.construct(each, each))));
    }
    for (CoercionAction each : CoercionAction.values()) {
      all.put(
          "coercion " + each,
          with(
              b -> {
                b.withCoercionConfig(
                    LogicalType.Collection,
                    c -> c.setCoercion(CoercionInputShape.EmptyString, each));
                b.withCoercionConfig(
                    LogicalType.Map, c -> c.setCoercion(CoercionInputShape.EmptyString, each));
              }));
    }
    all.put("defaultMergeable", with(b -> b.defaultMergeable(true)));
    all.put(
        "module",
        with(
            b ->
                b.addModule(
                    new SimpleModule()
                        .addSerializer(String.class, new Mask())
                        .addDeserializer(Integer.class, new Hex())
                        .addKeyDeserializer(Cell.class, new CellKey()))));
    return all;
  }

  @Override
  public Mapper withDefaultTyping() {
    return with(
        b ->
            b.activateDefaultTyping(
                BasicPolymorphicTypeValidator.builder()
                    .allowIfSubType("dev.snug.tests.")
                    .allowIfSubType("java.util.")
                    .build(),
                DefaultTyping.NON_FINAL));
  }

  private Mapper with(Consumer<MapperBuilder<?, ?>> setting) {
    MapperBuilder<?, ?> builder = isXml ? XmlMapper.builder() : JsonMapper.builder();
    builder.filterProvider(
        new SimpleFilterProvider()
            .addFilter("secrets", SimpleBeanPropertyFilter.serializeAllExcept("a", "1", "x")));
    setting.accept(builder);
    ObjectMapper mapper = builder.build();
    return new Mapper() {
      @Override
      public String write(Object value, Type type) {
        return mapper.writerFor(mapper.constructType(type)).writeValueAsString(value);
      }

      @Override
      public Object read(String text, Type type, Object into) {
        ObjectReader reader = mapper.readerFor(mapper.constructType(type));
        return (into == null ? reader : reader.withValueToUpdate(into)).readValue(text);
      }
    };
  }

  public static final class Mask extends ValueSerializer<Object> {
    @Override
    public void serialize(Object value, JsonGenerator out, SerializationContext context) {
      out.writeString("***");
    }
  }

  public static final class MaskKey extends ValueSerializer<Object> {
    @Override
    public void serialize(Object key, JsonGenerator out, SerializationContext context) {
      out.writeName("k" + key.toString().length());
    }
  }

  public static final class Hex extends ValueDeserializer<Integer> {
    @Override
    public Integer deserialize(JsonParser parser, DeserializationContext context) {
      return Integer.parseInt(parser.getValueAsString(), 16);
    }
  }

  public static final class CellKey extends KeyDeserializer {
    @Override
    public Object deserializeKey(String key, DeserializationContext context) {
      return new Cell(key.length(), key.charAt(0));
    }
  }

  public static final class Negate extends StdConverter<Integer, Integer> {
    @Override
    public Integer convert(Integer value) {
      return -value;
    }
  }

  public static final class ToContainer extends StdConverter<InContainer, ObjectArrayList<Shape>> {
    @Override
    public ObjectArrayList<Shape> convert(InContainer holder) {
      return holder.held();
    }
  }

  public static final class FromContainer
      extends StdConverter<ObjectArrayList<Shape>, InContainer> {
    @Override
    public InContainer convert(ObjectArrayList<Shape> held) {
      return new InContainer(held);
    }
  }

  public static final class ToList extends StdConverter<InList, List<Shape>> {
    @Override
    public List<Shape> convert(InList holder) {
      return holder.held();
    }
  }

  public static final class FromList extends StdConverter<List<Shape>, InList> {
    @Override
    public InList convert(List<Shape> held) {
      return new InList(held);
    }
  }

  public static final class ToShapes extends StdConverter<Integer, ObjectArrayList<Shape>> {
    @Override
    public ObjectArrayList<Shape> convert(Integer radius) {
      return ObjectArrayList.of(new Circle(radius));
    }
  }
}
