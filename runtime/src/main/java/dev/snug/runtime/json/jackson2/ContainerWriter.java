package dev.snug.runtime.json.jackson2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.BeanSerializerFactory;
import com.fasterxml.jackson.databind.ser.ContainerSerializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.snug.runtime.json.Contents;
import dev.snug.runtime.json.JsonForm;
import dev.snug.runtime.json.JsonType;
import dev.snug.runtime.json.Refusals;
import java.io.IOException;
import java.io.Serializable;
import java.lang.annotation.Annotation;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes a container's view by Jackson's serializer of the counterpart, set up for the property.
 */
@SuppressWarnings("serial") // It is replaced in a stream.
public class ContainerWriter extends JsonSerializer<Object>
    implements ContextualSerializer, Serializable {
  private final JsonForm form;

  /** Null outside any property. */
  private final @Nullable BeanProperty property;

  /** Whether the property is declared to be the container, and does not merely hold some. */
  private final boolean isWhole;

  /** The serializer of each counterpart that a container in the property may have. */
  private final Map<JavaType, JsonSerializer<Object>> counterparts = new LinkedHashMap<>();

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

  private ContainerWriter(JsonForm form, BeanProperty property, SerializerProvider context)
      throws JsonMappingException {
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
      JsonSerializer<Object> serializer = serializerOf(type, context);
      hasIds =
          isWhole && form.isExactly(declared.getRawClass()) && hasTypeInfo(context, member, type);
      counterparts.put(
          found,
          hasIds
              ? withIds(
                  serializer,
                  BeanSerializerFactory.instance.findPropertyContentTypeSerializer(
                      type, context.getConfig(), member))
              : serializer);
    }
    hasOwnTypeIds = hasIds;
  }

  @Override
  public final JsonSerializer<?> createContextual(
      SerializerProvider context, @Nullable BeanProperty property) throws JsonMappingException {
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

  private static boolean hasTypeInfo(
      SerializerProvider context, AnnotatedMember member, JavaType type) {
    return context
            .getAnnotationIntrospector()
            .findPropertyContentTypeResolver(context.getConfig(), member, type)
        != null;
  }

  /** Does what Jackson does to a property's type only if it knows the type to have contents. */
  private static JavaType annotated(
      SerializerProvider context, AnnotatedMember member, JavaType declared, JavaType counterpart)
      throws JsonMappingException {
    AnnotationIntrospector annotations = context.getAnnotationIntrospector();
    JavaType plain = Counterparts.withContents(declared, counterpart, context.getTypeFactory());
    JavaType refined = annotations.refineSerializationType(context.getConfig(), member, plain);
    boolean isRefined = refined.isContainerType() && !refined.equals(plain);
    JavaType type =
        refined.isContainerType() ? Counterparts.copyContents(refined, counterpart) : counterpart;
    JsonSerialize.Typing typing = annotations.findSerializationTyping(member);
    return typing == JsonSerialize.Typing.STATIC
            || (isRefined && typing != JsonSerialize.Typing.DYNAMIC)
        ? type.withStaticTyping()
        : type;
  }

  @SuppressWarnings("unchecked") // It writes the same views as before.
  private static JsonSerializer<Object> withIds(
      JsonSerializer<?> serializer, @Nullable TypeSerializer ids) {
    return (JsonSerializer<Object>)
        (serializer instanceof ContainerSerializer
            ? ((ContainerSerializer<?>) serializer).withValueTypeSerializer(ids)
            : serializer);
  }

  private JsonSerializer<Object> serializerOf(JavaType type, SerializerProvider context)
      throws JsonMappingException {
    // Only by a property's identity does Jackson know not to convert the contents of its contents.
    boolean isConverted = property != null && !isWhole && Uses.convertsContents(property, context);
    return context.findPrimaryPropertySerializer(
        type, property == null || isConverted ? property : new Retyped(property, type));
  }

  /** Where the property leaves the type arguments in doubt, the contents decide. */
  private JsonSerializer<Object> serializerFor(Object view, SerializerProvider context)
      throws JsonMappingException {
    boolean isCertain = isWhole || form.containerClass().getTypeParameters().length == 0;
    for (Map.Entry<JavaType, JsonSerializer<Object>> each : counterparts.entrySet()) {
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

  private static boolean hasTypeIds(Class<?> type, SerializerProvider context) {
    return context
            .getAnnotationIntrospector()
            .findTypeResolver(
                context.getConfig(),
                context.getConfig().introspectClassAnnotations(type).getClassInfo(),
                context.constructType(type))
        != null;
  }

  @Override
  public final void serialize(Object container, JsonGenerator out, SerializerProvider context)
      throws IOException {
    write(container, out, context, null);
  }

  @Override
  public final void serializeWithType(
      Object container, JsonGenerator out, SerializerProvider context, TypeSerializer ids)
      throws IOException {
    write(container, out, context, hasOwnTypeIds ? null : new ContainerIds(ids, container));
  }

  private void write(
      Object container, JsonGenerator out, SerializerProvider context, @Nullable TypeSerializer ids)
      throws IOException {
    Object view = form.view(container);
    JsonSerializer<Object> serializer = serializerFor(view, context);
    if (isWhole && leavesOutEmpty(context) && Contents.of(view).isEmpty()) {
      context.reportBadDefinition(container.getClass(), Refusals.EMPTY_ARRAYS);
    }
    XmlWrapper wrapper =
        view instanceof Map ? null : XmlWrapper.open(out, isWhole ? property : null, context);
    if (ids == null) {
      serializer.serialize(view, out, context);
    } else {
      serializer.serializeWithType(view, out, context, ids);
    }
    if (wrapper != null) {
      wrapper.close();
    }
  }

  @SuppressWarnings("deprecation") // Programs still set it.
  private static boolean leavesOutEmpty(SerializerProvider context) {
    return !context.isEnabled(SerializationFeature.WRITE_EMPTY_JSON_ARRAYS);
  }

  @Override
  public final boolean isEmpty(SerializerProvider context, Object container) {
    Object view = form.view(container);
    // Any counterpart's serializer knows which contents the property leaves out.
    return counterparts.isEmpty()
        ? Contents.of(view).isEmpty()
        : firstCounterpart().isEmpty(context, view);
  }

  private JsonSerializer<Object> firstCounterpart() {
    return counterparts.values().iterator().next();
  }

  @Override
  public final void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType declared)
      throws JsonMappingException {
    SerializerProvider context = visitor.getProvider();
    JavaType type = counterpartOf(declared, context.getTypeFactory());
    (isWhole && !counterparts.isEmpty() ? firstCounterpart() : serializerOf(type, context))
        .acceptJsonFormatVisitor(visitor, type);
  }

  /**
   * An {@code ObjectWriter} is serialised with its serializers, and those of collections cannot be.
   */
  protected final Object writeReplace() {
    return new RevivedWriter(form, property);
  }

  /** A property with the counterpart's type, in which a container within finds its own. */
  @SuppressWarnings("serial") // Only the program that wrote one reads it.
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
