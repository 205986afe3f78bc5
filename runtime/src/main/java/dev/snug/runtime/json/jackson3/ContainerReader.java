package dev.snug.runtime.json.jackson3;

import dev.snug.runtime.json.Intake;
import dev.snug.runtime.json.JsonForm;
import dev.snug.runtime.json.Refusals;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadCapability;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.jdk.CollectionDeserializer;
import tools.jackson.databind.deser.jdk.EnumSetDeserializer;
import tools.jackson.databind.deser.jdk.MapDeserializer;
import tools.jackson.databind.deser.jdk.StringCollectionDeserializer;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.LogicalType;
import tools.jackson.databind.type.MapLikeType;

/** Reads a container by Jackson's deserializer of the counterpart, set up for the real property. */
public class ContainerReader extends ValueDeserializer<Object> {
  private final JsonForm form;

  /** For {@code Handlers}, and for the subclasses that release 0.3.0 generated. */
  public ContainerReader(JsonForm form) {
    this.form = form;
  }

  @Override
  public final ValueDeserializer<Object> createContextual(
      DeserializationContext context, @Nullable BeanProperty property) {
    JavaType declared = context.getContextualType();
    if (declared == null || !form.isExactly(declared.getRawClass())) {
      declared = context.constructType(form.containerClass());
    }
    JavaType type = Counterparts.of(form, declared, context.getTypeFactory());
    boolean hasOwnTypeIds = false;
    boolean lacksWrapper = false;
    // The annotations of a property that only holds containers, as a list may, are not theirs.
    if (property != null && property.getMember() != null && isWhole(property, declared)) {
      type = annotated(context, property.getMember(), declared, type);
      hasOwnTypeIds =
          form.isExactly(property.getType().getRawClass())
              && hasTypeInfo(context, property.getMember());
      if (hasOwnTypeIds) {
        type =
            type.withContentTypeHandler(
                context.findPropertyContentTypeDeserializer(type, property.getMember()));
      }
      lacksWrapper = !type.isMapLikeType() && !XmlWrapper.isAskedFor(property);
    }
    JavaType group = type.getContentType();
    if (form.hasGroups()
        && group.getValueHandler() == null
        && group.getTypeHandler() == null
        && isJacksonsOwn(context.findNonContextualValueDeserializer(group))) {
      type =
          type.withContentType(
              Counterparts.copyContents(group, context.constructType(Intake.Elements.class)));
    }
    if (isJacksonsOwn(context.findNonContextualValueDeserializer(type))) {
      type = Counterparts.copyContents(type, context.constructType(form.intake()));
    }
    return new Bound(
        form,
        declared.getRawClass(),
        context.findContextualValueDeserializer(type, property),
        hasOwnTypeIds,
        lacksWrapper);
  }

  /** Tells whether no module replaces a deserializer. One that wraps it wraps the intake's too. */
  private static boolean isJacksonsOwn(ValueDeserializer<?> deserializer) {
    ValueDeserializer<?> wrapped = deserializer.getDelegatee();
    Class<?> type = deserializer.getClass();
    return wrapped != null
        ? isJacksonsOwn(wrapped)
        : type == CollectionDeserializer.class
            || type == StringCollectionDeserializer.class
            || type == EnumSetDeserializer.class
            || type == MapDeserializer.class;
  }

  private boolean isWhole(BeanProperty property, JavaType declared) {
    Class<?> raw = property.getType().getRawClass();
    return form.isExactly(raw) ? property.getType().equals(declared) : form.isDeclaredBy(raw);
  }

  private static boolean hasTypeInfo(DeserializationContext context, AnnotatedMember member) {
    return context.getAnnotationIntrospector().findPolymorphicTypeInfo(context.getConfig(), member)
        != null;
  }

  /** Does what Jackson does to a property's type only if it knows the type to have contents. */
  private static JavaType annotated(
      DeserializationContext context,
      AnnotatedMember member,
      JavaType declared,
      JavaType counterpart) {
    AnnotationIntrospector annotations = context.getAnnotationIntrospector();
    DeserializationConfig config = context.getConfig();
    JavaType type =
        Counterparts.copyContents(
            annotations.refineDeserializationType(
                config,
                member,
                Counterparts.withContents(declared, counterpart, context.getTypeFactory())),
            counterpart);
    Object keys = annotations.findKeyDeserializer(config, member);
    if (keys != null && type.isMapLikeType()) {
      type =
          ((MapLikeType) type).withKeyValueHandler(context.keyDeserializerInstance(member, keys));
    }
    Object contents = annotations.findContentDeserializer(config, member);
    return contents == null
        ? type
        : type.withContentValueHandler(context.deserializerInstance(member, contents));
  }

  @Override
  public final @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
    return createContextual(context, null).deserialize(parser, context);
  }

  /** The deserializer for one type in one place. */
  private static final class Bound extends ValueDeserializer<Object> {
    private final JsonForm form;
    private final Class<?> declared;
    private final ValueDeserializer<Object> counterpart;

    /**
     * Whether the property's {@code JsonTypeInfo}, which Jackson takes for ours, is the contents'.
     */
    private final boolean hasOwnTypeIds;

    private final boolean lacksWrapper;

    Bound(
        JsonForm form,
        Class<?> declared,
        ValueDeserializer<Object> counterpart,
        boolean hasOwnTypeIds,
        boolean lacksWrapper) {
      this.form = form;
      this.declared = declared;
      this.counterpart = counterpart;
      this.hasOwnTypeIds = hasOwnTypeIds;
      this.lacksWrapper = lacksWrapper;
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
      checkWrapper(context);
      Object read = counterpart.deserialize(parser, context);
      return read == null ? null : finish(read, context);
    }

    @Override
    public @Nullable Object deserialize(
        JsonParser parser, DeserializationContext context, Object container) {
      checkWrapper(context);
      Object intake = Intake.into(form.target(container));
      Object read = counterpart.deserialize(parser, context, intake);
      if (read == null) {
        return null;
      }
      return isSame(read, intake) ? container : finish(read, context);
    }

    @Override
    public @Nullable Object deserializeWithType(
        JsonParser parser, DeserializationContext context, TypeDeserializer ids) {
      return hasOwnTypeIds
          ? deserialize(parser, context)
          : ids.deserializeTypedFromAny(parser, context);
    }

    @SuppressWarnings("ReferenceEquality") // A module's deserializer may replace what it is given.
    private static boolean isSame(Object read, Object intake) {
      return read == intake;
    }

    /** Only XML repeats a property's name. */
    private void checkWrapper(DeserializationContext context) {
      if (lacksWrapper && context.isEnabled(StreamReadCapability.DUPLICATE_PROPERTIES)) {
        context.reportBadDefinition(declared, Refusals.UNWRAPPED_XML);
      }
    }

    private Object finish(Object read, DeserializationContext context) {
      try {
        return asDeclared(Intake.finish(read, form));
      } catch (IllegalArgumentException e) {
        return context.reportInputMismatch(this, "%s: %s", declared.getName(), e.getMessage());
      }
    }

    private Object asDeclared(Object container) {
      return form.isReadOnly(declared) ? form.readOnly(container) : container;
    }

    @Override
    public Object getEmptyValue(DeserializationContext context) {
      return asDeclared(form.create());
    }

    @Override
    public Boolean supportsUpdate(DeserializationConfig config) {
      return !form.isReadOnly(declared);
    }

    @Override
    public SettableBeanProperty findBackReference(String name) {
      throw new IllegalArgumentException(Refusals.MANAGED_REFERENCE);
    }

    @Override
    public Class<?> handledType() {
      return declared;
    }

    @Override
    public LogicalType logicalType() {
      return counterpart.logicalType();
    }
  }
}
