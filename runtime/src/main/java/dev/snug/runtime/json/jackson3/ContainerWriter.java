package dev.snug.runtime.json.jackson3;

import dev.snug.runtime.json.Contents;
import dev.snug.runtime.json.JsonForm;
import dev.snug.runtime.json.JsonType;
import dev.snug.runtime.json.Refusals;
import java.lang.annotation.Annotation;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.std.StdContainerSerializer;
import tools.jackson.databind.type.TypeFactory;

/**
 * Writes a container's view by Jackson's serializer of the counterpart, set up for the property.
 */
public class ContainerWriter extends ValueSerializer<Object> {
  private final JsonForm form;

  /** Null outside any property. */
  private final @Nullable BeanProperty property;

  /** Whether the property is declared to be the container, and does not merely hold some. */
  private final boolean isWhole;

  /** The serializer of each counterpart that a container in the property may have. */
  private final Map<JavaType, ValueSerializer<Object>> counterparts = new LinkedHashMap<>();

  /**
   * Whether the property's {@code JsonTypeInfo}, which Jackson takes for ours, is the contents'.
   */
  private final boolean hasOwnTypeIds;

  /** For {@code Handlers}, and for the subclasses that release 0.3.0 generated. */
  public ContainerWriter(JsonForm form) {
    this.form = form;
    property = null;
    isWhole = false;
    hasOwnTypeIds = false;
  }

  private ContainerWriter(JsonForm form, BeanProperty property, SerializationContext context) {
    this.form = form;
    this.property = property;
    AnnotatedMember member = property.getMember();
    Uses uses = new Uses(form, context);
    JavaType converted =
        member == null || property instanceof Retyped ? null : uses.converted(member);
    JavaType declared = converted == null ? property.getType() : converted;
    isWhole = member != null && converted == null && form.isDeclaredBy(declared.getRawClass());
    boolean hasIds = false;
    for (JavaType found : uses.in(declared, member)) {
      JavaType type = isWhole ? annotated(context, member, declared, found) : found;
      ValueSerializer<Object> serializer = serializerOf(type, context);
      hasIds = isWhole && form.isExactly(declared.getRawClass()) && hasTypeInfo(context, member);
      counterparts.put(
          found,
          hasIds
              ? withIds(
                  serializer,
                  context
                      .getConfig()
                      .getTypeResolverProvider()
                      .findPropertyContentTypeSerializer(context, member, type))
              : serializer);
    }
    hasOwnTypeIds = hasIds;
  }

  @Override
  public final ValueSerializer<?> createContextual(
      SerializationContext context, @Nullable BeanProperty property) {
    return property == null
        ? new ContainerWriter(form)
        : new ContainerWriter(form, property, context);
  }

  private JavaType counterpartOf(@Nullable JavaType declared, TypeFactory types) {
    return Counterparts.of(
        form,
        declared != null && form.isExactly(declared.getRawClass())
            ? declared
            : types.constructType(form.containerClass()),
        types);
  }

  private static boolean hasTypeInfo(SerializationContext context, AnnotatedMember member) {
    return context.getAnnotationIntrospector().findPolymorphicTypeInfo(context.getConfig(), member)
        != null;
  }

  /** Does what Jackson does to a property's type only if it knows the type to have contents. */
  private static JavaType annotated(
      SerializationContext context,
      AnnotatedMember member,
      JavaType declared,
      JavaType counterpart) {
    AnnotationIntrospector annotations = context.getAnnotationIntrospector();
    JavaType plain = Counterparts.withContents(declared, counterpart, context.getTypeFactory());
    JavaType refined = annotations.refineSerializationType(context.getConfig(), member, plain);
    boolean isRefined = refined.isContainerType() && !refined.equals(plain);
    JavaType type =
        refined.isContainerType() ? Counterparts.copyContents(refined, counterpart) : counterpart;
    JsonSerialize.Typing typing = annotations.findSerializationTyping(context.getConfig(), member);
    return typing == JsonSerialize.Typing.STATIC
            || (isRefined && typing != JsonSerialize.Typing.DYNAMIC)
        ? type.withStaticTyping()
        : type;
  }

  @SuppressWarnings("unchecked") // It writes the same views as before.
  private static ValueSerializer<Object> withIds(
      ValueSerializer<?> serializer, @Nullable TypeSerializer ids) {
    return (ValueSerializer<Object>)
        (serializer instanceof StdContainerSerializer
            ? ((StdContainerSerializer<?>) serializer).withValueTypeSerializer(ids)
            : serializer);
  }

  private ValueSerializer<Object> serializerOf(JavaType type, SerializationContext context) {
    // Only by a property's identity does Jackson know not to convert the contents of its contents.
    boolean isConverted = property != null && !isWhole && Uses.convertsContents(property, context);
    return context.findPrimaryPropertySerializer(
        type, property == null || isConverted ? property : new Retyped(property, type));
  }

  /** Where the property leaves the type arguments in doubt, the contents decide. */
  private ValueSerializer<Object> serializerFor(Object view, SerializationContext context) {
    boolean isCertain = isWhole || form.containerClass().getTypeParameters().length == 0;
    for (Map.Entry<JavaType, ValueSerializer<Object>> each : counterparts.entrySet()) {
      if ((isCertain && counterparts.size() == 1) || fits(view, each.getKey())) {
        return each.getValue();
      }
    }
    JavaType type = counterpartOf(null, context.getTypeFactory());
    JavaType holder = form.hasGroups() ? type.getContentType() : type;
    if (holder.getContentType().isJavaLangObject() && !hasTypeIds(Object.class, context)) {
      JsonType contents = Contents.polymorphicType(view, each -> hasTypeIds(each, context));
      type =
          contents == null
              ? type
              : type.withContentType(Counterparts.of(contents, type, context.getTypeFactory()));
    }
    return serializerOf(type, context);
  }

  private static boolean fits(Object view, JavaType type) {
    Class<?> keys = type.isMapLikeType() ? type.getKeyType().getRawClass() : Object.class;
    return Contents.holdsOnly(view, keys, type.getContentType().getRawClass());
  }

  private static boolean hasTypeIds(Class<?> type, SerializationContext context) {
    return context
            .getAnnotationIntrospector()
            .findPolymorphicTypeInfo(
                context.getConfig(),
                context.introspectClassAnnotations(context.constructType(type)))
        != null;
  }

  @Override
  public final void serialize(Object container, JsonGenerator out, SerializationContext context) {
    write(container, out, context, null);
  }

  @Override
  public final void serializeWithType(
      Object container, JsonGenerator out, SerializationContext context, TypeSerializer ids) {
    write(container, out, context, hasOwnTypeIds ? null : new ContainerIds(ids, container));
  }

  private void write(
      Object container,
      JsonGenerator out,
      SerializationContext context,
      @Nullable TypeSerializer ids) {
    Object view = form.view(container);
    ValueSerializer<Object> serializer = serializerFor(view, context);
    if (isWhole && leavesOutEmpty(context) && Contents.of(view).isEmpty()) {
      context.reportBadDefinition(container.getClass(), Refusals.EMPTY_ARRAYS);
    }
    // Jackson 3 makes up a property for a JsonValue, which has no wrapper.
    boolean isOfABean = property instanceof BeanPropertyWriter;
    XmlWrapper wrapper =
        view instanceof Map
            ? null
            : XmlWrapper.open(out, isWhole && isOfABean ? property : null, context);
    if (ids == null) {
      serializer.serialize(view, out, context);
    } else {
      serializer.serializeWithType(view, out, context, ids);
    }
    if (wrapper != null) {
      wrapper.close();
    }
  }

  private static boolean leavesOutEmpty(SerializationContext context) {
    return !context.isEnabled(SerializationFeature.WRITE_EMPTY_JSON_ARRAYS);
  }

  @Override
  public final boolean isEmpty(SerializationContext context, Object container) {
    Object view = form.view(container);
    // Any counterpart's serializer knows which contents the property leaves out.
    return counterparts.isEmpty()
        ? Contents.of(view).isEmpty()
        : firstCounterpart().isEmpty(context, view);
  }

  private ValueSerializer<Object> firstCounterpart() {
    return counterparts.values().iterator().next();
  }

  @Override
  public final void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType declared) {
    SerializationContext context = visitor.getContext();
    JavaType type = counterpartOf(declared, context.getTypeFactory());
    (isWhole && !counterparts.isEmpty() ? firstCounterpart() : serializerOf(type, context))
        .acceptJsonFormatVisitor(visitor, type);
  }

  /** A property with the counterpart's type, in which a container within finds its own. */
  @SuppressWarnings("serial") // Serializers are not kept when a mapper is serialised.
  private static final class Retyped extends BeanProperty.Std {
    private final BeanProperty real;

    Retyped(BeanProperty real, JavaType type) {
      super(real.getFullName(), type, real.getWrapperName(), real.getMember(), real.getMetadata());
      this.real = real;
    }

    @Override
    public <A extends Annotation> @Nullable A getContextAnnotation(Class<A> type) {
      return real.getContextAnnotation(type);
    }
  }
}
