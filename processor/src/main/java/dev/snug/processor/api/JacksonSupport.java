package dev.snug.processor.api;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import dev.snug.processor.code.Method;
import dev.snug.processor.model.Library;

/**
 * Has Jackson 2 and 3 write a container's view, and read through {@code copyOf}. No annotation is
 * given an attribute: javac would warn of it wherever the class is used without Jackson.
 */
public final class JacksonSupport {
  private JacksonSupport() {}

  public static Method asValue(Api api, Method view) {
    return marked(api, view, "JsonValue");
  }

  public static Method asCreator(Api api, Method factory) {
    return marked(api, factory, "JsonCreator");
  }

  /** Jackson would take a number for an expected size, and an object for an empty container. */
  public static Method ignored(Api api, Method constructor) {
    return marked(api, constructor, "JsonIgnore");
  }

  private static Method marked(Api api, Method method, String annotation) {
    return api.spec.libraries().contains(Library.JACKSON)
        ? method.annotated(
            AnnotationSpec.builder(ClassName.get("com.fasterxml.jackson.annotation", annotation))
                .build())
        : method;
  }
}
