package dev.snug.tests.interop.jackson;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.CoercionAction;
import com.fasterxml.jackson.databind.cfg.CoercionInputShape;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.cfg.MapperBuilder;
import com.fasterxml.jackson.databind.cfg.PackageVersion;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.impl.SimpleBeanPropertyFilter;
import com.fasterxml.jackson.databind.ser.impl.SimpleFilterProvider;
import com.fasterxml.jackson.databind.type.LogicalType;
import com.fasterxml.jackson.databind.util.StdConverter;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import dev.snug.tests.interop.jackson.Holders.InContainer;
import dev.snug.tests.interop.jackson.Holders.InList;
import dev.snug.tests.interop.jackson.Subject.Circle;
import dev.snug.tests.interop.jackson.Subject.Shape;
import dev.snug.tests.types.Cell;
import dev.snug.tests.types.ObjectArrayList;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The mappers of Jackson 2, and the handlers that {@link Beans} name. */
record Jackson2(boolean isXml) implements Mapper.Family {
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
    if (PackageVersion.VERSION.getMinorVersion() >= 14) {
      EnumFeatures.addTo(all, this);
    }
    for (JsonInclude.Include each : JsonInclude.Include.values()) {
      all.put(
          "inclusion " + each,
          with(b -> b.defaultPropertyInclusion(JsonInclude.Value.construct(each, each))));
    }
    for (Nulls each : Nulls.values()) {
      all.put(
          "nulls " + each, with(b -> b.defaultSetterInfo(JsonSetter.Value.construct(each, each))));
    }
    for (CoercionAction each : CoercionAction.values()) {
      all.put(
          "coercion " + each,
          with(
              b -> {
                // A builder of Jackson 2 has one mapper, and at first could not set this itself.
                for (LogicalType type : List.of(LogicalType.Collection, LogicalType.Map)) {
                  b.build()
                      .coercionConfigFor(type)
                      .setCoercion(CoercionInputShape.EmptyString, each);
                }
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

  /** In a class of its own, which older versions could not link. */
  private static final class EnumFeatures {
    static void addTo(Map<String, Mapper> all, Jackson2 family) {
      for (EnumFeature each : EnumFeature.values()) {
        all.put(each.name(), family.with(b -> b.configure(each, !each.enabledByDefault())));
      }
    }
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
                ObjectMapper.DefaultTyping.NON_FINAL));
  }

  private Mapper with(Consumer<MapperBuilder<?, ?>> setting) {
    MapperBuilder<?, ?> builder = isXml ? XmlMapper.builder() : JsonMapper.builder();
    builder.filterProvider(
        new SimpleFilterProvider()
            .addFilter("secrets", SimpleBeanPropertyFilter.serializeAllExcept("a", "1", "x")));
    builder.addModule(new Jdk8Module());
    setting.accept(builder);
    ObjectMapper mapper = builder.build();
    return new Mapper() {
      @Override
      public String write(Object value, Type type) throws Exception {
        return mapper.writerFor(mapper.constructType(type)).writeValueAsString(value);
      }

      @Override
      public Object read(String text, Type type, Object into) throws Exception {
        ObjectReader reader = mapper.readerFor(mapper.constructType(type));
        return (into == null ? reader : reader.withValueToUpdate(into)).readValue(text);
      }
    };
  }

  public static final class Mask extends JsonSerializer<Object> {
    @Override
    public void serialize(Object value, JsonGenerator out, SerializerProvider context)
        throws IOException {
      out.writeString("***");
    }
  }

  public static final class MaskKey extends JsonSerializer<Object> {
    @Override
    public void serialize(Object key, JsonGenerator out, SerializerProvider context)
        throws IOException {
      out.writeFieldName("k" + key.toString().length());
    }
  }

  public static final class Hex extends JsonDeserializer<Integer> {
    @Override
    public Integer deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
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
