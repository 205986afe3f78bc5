package dev.snug.runtime.json.jackson2;

import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import dev.snug.runtime.json.JsonForm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the type arguments that a container may have somewhere in a property. Jackson tells a
 * serializer only the property, though the container may lie in a collection or an {@code
 * Optional}, or be what a converter or a {@code JsonValue} gives.
 */
final class Uses {
  /** A class may be written as an ever longer type. */
  private static final int DEEPEST = 8;

  private final JsonForm form;
  private final SerializerProvider context;
  private final AnnotationIntrospector annotations;
  private final List<JavaType> found = new ArrayList<>();

  Uses(JsonForm form, SerializerProvider context) {
    this.form = form;
    this.context = context;
    annotations = context.getAnnotationIntrospector();
  }

  /** The type that a property's converter gives, or null if it has none. */
  @Nullable JavaType converted(Annotated property) throws JsonMappingException {
    return output(property, annotations.findSerializationConverter(property));
  }

  static boolean convertsContents(BeanProperty property, SerializerProvider context) {
    return property.getMember() != null
        && context
                .getAnnotationIntrospector()
                .findSerializationContentConverter(property.getMember())
            != null;
  }

  /** The counterpart of each use in a property, those whose contents may be anything last. */
  List<JavaType> in(JavaType type, @Nullable AnnotatedMember member) throws JsonMappingException {
    search(type, 0);
    if (member != null && !form.isExactly(type.getRawClass())) {
      search(output(member, annotations.findSerializationContentConverter(member)), 0);
    }
    found.sort(Comparator.comparing(each -> each.getContentType().isJavaLangObject()));
    return found;
  }

  private @Nullable JavaType output(Annotated annotated, @Nullable Object converter)
      throws JsonMappingException {
    return converter == null
        ? null
        : context.converterInstance(annotated, converter).getOutputType(context.getTypeFactory());
  }

  private void search(@Nullable JavaType type, int depth) throws JsonMappingException {
    if (type == null || depth > DEEPEST) {
      return;
    }
    Class<?> raw = type.getRawClass();
    if (form.isExactly(raw)) {
      add(type);
      return;
    }
    if (raw.isAssignableFrom(form.containerClass())) {
      addSpecialized(type);
    }
    if (type.getContentType() != null) {
      search(type.getContentType(), depth + 1);
    } else if (raw.isPrimitive() || raw.getName().startsWith("java.")) {
      for (JavaType argument : type.getBindings().getTypeParameters()) {
        search(argument, depth + 1);
      }
    } else {
      BeanDescription bean = context.getConfig().introspect(type);
      AnnotatedMember value = bean.findJsonValueAccessor();
      search(value == null ? converted(bean.getClassInfo()) : value.getType(), depth + 1);
    }
  }

  private void addSpecialized(JavaType supertype) {
    try {
      add(context.getTypeFactory().constructSpecializedType(supertype, form.containerClass()));
    } catch (IllegalArgumentException otherTypeArguments) {
      // The container cannot stand here, though it may further in.
    }
  }

  private void add(JavaType container) {
    JavaType counterpart = Counterparts.of(form, container, context.getTypeFactory());
    if (!found.contains(counterpart)) {
      found.add(counterpart);
    }
  }
}
