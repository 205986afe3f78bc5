package dev.snug.runtime.json.jackson2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import dev.snug.runtime.json.JsonForm;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** Stands for a {@link ContainerWriter} in a stream, and makes it anew when it is first used. */
@SuppressWarnings("serial") // Jackson's properties are serialisable.
final class RevivedWriter extends JsonSerializer<Object> implements Serializable {
  private static final long serialVersionUID = 1;

  private final JsonForm form;
  private final @Nullable BeanProperty property;
  private transient volatile @Nullable ContainerWriter writer;

  RevivedWriter(JsonForm form, @Nullable BeanProperty property) {
    this.form = form;
    this.property = property;
  }

  private ContainerWriter writer(SerializerProvider context) throws JsonMappingException {
    ContainerWriter known = writer;
    if (known == null) {
      known = (ContainerWriter) new ContainerWriter(form).createContextual(context, property);
      writer = known;
    }
    return known;
  }

  @Override
  public void serialize(Object container, JsonGenerator out, SerializerProvider context)
      throws IOException {
    writer(context).serialize(container, out, context);
  }

  @Override
  public void serializeWithType(
      Object container, JsonGenerator out, SerializerProvider context, TypeSerializer ids)
      throws IOException {
    writer(context).serializeWithType(container, out, context, ids);
  }

  @Override
  public boolean isEmpty(SerializerProvider context, Object container) {
    try {
      return writer(context).isEmpty(context, container);
    } catch (JsonMappingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
